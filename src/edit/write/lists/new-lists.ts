// The layouts of a list that the source has no text for: as the replacement has it, or hanging as its items did.
import type { Brackets } from "../../../ast/spelling.js";
import { type Draft, itemsIn } from "../../draft.js";
import type { NodeWriting } from "../nodes/node.js";
import { bracePadding } from "./braces.js";
import type { CommaList, ListLayout } from "./comma-list.js";
import { endsInBlock, type Entry, isUndisturbed } from "./entries.js";
import { type Hanging, hangingInBraces, hangingOf } from "./layouts.js";

/** The drafts are those of the replacement's items, in their order, and then any that have moved to the end. */
export function replacementList({ writer, frame, base }: NodeWriting, list: CommaList): ListLayout {
  const old = list.old.nodes;
  const brackets = list.brackets as Brackets;
  const entries = list.items
    .map((draft, from) => ({ draft, place: from < old.length ? { from, to: from + 1 } : null }))
    .filter(({ draft }) => itemsIn([draft]).length > 0);
  const isPadded = base.type === "hash" && brackets !== null && frame.document.text[brackets.opener.end] === " ";
  const losesPadding =
    isPadded && frame.document.onOneLine(base.start, base.end) && bracePadding(writer.source, frame) === "";
  const copyInside = (start: number, end: number): void => void (losesPadding || writer.copy(frame, start, end));
  return {
    entries,
    isUndisturbed: !losesPadding && isUndisturbed(entries, old.length),
    keepsLines: true,
    frame,
    open: () => copyInside(brackets.opener.end, old[0].start),
    close: () => copyInside(old[old.length - 1].end, brackets.closer.start),
    separate(index) {
      const from = entries[index].place?.from ?? 0;
      if (from > 0) writer.copy(frame, old[from - 1].end, old[from].start);
      else writer.out.write(", ");
    },
  };
}

/** Null unless the list takes over the items of one that was hanging. */
export function hangingList(writing: NodeWriting, list: CommaList, entries: readonly Entry[]): ListLayout | null {
  const { writer, frame, isSource } = writing;
  const { old, brackets, newBrackets } = list;
  const hasBrackets = newBrackets === "same" ? brackets !== null : newBrackets?.[0] === "(";
  const mayHang = isSource
    ? frame.keepsStyle &&
      newBrackets?.[0] !== "|" &&
      !(brackets !== null && frame.document.endsLine(brackets.opener.end))
    : hasBrackets
      ? brackets !== null && frame.document.onOneLine(brackets.opener.end, brackets.closer.start)
      : frame.keepsStyle && newBrackets?.[0] !== "|";
  const at = mayHang ? entries.findIndex(({ draft }) => hangingFor(writing, draft, hasBrackets) !== null) : -1;
  // Without a bracket, the first item cannot start a line.
  if (at < (hasBrackets ? 0 : 1)) return null;
  const { step, hasLastComma, closesOnOwnLine } = hangingFor(writing, entries[at].draft, hasBrackets) as Hanging;
  let indentation: string | undefined;
  const breakLine = (deeper: string): void =>
    writer.breakLine((indentation ??= writer.out.indentation) + deeper, frame);
  return {
    entries,
    isUndisturbed: false,
    keepsLines: false,
    frame,
    open: () => breakLine(step),
    separate(index) {
      writer.out.write(", ");
      if (hasBrackets || index >= at) breakLine(step);
    },
    close() {
      if (hasLastComma && old.role !== "parameters" && !endsInBlock(entries)) writer.out.write(",");
      if (closesOnOwnLine) breakLine("");
      else if (!isSource) writer.copy(frame, old.nodes[old.nodes.length - 1].end, (brackets as Brackets).closer.start);
    },
  };
}

function hangingFor({ writer, frame, base }: NodeWriting, draft: Draft, hasBrackets: boolean): Hanging | null {
  if (draft.kind !== "moved" || !draft.hole?.isSequence || draft.items.length === 0) return null;
  const { from } = draft;
  const wasInBraces = from.parent?.type === "hash";
  if ((from.parent === base && frame.document === writer.source) || !(hasBrackets || wasInBraces)) return null;
  const gainsBraces = frame.keepsStyle && base.type === "hash" && !wasInBraces;
  return (gainsBraces ? hangingInBraces : hangingOf)(writer.source, from);
}
