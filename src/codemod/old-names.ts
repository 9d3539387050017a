// A rule that gives a call another name leaves the places that name the method without calling it: `receive(:old)`.
import { isSend, type NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { runOfNode } from "../ast/shape.js";
import { callOf, constantPathOf } from "../ast/spelling.js";
import type { Named } from "../project/names/row.js";
import { BUILT_IN_NAMES } from "../project/names/table.js";
import type { Finder } from "../search/finder.js";
import { nameBinding } from "../search/pattern/binding.js";
import type { RunMatcher } from "../search/selector.js";
import type { SearchedTree } from "../search/tree.js";
import type { Range } from "../source/range.js";
import type { NearMiss } from "./near-misses.js";
import type { ReplacementText } from "./replacement/text.js";

/** None unless the outermost call of the pattern has a counterpart of another name. */
export function oldNameOf({ sample: replacement, source }: ReplacementText, finder: Finder): NearMiss[] {
  const { pattern, pairing, nodes } = replacement;
  const call = pattern.root && callOf(pattern.root);
  const [renamed] = [...pairing].find(([, counterpart]) => counterpart === call) ?? [];
  if (call === null || renamed === undefined || !isSend(call) || !isSend(renamed)) return [];
  if (nodes.some((node) => isSend(node) && node.methodName === call.methodName)) return [];
  const { filters } = finder.conditions;
  const hole = pattern.nameHoleOf(call)?.name;
  // Without a filter, `$M` would be every name.
  if (hole === null || (hole !== undefined && !filters.names.has(hole))) return [];
  const isOld = (name: string, tree: SearchedTree): boolean =>
    hole === undefined ? name === call.methodName : filters.admits(hole, nameBinding(name, call, null), tree);
  const receiver = call.receiver && constantPathOf(call.receiver);
  const matcherFor = (tree: SearchedTree): RunMatcher => ({
    forgetFailures() {},
    matchRun({ list, from }, parent) {
      const node = list.nodes[from];
      const place = isSend(node) ? placeInCall(node, receiver, isOld, tree) : placeInBlockPass(node, isOld, tree);
      return place && { ...runOfNode(node, parent), ...place, bindings: new Map(), sites: [], unmentioned: [] };
    },
  });
  const requiredTexts = hole === undefined ? [call.methodName] : finder.requiredTexts.slice(0, 1);
  const types = receiver === null ? (["send", "csend", "block_pass"] as const) : (["send", "csend"] as const);
  const isSpelled = !renamed.methodName.startsWith("$") && source.text.includes(renamed.methodName);
  return [
    {
      kind: "symbol",
      topic: "old-name",
      message: `left because it names ${hole === undefined ? `\`${call.methodName}\`` : "the old method"} without calling it`,
      advice: `if it means the same method, write ${isSpelled ? `\`${renamed.methodName}\`` : "the new name"}`,
      selectors: [{ requiredTexts, isRun: false, types, name: null, operandName: null, matcherFor }],
    },
  ];
}

type NameTest = (name: string, tree: SearchedTree) => boolean;

/** `allow(Dir).to receive(:exists?)` is not about `File.exists?`. */
function placeInCall(call: NodeIn<"send">, receiver: string | null, isOld: NameTest, tree: SearchedTree): Range | null {
  const namesIn = (ancestors: readonly Node[]): Named[] =>
    BUILT_IN_NAMES.namesIn(call, ancestors).filter(
      ({ kind, role, name }) => kind === "method" && role === "reference" && isOld(name, tree),
    );
  // Only the owner needs the ancestors, which cost a walk of the file.
  const named = namesIn([]).length === 0 ? [] : namesIn(tree.ancestorsOf(call));
  const place = named.find(({ on }) => {
    const owner = on && constantPathOf(on);
    return receiver === null || owner === null || owner.replace(/^::/, "") === receiver.replace(/^::/, "");
  });
  if (place === undefined) return null;
  const { start, end } = call.args.find((arg) => arg.start === place.start - 1) ?? place;
  return { start, end };
}

function placeInBlockPass(node: Node, isOld: NameTest, tree: SearchedTree): Range | null {
  const value = node.type === "block_pass" ? node.value : null;
  return value?.type === "sym" && isOld(value.name, tree) ? { start: node.start, end: node.end } : null;
}
