// What YAML takes for its own from a piece of code: a `!`, a `&`, brackets, quotes, escapes, line breaks, a comment.
import * as Yaml from "yaml";
import { parse } from "../../parser/parse.js";
import { equalTrees } from "../../ast/equality.js";
import type { Node } from "../../ast/nodes.js";
import { hasErrors } from "../../parser/result.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { isDirective } from "../../source/directives.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Reading } from "../shape.js";
import { rangeOf, type Written } from "./places.js";

type Loss = Omit<Diagnostic, "code">;

/** A formatter breaks a line that would be longer. A shorter one was broken by its author. */
const NARROWEST_WIDTH = 80;
const METAVARIABLE = /^\$(?:\$\$)?[A-Z_0-9]*$/;
/** YAML ends a value without quotes at ` #`. */
const INTERPOLATION = /^[ \t]+#[{$]/;
/** In double quotes `\b` is a backspace. Code has no use for the characters that these stand for. */
const CONTROL_ESCAPE = /(?<!\\)(?:\\\\)*(\\[0abevfNLP_])/;

export function lossIn(
  text: string,
  { node, parent }: Written,
  { path, language }: Reading["code"][number],
): Loss | null {
  if (!Yaml.isScalar(node)) return null;
  const range = rangeOf(node);
  const written = text.slice(range.start, range.end);
  const loss = (what: string, place: Range, code: string = text.slice(place.start, place.end)): Loss => ({
    severity: "error",
    message: `YAML takes ${what}; write ${quoted(code)}`,
    ...place,
  });
  const from = (sign: string): Range => ({ start: text.lastIndexOf(sign, range.start - 1), end: range.end });
  if (node.tag === "!") return loss("the `!` for a tag, and drops it", from("!"));
  const isBlockPass = (name: string): boolean =>
    /[^\p{L}\d_./-]/u.test(name) ||
    (language === "ruby" && node.type === "PLAIN" && treeOf(`f(&${name} ${written})`) !== null);
  if (node.anchor !== undefined && isBlockPass(node.anchor))
    return loss(`\`&${node.anchor}\` for an anchor, and drops it`, from(`&${node.anchor}`));
  const escape = node.type === "QUOTE_DOUBLE" ? CONTROL_ESCAPE.exec(written) : null;
  if (escape !== null) return loss(`\`${escape[1]}\` in double quotes for an escape`, range, written.slice(1, -1));
  const rest = node.type === "PLAIN" ? restOfLine(text, range.end) : "";
  if (INTERPOLATION.test(rest) || (path.at(-1) === "replacement" && isDirective(rest.trim())))
    return loss("the ` #` for a comment", { start: range.start, end: range.end + rest.length });
  if (language !== "ruby") return null;
  if (Yaml.isSeq(parent) && parent.flow && node.type === "PLAIN") {
    if (METAVARIABLE.test(written))
      return loss("the brackets for a list of patterns, of which this one matches anything", rangeOf(parent));
    if (parent.items.length === 1 && path.at(-2) === "pattern")
      return {
        ...loss("the brackets for a list of one pattern, and not for an array", rangeOf(parent)),
        severity: "warning",
      };
  }
  if (!losesLineBreaks(text, node)) return null;
  return { severity: "error", message: "YAML joins these lines into one; to keep them, start with `|`", ...range };
}

/** The message of some other mistake, with what YAML did if that may be its cause. */
export function withCause(message: string, text: string, { node, parent }: Written): string {
  const { start, end } = rangeOf(node);
  const [written, rest] = [text.slice(start, end), restOfLine(text, end)];
  if (/ must be a text/.test(message)) {
    // In the place of an empty value stands its key.
    const value =
      Yaml.isCollection(node) && node.flow ? written : Yaml.isScalar(node) ? /^: +([&#].*)/.exec(rest)?.[1] : undefined;
    if (value !== undefined && Yaml.isScalar(node))
      return message.replace(/;.*/, () => `; YAML reads this as none, so write ${quoted(value)}`);
    if (value !== undefined) return `${message}: ${quoted(value)}`;
  }
  if (message.startsWith("unknown key") && Yaml.isMap(parent) && parent.flow && !/^ *:/.test(rest))
    return message.replace(/;.*/, "; in braces a comma ends the value before it, so put that value in quotes");
  if (INTERPOLATION.test(rest) || (/^[ \t]+#/.test(rest) && message.includes("no closing")))
    return `${message}; YAML takes the \` #\` for a comment, so put the whole value in quotes`;
  return /^"(?:#|[^"'\n]*#[{$@])[^"\n]*"$/.test(written)
    ? `${message}; YAML takes the quotes, so write ${quoted(written)}`
    : message;
}

/** For a place that is no YAML. Most often it is Ruby that starts with a sign, or holds a `: `. */
export function adviceOnQuotes(source: Source, offset: number): string {
  const line = source.text.slice(source.lineStart(offset), source.lineEnd(offset));
  const value = /^[ -]*(?!(?:rules|where|is|each|examples|include):)\w+: +(\S.*)/.exec(line)?.[1].trimEnd();
  return `; if this is Ruby${value === undefined ? "" : `, as in ${quoted(value)}`}, put it in quotes`;
}

function quoted(code: string): string {
  return `\`'${code.replaceAll("'", "''").replace(/\s*\n\s*/g, " ")}'\``;
}

function restOfLine(text: string, offset: number): string {
  const rest = /[^\r\n]*/y;
  rest.lastIndex = offset;
  return (rest.exec(text) as RegExpExecArray)[0];
}

/** With names for its metavariables. Null if it is not valid. */
function treeOf(code: string): Node | null {
  const parsed = parse(code.replace(/\$\{(\w+)[^}]*\}|\$(?:\$\$)?(\w*)/g, "v$1$2"), { partial: true });
  return hasErrors(parsed) ? null : parsed.ast;
}

/** `save` above `reload` becomes `save reload`, which is Ruby too. */
function losesLineBreaks(text: string, scalar: Yaml.Scalar): boolean {
  if (scalar.type !== "PLAIN" && scalar.type !== "BLOCK_FOLDED") return false;
  const { start, end } = rangeOf(scalar);
  const lines = text.slice(start, end).trimEnd().split("\n");
  if (scalar.type === "BLOCK_FOLDED") lines.shift();
  if (lines.length < 2 || lines.some((line, index) => index > 0 && (lines[index - 1] + line).length > NARROWEST_WIDTH))
    return false;
  const kept = treeOf(lines.join("\n"));
  return kept !== null && !equalTrees(kept, treeOf(String(scalar.value)));
}
