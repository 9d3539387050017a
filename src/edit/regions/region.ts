// A region is the fewest whole statements, on lines of their own, that hold some edits.
import type { Slice } from "../../ast/shape.js";
import { contains, outermostFirst, type Range } from "../../source/range.js";
import { firstFrom } from "../../source/support/bisect.js";
import type { Document } from "../document.js";
import type { Edit } from "../draft.js";
import { commentsOwnedBy } from "../write/comments/owners.js";
import { linesAround } from "../syntax/trivia.js";
import type { Body } from "./body.js";

/** The range has the lines of the statements, their heredocs, and the comments and blank lines around them. */
export interface Region<Item extends Edit = Edit> extends Slice, Range {
  readonly body: Body;
  /** Outermost first. */
  readonly edits: readonly Item[];
  /** It is the whole file, and has nothing around it. */
  readonly isFile: boolean;
}

export function fileRegion<Item extends Edit>({ program, text }: Document, edits: readonly Item[]): Region<Item> {
  const { list } = program;
  return { body: program, list, from: 0, to: list.nodes.length, start: 0, end: text.length, edits, isFile: true };
}

/** In source order, with a line of code between any two: blank lines and columns are laid out across neighbours. */
export function regionsOf<Item extends Edit>(source: Document, edits: readonly Item[]): Region<Item>[] {
  return merged(ownRegionsOf(source, edits));
}

/** The same before those that touch are joined. */
export function ownRegionsOf<Item extends Edit>(source: Document, edits: readonly Item[]): Region<Item>[] {
  const regions: Region<Item>[] = [];
  for (const nest of nestsOf(source, edits)) {
    const last = regions.at(-1);
    // Each of many statements on one line would look at all the others.
    if (last === undefined || !nest.every((edit) => contains(last, edit) && source.bodyAround(edit.start) === null))
      regions.push(regionAround(source, nest));
    else for (const edit of nest) (last.edits as Item[]).push(edit);
  }
  return regions;
}

/** Each edit that is in no other, with those that are in it. */
export function nestsOf<Item extends Edit>(source: Document, edits: readonly Item[]): Item[][] {
  const nests: Item[][] = [];
  const placed = edits.map((edit) => ({ edit, place: placeOf(source, edit) }));
  let end = -1;
  for (const { edit, place } of placed.sort((first, second) => outermostFirst(first.place, second.place))) {
    if (place.start < end) nests[nests.length - 1].push(edit);
    else nests.push([edit]);
    end = Math.max(end, place.end);
  }
  return nests;
}

/** The body of a heredoc goes with its opener. */
function placeOf(source: Document, edit: Edit): Range {
  let place: Range = edit;
  for (let opener; (opener = source.bodyAround(place.start)) !== null;) place = opener;
  return place;
}

/** The markup of a template has no lines of its own, so a template is one region. */
export function regionAround<Item extends Edit>(source: Document, nest: readonly Item[]): Region<Item> {
  const edits = nest.toSorted(outermostFirst);
  const first = placeOf(source, nest[0]);
  const range = { start: first.start, end: nest.reduce((end, edit) => Math.max(end, placeOf(source, edit).end), 0) };
  if (source.markup !== null || source.parsed.ast === null || !contains(source.program, range))
    return fileRegion(source, edits);
  for (let body = source.program; ;) {
    const from = firstFrom(body.list.nodes, range.start + 1) - 1;
    const to = Math.max(from + 1, firstFrom(body.list.nodes, range.end));
    const inner = to === from + 1 ? body.innerAround(from, range) : null;
    if (inner === null) return onOwnLines(body, from, to, edits);
    body = inner;
  }
}

/** The statement that holds the scope of a region, or else the file. */
export function widened<Item extends Edit>({ body, edits }: Region<Item>): Region<Item> {
  let { holder } = body;
  while (holder !== null && holder.body.locals === body.locals) ({ holder } = holder.body);
  return holder === null
    ? fileRegion(body.source, edits)
    : onOwnLines(holder.body, holder.index, holder.index + 1, edits);
}

/** Takes in the statements that share their lines, or else goes to the statement around them. */
function onOwnLines<Item extends Edit>(body: Body, from: number, to: number, edits: readonly Item[]): Region<Item> {
  const { source, list, holder } = body;
  const { nodes } = list;
  while (from > 0 && !source.beginsLine(nodes[from].start)) from--;
  while (to < nodes.length && !source.endsLine(nodes[to - 1].end)) to++;
  const run = { start: nodes[from].start, end: nodes[to - 1].end };
  if (source.hasOwnLines(run)) {
    const { start, end } = linesAround(source, run);
    const isContinued = /\\\r?\n$/.test(source.text.slice(Math.max(0, start - 3), start));
    // A comment after `else` belongs to the statement below it.
    const hasCommentOutside = from === 0 && commentsOwnedBy(run, source).some((comment) => comment.start < start);
    if (!isContinued && !hasCommentOutside && source.bodyAround(start) === null)
      return { body, list, from, to, start: start === source.start ? 0 : start, end, edits, isFile: false };
  }
  return holder === null ? fileRegion(source, edits) : onOwnLines(holder.body, holder.index, holder.index + 1, edits);
}

/** Joins the regions that touch, and those in one another. One that is joined with none stays the same object. */
export function merged<Item extends Edit>(regions: readonly Region<Item>[]): Region<Item>[] {
  const groups: { readonly members: Region<Item>[]; end: number }[] = [];
  for (const region of regions.toSorted(
    (first, second) => outermostFirst(first, second) || +second.isFile - +first.isFile,
  )) {
    const last = groups.at(-1);
    if (last === undefined || last.end < region.start) {
      groups.push({ members: [region], end: region.end });
    } else {
      last.members.push(region);
      last.end = Math.max(last.end, region.end);
    }
  }
  return groups.map(({ members, end }) => {
    const [first] = members;
    if (members.length === 1) return first;
    const to = members.reduce((most, { body, to }) => (body === first.body ? Math.max(most, to) : most), first.to);
    return { ...first, to, end, edits: members.flatMap(({ edits }) => edits).sort(outermostFirst) };
  });
}
