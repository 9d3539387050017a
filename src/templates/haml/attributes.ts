// The attributes of an element: `{a: 1}`, `(a=b c="#{d}")` and the object reference `[a, :b]`, each at most once.
import { tagOf, type ViewBuilder } from "../indented/builder.js";
import { closerFor, closerOf, endOf } from "../indented/scanning.js";
import { afterBlanks } from "../lines.js";
import { closingBraceOf } from "./closing-brace.js";
import { readInterpolation } from "./interpolation.js";
import { takeJoinedLine } from "./lines.js";

const NAME = /[-:@#.\w]+/y;
/** A value without quotes is one name: no call with a receiver or arguments. */
const VARIABLE = /(?:@@?|\$)?\w+/y;

/** Gives the offset after them. */
export function readAttributes(builder: ViewBuilder, offset: number): number {
  const { joined: text } = builder;
  for (let seen = ""; closerFor(text[offset]) !== undefined && !seen.includes(text[offset]);) {
    seen += text[offset];
    const end = (text[offset] === "(" ? readHtmlStyle : readList)(builder, offset);
    if (end === -1) return builder.lineEnd;
    offset = end;
  }
  return offset;
}

function readList(builder: ViewBuilder, start: number): number {
  const { joined: text } = builder;
  const closer = text[start] === "{" ? closingBraceOf(text, start) : closerOf(text, start, builder.lineEnd);
  if (closer === -1) {
    refuseUnclosed(builder, start);
    // Each later `{` would be read to the end of the text too.
    while (text[start] === "{" && takeJoinedLine(builder) !== undefined);
    return -1;
  }
  while (builder.lineEnd <= closer) takeJoinedLine(builder);
  builder.addTag(tagOf("list", start, { start: start + 1, end: closer }, closer + 1));
  return closer + 1;
}

function readHtmlStyle(builder: ViewBuilder, start: number): number {
  const { joined: text } = builder;
  for (let offset = start + 1; ;) {
    offset = afterBlanks(text, offset, builder.lineEnd);
    if (offset === builder.lineEnd) {
      if (takeJoinedLine(builder) !== undefined) continue;
      return refuseUnclosed(builder, start);
    }
    if (text[offset] === ")") return offset + 1;
    const end = readPair(builder, offset);
    if (end === -1) {
      const message = 'expected `name="text"`, `name=variable` or `)`; other Ruby needs `{name: code}`';
      builder.refuse("unexpected-token", message, { start: offset, end: offset + 1 });
      return -1;
    }
    offset = end;
  }
}

function readPair(builder: ViewBuilder, start: number): number {
  const { joined: text, lineEnd } = builder;
  const nameEnd = endOf(NAME, text, start, lineEnd);
  if (nameEnd === -1) return -1;
  const equals = afterBlanks(text, nameEnd, lineEnd);
  if (text[equals] !== "=") return nameEnd;
  const value = afterBlanks(text, equals + 1, lineEnd);
  if (text[value] === '"' || text[value] === "'") return readQuoted(builder, value);
  const end = endOf(VARIABLE, text, value, lineEnd);
  if (end === -1 || text[end] === ".") return -1;
  builder.addTag(tagOf("output", equals, { start: value, end }, end));
  return end;
}

/** Either kind of quotes interpolates, but only with braces. */
function readQuoted(builder: ViewBuilder, quote: number): number {
  const { joined: text, lineEnd } = builder;
  for (let offset = quote + 1; offset < lineEnd;) {
    if (text[offset] === text[quote]) return offset + 1;
    if (text.startsWith("#{", offset)) offset = readInterpolation(builder, offset, lineEnd);
    else offset += text[offset] === "\\" ? 2 : 1;
  }
  return -1;
}

function refuseUnclosed(builder: ViewBuilder, start: number): -1 {
  const opener = builder.text[start];
  builder.refuse("missing-closer", `this \`${opener}\` has no \`${closerFor(opener)}\``, { start, end: start + 1 });
  return -1;
}
