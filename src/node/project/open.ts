// A project from the files on disk, in this thread.
import type { ProjectOptions } from "../../project/project.js";
import type { Project } from "../../project/types.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { readFile, tooLarge } from "../files/read.js";
import { describeError } from "../system-errors.js";
import { ProjectCache } from "./cache.js";
import { isIndexed, type OnProblem, type ProjectFolder } from "./folder.js";
import { type FileRecord, projectOf, recordOf } from "./records.js";

/** Every file is read now, so the project stays as it is whatever becomes of them. `empty` has the options. */
export function readProject(
  empty: Project,
  folder: ProjectFolder,
  options: ProjectOptions & { readonly cache?: boolean },
  onProblem: OnProblem,
): Project {
  // The cache cannot tell one decoder from another.
  const cache = options.cache === false || options.decoder !== undefined ? null : new ProjectCache(folder, options);
  const records: FileRecord[] = [];
  const inputs = new Map<string, Uint8Array>();
  for (const path of folder.list(isIndexed, onProblem)) {
    const known = cache?.recordOf(path) ?? null;
    const input = contentOf(folder.absolute(path));
    if (typeof input === "string") {
      onProblem(path, input);
      continue;
    }
    const record = known ?? recordOf(empty, path, input);
    if (known === null) cache?.add(record);
    records.push(record);
    inputs.set(path, input);
  }
  cache?.save();
  return projectOf(empty, folder, records, inputs);
}

/** Or why it cannot be read. */
function contentOf(path: string): Uint8Array | string {
  try {
    return readFile(path, MAX_SOURCE_BYTES) ?? tooLarge(MAX_SOURCE_BYTES);
  } catch (error) {
    return describeError(error);
  }
}
