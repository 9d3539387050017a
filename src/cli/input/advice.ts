import { type Diagnostic, isError } from "../../source/diagnostic.js";
import type { Source } from "../../source/source.js";

const BINARY_SAMPLE_LENGTH = 8000;

/** The diagnostics, mended where the real trouble is what kind of file this is. Ruby itself does not tell. */
export function withFileAdvice({ text }: Source, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  // Ruby ends a program at a NUL, so a file that starts with one would pass as empty.
  const binary = text.startsWith("\0") || diagnostics.some(isError) ? binaryFile(text) : null;
  if (binary !== null) return [binary];
  const lineEnds = loneCarriageReturns(text);
  return lineEnds === null ? diagnostics : [lineEnds, ...diagnostics];
}

function binaryFile(text: string): Diagnostic | null {
  const start = text.slice(0, BINARY_SAMPLE_LENGTH).indexOf("\0");
  if (start === -1 || /^__END__\r?$/m.test(text.slice(0, start))) return null;
  const message = "this is a binary file, not Ruby source: it holds a NUL byte";
  return { severity: "error", code: "binary-file", message, start, end: start + 1 };
}

function loneCarriageReturns(text: string): Diagnostic | null {
  const start = text.includes("\n") ? -1 : text.indexOf("\r");
  if (start === -1 || start === text.length - 1) return null;
  const message = "the lines of this file end in CR alone, so Ruby reads it as one line; save it with LF or CRLF";
  return { severity: "warning", code: "cr-line-ends", message, start, end: start + 1 };
}
