// An assignment declares its variable even if it never runs: after `a = 1 if false`, `a` is nil and no call.
import { isLoop, isMarkup } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { Local } from "../../ast/scopes/types.js";
import { isExpression } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { SearchedTree } from "../../search/tree.js";
import { byStart } from "../../source/range.js";
import type { Code } from "../composed-edit.js";
import type { Remains } from "./remains.js";
import { isStatement } from "./uses.js";

/** By the statement that they go before, the `a = nil` of the variables that later code needs and dead code declared. */
export function lostDeclarations(remains: Remains, tree: SearchedTree): Map<Node, Code[]> {
  const declarations = new Map<Node, Code[]>();
  if (!remains.hasDeadCode) return declarations;
  const analysis = analyzeScopes(tree.root);
  for (const local of analysis.scopes.flatMap(({ locals }) => locals)) {
    const { kind, declaration, name, reads, writes, scope } = local;
    if (kind !== "variable" || declaration === null || remains.has(declaration)) continue;
    const [first] = [...writes, ...reads].filter((node) => remains.has(node)).sort(byStart);
    if (first === undefined || (writes.includes(first) && analysis.scopeAt(first) === scope)) continue;
    const isSet = writes.some((node) => remains.has(node));
    const pathTo = (end: Node): Node[] => [...tree.ancestorsOf(end), end].filter((node) => analysis.scopeAt(node) === scope);
    const path = pathTo(first);
    const statement = statementFor(local, path, isSet, remains, tree) ?? statementFor(local, pathTo(declaration), isSet, remains, tree);
    // Where `retry` or `redo` runs it again, it must not undo an assignment.
    const value = isSet && repeats(scope.node ?? tree.root) ? name : "nil";
    if (statement !== null) declarations.set(statement, [...(declarations.get(statement) ?? []), [`${name} = ${value}`]]);
  }
  return declarations;
}

/** The outermost statement of the `path` that follows the lost declaration. It stays outside a loop that sets the variable. */
function statementFor({ declaration }: Local, path: readonly Node[], isSet: boolean, remains: Remains, tree: SearchedTree): Node | null {
  let statement: Node | null = null;
  for (const node of path) {
    const parent = tree.parentOf(node);
    if (isExpression(node, parent) && !(parent !== null && isMarkup(parent)) && isStatement(node, parent) && remains.hasPlaceOf(node)) statement = node;
    if (statement !== null && (statement.start > (declaration as Node).start || (isSet && isLoop(node)))) break;
  }
  return statement;
}

function repeats(scope: Node | null): boolean {
  let isFound = false;
  walk(scope, { enter: ({ type }) => ((isFound = type === "retry" || type === "redo") ? "stop" : undefined) });
  return isFound;
}
