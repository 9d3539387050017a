// The tokens of a node pattern.
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { refuse } from "./error.js";

/** The first rule that fits makes the token. */
const RULES = [
  ["punctuation", /\.\.\.|[(){}[\]<>|$!^`*?,]|\+(?!\d)/y],
  // RuboCop takes any run of these characters for a symbol. It cannot write `:$a`, `:é` or `:"a b"`; we can.
  ["symbol", /:(?:\[\]=?|[\w+@*/?!<>=~|%^&\u0080-\uffff-]+|`|\$(?:-?\w+|[^\s\w(){}[\]])|"[^"]*")/y],
  ["number", /[-+]?\d+(?:\.\d+)?\w*/y],
  ["string", /"[^"]*"/y],
  ["regexp", /\//y],
  ["wildcard", /_\w*/y],
  ["word", /[a-z][\w-]*\??/y],
  ["root", /%0(?!\w)/y],
  // `#function`, `%1`, `%name` and `CONSTANT`
  ["ruby", /#[\w:.]+[?!]?|%[\w:]*|[A-Z][\w:]*/y],
] as const;

const SPACE_OR_COMMENT = /\s+|#(?![\w:]).*/y;
/** From the habit of the other kind of pattern. */
const METAVARIABLE = /\$(?:\$\$)?[A-Z]\w*/y;
const REGEXP_FLAGS = /[a-z]*/y;

export interface Token extends Range {
  readonly kind: (typeof RULES)[number][0] | "end";
  readonly text: string;
}

/** The first token at or after `offset`. */
export function tokenAt(source: Source, offset: number): Token {
  const { text } = source;
  let start = offset;
  for (let end; (end = endOf(SPACE_OR_COMMENT, text, start)) !== null;) start = end;
  if (start === text.length) return { kind: "end", text: "", start, end: start };
  const metavariableEnd = endOf(METAVARIABLE, text, start);
  if (metavariableEnd !== null) {
    const message = `\`${text.slice(start, metavariableEnd)}\` is a metavariable; a node pattern captures with \`$_\` or \`$...\``;
    refuse(source, message, { start, end: metavariableEnd });
  }
  for (const [kind, rule] of RULES) {
    const ruleEnd = endOf(rule, text, start);
    if (ruleEnd === null) continue;
    const end = kind === "regexp" ? regexpEnd(source, start) : ruleEnd;
    return { kind, text: text.slice(start, end), start, end };
  }
  const character = String.fromCodePoint(text.codePointAt(start) as number);
  return refuse(source, complaintAbout(character), { start, end: start + character.length });
}

function endOf(rule: RegExp, text: string, start: number): number | null {
  rule.lastIndex = start;
  return rule.test(text) ? rule.lastIndex : null;
}

function regexpEnd(source: Source, start: number): number {
  const { text } = source;
  for (let index = start + 1; index < text.length; index += text[index] === "\\" ? 2 : 1) {
    if (text[index] === "/") return endOf(REGEXP_FLAGS, text, index + 1) as number;
  }
  return refuse(source, "this regexp is never closed", { start, end: start + 1 });
}

function complaintAbout(character: string): string {
  if (character === '"') return "this string is never closed";
  if (character === "'") return "a string in a node pattern takes double quotes";
  return character === ":" ? "a symbol needs a name" : `unexpected \`${character}\` in a node pattern`;
}
