// A list of the source has one layout, and what is made from it has the same:
//
//     on one line      aligned      hanging
//     f(a, b)          f(a,         f(
//                        b)           a,
//                                     b
//                                   )
import { isDef } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { nodesOf, type Run } from "../../../ast/shape.js";
import { bracketsOf, isBareHash, isWordList } from "../../../ast/spelling.js";
import { flatMap } from "../../../source/support/flat-map.js";
import type { Document } from "../../document.js";

export interface Hanging {
  /** How much deeper the items are indented. */
  readonly step: string;
  readonly hasLastComma: boolean;
  readonly closesOnOwnLine: boolean;
}

/** Null unless the list of the run starts on the line after its bracket. */
export function hangingOf(source: Document, { parent, start, end, list }: Run): Hanging | null {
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

/** Pairs that gain braces hang in them unless they are aligned, or their later lines would seem to be outside. */
export function hangingInBraces(source: Document, run: Run): Hanging | null {
  if (source.markup?.allowsLineBreaks === false) return null;
  const continued = continuationOf(source, run);
  const isUnaligned = continued !== null && source.columnOf(continued.start) !== source.columnOf(run.start);
  return (
    hangingOf(source, run) ?? (isUnaligned ? { step: source.step, hasLastComma: false, closesOnOwnLine: true } : null)
  );
}

/** The first item that starts a later line, if the items before it are laid out for the same margin. */
export function continuationOf(source: Document, run: Run): Node | null {
  const items = listedIn(run);
  const index = items.findIndex(({ start }) => start > run.start && source.beginsLine(start));
  if (index < 1) return null;
  const isAligned = source.columnOf(items[index].start) === source.columnOf(run.start);
  return isAligned || source.onOneLine(run.start, items[index - 1].end) ? items[index] : null;
}

/** The items of a run, with keywords one by one. */
export function listedIn(run: Run): readonly Node[] {
  return flatMap(nodesOf(run), (node) => (isBareHash(node) ? node.pairs : node));
}
