// The layout of a list that a replacement has: as typed, or one item a line if that is how its items stood.
import { isDef } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import type { Run } from "../../../ast/shape.js";
import { isWordList } from "../../../ast/spelling.js";
import type { Document } from "../../document.js";
import { itemsIn } from "../../draft.js";
import type { NodeWriting } from "../nodes/node.js";
import { type Brackets, bracketsOf } from "./brackets.js";
import type { CommaList, ListLayout } from "./comma-list.js";
import { type Entry, isUndisturbed } from "./entries.js";

/** That of a list that starts on the line after its bracket. */
interface TallStyle {
  /** How much deeper the items are indented. */
  readonly step: string;
  readonly hasLastComma: boolean;
  readonly closesOnOwnLine: boolean;
}

/** The drafts are those of the typed items, in their order, and then any block argument that has moved to the end. */
export function typedList({ writer, frame }: NodeWriting, list: CommaList): ListLayout {
  const old = list.old.nodes;
  const brackets = list.brackets as Brackets;
  const entries = list.items
    .map((draft, from) => ({ draft, place: from < old.length ? { from, to: from + 1 } : null }))
    .filter(({ draft }) => itemsIn([draft]).length > 0);
  const style = tallStyleOf(list, frame.document, writer.source);
  let indentation = "";
  const breakLine = (): void => writer.breakLine(indentation + style?.step, frame);
  return {
    entries,
    isUndisturbed: style === null && isUndisturbed(entries, old.length),
    frame,
    open() {
      indentation = writer.out.indentation;
      if (style === null) writer.copy(frame, brackets.opener.end, old[0].start);
      else breakLine();
    },
    separate(index) {
      const from = entries[index].place?.from ?? 0;
      if (style === null && from > 0) return writer.copy(frame, old[from - 1].end, old[from].start);
      writer.out.write(", ");
      if (style !== null) breakLine();
    },
    close() {
      if (style?.hasLastComma && list.old.role !== "parameters" && !endsInBlock(entries)) writer.out.write(",");
      if (style?.closesOnOwnLine) writer.breakLine(indentation, frame);
      else writer.copy(frame, old[old.length - 1].end, brackets.closer.start);
    },
  };
}

/** No comma can follow `&block` or `...`. */
export function endsInBlock(entries: readonly Entry[]): boolean {
  const last = itemsIn([entries[entries.length - 1].draft]).at(-1);
  return last?.kind === "node" && (isBlockItem(last.node) || last.node.type === "forwarded_args");
}

/** `&block` stays last, whatever a rule adds after the sequence that holds it. */
export function isBlockItem({ type }: Node): boolean {
  return type === "block_pass" || type === "blockarg";
}

function tallStyleOf({ brackets, items }: CommaList, typed: Document, source: Document): TallStyle | null {
  if (
    brackets === null ||
    !typed.onOneLine(brackets.opener.end, brackets.closer.start) ||
    typed.textOf(brackets.closer) === "|"
  )
    return null;
  for (const item of items) {
    const style =
      item.kind === "moved" && item.hole?.isSequence && item.items.length > 0 ? styleAround(source, item.from) : null;
    if (style !== null) return style;
  }
  return null;
}

function styleAround(source: Document, { parent, start, end, list }: Run): TallStyle | null {
  const holder = parent !== null && isDef(parent) ? parent.params : parent;
  const brackets = holder === null || list.role === "statements" || isWordList(holder) ? null : bracketsOf(holder);
  if (brackets === null || brackets.opener.end > start || !source.endsLine(brackets.opener.end)) return null;
  const lastEnd = Math.max(end, list.nodes[list.nodes.length - 1].end);
  return {
    step: source.stepBetween(brackets.opener.end, start),
    hasLastComma: source.text[lastEnd + source.blanksAt(lastEnd).length] === ",",
    closesOnOwnLine: source.beginsLine(brackets.closer.start),
  };
}
