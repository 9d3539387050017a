// Closes the gaps that deleted statements leave: a `;`, a line, or a blank line too many.
import type { Line } from "./lines.js";

/** The indentation of the code above and below the lines. Null at an end of the file. */
export interface Surroundings {
  readonly above: string | null;
  readonly below: string | null;
}

export function closeGaps(lines: readonly Line[], surroundings: Surroundings): void {
  const emptied = lines.filter((line) => line.pieces.some(({ gap }) => gap !== undefined) && closeGapsIn(line));
  for (const line of emptied) line.isRemoved = true;
  for (const [index, line] of emptied.entries()) {
    const isLastOfRow = line.next !== emptied[index + 1];
    if (isLastOfRow && line.pieces.some(({ gap }) => gap === "tidy") && isEmpty(line)) tidyAround(line, surroundings);
  }
}

/** `{ a; b }` without `b` is `{ a }`, and likewise in a tag. True if nothing is left of the line. */
function closeGapsIn(line: Line): boolean {
  const { text, pieces, endsTag } = line;
  if (text.trim() === "") return !endsTag;
  const columns = new Set<number>();
  pieces.reduce((column, piece) => {
    if (piece.gap !== undefined) columns.add(column);
    return column + piece.text.length;
  }, 0);
  for (const column of [...columns].reverse()) {
    const start = text.slice(0, column).trimEnd().replace(/;$/, "").trimEnd().length;
    const next = text.charAt(column);
    if (start === column || start === 0 || !"#})".includes(next)) continue;
    line.replace(start, column, next === ")" || (next === "" && !endsTag) ? "" : " ");
  }
  return false;
}

/** No blank line is doubled, or left at either end of a body. A body is indented deeper than the lines around it. */
function tidyAround(line: Line, surroundings: Surroundings): void {
  const [above, below] = (["previous", "next"] as const).map((side) => {
    const blanks: Line[] = [];
    let other = line[side];
    for (; other !== null && isEmpty(other); other = other[side]) if (!other.isRemoved) blanks.push(other);
    while (side === "previous" && other?.previous?.isContinued) other = other.previous;
    const indentation = other?.indentation ?? surroundings[side === "previous" ? "above" : "below"];
    return { blanks, isEdge: indentation === null || indentation.length < line.indentation.length };
  });
  if (above.isEdge || above.blanks.length > 0) for (const blank of below.blanks) blank.isRemoved = true;
  if (below.isEdge) for (const blank of above.blanks) blank.isRemoved = true;
}

function isEmpty(line: Line): boolean {
  return line.comments.length === 0 && (line.isRemoved || (!line.isContinued && line.text.trim() === ""));
}
