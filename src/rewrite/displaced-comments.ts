// A comment inside a match but outside every printed capture keeps to the code that it stood next to.
import { anyStartsIn } from "../source/bisect.js";
import type { Comment } from "../source/comment.js";
import { contains, outermostFirst } from "../source/range.js";
import { type Binding, isEmptyRun } from "./binding.js";
import type { Edit } from "./edit.js";
import type { Layout } from "./layout.js";
import type { Note } from "./output.js";
import type { Hole } from "./snippet.js";

export interface Anchored {
  readonly note: Note;
  /** Null for the start of the replacement. */
  readonly hole: Hole | null;
}

interface Printed extends Binding {
  readonly hole: Hole;
}

export function displacedComments(edit: Edit, layout: Layout): Anchored[] {
  if (!anyStartsIn(layout.comments, edit)) return [];
  const printed = printedCaptures(edit);
  return [...printed, null].flatMap((next, index) => {
    const previous = printed[index - 1] ?? null;
    const between = layout.commentsIn({ start: previous?.end ?? edit.start, end: next?.start ?? edit.end });
    const trailsPrevious = closesBody(edit, layout, previous, next);
    return between.map((comment) => anchor(comment, edit, layout, previous, next, trailsPrevious(comment)));
  });
}

function printedCaptures(edit: Edit): Printed[] {
  const firstHoles = new Map<Binding, Hole>();
  for (const hole of edit.template.holes.toSorted(outermostFirst)) {
    const binding = edit.bindingOf(hole);
    if (!hole.isName && binding.name === null && !isEmptyRun(binding) && !firstHoles.has(binding)) {
      firstHoles.set(binding, hole);
    }
  }
  return [...firstHoles].map(([binding, hole]) => ({ ...binding, hole })).sort(outermostFirst);
}

function anchor(
  comment: Comment,
  edit: Edit,
  layout: Layout,
  previous: Printed | null,
  next: Printed | null,
  isBelowPrevious: boolean,
): Anchored {
  if (comment.followsCode) {
    const note = noteOf(comment, layout, "after");
    if (previous !== null && layout.onOneLine(previous.end, comment.start)) return { note, hole: previous.hole };
    if (layout.onOneLine(edit.start, comment.start)) return { note, hole: null };
  }
  if (isBelowPrevious && previous !== null) return { note: noteOf(comment, layout, "below"), hole: previous.hole };
  const emptyBody = next?.list.role === "statements" ? null : emptyBodyAround(edit, comment);
  return { note: noteOf(comment, layout, "above"), hole: emptyBody ?? next?.hole ?? null };
}

/** The hole of a body that has comments and no statements. */
function emptyBodyAround(edit: Edit, comment: Comment): Hole | undefined {
  return edit.template.holes.find((hole) => {
    const binding = edit.bindingOf(hole);
    return isEmptyRun(binding) && binding.list.role === "statements" && contains(binding.parent ?? edit, comment);
  });
}

/** A test for the comments that end a body of statements, where the replacement gives that body lines of its own. */
function closesBody(
  edit: Edit,
  layout: Layout,
  body: Printed | null,
  next: Printed | null,
): (comment: Comment) => boolean {
  const { layout: template } = edit.template;
  if (body === null || body.list.role !== "statements" || body.list === next?.list) return () => false;
  const hasOwnLines = template.beginsLine(body.hole.start) && template.endsLine(body.hole.end);
  if (!hasOwnLines && layout.onOneLine(body.start, body.end)) return () => false;
  let end = body.end;
  for (const comment of layout.commentsIn({ start: end, end: next?.start ?? edit.end })) {
    if (layout.text.slice(end, comment.start).trim() !== "") break;
    end = comment.end;
  }
  return (comment) => comment.end <= end;
}

export function noteOf({ start, end, text }: Comment, layout: Layout, place: Note["place"]): Note {
  const { source } = layout;
  const neighbour = place === "below" ? source.lineStart(start) - 1 : layout.text.indexOf("\n", end - 1) + 1;
  const isApart = place !== "after" && neighbour > 0 && isBlankLine(layout, neighbour);
  let codeEnd = start;
  while (layout.text[codeEnd - 1] === " " || layout.text[codeEnd - 1] === "\t") codeEnd--;
  return { text, place, spacing: layout.text.slice(codeEnd, start) || " ", isApart, order: start };
}

function isBlankLine(layout: Layout, offset: number): boolean {
  const { source, text } = layout;
  return (
    offset < text.length && layout.lineStart(offset) + layout.indentationAt(offset).length === source.lineEnd(offset)
  );
}
