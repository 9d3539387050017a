import type { Node } from "../../ast/nodes.js";
import type { Local, Scope } from "../../ast/scopes/types.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { Span } from "../../source/range.js";
import type { Reporter } from "./reporter.js";

export interface VariableContext {
  /** The `lvasgn` nodes for which `isValueTaken` holds. Ruby counts each as a read. */
  readonly taken: ReadonlySet<Node>;
  /** The locals around a fragment. Code outside it may then read whatever it declares at its top level. */
  readonly scopes: readonly (readonly string[])[];
}

export function checkVariables(reporter: Reporter, ast: Node, { taken, scopes }: VariableContext): void {
  for (const scope of analyzeScopes(ast, { scopes }).scopes) {
    if (scopes.length > 0 && isTopLevel(scope)) continue;
    for (const local of scope.locals) {
      if (local.kind !== "variable" || local.reads.length > 0 || local.name.startsWith("_")) continue;
      if (local.writes.some((write) => taken.has(write))) continue;
      reporter.warn("unused-variable", `\`${local.name}\` is assigned but never read`, placeOfName(reporter, local));
    }
  }
}

function isTopLevel(scope: Scope): boolean {
  while (scope.kind === "block" && scope.parent !== null) scope = scope.parent;
  return scope.kind === "top";
}

function placeOfName(reporter: Reporter, { name, writes: [declaration] }: Local): Span {
  if (declaration.type === "lvasgn" || declaration.type === "match_var") return declaration.nameSpan ?? declaration;
  const regexp = declaration.type === "match_with_lvasgn" ? declaration.regexp : declaration;
  const text = reporter.textOf(regexp);
  const group = [`(?<${name}>`, `(?'${name}'`].map((opener) => text.indexOf(opener)).find((index) => index !== -1);
  if (group === undefined) return regexp;
  const start = regexp.start + group + "(?<".length;
  return { start, end: start + name.length };
}

/** Is the value of `node` an operand, an argument, a condition or the value of another assignment? */
export function isValueTaken(node: Node, ancestors: readonly Node[]): boolean {
  let isLast = true;
  for (let index = ancestors.length - 1; index >= 0; node = ancestors[index--]) {
    const parent = ancestors[index];
    if (parent.type === "begin" || parent.type === "kwbegin") isLast &&= node === parent.statements.at(-1);
    else if (!passesValueOn(parent, node)) return isLast ? takesValue(parent, node) : isAssignedBy(parent, node);
  }
  return false;
}

/** Of two branches Ruby looks only into the first. */
function passesValueOn(parent: Node, child: Node): boolean {
  if (parent.type === "rescue") return child === parent.body && parent.form !== "modifier";
  if (parent.type === "if" && parent.ifTrue !== null && parent.ifFalse !== null) {
    return child === (parent.form === "unless" ? parent.ifFalse : parent.ifTrue);
  }
  return parent.type === "ensure";
}

function takesValue(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case "erb_output":
      return true;
    case "if":
      return child === parent.condition;
    case "and":
    case "or":
      return child === parent.left;
    case "case":
    case "case_match":
      return child === parent.subject;
    case "rescue":
    case "defined?":
    case "dstr":
    case "dsym":
    case "xstr":
    case "regexp":
      return false;
    default:
      return !("body" in parent && child === parent.body);
  }
}

function isAssignedBy(parent: Node, child: Node): boolean {
  const isAssignment = parent.type === "send" ? parent.operatorSpan !== null : /^[a-z]+asgn$/.test(parent.type);
  return isAssignment && child === parent.children.at(-1);
}
