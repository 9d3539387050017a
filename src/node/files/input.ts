import { lstatSync } from "node:fs";
import type { TemplateLanguage } from "../../templates/languages.js";
import { describeError, errorCode } from "../system-errors.js";
import { systemPath } from "./file-system.js";

/** From 1, with both ends. */
export type LineRange = readonly [first: number, last: number];

/** One thing to read, in a form that can be sent to a worker. */
export interface Input {
  /** As messages name it: the path as given, `-e` or `(stdin)`. */
  readonly path: string;
  readonly origin: "file" | "argument" | "stdin";
  /** Absent for Ruby. */
  readonly template?: TemplateLanguage;
  /** The content, for what cannot be read again from a path. */
  readonly bytes?: Uint8Array;
  /** It is no file, but stands for the one of its path. */
  readonly hasPath?: boolean;
  /** Only matches on these lines count. Sorted and apart. */
  readonly changedLines?: readonly LineRange[];
  /** Why it cannot be read. It is reported in its turn. */
  readonly problem?: string;
}

export function unreadable(path: string, problem: string): Input {
  return { path, origin: "file", problem };
}

/** For a path that could not be followed to its end. */
export function missing(path: string, error: unknown): Input {
  const isLink =
    errorCode(error) === "ENOENT" && lstatSync(systemPath(path), { throwIfNoEntry: false })?.isSymbolicLink();
  return unreadable(path, isLink ? "the target of this symbolic link does not exist" : describeError(error));
}
