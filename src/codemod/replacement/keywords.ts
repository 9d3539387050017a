// A keyword that a rule adds goes before the `**options` of the call, where a person would put it.
import { runOf } from "../../ast/shape.js";
import { type Draft, moved } from "../../edit/draft.js";

/** The drafts keep their indexes, and what has to move comes after them. */
export function withDoubleSplatLast(drafts: readonly Draft[]): readonly Draft[] {
  const index = drafts.findLastIndex(
    (draft) => !(draft.kind === "node" && /^(?:pair|kw(?:opt)?arg)$/.test(draft.node.type) && draft.origin === null),
  );
  const captured = drafts.at(index);
  if (index === drafts.length - 1 || captured?.kind !== "moved" || !captured.hole?.isSequence) return drafts;
  const { list, from, to, parent } = captured.from;
  const at = list.nodes.findLastIndex(({ type }) => type !== "block_pass" && type !== "blockarg");
  const isSplat = ["kwsplat", "forwarded_kwrestarg", "kwrestarg"].includes(list.nodes[at]?.type);
  if (!isSplat || at < from || to < list.nodes.length || captured.items.length !== to - from) return drafts;
  const part = (first: number, last: number): Draft =>
    moved(runOf(list, first, last, parent), captured.items.slice(first - from, last - from), captured.hole);
  return [...drafts.with(index, part(from, at)), part(at, to)];
}
