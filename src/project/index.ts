export { indexProject, type ProjectOptions } from "./project.js";
export type {
  Declaration,
  Definition,
  Mention,
  NameKind,
  Owner,
  Project,
  ProjectChange,
  ProjectFile,
  Spelling,
  Use,
  Verdict,
} from "./types.js";
