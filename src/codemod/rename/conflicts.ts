// Why a file cannot take the new name: something else there has it, or it would mean something else.
import { equalTrees } from "../../ast/equality.js";
import { anyOf, isDef, isOperatorAssignment, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import type { Source } from "../../source/source.js";
import type { Refusal } from "../plan.js";
import { isAttribute } from "./leftovers.js";
import { isUse, type Mention } from "./mentions.js";
import type { Renaming } from "./renaming.js";

/** `uses` are those of the old name, and `namesakes` all mentions of the new one. */
export function conflictOf(
  renaming: Renaming,
  uses: readonly Mention[],
  namesakes: readonly Mention[],
  source: Source,
): Refusal | null {
  const { kind, to, newNames } = renaming;
  const rivals = namesakes.filter((mention) => isUse(mention, kind) || (kind === "method" && isAttribute(mention)));
  for (const use of uses) {
    const rival = rivals.find((other) =>
      kind === "method" ? methodsCollide(use, other, renaming) : mayBeOne(use.node, other.node),
    );
    if (rival !== undefined)
      return { ...use.place, reason: `\`${rival.name}\` is taken, on line ${source.position(rival.place.start).line}` };
    if (kind === "method" && newNames.size === 1 && isReadAndWritten(use))
      return {
        ...use.place,
        reason: `this calls a method and its setter, and only one of them would become \`${to}\``,
      };
  }
  return null;
}

/** `A::X` and `B::X` are two constants, whatever they are called. */
function mayBeOne(first: Node, second: Node): boolean {
  const [one, other] = [first, second].map((node) =>
    "scope" in node && node.scope?.type !== "cbase" ? node.scope : null,
  );
  return one === null || other === null || equalTrees(one, other);
}

/** Only a class can tell: a controller may define `update`, and call `user.update_attributes` in it. */
function methodsCollide(use: Mention, rival: Mention, { newNames }: Renaming): boolean {
  const isSameName =
    newNames.get(use.name) === rival.name || rival.taker === "attr_accessor" || rival.taker === "attr_writer";
  if (!isSameName || !(defines(use) || defines(rival))) return false;
  const [one, other] = [ownerOf(use), ownerOf(rival)];
  return one !== null && one.body === other?.body && one.isSingleton === other.isSingleton;
}

function defines(mention: Mention): boolean {
  const { node, ancestors, taker } = mention;
  const parent = ancestors.at(-1);
  if (parent?.type === "alias") return parent.children[0] === node;
  if (taker === "alias_method") return parent !== undefined && isSend(parent) && parent.args.at(-1) !== node;
  return isDef(node) || taker === "define_method" || isAttribute(mention);
}

interface Owner {
  /** Null at the top of the file. */
  readonly body: Node | null;
  readonly isSingleton: boolean;
}

const isClass = anyOf("class", "module");

/** Where the method is defined, or looked up first. Null if that is not known. */
function ownerOf(mention: Mention): Owner | null {
  const { node, ancestors } = mention;
  const parent = ancestors.at(-1);
  if (node.type === "sym" && parent?.type === "block_pass") return null;
  const holder = node.type === "sym" && parent !== undefined ? parent : node;
  const receiver = isSend(holder) ? holder.receiver : holder.type === "defs" ? holder.children[0] : null;
  if (receiver !== null && (receiver as Node).type !== "self") return null;
  const depth = ancestors.findLastIndex(isClass);
  const inner = [...ancestors.slice(depth + 1), node];
  const isCalledInBody = isSend(node) && depth !== -1 && !inner.some(isDef);
  return {
    body: ancestors[depth] ?? null,
    isSingleton: isCalledInBody || inner.some(({ type }) => type === "defs" || type === "sclass"),
  };
}

/** As in `a.b += 1`. */
export function isReadAndWritten({ node, ancestors }: Mention): boolean {
  const parent = ancestors.at(-1);
  return parent !== undefined && isOperatorAssignment(parent) && parent.target === node;
}
