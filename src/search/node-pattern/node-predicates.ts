// The predicates of RuboCop's node classes that ask for more than a type.
import { anyOf, isBlock, isCall, isJump, isLogical, isSend } from "../../ast/groups.js";
import { VISIBILITIES } from "../../ast/method-names.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS, type NodeType } from "../../ast/schema/schema.js";
import { assignedValue, isKeywordNot } from "../../ast/spelling.js";
import { spanLength } from "../../source/range.js";
import { someBelow } from "./descendants.js";
import { globalConstantName, isMacro } from "./macros.js";
import type { Predicate } from "./terms.js";
import { TYPE_PREDICATES } from "./type-names.js";
import { type Element, mapPerTree } from "./view.js";

const COMPARISONS = ["==", "===", "!=", "<", "<=", ">", ">="];
const OPERATORS = new Set([
  ...COMPARISONS,
  ...["<=>", "=~", "!~", "+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>"],
  ...["!", "~", "+@", "-@", "!@", "~@", "[]", "[]=", "`"],
]);

function ofNode(holds: (node: Node, element: Element) => boolean): Predicate {
  return { parameters: [], holds: ({ subject }) => subject.node !== null && holds(subject.node, subject) };
}

function ofMethodName(holds: (name: string) => boolean): Predicate {
  return ofNode((_, element) => {
    const name = methodNameOf(element);
    return name !== null && holds(name);
  });
}

/** Also of a definition, of a keyword that takes arguments, and of the call of a block. */
function methodNameOf(element: Element): string | null {
  const { node, type } = element;
  if (node === null) return null;
  if (type === "send" || type === "csend") return element.children[1] as string;
  if (node.type === "def" || node.type === "defs") return node.name;
  if (isBlock(node)) return methodNameOf(element.at(0));
  if (type === "zsuper") return "super";
  return type === "super" || type === "yield" || type === "defined?" ? type : null;
}

/** Those of a call or a jump, or the parameters of a method or block. */
function argumentsOf(node: Node): readonly Node[] {
  if (isJump(node)) {
    const values = node.children as Node[];
    return values.length === 1 && values[0].type === "begin" ? values[0].statements : values;
  }
  if (node.type === "defined?") return [node.value];
  if (node.type === "def" || node.type === "defs" || node.type === "block") return node.params.children as Node[];
  return isCall(node) || node.type === "index" || node.type === "indexasgn" ? node.args : [];
}

function hasForm(node: Node, ...forms: readonly string[]): boolean {
  return node.type !== "rescue" && "form" in node && node.form !== null && forms.includes(node.form);
}

function ofForm(...forms: readonly string[]): Predicate {
  return ofNode((node) => hasForm(node, ...forms));
}

const isPostLoop = anyOf("while_post", "until_post");

const hasAssignmentType = anyOf(...GROUPS.variableAssignment, ...GROUPS.operatorAssignment, "casgn", "masgn");

function isSetterCall(node: Node): boolean {
  return (isSend(node) || node.type === "indexasgn") && assignedValue(node) !== null;
}

function isBareAccessModifier(node: Node, element: Element): boolean {
  return node.type === "send" && node.args.length === 0 && VISIBILITIES.has(node.methodName) && isMacro(element);
}

/** `lambda {}` or `-> {}`, or the call of that. */
function isLambda(node: Node, element: Element): boolean {
  if (methodNameOf(element) !== "lambda") return false;
  if (isBlock(node)) return true;
  const block = element.parent?.node ?? null;
  return block !== null && isBlock(block) && block.call === node && element.children[0] === null;
}

/** `proc {}`, `Proc.new {}`, or the `Proc.new` of that. */
function isProc(node: Node): boolean {
  const call = node.type === "block" ? node.call : node;
  if (call.type !== "send" || call.args.length > 0) return false;
  const { receiver, methodName } = call;
  if (receiver === null) return methodName === "proc" && call !== node;
  return globalConstantName(receiver) === "Proc" && methodName === "new";
}

const COMPOSITES: ReadonlySet<NodeType | null> = new Set([
  ...GROUPS.interpolated,
  ...GROUPS.range,
  ...GROUPS.logical,
  ...(["array", "hash", "pair", "begin"] as const),
]);
const LITERAL_OPERATORS = new Set([...COMPARISONS, "<=>", "*", "!"]);
const BASIC_LITERALS = new Set<NodeType | null>(TYPE_PREDICATES.get("basic_literal?"));

const computedPartsIn = mapPerTree<Element | null>();

/** `[1, { a: "b" * 2 }]` */
function isMadeOfLiterals(_: Node, root: Element): boolean {
  return !isComputed(root) && !someBelow(root, isComputed, computedPartsIn(root));
}

function isComputed({ type, children }: Element): boolean {
  if (type === "send") return children[0] === null || !LITERAL_OPERATORS.has(children[1] as string);
  return type !== null && !BASIC_LITERALS.has(type) && !COMPOSITES.has(type);
}

export const NODE_PREDICATES: ReadonlyMap<string, Predicate> = new Map<string, Predicate>([
  ["method?", { parameters: ["symbol"], holds: ({ subject }, [name]) => methodNameOf(subject) === name }],
  ["operator_method?", ofMethodName((name) => OPERATORS.has(name))],
  ["predicate_method?", ofMethodName((name) => name.endsWith("?"))],
  ["bang_method?", ofMethodName((name) => name.endsWith("!"))],
  ["setter_method?", ofNode(isSetterCall)],
  ["assignment?", ofNode((node) => hasAssignmentType(node) || isSetterCall(node))],
  ["prefix_not?", ofNode(isKeywordNot)],
  ["prefix_bang?", ofNode((node) => isSend(node) && node.methodName === "!" && spanLength(node.selectorSpan) === 1)],
  ["arguments?", ofNode((node) => argumentsOf(node).length > 0)],
  [
    "block_argument?",
    ofNode((node) => !isBlock(node) && /^block(_pass|arg)$/.test(argumentsOf(node).at(-1)?.type ?? "")),
  ],
  ["parenthesized?", ofNode((node) => (isCall(node) || node.type === "defined?") && node.beginSpan !== null)],
  ["macro?", ofNode((_, element) => isMacro(element))],
  ["bare_access_modifier?", ofNode(isBareAccessModifier)],

  ["lambda?", ofNode(isLambda)],
  ["proc?", ofNode(isProc)],
  ["lambda_or_proc?", ofNode((node, element) => isLambda(node, element) || isProc(node))],
  ["braces?", ofNode((node) => (node.type === "hash" || isBlock(node)) && spanLength(node.beginSpan) === "{".length)],

  ["modifier_form?", ofNode((node) => isPostLoop(node) || hasForm(node, "modifier", "ifModifier", "unlessModifier"))],
  ["if?", ofNode((node) => node.type === "if" && (node.form === null || node.form === "ifModifier"))],
  ["unless?", ofForm("unless", "unlessModifier")],
  ["elsif?", ofForm("elsif")],
  ["ternary?", ofForm("ternary")],
  ["semantic_operator?", ofForm("keyword")],
  ["logical_operator?", ofNode((node) => isLogical(node) && node.form === null)],

  ["heredoc?", ofForm("heredoc")],
  ["recursive_literal?", ofNode(isMadeOfLiterals)],
  ["recursive_basic_literal?", ofNode(isMadeOfLiterals)],
]);
