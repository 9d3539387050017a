// An assignment declares its variable even if it never runs: after `a = 1 if false`, `a` is nil and no call.
import { isBlock, isLoop, isMarkup } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { hasClauses, isExpression } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { SearchedTree } from "../../search/tree.js";
import { byStart } from "../../source/range.js";
import type { Code } from "../composed-edit.js";
import type { Remains } from "./remains.js";

/**
 * By the statement that they go before, the `a = nil` of the variables that later code needs and dead code declared.
 * Where there is no place for one, the verifier refuses the fold.
 */
export function lostDeclarations(remains: Remains, tree: SearchedTree): Map<Node, Code[]> {
  const declarations = new Map<Node, Code[]>();
  for (const { declaration, name, reads, writes, scope } of remains.variables()) {
    if (declaration === null || !remains.isDead(declaration)) continue;
    const analysis = remains.scopes();
    const [first] = [...writes, ...reads].filter((node) => remains.has(node)).sort(byStart);
    if (first === undefined || (writes.includes(first) && analysis.scopeAt(first) === scope)) continue;
    // If it ran again, it would undo an assignment.
    const isSet = writes.some((node) => remains.has(node));
    if (isSet && scope.node !== null && repeats(scope.node)) continue;
    const statementAround = (mention: Node): Node | null => {
      const path = [...tree.ancestorsOf(mention), mention].filter((node) => analysis.scopeAt(node) === scope);
      const loop = isSet ? path.findIndex(repeats) : -1;
      const statements = path
        .slice(0, loop === -1 ? path.length : loop + 1)
        .filter((node) => hasRoomBefore(node, remains, tree));
      return statements.find(({ start }) => start > declaration.start) ?? statements.at(-1) ?? null;
    };
    const statement = statementAround(first) ?? statementAround(declaration);
    if (statement !== null) declarations.set(statement, [...(declarations.get(statement) ?? []), [`${name} = nil`]]);
  }
  return declarations;
}

function hasRoomBefore(node: Node, remains: Remains, tree: SearchedTree): boolean {
  const parent = tree.parentOf(node);
  const isOutput = parent !== null && isMarkup(parent);
  return !isOutput && isExpression(node, parent) && standsAsStatement(node, parent) && remains.hasPlaceOf(node);
}

/** May its code run again with the same variables? */
function repeats(node: Node): boolean {
  const jump = isBlock(node) ? "redo" : hasClauses(node) ? "retry" : null;
  let isFound = false;
  if (jump !== null) walk(node, { [jump]: () => void (isFound = true) });
  return isFound || isLoop(node);
}
