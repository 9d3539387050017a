import { inspectString } from "../../formats/text/inspect.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Report } from "../run/report.js";
import type { TaskContext } from "../run/task.js";
import type { Palette } from "./palette.js";
import { placeOf } from "./problems.js";
import { lineAndColumn } from "../../source/diagnostic.js";

/** A token or a comment. */
export interface Piece extends Range {
  readonly kind: string;
  readonly text: string;
  /** What to print in the place of the quoted text. */
  readonly shown?: string;
  readonly modes?: readonly string[];
}

/** The `# path` line that stands before the output of each of several files. */
export function heading(path: string, { severalInputs, palette }: TaskContext): string {
  return severalInputs ? `${palette.dim(`# ${printable(path)}`)}\n` : "";
}

/** Position, kind, any modes and text in aligned columns. The pieces are made twice, which spares holding them all. */
export function listPieces(pieces: () => Iterable<Piece>, source: Source, report: Report, palette: Palette): void {
  const positionOf = ({ start }: Piece): string => lineAndColumn(source, start);
  const modesOf = ({ modes }: Piece): string => (modes === undefined ? "" : `${modes.join(" > ")}  `);
  let [positionWidth, kindWidth, modesWidth] = [0, 0, 0];
  for (const piece of pieces()) {
    positionWidth = Math.max(positionWidth, positionOf(piece).length);
    kindWidth = Math.max(kindWidth, piece.kind.length);
    modesWidth = Math.max(modesWidth, modesOf(piece).length);
  }
  for (const piece of pieces()) {
    const position = palette.dim(positionOf(piece).padEnd(positionWidth));
    const text = printable(piece.shown ?? inspectString(piece.text));
    report.out(
      `${position}  ${palette.cyan(piece.kind.padEnd(kindWidth))}  ${modesOf(piece).padEnd(modesWidth)}${text}\n`,
    );
  }
}

export function listPiecesAsJson(pieces: Iterable<Piece>, source: Source, report: Report, path: string): void {
  for (const piece of pieces) {
    report.json({ path, kind: piece.kind, text: piece.text, modes: piece.modes, ...placeOf(source, piece) });
  }
}
