import { tagOf, type ViewBuilder } from "../indented/builder.js";
import { closerOf, nextHash } from "../indented/scanning.js";

/** Finds `#{a}` in text, and `#{{a}}`, which is not escaped. One that is not closed is text. */
export function readInterpolations(builder: ViewBuilder, from: number, limit: number): void {
  const { text } = builder;
  for (let start = nextHash(text, from, limit); start !== -1; start = nextHash(text, start + 1, limit)) {
    if (text[start + 1] !== "{" || text[start - 1] === "\\") continue;
    const closer = closerOf(text, start + 1, limit);
    if (closer === -1) continue;
    const isRaw = text[start + 2] === "{" && text[closer - 1] === "}";
    const braces = isRaw ? 2 : 1;
    builder.addTag(tagOf("output", start, { start: start + 1 + braces, end: closer + 1 - braces }, closer + 1, isRaw));
    start = closer;
  }
}
