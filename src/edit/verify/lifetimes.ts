// A variable of a block is new in each call. One in `while` or `for` lives on from round to round.
import { isBlock, isLoop, isNamedParameter, isOperatorAssignment, isSend } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import type { Local } from "../../ast/scope.js";
import { walk } from "../../ast/walk.js";
import { contains, type Range } from "../../source/range.js";
import { predecessor } from "../../unparser/calls.js";
import type { Document } from "../document.js";

/** The methods that are done with their block when they return, so that it cannot see a later round. */
const ITERATORS = new RegExp(
  String.raw`^(?:each(?:_\w+)?|\w+_each|(?:flat_|filter_)?map!?|collect!?|select!?|filter!?|reject!?|find|detect|` +
    String.raw`inject|reduce|sum|count|(?:any|all|none|one)\?|(?:sort|min|max|group)_by|times|upto|downto|step|loop|tap|then)$`,
);

/** Why the variable would behave otherwise in its new scope, or null. */
export function changedLifetime(before: Local, after: Local, source: Document, result: Node | null): string | null {
  if (before.declaration === null || after.declaration === null) return null;
  const { ast } = source.parsed;
  const pathTo = (node: Node): Node[] => pathInScope(ast, node, before);
  const rounds = (path: readonly Node[]): number => path.filter(repeats).length;
  if (rounds(pathTo(before.declaration)) === rounds(pathInScope(result, after.declaration, after))) return null;
  const variable = `\`${before.name}\` on line ${source.lineOf(before.declaration.start)}`;
  if (
    [...before.reads, ...before.writes].some((mention) =>
      pathTo(mention).some((node) => mayOutliveRound(node, mention)),
    )
  ) {
    return `a block holds on to ${variable}, and the change decides whether each round has its own`;
  }
  const assigned = before.writes.flatMap((write) => rangeAssignedBy(write, pathTo(write)) ?? []);
  const isAssigned = ({ start }: Node): boolean =>
    source
      .offsetsHolding(start)
      .some((offset) => assigned.some((range) => range.start <= offset && offset < range.end));
  return before.reads.every(isAssigned)
    ? null
    : `${variable} may be read before it is set, and the change decides whether it has the value of the last round`;
}

/** The nodes from the local's scope, which is not among them, down to the parent of `node`. */
function pathInScope(root: Node | null, node: Node, { scope }: Local): Node[] {
  const path = pathAt(scope.node ?? root, node.start);
  const end = path.findLastIndex(({ start, type }) => start === node.start && type === node.type);
  return path.slice(scope.node === null ? 0 : 1, end === -1 ? path.length : end);
}

function repeats(node: Node): boolean {
  if (isLoop(node)) return true;
  let retries = false;
  if (node.type === "rescue") walk(node, { retry: () => void (retries = true) });
  return retries;
}

function mayOutliveRound(node: Node, mention: Node): boolean {
  if (!isBlock(node) || contains(node.call, mention)) return false;
  if (!isSend(node.call) || !ITERATORS.test(node.call.methodName)) return true;
  let link: Node | null = node.call;
  while (link !== null && !(isSend(link) && link.methodName === "lazy")) link = predecessor(link);
  return link !== null;
}

/** The code that runs only after the write has. Null if the write reads the variable too, or may assign nothing. */
function rangeAssignedBy(write: Node, path: readonly Node[]): Range | null {
  if (isNamedParameter(write)) return { start: write.end, end: Infinity };
  if (write.type !== "lvasgn") return null;
  let [child, start]: [Node, number] = [write, write.end];
  for (const parent of path.toReversed()) {
    if (isOperatorAssignment(parent) && parent.target === child) return null;
    if (parent.type === "masgn" && parent.target === child) start = parent.end;
    if ((parent.type === "for" || parent.type === "resbody") && parent.target === child) return parent.body;
    if (!alwaysRuns(child, parent)) break;
    child = parent;
  }
  return { start, end: child.end };
}

/** Does `child` run whenever `parent` does, before all of `parent` that stands after it? */
function alwaysRuns(child: Node, parent: Node): boolean {
  switch (parent.type) {
    case "begin":
    case "kwbegin":
    case "send":
    case "array":
    case "mlhs":
    case "splat":
    case "masgn":
    case "lvasgn":
    case "ivasgn":
      return true;
    case "if":
    case "while":
    case "until":
      return child === parent.condition;
    case "and":
    case "or":
      return child === parent.left;
    case "case":
      return child === parent.subject;
    default:
      return false;
  }
}
