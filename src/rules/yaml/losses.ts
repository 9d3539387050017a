// What YAML takes for its own from a piece of code: a `!`, a `&`, brackets, quotes, escapes, line breaks, a comment.
import * as Yaml from "yaml";
import { parse } from "../../parser/parse.js";
import { equalTrees } from "../../ast/equality.js";
import { type Diagnostic, isError } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import type { Language } from "../shape.js";
import { rangeOf, type Written } from "./places.js";

type Loss = Omit<Diagnostic, "code">;

/** A formatter breaks a line that would be longer. A shorter one was broken by its author. */
const NARROWEST_WIDTH = 80;
const METAVARIABLE = /^\$(?:\$\$)?[A-Z_0-9]*$/;
/** In double quotes `\b` is a backspace. Code has no use for the characters that these stand for. */
const CONTROL_ESCAPE = /(?<!\\)(?:\\\\)*(\\[0abevfNLP_])/;

export function lossIn(text: string, { node, parent }: Written, language: Language): Loss | null {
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
  if (node.anchor !== undefined && !/^[\p{L}\d_][\p{L}\d_./-]*$/u.test(node.anchor))
    return loss(`\`&${node.anchor}\` for an anchor, and drops it`, from(`&${node.anchor}`));
  const escape = node.type === "QUOTE_DOUBLE" ? CONTROL_ESCAPE.exec(written) : null;
  if (escape !== null) return loss(`\`${escape[1]}\` in double quotes for an escape`, range, written.slice(1, -1));
  const cut = node.type === "PLAIN" ? interpolationAfter(text, range) : null;
  if (cut !== null) return loss("the ` #` for a comment", cut);
  if (language !== "ruby") return null;
  if (Yaml.isSeq(parent) && parent.flow && node.type === "PLAIN" && METAVARIABLE.test(written))
    return loss("the brackets for a list of patterns, of which this one matches anything", rangeOf(parent));
  if (!losesLineBreaks(text, node)) return null;
  return { severity: "error", message: "YAML joins these lines into one; to keep them, start with `|`", ...range };
}

/** For a value that has some other mistake, which may come of that. */
export function adviceOnLoss(text: string, node: Yaml.Node | null): string {
  const range = rangeOf(node);
  const written = text.slice(range.start, range.end);
  if (interpolationAfter(text, range) !== null)
    return "; YAML takes the ` #` for a comment, so put the whole value in quotes";
  return /^"(?:#|[^"'\n]*#[{$@])[^"\n]*"$/.test(written) ? `; YAML takes the quotes, so write ${quoted(written)}` : "";
}

function quoted(code: string): string {
  return `\`'${code.replaceAll("'", "''").replace(/\s*\n\s*/g, " ")}'\``;
}

/** YAML ends a value without quotes at ` #`. The range is that of the value with the rest of its line. */
function interpolationAfter(text: string, { start, end }: Range): Range | null {
  const rest = /[ \t]+#[{$@][^\r\n]*/y;
  rest.lastIndex = end;
  return rest.test(text) ? { start, end: rest.lastIndex } : null;
}

/** `save` above `reload` becomes `save reload`, which is Ruby too. */
function losesLineBreaks(text: string, scalar: Yaml.Scalar): boolean {
  if (scalar.type !== "PLAIN" && scalar.type !== "BLOCK_FOLDED") return false;
  const { start, end } = rangeOf(scalar);
  const lines = text.slice(start, end).trimEnd().split("\n");
  if (scalar.type === "BLOCK_FOLDED") lines.shift();
  if (lines.length < 2 || lines.some((line, index) => index > 0 && (lines[index - 1] + line).length > NARROWEST_WIDTH))
    return false;
  const [kept, joined] = [lines.join("\n"), String(scalar.value)].map((code) =>
    parse(code.replace(/\$\{(\w+)[^}]*\}|\$(?:\$\$)?(\w*)/g, "v$1$2"), { partial: true }),
  );
  return !kept.diagnostics.some(isError) && !equalTrees(kept.ast, joined.ast);
}
