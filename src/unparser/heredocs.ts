import { isVerbatim } from "./escapes.js";
import { isText, type Piece, printCode, printText, withoutLineEnd } from "./interpolation.js";
import { layOut } from "./layout.js";
import { Output } from "./output.js";
import type { Printer } from "./printer.js";

const TERMINATOR = "TEXT";
const LOOKS_ESCAPED = /\\|#[{$@]/;

function endsLine(piece: Piece | undefined): boolean {
  return isText(piece) && piece.value.endsWith("\n");
}

/** The number of lines of a heredoc with these pieces, or 0 if none can have them or stand here. */
export function heredocLength(printer: Printer, pieces: readonly Piece[]): number {
  return printer.out.flat || !endsLine(pieces.at(-1)) ? 0 : pieces.filter(endsLine).length;
}

export function printHeredoc(printer: Printer, pieces: readonly Piece[]): void {
  const verbatim = verbatimLines(printer, pieces);
  const lines = verbatim ?? escapedLines(printer, pieces);
  const terminator = freeTerminator(lines);
  // `<<~` would strip the indentation that all lines share.
  const squiggly = printer.version >= 23 && lines.some((line) => /^\S/.test(line));
  printer.out.write(`<<${squiggly ? "~" : "-"}${verbatim === null ? terminator : `'${terminator}'`}`);
  printer.out.heredoc({ lines, terminator, squiggly });
}

/** The lines for `<<~'TEXT'`, where that saves escapes. */
function verbatimLines(printer: Printer, pieces: readonly Piece[]): string[] | null {
  if (!pieces.every(isText) || !pieces.some(({ value }) => LOOKS_ESCAPED.test(value))) return null;
  const lines = pieces.map(withoutLineEnd);
  return lines.every((line) => isVerbatim(printer, line)) ? lines.map(({ value }) => value) : null;
}

function escapedLines(printer: Printer, pieces: readonly Piece[]): string[] {
  const { out } = printer;
  const lines: string[] = [];
  let line: Output | null = null;
  pieces.forEach((piece, index) => {
    printer.out = line ??= new Output();
    if (!isText(piece)) return printCode(printer, piece);
    printText(
      printer,
      endsLine(piece) ? withoutLineEnd(piece) : piece,
      index > 0 ? pieces[index - 1] : undefined,
      null,
    );
    if (!endsLine(piece)) return;
    lines.push(line.marks.length === 0 ? line.text.toString() : layOut(line).slice(0, -1));
    line = null;
  });
  printer.out = out;
  return lines;
}

function freeTerminator(lines: readonly string[]): string {
  const taken = new Set(lines.map((line) => line.trim()));
  let terminator = TERMINATOR;
  for (let number = 2; taken.has(terminator); number++) terminator = `${TERMINATOR}_${number}`;
  return terminator;
}
