import type { Node } from "../ast/nodes.js";
import { startsWithCapital } from "../lexer/characters.js";
import { KEYWORDS } from "../lexer/keywords.js";
import { refuse } from "./error.js";

const WORD = "[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*";
const OPERATOR = "\\*\\*?|[+-]@?|[/%&|^~`]|![=~]?|===?|=~|<=>|<[<=]?|>[>=]?|\\[\\]=?";
const MATCH_VARIABLE = "[&`'+]";
const GLOBAL_NAME = `${WORD}|[~*$?!@/\\\\;,.=:<>"0]|-[\\w\\x80-\\uffff]`;
const NUMBERED_GLOBAL = "[1-9]\\d*";
const ANY_GLOBAL = `\\$(?:${GLOBAL_NAME}|${MATCH_VARIABLE}|${NUMBERED_GLOBAL})`;

function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

export const IDENTIFIER = whole(WORD);
/** What can stand before the colon of `key: value`, and be called without a receiver. */
export const LABEL = whole(`${WORD}[?!]?`);
export const SETTER = whole(`${WORD}=`);
export const METHOD_NAME = whole(`${WORD}[?!=]?|${OPERATOR}`);
/** Only a definition keeps the `@` of `!@` and `~@` in its tree. */
export const DEFINED_NAME = whole(`${WORD}[?!=]?|${OPERATOR}|[!~]@`);
export const PLAIN_SYMBOL = whole(`${WORD}[?!=]?|${OPERATOR}|@@?${WORD}|${ANY_GLOBAL}`);
export const INSTANCE_VARIABLE = whole(`@${WORD}`);
export const CLASS_VARIABLE = whole(`@@${WORD}`);
export const GLOBAL_VARIABLE = whole(`\\$(?:${GLOBAL_NAME})`);
export const READABLE_GLOBAL = whole(ANY_GLOBAL);
export const BACK_REFERENCE = whole(`\\$${MATCH_VARIABLE}`);
/** After `#` in a literal. */
export const INTERPOLATION_START = `\\{|@@?${WORD}|${ANY_GLOBAL}`;
export const WORD_CHARACTER = /[\w\x80-\uffff]/;

const LOWER_A = 0x61;
const LOWER_Z = 0x7a;

/** A quick test that rules out operators and constants for most names. */
export function startsInLowerCase(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= LOWER_A && first <= LOWER_Z;
}

export function isCapitalized(name: string): boolean {
  return !startsInLowerCase(name) && startsWithCapital(name);
}

export function isSetterName(name: string): boolean {
  return name.endsWith("=") && SETTER.test(name);
}

export function refuseName(node: Node, name: string, role: string): never {
  refuse(node, `${JSON.stringify(name)} cannot be the name of ${role}`);
}

export function checkedName(node: Node, name: string, shape: RegExp, role: string): string {
  return shape.test(name) ? name : refuseName(node, name, role);
}

/** The local of a keyword parameter or a hash pattern, which may be named like a keyword: `def a(if:)`. */
export function labelledLocalName(node: Node, name: string): string {
  return IDENTIFIER.test(name) && !isCapitalized(name) ? name : refuseName(node, name, "a local variable");
}

export function localName(node: Node, name: string): string {
  return KEYWORDS.has(name) ? refuseName(node, name, "a local variable") : labelledLocalName(node, name);
}

/** After `::` even `BEGIN` and `END` are constants. */
export function constantName(node: Node, name: string, isScoped: boolean): string {
  const isValid = IDENTIFIER.test(name) && startsWithCapital(name) && (isScoped || !KEYWORDS.has(name));
  return isValid ? name : refuseName(node, name, "a constant");
}

/** Without a receiver, arguments or parentheses, a method of this name would be a constant. */
export function readsAsConstant(name: string): boolean {
  return isCapitalized(name) && !/[?!]$/.test(name);
}
