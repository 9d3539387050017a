import type { ParseResult } from "../parser/result.js";
import { toBinary } from "./binary/writer.js";
import { joinChunks } from "./text/chunks.js";
import { jsonChunks } from "./json/writer.js";
import { type StoredTree, storedTreeOf } from "./stored-tree.js";

/** A parsed file with its locations and comments, in a form that `load` reads back. */
export function dump(result: ParseResult | StoredTree, format?: "json"): string;
export function dump(result: ParseResult | StoredTree, format: "binary"): Uint8Array;
export function dump(result: ParseResult | StoredTree, format: "json" | "binary"): string | Uint8Array;
export function dump(result: ParseResult | StoredTree, format = "json"): string | Uint8Array {
  if (format === "json") return joinChunks(dumpChunks(result));
  if (format === "binary") return toBinary(storedTreeOf(result));
  throw new RangeError(`unknown format "${format}": choose json or binary`);
}

/** `dump(result, "json")` in pieces. */
export function dumpChunks(result: ParseResult | StoredTree): Iterable<string> {
  return jsonChunks(storedTreeOf(result));
}
