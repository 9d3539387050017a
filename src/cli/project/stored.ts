// A project in the form in which it goes to a worker, for the queries that ask one.
import { ProjectFolder } from "../../node/project/folder.js";
import { type FileRecord, projectOf } from "../../node/project/records.js";
import { indexProject, type ProjectOptions } from "../../project/project.js";
import type { SearchedProject } from "../../search/meanings.js";
import type { InputFile } from "../run/task.js";

/** Plain data, of the files as they were before the command changed any. */
export interface StoredProject {
  /** Of its folder. None if the command names no file. */
  readonly parts: readonly string[];
  readonly options: ProjectOptions;
  readonly records: readonly FileRecord[];
}

/** Gives the project of an input. Code that comes from no file is a project of its own. */
export function projectsOf({
  parts,
  options,
  records,
}: StoredProject): (input: Pick<InputFile, "origin" | "hasPath">) => SearchedProject {
  const empty = indexProject([], options);
  if (parts.length === 0) return () => empty;
  const folder = new ProjectFolder(parts);
  const project = projectOf(empty, folder, records);
  const byShownPaths: SearchedProject = {
    paths: project.paths,
    meaningsOf: (path, parsed) => project.meaningsOf(folder.pathOf(path), parsed),
  };
  return ({ origin, hasPath }) => (origin === "file" || hasPath ? byShownPaths : empty);
}
