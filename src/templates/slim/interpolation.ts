import { tagOf, type ViewBuilder } from "../indented/builder.js";
import { nextHash } from "../indented/scanning.js";

/** Finds `#{a}` in text, and `#{{a}}`, which is not escaped. One that is not closed is text. */
export function readInterpolations(builder: ViewBuilder, from: number, limit: number): void {
  const { text } = builder;
  let closers: Map<number, number> | undefined;
  for (let start = nextHash(text, from, limit); start !== -1; start = nextHash(text, start + 1, limit)) {
    if (text[start + 1] !== "{" || text[start - 1] === "\\") continue;
    const closer = (closers ??= closingBraces(text, start, limit)).get(start + 1);
    if (closer === undefined) continue;
    const isRaw = text[start + 2] === "{" && text[closer - 1] === "}";
    const braces = isRaw ? 2 : 1;
    builder.addTag(tagOf("output", start, { start: start + 1 + braces, end: closer + 1 - braces }, closer + 1, isRaw));
    start = closer;
  }
}

/** For the offset of each `{` that is closed, that of its `}`. Braces in strings count too. */
function closingBraces(text: string, from: number, limit: number): Map<number, number> {
  const [closers, open] = [new Map<number, number>(), [] as number[]];
  for (let offset = from; offset < limit; offset++) {
    if (text[offset] === "{") open.push(offset);
    else if (text[offset] === "}" && open.length > 0) closers.set(open.pop() as number, offset);
  }
  return closers;
}
