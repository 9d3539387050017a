// What `simplify` leaves for a person: it needs a look at other files, or at what a method does.
import { isDef, isLogical, isLoop, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import { rightSide, statementsIn } from "../../ast/spelling.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { SearchedTree } from "../../search/tree.js";
import { byStart, type Range, toRange } from "../../source/range.js";
import { runsIn } from "../composed-edit.js";
import { type Notice, reported } from "../notices.js";
import type { Folding } from "./folding.js";
import type { Outcomes } from "./outcomes.js";
import type { Remains } from "./remains.js";
import { uncalledMethods, unreadVariables } from "./unused.js";
import { negatedBy, Use } from "./uses.js";

const TOPICS = {
  "empty-method": ["a method is now empty", "delete it with its calls"],
  "constant-method": ["a method now gives a constant", "to fold its calls too, run a rule for them"],
  "uncalled-method": ["a private method lost its last call in the file", "delete it, unless another file calls it"],
  "constant-variable": ["a variable is now given a constant", "to fold its reads too, run a rule for them"],
  "unread-variable": ["a variable is no longer read", "delete it"],
  "kept-effect": ["a test is left as a statement, for what it may do", "delete it if it only asks"],
  "kept-nil": ["`nil` is left as the value of a body", "delete it if nothing uses that value"],
  "kept-constant": ["a constant is left in a test, since a value or an effect depends on it", "reword it by hand"],
} as const;

type Topic = keyof typeof TOPICS;

export function leftoversOf(folding: Folding, remains: Remains, tree: SearchedTree): Notice[] {
  const { outcomes, folded, unreachable, uses } = folding;
  const changed = [...outcomes.byNode.keys()].filter((node) => remains.hasPlaceOf(node)).sort(byStart);
  const methods = [...new Set(changed.flatMap((node) => methodAround(node, tree) ?? []))];
  const cut = new Set(unreachable.flatMap(nodesOf));
  const constants = changed.filter((node) => outcomes.constantOf(node) !== null);
  const nameOf = (method: NodeIn<"def">): Range => toRange(method.nameSpan) ?? method;
  const places: Record<Topic, readonly Range[]> = {
    "empty-method": methods.filter((method) => resultOf(method, cut, outcomes) === "empty").map(nameOf),
    "constant-method": methods.filter((method) => resultOf(method, cut, outcomes) === "constant").map(nameOf),
    "uncalled-method": uncalledMethods(remains, outcomes, tree).map(nameOf),
    "constant-variable": constants.flatMap((node) => assignmentOf(node, tree) ?? []),
    "unread-variable": unreadVariables(remains),
    "kept-effect": changed.flatMap((node) => (folded.has(node) ? keptEffectsIn(node, uses.of(node), outcomes) : [])),
    "kept-nil": changed.filter((node) => isKeptNil(node, outcomes, tree)),
    "kept-constant": constants.filter((node) => isTested(node, remains, tree)),
  };
  return Object.entries(TOPICS).flatMap(([topic, [message, advice]]) =>
    reported(topic, message, advice, places[topic as Topic]),
  );
}

/** The method that has the node as one of its own statements. */
function methodAround(node: Node, tree: SearchedTree): NodeIn<"def"> | null {
  let owner = tree.parentOf(node);
  while (owner?.type === "begin" || owner?.type === "return") owner = tree.parentOf(owner);
  return owner !== null && isDef(owner) ? owner : null;
}

function resultOf(method: NodeIn<"def">, cut: ReadonlySet<Node>, outcomes: Outcomes): "empty" | "constant" | null {
  for (let nodes = statementsIn(method.body); ;) {
    const [node, ...others] = nodes.filter((statement) => !cut.has(statement) && !outcomes.isGone(statement));
    if (node === undefined) return "empty";
    if (others.length > 0) return null;
    if (outcomes.anyConstantOf(node)?.effects.length === 0) return "constant";
    const statements = outcomes.byNode.get(node)?.statements?.flat();
    if (statements === undefined && node.type === "return") nodes = node.args;
    else if (statements?.every((part) => typeof part !== "string")) nodes = runsIn(statements).flatMap(nodesOf);
    else return null;
  }
}

function assignmentOf(value: Node, tree: SearchedTree): Node | null {
  const parent = tree.parentOf(value);
  return parent !== null && "name" in parent && rightSide(parent) === value ? parent : null;
}

/** The operands and conditions that a fold made statements of. */
function keptEffectsIn(node: Node, use: Use, outcomes: Outcomes): Range[] {
  const statements = outcomes.byNode.get(node)?.statements ?? [];
  const unused = (use === Use.None ? statements : statements.slice(0, -1)).flatMap((code) => runsIn(code.slice(0, 1)));
  return unused.filter(({ parent, list, from }) => {
    const wasTest = parent !== null && (isTestOf(parent, list.nodes[from]) || negatedBy(parent) !== null);
    return wasTest && rightSide(list.nodes[from]) === null;
  });
}

function isKeptNil(node: Node, outcomes: Outcomes, tree: SearchedTree): boolean {
  return outcomes.byNode.get(node)?.statements?.at(-1)?.[0] === "nil" && standsAsStatement(node, tree.parentOf(node));
}

function isTestOf(parent: Node, child: Node): boolean {
  if (isLogical(parent)) return child === parent.left;
  return ["condition", "subject"].some((field) => Reflect.get(parent, field) === child);
}

/** `while true` needs no rewording. */
function isTested(node: Node, remains: Remains, tree: SearchedTree): boolean {
  const parent = tree.parentOf(node);
  if (parent === null || !remains.has(parent) || isLoop(parent)) return false;
  return isLogical(parent) || isTestOf(parent, node) || (parent.type === "when" && node !== parent.body);
}
