// Takes a comment from the line that it was copied to, and attaches it to another.
import type { Comment } from "../../../source/comment.js";
import { type Document, LineEnd } from "../../document.js";
import type { Destinations } from "../text/destinations.js";
import type { Line, PlacedComment } from "../text/lines.js";

export interface Move extends Pick<PlacedComment, "place" | "indentation"> {
  readonly line: Line;
  /** A blank line would end the chain. */
  readonly isInChain?: boolean;
}

export type Fate = "stays" | "goes" | Move;

export function moveComment(comment: Comment, fate: "goes" | Move, source: Document, lines: Destinations): void {
  const place = fate === "goes" ? null : fate.place;
  const own = lines.lineOf(comment.start);
  if (own !== null) detach(comment, own, place);
  if (fate === "goes") return;
  const placed = placedComment(comment, source, fate.place);
  fate.line.attach({ ...placed, isApart: placed.isApart && !fate.isInChain, indentation: fate.indentation });
}

export function placedComment({ start, end, text }: Comment, document: Document, place: Move["place"]): PlacedComment {
  const neighbour = place === "below" ? document.source.lineStart(start) - 1 : document.text.indexOf("\n", end - 1) + 1;
  const isApart = place !== "after" && neighbour > 0 && document.isBlankLine(neighbour);
  const spacing = document.text.slice(document.beforeBlanks(start), start) || " ";
  return { text, place, spacing, isApart, order: start, origin: start };
}

/** A comment on a line of its own takes that line, and the blank lines between it and its owner. */
function detach({ start, end, followsCode }: Comment, line: Line, place: Move["place"] | null): void {
  const column = line.columnOf(start);
  line.replace(line.text.slice(0, column).trimEnd().length, column + end - start);
  if (line.end === LineEnd.Comment) line.end = LineEnd.Code;
  if (followsCode || line.text.trim() !== "") return;
  line.isRemoved = true;
  if (place === null) return;
  const side = place === "above" ? "next" : "previous";
  for (let blank = line[side]; blank?.pieces.every(({ text, gap }) => !gap && text.trim() === ""); blank = blank[side])
    blank.isRemoved = true;
}
