import type { Diagnostic } from "../../source/diagnostic.js";
import { formatDiagnostic } from "../../source/format-diagnostic.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { withSlashes } from "../../node/files/paths.js";
import type { Palette } from "./palette.js";

/** A range with lines and columns as messages count them, both from 1. */
export interface Location extends Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function placeOf(source: Source, { start, end }: Range): Location {
  const [line, endLine] = [source.position(start).line, source.position(end).line];
  return { line, column: source.characterColumn(start), endLine, endColumn: source.characterColumn(end), start, end };
}

export function problemText(path: string, source: Source, diagnostic: Diagnostic, colors: Palette): string {
  return formatDiagnostic(source, diagnostic, { path, colors });
}

/** A problem with a file as a whole. `message` is already printable. */
export function fileProblemText(path: string, message: string, palette: Palette): string {
  return `${palette.bold(`${printable(path)}:`)} ${palette.red("error:")} ${message}\n`;
}

export function problemRecord(path: string, source: Source, diagnostic: Diagnostic): object {
  const { severity, code, message, related } = diagnostic;
  return {
    path,
    severity,
    code,
    message,
    ...placeOf(source, diagnostic),
    related: related && { message: related.message, ...placeOf(source, related) },
  };
}

/** A workflow command of GitHub Actions, which shows as an annotation. */
export function githubAnnotation(path: string, source: Source, diagnostic: Diagnostic): string {
  const { line, column, endLine, endColumn } = placeOf(source, diagnostic);
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  const file = escape(withSlashes(path), /[%\r\n:,]/g);
  // GitHub takes columns only within one line.
  const range = line === endLine ? `col=${column},endColumn=${endColumn}` : `endLine=${endLine}`;
  const properties = `file=${file},line=${line},${range},title=${diagnostic.code}`;
  return `::${diagnostic.severity} ${properties}::${escape(diagnostic.message, /[%\r\n]/g)}\n`;
}
