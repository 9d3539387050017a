import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import type { Range } from "../../source/range.js";
import { literalKey } from "./literals.js";
import type { Reporter } from "./reporter.js";

export function checkKeys(reporter: Reporter, hash: NodeOf<"hash" | "kwargs">, parent: Node | undefined): void {
  // The keys of `**{ a: 1 }` are checked with those of the hash around it.
  if (parent?.type === "kwsplat") return;
  const latest = new Map<string, Range>();
  const pending = hash.pairs.toReversed();
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    if (pair.type === "kwsplat" && pair.value.type === "hash") {
      for (const inner of pair.value.pairs.toReversed()) pending.push(inner);
    }
    if (pair.type !== "pair") continue;
    const key = literalKey(pair.key, reporter.source);
    if (key === null) continue;
    const earlier = latest.get(key);
    if (earlier !== undefined) {
      const message = `this key comes again on line ${reporter.lineOf(pair.key)}, which overwrites its value`;
      reporter.warn("duplicate-key", message, earlier);
    }
    const { start, end } = pair.key;
    latest.set(key, { start, end: reporter.source.text[end] === ":" ? end + 1 : end });
  }
}

export function checkWhenClauses(reporter: Reporter, { branches }: NodeOf<"case">): void {
  const first = new Map<string, Node>();
  for (const pattern of branches.flatMap((branch) => (branch.type === "when" ? branch.patterns : []))) {
    const key = literalKey(pattern, reporter.source);
    if (key === null) continue;
    const earlier = first.get(key);
    if (earlier === undefined) {
      first.set(key, pattern);
    } else {
      const message = `this value never matches: the \`when\` on line ${reporter.lineOf(earlier)} already has it`;
      reporter.warn("duplicate-when", message, pattern);
    }
  }
}
