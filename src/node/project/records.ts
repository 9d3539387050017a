// The outline of a file as the cache keeps it and as threads pass it.
import { deserialize, serialize } from "node:v8";
import type { ConstantMentions } from "../../project/facts/constant-mentions.js";
import type { Facts } from "../../project/facts/facts.js";
import type { Outline, Summary } from "../../project/file.js";
import type { Project } from "../../project/types.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { once } from "../../source/support/once.js";
import { readFile } from "../files/read.js";
import type { ProjectFolder } from "./folder.js";

export interface FileRecord extends Summary {
  readonly path: string;
  /** The facts, in parts. Each is unpacked only if a question needs it. */
  readonly ofConstants: Uint8Array;
  readonly ofMembers: Uint8Array;
  readonly ofMentions: Uint8Array;
}

/**
 * `empty` is a project without files, which has the options. It is handed in so that `rubyast/node` needs no second copy
 * of the parser.
 */
export function recordOf(empty: Project, path: string, input: Uint8Array): FileRecord {
  const { keys, names, isBroken, factsIn, constantMentions } = empty.outlineOf({ path, input });
  const ofConstants = serialize({ constants: factsIn("constants"), links: factsIn("links") });
  const ofMembers = serialize({ members: factsIn("members"), evaluators: factsIn("evaluators") });
  return { path, keys, names, isBroken, ofConstants, ofMembers, ofMentions: serialize(constantMentions()) };
}

function outlineOf({ keys, names, isBroken, ofConstants, ofMembers, ofMentions }: FileRecord): Outline {
  const [constants, members] = [ofConstants, ofMembers].map((part) => once(() => deserialize(part) as Facts));
  return {
    keys,
    names,
    isBroken,
    factsIn: (list) => (list === "constants" || list === "links" ? constants : members)()[list],
    constantMentions: once(() => deserialize(ofMentions) as ConstantMentions),
  };
}

/** A file that `inputs` lacks is read when it is first looked into. */
export function projectOf(
  empty: Project,
  folder: ProjectFolder,
  records: readonly FileRecord[],
  inputs?: ReadonlyMap<string, Uint8Array>,
): Project {
  return empty.withOutlines(
    records.map((record) => ({
      path: record.path,
      read: () => inputs?.get(record.path) ?? readFile(folder.absolute(record.path), MAX_SOURCE_BYTES) ?? "",
      outline: outlineOf(record),
    })),
  );
}
