// What `simplify` leaves for a person: it needs a look at other files, or at what a method does.
import { isDef, isLogical, isLoop, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import { nameOf, rightSide, statementsIn } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { SearchedTree } from "../../search/tree.js";
import { byStart, type Range, toRange } from "../../source/range.js";
import { runsIn } from "../composed-edit.js";
import { type Notice, reported } from "../notices.js";
import type { Folding } from "./folding.js";
import type { Outcomes } from "./outcomes.js";
import type { Remains } from "./remains.js";
import { negatedBy, Use } from "./uses.js";

export function leftoversOf(
  { outcomes, folded, unreachable, uses }: Folding,
  remains: Remains,
  tree: SearchedTree,
): Notice[] {
  const changed = [...outcomes.byNode.keys()].filter((node) => remains.hasPlaceOf(node)).sort(byStart);
  const methods = new Set(changed.flatMap((node) => methodEndingIn(node, tree) ?? []));
  const cut = new Set(unreachable.flatMap(nodesOf));
  const results = [...methods].map((method) => ({ ...nameRangeOf(method), kind: resultOf(method, cut, outcomes) }));
  const ofKind = (wanted: string): Range[] => results.filter(({ kind }) => kind === wanted);
  const effects = changed
    .filter((node) => folded.has(node))
    .flatMap((node) => keptEffectsIn(node, uses.of(node), outcomes));
  const constants = changed.filter((node) => outcomes.constantOf(node) !== null && isTested(node, remains, tree));
  return [
    ...reported("empty-method", "a method is now empty", "delete it with its calls", ofKind("empty")),
    ...reported(
      "constant-method",
      "a method now gives a constant",
      "to fold its calls too, run a rule for them",
      ofKind("constant"),
    ),
    ...reported(
      "uncalled-method",
      "a private method lost its last call in the file",
      "delete it, unless another file calls it",
      uncalledMethods(remains, tree),
    ),
    ...reported(
      "kept-effect",
      "a test is left as a statement, for what it may do",
      "delete it if it only asks",
      effects,
    ),
    ...reported(
      "kept-constant",
      "a constant is left in a test, since a value or an effect depends on it",
      "reword it by hand",
      constants,
    ),
  ];
}

function nameRangeOf(method: NodeIn<"def">): Range {
  return toRange(method.nameSpan) ?? method;
}

/** The method that has the node as one of its own statements. */
function methodEndingIn(node: Node, tree: SearchedTree): NodeIn<"def"> | null {
  let owner = tree.parentOf(node);
  if (owner?.type === "begin" || owner?.type === "return") owner = tree.parentOf(owner);
  return owner !== null && isDef(owner) ? owner : null;
}

function resultOf(method: NodeIn<"def">, cut: ReadonlySet<Node>, outcomes: Outcomes): "empty" | "constant" | null {
  for (let nodes = statementsIn(method.body); ;) {
    const [node, ...others] = nodes.filter((statement) => !cut.has(statement) && !outcomes.isGone(statement));
    if (node === undefined) return "empty";
    if (others.length > 0) return null;
    if (outcomes.anyConstantOf(node)?.effects.length === 0) return "constant";
    const statements = outcomes.byNode.get(node)?.statements ?? null;
    if (statements === null && node.type !== "return") return null;
    if (statements?.flat().some((part) => typeof part === "string")) return null;
    nodes = statements === null ? (node.children as Node[]) : runsIn(statements.flat()).flatMap(nodesOf);
  }
}

/** The operands and conditions that a fold made statements of. */
function keptEffectsIn(node: Node, use: Use, outcomes: Outcomes): Range[] {
  const statements = outcomes.byNode.get(node)?.statements ?? [];
  const unused = use === Use.None ? statements : statements.slice(0, -1);
  return unused
    .flatMap((code) => runsIn(code.slice(0, 1)))
    .filter((run) => {
      const [inner] = nodesOf(run);
      return (
        run.parent !== null &&
        (isTestOf(run.parent, inner) || negatedBy(run.parent) !== null) &&
        rightSide(inner) === null
      );
    });
}

function isTestOf(parent: Node, child: Node): boolean {
  return isLogical(parent) ? child === parent.left : Reflect.get(parent, "condition") === child;
}

/** `while true` needs no rewording. */
function isTested(node: Node, remains: Remains, tree: SearchedTree): boolean {
  const parent = tree.parentOf(node);
  if (parent === null || !remains.has(parent) || isLoop(parent)) return false;
  return isLogical(parent) || isTestOf(parent, node) || (parent.type === "when" && node !== parent.body);
}

function uncalledMethods(remains: Remains, tree: SearchedTree): Range[] {
  const [lost, mentioned] = [new Set<string>(), new Set<string | null>()];
  const bodies: Node[] = [];
  walk(tree.root, {
    enter(node, ancestors) {
      if (node.type === "class" || node.type === "module" || node.type === "sclass") bodies.push(node.body ?? node);
      if (isSend(node)) (remains.has(node) ? mentioned : lost).add(node.methodName);
      else if (node.type === "sym" && remains.has(node) && !isPrivateCall(ancestors.at(-1))) mentioned.add(node.name);
    },
  });
  const methods = lost.size === 0 ? [] : bodies.flatMap(privateMethodsIn);
  return methods
    .filter((method) => lost.has(method.name) && !mentioned.has(method.name) && remains.has(method))
    .map(nameRangeOf);
}

function isPrivateCall(node: Node | undefined): boolean {
  return node?.type === "send" && node.receiver === null && node.methodName === "private";
}

function privateMethodsIn(body: Node): NodeIn<"def">[] {
  const statements = statementsIn(body);
  const args = statements.flatMap((node) => (isPrivateCall(node) && isSend(node) ? node.args : []));
  const names = new Set(args.map(nameOf));
  let isPrivate = false;
  const below = statements.filter((node) => {
    if (/^(?:private|protected|public)$/.test(nameOf(node) ?? "")) isPrivate = isPrivateCall(node);
    return node.type === "def" && (isPrivate || names.has(node.name));
  });
  return [...below, ...args].filter(isDef);
}
