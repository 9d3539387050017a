import { useEmptyProject } from "../search/meanings.js";
import { indexProject } from "./project.js";

useEmptyProject(indexProject([]));

export { indexProject };
export type { ProjectOptions } from "./project.js";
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
