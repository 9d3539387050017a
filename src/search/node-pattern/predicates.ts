// The methods that a pattern may call. Where Ruby would raise, as for `odd?` on a string, a predicate is false.
import { isBlock, isCall } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS, type NodeType } from "../../ast/schema.js";
import { spanLength } from "../../source/range.js";
import { TYPE_NAMES } from "./type-names.js";
import { type Element, equalNumbers, realValue } from "./view.js";

export type Argument = string | number | bigint;

export interface Predicate {
  /** The kind of each argument. */
  readonly parameters: readonly ("symbol" | "number")[];
  readonly holds: (element: Element, args: readonly Argument[]) => boolean;
}

const IMMUTABLE = [...GROUPS.numeric, "sym", "true", "false", "nil", "regopt"] as const;
const MUTABLE = ["str", "dstr", "xstr", "regexp", "array", "hash", ...GROUPS.range] as const;
const LITERAL = [...IMMUTABLE, "dsym", ...MUTABLE] as const;

/** The predicates that only ask for a node's type. */
export const TYPE_PREDICATES: ReadonlyMap<string, readonly NodeType[]> = new Map<string, readonly NodeType[]>([
  ["literal?", LITERAL],
  ["basic_literal?", [...IMMUTABLE, "str"]],
  ["mutable_literal?", MUTABLE],
  ["immutable_literal?", [...IMMUTABLE, "dsym"]],
  ["truthy_literal?", LITERAL.filter((type) => type !== "false" && type !== "nil")],
  ["falsey_literal?", ["false", "nil"]],
  ["variable?", GROUPS.variable],
  ["reference?", GROUPS.matchReference],
  ["equals_asgn?", [...GROUPS.variableAssignment, "casgn", "masgn"]],
  ["shorthand_asgn?", GROUPS.operatorAssignment],
  ["basic_conditional?", ["if", "while", "until"]],
  ["conditional?", ["if", "while", "until", "case", "case_match"]],
  ["loop_keyword?", GROUPS.loop],
  ["post_condition_loop?", ["while_post", "until_post"]],
  ["operator_keyword?", GROUPS.logical],
  ...[...TYPE_NAMES]
    .filter(([name]) => /^[a-z]\w*$/.test(name))
    .map(([name, types]) => [`${name}_type?`, types] as const),
]);

function plain(holds: Predicate["holds"]): Predicate {
  return { parameters: [], holds };
}

function ofNode(holds: (node: Node) => boolean): Predicate {
  return plain(({ subject: { node } }) => node !== null && holds(node));
}

function ofNumber(holds: (value: number | bigint, args: readonly Argument[]) => boolean): Predicate {
  return plain((element, args) => {
    const value = realValue(element.value);
    return value !== null && element.parent?.type !== "complex" && holds(value, args);
  });
}

function ofInteger(holds: (value: bigint) => boolean): Predicate {
  return plain(({ value, parent }) => {
    return (typeof value === "number" || typeof value === "bigint") && parent?.type !== "float" && holds(BigInt(value));
  });
}

function hasForm(...forms: readonly string[]): Predicate {
  return ofNode((node) => node.type !== "rescue" && "form" in node && node.form !== null && forms.includes(node.form));
}

function isEmpty({ value, subject }: Element): boolean {
  return value === "" || ((subject.type === "args" || subject.type === "hash") && subject.children.length === 0);
}

/** As in Active Support, which the cops for Rails load. */
function isBlank(element: Element): boolean {
  const { value } = element;
  const isSpace = typeof value === "string" && !element.isSymbol && /^\p{White_Space}*$/u.test(value);
  return value === null || isSpace || isEmpty(element);
}

function methodNameOf(element: Element): string | null {
  const { node, type } = element;
  if (node === null) return null;
  if (type === "send" || type === "csend") return element.children[1] as string;
  if (node.type === "def" || node.type === "defs") return node.name;
  if (type === "block" || type === "numblock" || type === "itblock") return methodNameOf(element.at(0));
  if (type === "zsuper") return "super";
  return type === "super" || type === "yield" || type === "defined?" ? type : null;
}

export const PREDICATES: ReadonlyMap<string, Predicate> = new Map<string, Predicate>([
  ["nil?", plain(({ value }) => value === null)],
  ["empty?", plain(isEmpty)],
  ["blank?", plain(isBlank)],
  ["present?", plain((element) => !isBlank(element))],

  ["zero?", plain(({ value }) => equalNumbers(value, 0))],
  [
    "nonzero?",
    plain(({ value, parent }) => (parent?.type === "complex" || realValue(value) !== null) && !equalNumbers(value, 0)),
  ],
  ["positive?", ofNumber((value) => value > 0)],
  ["negative?", ofNumber((value) => value < 0)],
  [
    "between?",
    {
      ...ofNumber((value, [low, high]) => value >= Number(low) && value <= Number(high)),
      parameters: ["number", "number"],
    },
  ],
  ["integer?", ofInteger(() => true)],
  ["even?", ofInteger((value) => value % 2n === 0n)],
  ["odd?", ofInteger((value) => value % 2n !== 0n)],

  ["method?", { parameters: ["symbol"], holds: ({ subject }, [name]) => methodNameOf(subject) === name }],
  ["parenthesized?", ofNode((node) => (isCall(node) || node.type === "defined?") && node.beginSpan !== null)],
  ["modifier_form?", hasForm("modifier", "ifModifier", "unlessModifier")],
  ["ternary?", hasForm("ternary")],
  ["unless?", hasForm("unless", "unlessModifier")],
  ["elsif?", hasForm("elsif")],
  ["heredoc?", hasForm("heredoc")],
  ["braces?", ofNode(hasBraces)],
]);

function hasBraces(node: Node): boolean {
  return (node.type === "hash" || isBlock(node)) && spanLength(node.beginSpan) === "{".length;
}
