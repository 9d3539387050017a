import { isVerbatim } from "./escapes.js";
import { isText, type Segment, printCode, printText, withoutLineEnd } from "./interpolation.js";
import { layOut } from "./layout.js";
import { Output } from "./output.js";
import type { Printer } from "./printer.js";

const TERMINATOR = "TEXT";
const LOOKS_ESCAPED = /\\|#[{$@]/;

function endsLine(segment: Segment | undefined): boolean {
  return isText(segment) && segment.value.endsWith("\n");
}

/** The number of lines of a heredoc with these segments, or 0 if none can have them or stand here. */
export function heredocLength(printer: Printer, segments: readonly Segment[]): number {
  return printer.out.flat || !endsLine(segments.at(-1)) ? 0 : segments.filter(endsLine).length;
}

export function printHeredoc(printer: Printer, segments: readonly Segment[]): void {
  const verbatim = verbatimLines(printer, segments);
  const lines = verbatim ?? escapedLines(printer, segments);
  const terminator = freeTerminator(lines);
  // `<<~` would strip the indentation that all lines share.
  const squiggly = printer.version >= 23 && lines.some((line) => /^\S/.test(line));
  printer.out.write(`<<${squiggly ? "~" : "-"}${verbatim === null ? terminator : `'${terminator}'`}`);
  printer.out.heredoc({ lines, terminator, squiggly });
}

/** The lines for `<<~'TEXT'`, where that saves escapes. */
function verbatimLines(printer: Printer, segments: readonly Segment[]): string[] | null {
  if (!segments.every(isText) || !segments.some(({ value }) => LOOKS_ESCAPED.test(value))) return null;
  const lines = segments.map(withoutLineEnd);
  return lines.every((line) => isVerbatim(printer, line)) ? lines.map(({ value }) => value) : null;
}

function escapedLines(printer: Printer, segments: readonly Segment[]): string[] {
  const { out } = printer;
  const lines: string[] = [];
  let line: Output | null = null;
  segments.forEach((segment, index) => {
    printer.out = line ??= new Output();
    if (!isText(segment)) return printCode(printer, segment);
    printText(
      printer,
      endsLine(segment) ? withoutLineEnd(segment) : segment,
      index > 0 ? segments[index - 1] : undefined,
      null,
    );
    if (!endsLine(segment)) return;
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
