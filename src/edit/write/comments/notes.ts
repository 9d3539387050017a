// Turns a comment of a document into a note, and cuts it from its old place.
import type { Comment } from "../../../source/comment.js";
import type { Document } from "../../document.js";
import type { Cut } from "../text/copier.js";
import type { Note } from "../text/output.js";

export function noteOf({ start, end, text }: Comment, document: Document, place: Note["place"]): Note {
  const neighbour = place === "below" ? document.source.lineStart(start) - 1 : document.text.indexOf("\n", end - 1) + 1;
  const isApart = place !== "after" && neighbour > 0 && document.isBlankLine(neighbour);
  const spacing = document.text.slice(document.beforeBlanks(start), start) || " ";
  return { text, place, spacing, isApart, order: start, origin: start };
}

/** A comment on a line of its own takes that line, and the blank lines between it and the code that it keeps to. */
export function cutOf(comment: Comment, source: Document, place: Note["place"]): Cut {
  const { text } = source;
  if (comment.followsCode) return { start: source.beforeBlanks(comment.start), end: comment.end };
  let [start, end] = [source.lineStart(comment.start), text.indexOf("\n", comment.end) + 1 || text.length];
  if (place === "above") while (source.isBlankLine(end)) end = text.indexOf("\n", end) + 1 || text.length;
  else while (start > 0 && source.isBlankLine(start - 1)) start = source.lineStart(start - 1);
  return { start, end };
}
