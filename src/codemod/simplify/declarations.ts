// An assignment declares its variable even if it never runs: after `a = 1 if false`, `a` is nil and no call.
import type { Node } from "../../ast/nodes.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { Local, ScopeAnalysis } from "../../ast/scopes/types.js";
import { hasClauses, isStatementList } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { SearchedTree } from "../../search/tree.js";
import { byStart } from "../../source/range.js";
import type { Code } from "../composed-edit.js";
import type { Remains } from "./remains.js";

/** By the statement that they go before, the `a = nil` of the variables that later code needs and dead code declared. */
export function lostDeclarations(remains: Remains, tree: SearchedTree): Map<Node, Code[]> {
  const declarations = new Map<Node, Code[]>();
  if (remains.dead.length === 0) return declarations;
  const analysis = analyzeScopes(tree.root);
  for (const local of analysis.scopes.flatMap(({ locals }) => locals)) {
    const { kind, declaration, name } = local;
    if (kind !== "variable" || declaration === null || remains.has(declaration)) continue;
    const statement = needsDeclaration(local, remains, analysis) ? statementFor(local, remains, tree) : null;
    if (statement !== null) declarations.set(statement, [...(declarations.get(statement) ?? []), [`${name} = nil`]]);
  }
  return declarations;
}

/** Not if the first mention that is left declares it in the same scope. */
function needsDeclaration({ reads, writes, scope }: Local, remains: Remains, analysis: ScopeAnalysis): boolean {
  const [first] = [...writes, ...reads].filter((node) => remains.has(node)).sort(byStart);
  return first !== undefined && !(writes.includes(first) && analysis.scopeAt(first) === scope);
}

/** The statement of the scope's own body that has the declaration, so that no loop runs it again. */
function statementFor({ declaration, scope }: Local, remains: Remains, tree: SearchedTree): Node | null {
  const path = [...tree.ancestorsOf(declaration as Node), declaration as Node];
  const inScope = path.slice(scope.node === null ? 0 : path.indexOf(scope.node) + 1);
  const index = inScope.findIndex((node) => !isStatementList(node) && !hasClauses(node) && node.type !== "resbody");
  const [statement, parent] = [inScope[index], inScope[index - 1]];
  // A `retry` would run it again.
  if (index > 0 && hasRetry(inScope[0])) return null;
  if (remains.hasPlaceOf(statement)) return statement;
  // It follows a jump, and a `rescue` or `ensure` reads the variable.
  const earlier = parent?.type === "begin" ? parent.statements.filter((node) => node.start < statement.start) : [];
  return earlier.findLast((node) => remains.hasPlaceOf(node)) ?? null;
}

function hasRetry(body: Node): boolean {
  let isFound = false;
  if (hasClauses(body)) walk(body, { retry: () => void (isFound = true) });
  return isFound;
}
