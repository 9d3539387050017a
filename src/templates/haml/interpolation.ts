import { tagOf, type ViewBuilder } from "../indented/builder.js";
import { closerOf, endOf, nextHash } from "../indented/scanning.js";

const VARIABLE = /(?:@@?|\$)\w+/y;

/** Finds `#{a}`, `#@a` and `#$a` in text. */
export function readInterpolations(builder: ViewBuilder, from: number, limit: number): void {
  const { joined: text } = builder;
  for (let start = nextHash(text, from, limit); start !== -1;) {
    let [end, backslashes] = [start + 1, 0];
    while (start - backslashes > from && text[start - backslashes - 1] === "\\") backslashes++;
    const isEscaped = backslashes % 2 === 1;
    const variableEnd = isEscaped ? -1 : endOf(VARIABLE, text, start + 1, limit);
    if (variableEnd !== -1) {
      builder.addTag(tagOf("output", start, { start: start + 1, end: variableEnd }, variableEnd));
      end = variableEnd;
    } else if (!isEscaped && text[start + 1] === "{") {
      end = readInterpolation(builder, start, limit);
    }
    start = nextHash(text, end, limit);
  }
}

/** Reads the `#{a}` at `start`, and gives its end. */
export function readInterpolation(builder: ViewBuilder, start: number, limit: number): number {
  const codeStart = start + "#{".length;
  const closer = closerOf(builder.joined, codeStart - 1, limit);
  if (closer === -1) {
    builder.refuse("missing-closer", "this `#{` has no `}`", { start, end: codeStart });
    return limit;
  }
  builder.addTag(tagOf("output", start, { start: codeStart, end: closer }, closer + 1));
  return closer + 1;
}
