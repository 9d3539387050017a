import { inspectString } from "../../formats/text/inspect.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Report } from "../run/report.js";
import type { TaskContext } from "../run/task.js";
import type { Palette } from "./palette.js";
import { placeOf } from "./problems.js";

/** A token or a comment. */
interface Piece extends Range {
  readonly kind: string;
  readonly text: string;
}

/** The `# path` line that stands before the output of each of several files. */
export function heading(path: string, { severalInputs, palette }: TaskContext): string {
  return severalInputs ? `${palette.dim(`# ${printable(path)}`)}\n` : "";
}

/** Position, kind and text in aligned columns. */
export function listPieces(pieces: readonly Piece[], source: Source, report: Report, palette: Palette): void {
  const positionOf = ({ start }: Piece): string => `${source.position(start).line}:${source.characterColumn(start)}`;
  const positionWidth = pieces.reduce((width, piece) => Math.max(width, positionOf(piece).length), 0);
  const kindWidth = pieces.reduce((width, { kind }) => Math.max(width, kind.length), 0);
  for (const piece of pieces) {
    const position = palette.dim(positionOf(piece).padEnd(positionWidth));
    report.out(`${position}  ${palette.cyan(piece.kind.padEnd(kindWidth))}  ${printable(inspectString(piece.text))}\n`);
  }
}

export function listPiecesAsJson(pieces: readonly Piece[], source: Source, report: Report, path: string): void {
  for (const piece of pieces) report.json({ path, kind: piece.kind, text: piece.text, ...placeOf(source, piece) });
}
