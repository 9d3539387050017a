// Names that a loop over a literal list spells: `%w[a b].each { |name| define_method("#{name}?") { } }`.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";
import { spanLength } from "../../../source/range.js";
import type { Named } from "../../names/row.js";
import type { Collector } from "../collector.js";

type ListedName = NodeOf<"sym" | "str">;

export interface Loop {
  /** The first parameter of the block. */
  readonly parameter: NodeOf<"arg">;
  readonly words: readonly ListedName[];
  readonly body: Node | null;
}

const ITERATORS: ReadonlySet<string> = new Set(["each", "each_with_index", "each_key", "each_pair", "map"]);
const CONVERSIONS: ReadonlySet<string> = new Set(["to_s", "to_sym", "freeze"]);

/** The words of an array, or the keys of a hash. Null if it has none. */
export function wordsOf(node: Node | null): ListedName[] | null {
  const list = node !== null && isSend(node) && node.methodName === "freeze" ? node.receiver : node;
  if (list?.type !== "array" && list?.type !== "hash") return null;
  const items =
    list.type === "array" ? list.elements : list.pairs.map((pair) => (pair.type === "pair" ? pair.key : pair));
  const words = items.filter((item) => item.type === "sym" || item.type === "str");
  return words.length === 0 ? null : words;
}

/** The list may be in a constant that the file has assigned. */
export function loopOf({ lists }: Collector, block: NodeIn<"block">): Loop | null {
  const { call, body } = block;
  if (!isSend(call) || !ITERATORS.has(call.methodName) || block.type !== "block") return null;
  const words = call.receiver?.type === "const" ? lists.get(call.receiver.name) : wordsOf(call.receiver);
  const parameter = firstParameterOf(block);
  return words && parameter !== null ? { parameter, words, body } : null;
}

export function firstParameterOf(block: NodeIn<"block">): NodeOf<"arg"> | null {
  const first = block.type === "block" && block.params.type === "args" ? block.params.params.at(0) : undefined;
  const only = first?.type === "procarg0" && first.params.length === 1 ? first.params[0] : first;
  return only?.type === "arg" ? only : null;
}

/** What the table says of the call in each turn of the loop. A name has the range of its word. */
export function namesInLoop(collector: Collector, call: NodeIn<"send">, loop: Loop): Named[] {
  const { name } = loop.parameter;
  const index = call.args.findIndex((arg) => affixesOf(arg, name) !== null);
  if (index === -1) return [];
  const [prefix, suffix] = affixesOf(call.args[index], name) as [string, string];
  const namesFor = (word: ListedName): Named[] => {
    const text = word.type === "sym" ? word.name : word.value;
    const start = word.start + spanLength(word.beginSpan);
    return collector.table.namesIfSymbol(call, index, prefix + text + suffix).map((named) => ({
      ...named,
      start,
      end: start + text.length,
      prefix: named.prefix + prefix,
      suffix: suffix + named.suffix,
    }));
  };
  if (namesFor(loop.words[0]).length === 0) return [];
  // To change a word would change all else that the block makes of it.
  const isShared = hasOtherUse(collector, loop);
  return loop.words
    .flatMap(namesFor)
    .map((named) => (isShared ? { ...named, prefix: "", suffix: "", isDerived: true } : named));
}

/** The text around the variable, if the node is that and no more. */
function affixesOf(node: Node, variable: string): [prefix: string, suffix: string] | null {
  if (node.type === "lvar") return node.name === variable ? ["", ""] : null;
  if (node.type === "begin") return node.statements.length === 1 ? affixesOf(node.statements[0], variable) : null;
  if (isSend(node)) {
    const isConverted = CONVERSIONS.has(node.methodName) && node.receiver !== null && !isSend(node.receiver);
    return isConverted ? affixesOf(node.receiver, variable) : null;
  }
  if (node.type !== "dstr" && node.type !== "dsym") return null;
  const index = node.parts.findIndex(({ type }) => type !== "str");
  const [before, after] = [node.parts.slice(0, index), node.parts.slice(index + 1)];
  if (
    index === -1 ||
    after.some(({ type }) => type !== "str") ||
    affixesOf(node.parts[index], variable)?.join("") !== ""
  )
    return null;
  const textOf = (parts: readonly Node[]): string =>
    parts.map((part) => (part.type === "str" ? part.value : "")).join("");
  return [textOf(before), textOf(after)];
}

/** The variable is read for something else than a name. */
function hasOtherUse({ table }: Collector, { body, parameter: { name } }: Loop): boolean {
  let otherReads = 0;
  walk(body, {
    lvar: (read) => void (otherReads += Number(read.name === name)),
    send(call) {
      const index = call.args.findIndex((arg) => affixesOf(arg, name) !== null);
      if (index !== -1 && table.namesIfSymbol(call, index, name).length > 0) otherReads--;
    },
  });
  return otherReads > 0;
}
