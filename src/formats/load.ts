import { decodeUtf8, encodeUtf8 } from "../source/encoding/bytes.js";
import { fromBinary } from "./binary/reader.js";
import { isBinary, type TreeFormat } from "./detect.js";
import { TreeFormatError } from "./error.js";
import { fromJson } from "./json/reader.js";
import { MAX_STORED_BYTES } from "./limits.js";
import { fromSexp } from "./sexp/reader.js";
import { type StoredTree, UNKNOWN_FILE } from "./stored-tree.js";

/** The options of `load`. */
export interface LoadOptions {
  /** By default the start of the input tells. */
  readonly format?: TreeFormat;
}

/**
 * Reads what `dump` or `toSexp` wrote.
 * @throws TreeFormatError
 */
export function load(input: string | Uint8Array, { format }: LoadOptions = {}): StoredTree {
  if (format !== undefined && !["sexp", "json", "binary"].includes(format)) {
    throw new RangeError(`unknown format "${format}": choose sexp, json or binary`);
  }
  if (input.length > MAX_STORED_BYTES) {
    throw new TreeFormatError(`a stored tree can have at most ${MAX_STORED_BYTES / 1024 / 1024} MB`, 0, null);
  }
  if (format === undefined ? isBinary(input) : format === "binary") {
    return fromBinary(typeof input === "string" ? encodeUtf8(input) : input);
  }
  const text = typeof input === "string" ? input : decodeUtf8(input);
  const isJson = format === undefined ? /^\s*[[{]/.test(text) : format === "json";
  return isJson ? fromJson(text) : { ...UNKNOWN_FILE, ast: fromSexp(text) };
}
