// Finds the Ruby of a Slim view, as Slim 5 does.
import { type Leaf, lineTagOf, type ViewBuilder } from "../indented/builder.js";
import { endOf } from "../indented/scanning.js";
import { afterBlanks, beforeBlanks, type Line } from "../lines.js";
import { readAttributes } from "./attributes.js";
import { readInterpolations } from "./interpolation.js";

const OUTPUT = /==?[<>]*/y;
const WORD = String.raw`[\p{L}\p{M}\p{Nd}_]`;
const SHORTCUT = String.raw`[.#](?![.#])(?:${WORD}|-|/\d+|:(?=[-\w]))*`;
const ELEMENT = new RegExp(
  String.raw`(?:${WORD}(?:(?:${WORD}|[-:])*${WORD})?|(?=[.#]|\*\S))(?:${SHORTCUT})*[<>']*`,
  "uy",
);
const EMBEDDED =
  /(ruby|javascript|css|markdown|textile|rdoc|coffee|less|sass|scss)(?:[ \t]*:|(?=[ \t([{].*:[ \t\r]*$))/my;
/** These are compiled with the view, and `#{a}` is theirs. */
const NOT_INTERPOLATED = new Set(["coffee", "less", "sass", "scss"]);
const DOCTYPE = /doctype\b/y;
/** Code that opens a block by itself. Any other gets a `do` if lines are nested under it. */
const BLOCK_KEYWORD = /^\s*(?:if|unless|case|begin|else|elsif|when|in|rescue|ensure)\b/;
/** These get their `end` even without nested lines, so none can be whole on its line. */
const ALWAYS_CLOSED = /^\s*(?:if|unless|begin)\b/;
const CONDITIONAL = /^\s*(?:if|unless)\b/;
const LAST_DO = /\bdo\s*(?:\|[^|]*\|\s*)?(#.*)?$/;

export function readSlim(builder: ViewBuilder): void {
  const depths: number[] = [];
  for (let line; (line = builder.takeLine()) !== undefined;) {
    checkDepth(builder, line, depths);
    builder.endLine(line, readLine(builder, line));
  }
}

/** A line may be deeper by any amount, but must come back to the depth of one that is open. */
function checkDepth(builder: ViewBuilder, { start, content, depth }: Line, depths: number[]): void {
  const isShallower = depth < (depths.at(-1) ?? 0);
  while (depth < (depths.at(-1) ?? 0)) depths.pop();
  if (depths.at(-1) === depth) return;
  depths.push(depth);
  if (isShallower) builder.refuse("unexpected-token", "this line lines up with none above it", { start, end: content });
}

function readLine(builder: ViewBuilder, line: Line): Leaf {
  const { text } = builder;
  const start = line.content;
  if (isComment(text, line)) {
    // It may stand before an `else`.
    builder.closeBlocks(line.depth + 1);
    builder.takeNested(line);
    builder.addComment(start, builder.lineEnd);
    return null;
  }
  if (text[start] === "-") return readScript(builder, line, start, start + 1);
  builder.closeBlocks(line.depth);
  switch (text[start]) {
    case "=":
      return readScript(builder, line, start, endOf(OUTPUT, text, start, line.end));
    case "|":
    case "'":
      return readText(builder, line, start + 1);
    case "/":
      return text[start + 1] === "!" ? readText(builder, line, start + 1) : null;
    case "<":
      readInterpolations(builder, start, line.end);
      return null;
    default:
      return endOf(DOCTYPE, text, start, line.end) === -1 ? readElements(builder, line) : "a doctype";
  }
}

/** `/!` is a comment of HTML, and `/[if IE]` a conditional one. */
function isComment(text: string, { content, end }: Line): boolean {
  if (text[content] !== "/" || text[content + 1] === "!") return false;
  return text[content + 1] !== "[" || text[beforeBlanks(text, end, content) - 1] !== "]";
}

/** `- a` or `= a`. Code goes on after a line that ends in a comma or a backslash. */
function readScript(builder: ViewBuilder, line: Line, start: number, codeStart: number): Leaf {
  const { text } = builder;
  const goesOn = (): boolean => ",\\".includes(text[beforeBlanks(text, builder.lineEnd, start) - 1]);
  while (goesOn() && builder.takeLine() !== undefined);
  const code = { start: codeStart, end: builder.lineEnd };
  const ruby = text.slice(code.start, code.end);
  const [isEmpty, hasNested] = [ruby.trim() === "", hasNestedContent(builder, line)];
  const lastDo = LAST_DO.exec(ruby);
  const hasDo = lastDo !== null && (hasNested || lastDo[1] === undefined);
  const impliesDo = hasNested && !isEmpty && !hasDo && !BLOCK_KEYWORD.test(ruby);
  const isClosed = (hasNested && !isEmpty) || hasDo || (text[start] === "-" ? ALWAYS_CLOSED : CONDITIONAL).test(ruby);
  const kind = text[start] === "-" ? "statement" : isClosed ? "block" : "output";
  const tag = {
    ...lineTagOf(kind, start, code, text.startsWith("==", start)),
    takesComment: kind !== "output" && !impliesDo,
  };
  builder.addScript(tag, line, isClosed, impliesDo);
  if (isEmpty && hasNested) builder.refuse("unexpected-token", "this line has no Ruby", tag);
  return null;
}

/** Comments do not count. */
function hasNestedContent(builder: ViewBuilder, { depth }: Line): boolean {
  let commentDepth = Infinity;
  for (let ahead = 0, next; (next = builder.peekLine(ahead)) !== undefined && next.depth > depth; ahead++) {
    if (next.depth > commentDepth) continue;
    if (!isComment(builder.text, next)) return true;
    commentDepth = next.depth;
  }
  return false;
}

/** Text from `start` on, which takes in the lines nested under its own. */
function readText(builder: ViewBuilder, line: Line, start: number): Leaf {
  readInterpolations(builder, start, builder.lineEnd);
  while (builder.hasNested(line)) {
    const { content, end } = builder.takeLine() as Line;
    readInterpolations(builder, content, end);
  }
  return null;
}

/** `li.a: a href=b = c` */
function readElements(builder: ViewBuilder, line: Line): Leaf {
  const { text } = builder;
  for (let start = line.content; ;) {
    EMBEDDED.lastIndex = start;
    const embedded = EMBEDDED.exec(text);
    if (embedded !== null) return readEmbedded(builder, line, embedded);
    const nameEnd = endOf(ELEMENT, text, start, builder.lineEnd);
    if (nameEnd === -1 || text[nameEnd] === "." || text[nameEnd] === "#") {
      const at = Math.max(start, nameEnd);
      builder.refuse("unexpected-token", "expected the name of an element, a class or an id; text begins with `|`", {
        start: at,
        end: Math.min(at + 1, builder.lineEnd),
      });
      return null;
    }
    const rest = afterBlanks(text, readAttributes(builder, nameEnd), builder.lineEnd);
    if (rest === builder.lineEnd) return null;
    if (text[rest] === "=") return readScript(builder, line, rest, endOf(OUTPUT, text, rest, builder.lineEnd));
    if (text[rest] === "/") return readSelfClosing(builder, rest);
    if (text[rest] !== ":") return readText(builder, line, rest);
    start = afterBlanks(text, rest + 1, builder.lineEnd);
  }
}

function readSelfClosing(builder: ViewBuilder, start: number): Leaf {
  const end = builder.lineEnd;
  if (afterBlanks(builder.text, start + 1, end) < end)
    builder.refuse("unexpected-token", "an element that closes itself has no content", { start, end });
  return "an element that closes itself";
}

/** `ruby:`, or `javascript nonce=a:` */
function readEmbedded(builder: ViewBuilder, line: Line, { 0: head, 1: name, index: start }: RegExpExecArray): Leaf {
  const hasAttributes = !head.endsWith(":");
  const bodyStart = hasAttributes ? beforeBlanks(builder.text, builder.lineEnd, start) : start + head.length;
  if (name === "ruby") {
    builder.takeNested(line);
    builder.addTag(lineTagOf("statement", start, { start: bodyStart, end: builder.lineEnd }));
    builder.addSeparator();
    return null;
  }
  if (hasAttributes) readAttributes(builder, start + name.length, bodyStart - 1);
  if (!NOT_INTERPOLATED.has(name)) return readText(builder, line, bodyStart);
  builder.takeNested(line);
  return null;
}
