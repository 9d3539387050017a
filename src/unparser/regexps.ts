// The parts of a regexp are source text: an escape in them is two characters, and changing it changes the tree.
import type { NodeOf } from "../ast/node.js";
import { isBuilt } from "../ast/spelling.js";
import { regexpProblem } from "../parser/regexp/check.js";
import { refuse, refuseMisplaced } from "./error.js";
import { noteEncoding, type Text } from "./escapes.js";
import { continuesVariable, isText, type Segment, segmentsOf, printCode, printInterpolation } from "./interpolation.js";
import { INTERPOLATION_START } from "./names.js";
import type { Printer } from "./printer.js";

const FLAGS = /^[imxounes]*$/;
/** An escape takes the next character, and so does a control or meta prefix, even if that is the delimiter. */
const ESCAPE = String.raw`(?:\\c|\\[CM]-)+(?:\\[^]?|#)?|\\[^]?`;
const ESCAPES = new RegExp(ESCAPE, "g");
const SPECIAL = new RegExp(String.raw`${ESCAPE}|[!-/:-@\x60~]`, "g");
const UNFINISHED_ESCAPE = /^(?:\\c|\\[CM]-)*\\?$/;
const TAKES_A_CHARACTER = /\\c|\\[CM]-/;
/** Ruby drops the backslash before one of these when it is the delimiter. */
const PLAIN_DELIMITERS = ["/", "!", "%", "~", "@", "&", ",", ";", ":", "=", '"', "'", "`"];

export function printRegexp(printer: Printer, node: NodeOf<"regexp">): void {
  const flags = flagsOf(printer, node);
  const segments = segmentsOf(printer, node.parts);
  const texts = segments.filter(isText);
  if (texts.length === segments.length && node.parts.some(isBuilt)) checkPattern(printer, node, texts, flags);
  const closer = chooseCloser(segments, texts.map(({ value }) => value).join("\n"));
  printer.out.write(closer === "/" ? closer : closer === "}" ? "%r{" : `%r${closer}`);
  segments.forEach((segment, index) => {
    const following = segments[index + 1];
    if (isText(segment)) printSource(printer, segment, closer);
    else if (isText(following) && continuesVariable(segment, following.value)) printInterpolation(printer, segment);
    else printCode(printer, segment);
  });
  printer.out.write(closer + flags);
}

function flagsOf(printer: Printer, { options }: NodeOf<"regexp">): string {
  printer.enter(options);
  if (options.type !== "regopt") refuseMisplaced(options, "the options of a regexp");
  const flags = options.flags.join("");
  if (!FLAGS.test(flags)) refuse(options, `${JSON.stringify(flags)} are not options of a regexp`);
  printer.leave(options);
  return flags;
}

function checkPattern(printer: Printer, node: NodeOf<"regexp">, texts: readonly Text[], flags: string): void {
  const encoding = texts.find((text) => text.encoding !== null)?.encoding ?? printer.sourceEncoding ?? "UTF-8";
  const problem = regexpProblem(texts.map(({ value }) => value).join(""), flags, encoding, printer.version);
  if (problem !== null) refuse(node, `invalid regexp: ${problem}`);
}

function chooseCloser(segments: readonly Segment[], source: string): string {
  const last = segments.at(-1);
  // `#$/` would interpolate the variable `$/`.
  const endsInSigil = isText(last) && last.value.endsWith("#$");
  if (!source.includes("/") && !endsInSigil) return "/";
  if (!TAKES_A_CHARACTER.test(source) && hasBalancedBraces(source)) return "}";
  if (endsInSigil) return "%";
  const escapes = source.match(ESCAPES) ?? [];
  const unescaped = PLAIN_DELIMITERS.filter((delimiter) => !escapes.some((escape) => escape.endsWith(delimiter)));
  return unescaped.find((delimiter) => !source.includes(`#$${delimiter}`)) ?? "/";
}

function hasBalancedBraces(source: string): boolean {
  let depth = 0;
  for (const character of source.replace(ESCAPES, "")) {
    if (character === "{") depth++;
    else if (character === "}" && --depth < 0) return false;
  }
  return depth === 0;
}

function printSource(printer: Printer, text: Text, closer: string): void {
  noteEncoding(printer, text);
  const { value } = text;
  const source = value.replace(SPECIAL, (token: string, offset: number) => {
    // A backslash and a line end vanish: they keep `#` from `{` without changing the text, and cannot be part of it.
    if (token === "#" && startsInterpolation(value, offset)) return "#\\\n";
    if (token[0] !== "\\") return token === closer ? `\\${token}` : token;
    const isLast = offset + token.length === value.length;
    if (isLast && UNFINISHED_ESCAPE.test(token)) refuse(text.node, "the regexp ends in the middle of an escape");

    return token.endsWith("\n") ? `${token.slice(0, -1)}n` : token;
  });
  source.split("\n").forEach((line, index, lines) => {
    // Ruby drops one carriage return before a line end.
    printer.out.write(index < lines.length - 1 && line.endsWith("\r") ? `${line}\r` : line);
    if (index < lines.length - 1) printer.out.literalNewline();
  });
}

const INTERPOLATION = new RegExp(`#(?:${INTERPOLATION_START})`, "y");

function startsInterpolation(source: string, offset: number): boolean {
  INTERPOLATION.lastIndex = offset;
  return INTERPOLATION.test(source);
}
