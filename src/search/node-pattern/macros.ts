// What RuboCop calls a macro: a call without a receiver that stands in the body of a class, such as `has_many :a`.
import { anyOf, isBlock } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { type Element, mapPerTree } from "./view.js";

const CLASS_MAKERS: ReadonlySet<string> = new Set(["Class.new", "Module.new", "Struct.new", "Data.define"]);

const isClassBody = anyOf("class", "sclass", "module");
const verdictsIn = mapPerTree<boolean>();

export function isMacro(element: Element): boolean {
  const { node, type, children } = element;
  const hasNoReceiver =
    type === "send"
      ? children[0] === null
      : type === "super" || type === "zsuper" || type === "yield" || type === "defined?";
  return node !== null && hasNoReceiver && isInClassBody(element);
}

/** The top of a file counts as one. Blocks, `begin` and the branches of `if` may lie between. */
function isInClassBody(start: Element): boolean {
  const verdicts = verdictsIn(start);
  const passed: Node[] = [];
  let verdict: boolean | undefined;
  for (let element = start; verdict === undefined; element = element.parent as Element) {
    const [node, parent] = [element.node as Node, element.parent?.node ?? null];
    passed.push(node);
    if (parent === null || isClassBody(parent) || makesClass(parent)) verdict = true;
    else verdict = isTransparent(parent, node) ? verdicts.get(parent) : false;
  }
  for (const node of passed) verdicts.set(node, verdict);
  return verdict;
}

function isTransparent(parent: Node, child: Node): boolean {
  if (parent.type === "if") return child !== parent.condition;
  return parent.type === "begin" || parent.type === "kwbegin" || isBlock(parent);
}

export function makesClass(node: Node): boolean {
  const call = isBlock(node) ? node.call : node;
  return call.type === "send" && CLASS_MAKERS.has(`${globalConstantName(call.receiver)}.${call.methodName}`);
}

/** `A` or `::A` */
export function globalConstantName(node: Node | null): string | null {
  return node?.type === "const" && (node.scope === null || node.scope.type === "cbase") ? node.name : null;
}
