// Finds the Ruby of a Haml view, as Haml 6 does.
import { findTags } from "../erb/tags.js";
import { type Leaf, lineTagOf, tagOf, type ViewBuilder } from "../indented/builder.js";
import { closerOf, endOf } from "../indented/scanning.js";
import { afterBlanks, beforeBlanks, type Line } from "../lines.js";
import { isOutput } from "../template.js";
import { readAttributes } from "./attributes.js";
import { readInterpolations } from "./interpolation.js";
import { IndentationCheck, joinMultilines, takeJoinedLine } from "./lines.js";

const ELEMENT = /(?:%[-:\w]+|(?=[.#]))(?:[.#][-:\w@]+)*/y;
const FILTER = /:\w+/y;
/** `?,` is a character. */
const LAST_COMMA = /(?<!\W\?|\?\\),/y;

export function readHaml(builder: ViewBuilder): void {
  builder.joined = joinMultilines(builder.text, builder.lines);
  const indentation = new IndentationCheck(builder);
  for (let line; (line = takeJoinedLine(builder)) !== undefined;) {
    indentation.check(line);
    builder.endLine(line, readLine(builder, line));
  }
}

function readLine(builder: ViewBuilder, line: Line): Leaf {
  const { joined: text, lineEnd } = builder;
  const start = line.content;
  const [first, second] = [text[start], text[start + 1]];
  if (first === "-" && second !== "#") return readScript(builder, line, start + 1);
  builder.closeBlocks(line.depth);
  const codeStart = afterOutputMark(text, start);
  if (codeStart !== -1) return readScript(builder, line, codeStart);
  if (first === "%" || first === "." || (first === "#" && !"{@$".includes(second))) return readElement(builder, line);
  if (first === ":") return readFilter(builder, line);
  if (first === "/") return readHtmlComment(builder, start);
  if (first === "-") {
    builder.takeNested(line);
    builder.addComment(start, builder.lineEnd);
    return null;
  }
  if (text.startsWith("!!!", start)) return "a doctype";
  readInterpolations(builder, first === "\\" ? start + 1 : start, lineEnd);
  return "plain text";
}

/** After `=` or `~`, with any `!` or `&` before it, or -1. `==` begins text. */
function afterOutputMark(text: string, offset: number): number {
  if (text[offset] === "!" || text[offset] === "&") offset++;
  return text[offset] === "~" || (text[offset] === "=" && text[offset + 1] !== "=") ? offset + 1 : -1;
}

/** `- a` or `= a`, which is a block if lines are nested under it. */
function readScript(builder: ViewBuilder, line: Line, codeStart: number): Leaf {
  const { joined: text } = builder;
  const start = line.content;
  const code = { start: codeStart, end: takeContinuedLines(builder, codeStart) };
  const isEmpty = afterBlanks(text, code.start, code.end) === code.end;
  const hasNested = builder.hasNested(line);
  const kind = text[start] === "-" ? "statement" : hasNested && !isEmpty ? "block" : "output";
  const tag = lineTagOf(kind, start, code, text[start] === "!");
  builder.addScript(tag, line, hasNested && !isEmpty);
  if (isEmpty && (hasNested || kind === "output")) builder.refuse("unexpected-token", "this line has no Ruby", tag);
  return null;
}

/** Code goes on after a line that ends in a comma. Gives its end. */
function takeContinuedLines(builder: ViewBuilder, codeStart: number): number {
  while (endsInComma(builder.joined, codeStart, builder.lineEnd) && takeJoinedLine(builder) !== undefined);
  return builder.lineEnd;
}

function endsInComma(text: string, start: number, end: number): boolean {
  const last = beforeBlanks(text, end, start) - 1;
  return text[last] === "," && endOf(LAST_COMMA, text, last, end) !== -1;
}

/** `%p.a#b{c: 1}(d=e)[f]<>= g` */
function readElement(builder: ViewBuilder, line: Line): Leaf {
  const { joined: text } = builder;
  const nameEnd = endOf(ELEMENT, text, line.content, builder.lineEnd);
  if (nameEnd === -1 || text[nameEnd] === "." || text[nameEnd] === "#") {
    const start = nameEnd === -1 ? line.content : nameEnd;
    const message = `this \`${text[start]}\` needs a name after it; to begin text with it, write \`\\${text[start]}\``;
    builder.refuse("unexpected-token", message, { start, end: start + 1 });
    return null;
  }
  let start = readAttributes(builder, nameEnd);
  // These remove the white space around the element and in it.
  if (text[start] === "<" || text[start] === ">")
    start += text.startsWith("<>", start) || text.startsWith("><", start) ? 2 : 1;
  const codeStart = afterOutputMark(text, start);
  const hasContent = (from: number): boolean => afterBlanks(text, from, builder.lineEnd) < builder.lineEnd;
  if (codeStart !== -1) {
    const code = { start: codeStart, end: takeContinuedLines(builder, codeStart) };
    const tag = lineTagOf("output", start, code, text[start] === "!");
    builder.addTag(tag);
    if (!hasContent(codeStart)) builder.refuse("unexpected-token", "this line has no Ruby", tag);
  } else if (text[start] === "/") {
    const rest = { start, end: builder.lineEnd };
    if (hasContent(start + 1)) builder.refuse("unexpected-token", "an element that closes itself has no content", rest);
    return "an element that closes itself";
  } else {
    readInterpolations(builder, start, builder.lineEnd);
  }
  return hasContent("!&".includes(text[start]) ? start + 1 : start) ? "an element that has content on its line" : null;
}

/** `/ a`, or `/[if IE] a`, whose condition is not interpolated. */
function readHtmlComment(builder: ViewBuilder, start: number): Leaf {
  const { joined: text, lineEnd } = builder;
  const bracket = afterBlanks(text, start + (text[start + 1] === "!" ? 2 : 1), lineEnd);
  const textStart = text[bracket] === "[" ? closerOf(text, bracket, lineEnd) + 1 || bracket : bracket;
  readInterpolations(builder, textStart, lineEnd);
  return afterBlanks(text, textStart, lineEnd) < lineEnd ? "a comment that has text on its line" : null;
}

/** Any name is taken for a filter, since an application may register its own. */
function readFilter(builder: ViewBuilder, line: Line): Leaf {
  const { text, joined } = builder;
  const start = line.content;
  const nameEnd = endOf(FILTER, text, start, line.end);
  if (nameEnd === -1 || afterBlanks(text, nameEnd, line.end) < line.end)
    builder.refuse("unexpected-token", "the name of a filter stands alone on its line", { start, end: line.end });
  builder.takeNested(line);
  const body = { start: line.end, end: builder.lineEnd };
  // In a filter, a `|` joins no lines.
  builder.joined = text;
  const name = text.slice(start, nameEnd);
  if (name === ":ruby") {
    builder.addTag(lineTagOf("statement", start, body));
    builder.addSeparator();
  } else if (name === ":erb") {
    readErb(builder, body.start, body.end);
  } else {
    readInterpolations(builder, body.start, body.end);
  }
  builder.joined = joined;
  return null;
}

function readErb(builder: ViewBuilder, from: number, limit: number): void {
  for (const tag of findTags(builder.text.slice(0, limit), from, false).tags) {
    const { kind, start, code, end, isRaw } = tag;
    if (kind === "comment") {
      builder.addComment(start, end);
      continue;
    }
    builder.addTag({ ...tagOf(kind, start, code, end, isRaw), takesComment: !isOutput(tag) });
    if (kind !== "output") builder.addSeparator();
  }
}
