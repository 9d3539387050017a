// Why a file cannot take the new name: something else there has it, or it would mean something else.
import { anyOf, isDef, isOperatorAssignment, isSend, isBlock } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import type { Source } from "../../source/source.js";
import type { Refusal } from "../plan.js";
import { isAttribute } from "./leftovers.js";
import { isUse, type Mention } from "./mentions.js";
import type { Renaming } from "./renaming.js";
import { makesClass } from "../../search/node-pattern/macros.js";

/** `uses` are those of the old name, and `namesakes` all mentions of the new one. */
export function conflictOf(
  renaming: Renaming,
  uses: readonly Mention[],
  namesakes: readonly Mention[],
  source: Source,
): Refusal | null {
  const { kind, to, newNames } = renaming;
  const rivals = namesakes.filter((mention) => isUse(mention, kind) || (kind === "method" && isAttribute(mention)));
  const rivalOf = kind === "method" ? methodRivals(rivals, renaming) : scopeRivals(rivals);
  for (const use of uses) {
    const rival = rivalOf(use);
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

type RivalFinder = (use: Mention) => Mention | undefined;

/** `A::X` and `B::X` are two constants, whatever they are called. `M::X` and `::M::X` may be one. */
function scopeRivals(rivals: readonly Mention[]): RivalFinder {
  const scopeOf = ({ node }: Mention): string | null =>
    "scope" in node && node.scope?.type === "const" ? node.scope.name : null;
  const firstByScope = new Map(rivals.toReversed().map((rival) => [scopeOf(rival), rival]));
  return (use) => (scopeOf(use) === null ? rivals[0] : (firstByScope.get(scopeOf(use)) ?? firstByScope.get(null)));
}

/** Only a class can tell: a controller may define `update`, and call `user.update_attributes` in it. */
function methodRivals(rivals: readonly Mention[], { newNames }: Renaming): RivalFinder {
  const [mentioned, defined] = [new Map<string, Mention>(), new Map<string, Mention>()];
  for (const rival of rivals.toReversed()) {
    const owner = ownerOf(rival);
    for (const name of owner === null ? [] : methodNamesOf(rival)) {
      mentioned.set(`${owner}${name}`, rival);
      if (defines(rival)) defined.set(`${owner}${name}`, rival);
    }
  }
  return (use) => (defines(use) ? mentioned : defined).get(`${ownerOf(use)}${newNames.get(use.name)}`);
}

function methodNamesOf({ name, taker }: Mention): string[] {
  return taker === "attr_writer" ? [`${name}=`] : taker === "attr_accessor" ? [name, `${name}=`] : [name];
}

function defines(mention: Mention): boolean {
  const { node, ancestors, taker } = mention;
  const parent = ancestors.at(-1);
  if (parent?.type === "alias") return parent.children[0] === node;
  if (taker === "alias_method") return parent !== undefined && isSend(parent) && parent.args.at(-1) !== node;
  return isDef(node) || taker === "define_method" || taker === "define_singleton_method" || isAttribute(mention);
}

const isClass = anyOf("class", "module");

/** Where the method is defined, or looked up first, as in `A::B#` or `A::B.`. Null if that is not known. */
function ownerOf({ node, ancestors, taker }: Mention): string | null {
  const parent = ancestors.at(-1);
  if (node.type === "sym" && parent?.type === "block_pass") return null;
  const holder = node.type === "sym" && parent !== undefined ? parent : node;
  const receiver = isSend(holder) ? holder.receiver : holder.type === "defs" ? holder.definee : null;
  const opensClass = (outer: Node): boolean => isClass(outer) || (isBlock(outer) && makesClass(outer));
  const path = ancestors
    .filter(opensClass)
    .flatMap((outer) => (isClass(outer) ? pathOf(outer.name) : `${outer.start}`));
  const isOwnName = receiver?.type === "const" && receiver.name === path.at(-1);
  if (receiver !== null && receiver.type !== "self" && !isOwnName) return null;
  const depth = ancestors.findLastIndex(opensClass);
  const inner = [...ancestors.slice(depth + 1), node];
  const isCalledInBody = isSend(node) && depth !== -1 && !inner.some(isDef);
  const isInSingleton = inner.some(({ type }) => type === "defs" || type === "sclass");
  return (
    path.join("::") + (isOwnName || isCalledInBody || isInSingleton || taker === "define_singleton_method" ? "." : "#")
  );
}

function pathOf(constant: Node | null): string[] {
  return constant?.type === "const" ? [...pathOf(constant.scope), constant.name] : [];
}

/** As in `a.b += 1`. */
export function isReadAndWritten({ node, ancestors }: Mention): boolean {
  const parent = ancestors.at(-1);
  return parent !== undefined && isOperatorAssignment(parent) && parent.target === node;
}
