// The outline of a file as the cache keeps it and as threads pass it.
import { deserialize, serialize } from "node:v8";
import type { Facts } from "../../project/facts/facts.js";
import type { Summary } from "../../project/file.js";
import type { Project } from "../../project/types.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { once } from "../../source/support/once.js";
import { readFile } from "../files/read.js";
import type { ProjectFolder } from "./folder.js";

export interface FileRecord extends Summary {
  readonly path: string;
  /** Unpacked only if a question concerns the file. */
  readonly facts: Uint8Array;
}

/**
 * `empty` is a project without files, which has the options. It is handed in so that `rubyast/node` needs no second copy
 * of the parser.
 */
export function recordOf(empty: Project, path: string, input: Uint8Array): FileRecord {
  const { keys, names, isBroken, facts } = empty.outlineOf({ path, input });
  return { path, keys, names, isBroken, facts: serialize(facts()) };
}

/** A file that `inputs` lacks is read when it is first looked into. */
export function projectOf(
  empty: Project,
  folder: ProjectFolder,
  records: readonly FileRecord[],
  inputs?: ReadonlyMap<string, Uint8Array>,
): Project {
  return empty.withOutlines(
    records.map(({ path, keys, names, isBroken, facts }) => ({
      path,
      read: () => inputs?.get(path) ?? readFile(folder.absolute(path), MAX_SOURCE_BYTES) ?? "",
      outline: { keys, names, isBroken, facts: once(() => deserialize(facts) as Facts) },
    })),
  );
}
