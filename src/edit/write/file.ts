// Writes the draft of a whole file.
import { bodyList } from "../../ast/shape.js";
import type { Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Drafted } from "../drafter.js";
import { writeRegion, type WrittenRegion } from "./region.js";

export type WrittenFile = WrittenRegion;

export function writeProgram(source: Document, { statements, applied }: Omit<Drafted, "refusals">): WrittenFile {
  const list = bodyList(source.parsed.ast);
  const body = { list, from: 0, to: list.nodes.length, parent: null };
  return writeRegion(source, { range: { start: 0, end: source.text.length }, body, statements, applied });
}

export function wholeText({ start, text }: Document): Range {
  return { start, end: text.length };
}
