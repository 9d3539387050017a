import type { Diagnostic } from "../../source/diagnostic.js";
import { Excerpt } from "../../source/excerpt.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { withSlashes } from "../../node/files/paths.js";
import type { Paint, Palette } from "./palette.js";

/** A range with lines and columns as messages count them, both from 1. */
export interface Place extends Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function placeOf(source: Source, { start, end }: Range): Place {
  const [line, endLine] = [source.position(start).line, source.position(end).line];
  return { line, column: source.characterColumn(start), endLine, endColumn: source.characterColumn(end), start, end };
}

/** `path:line:column: error: message`, the underlined line, and the same for a related place. */
export function problemText(path: string, source: Source, diagnostic: Diagnostic, palette: Palette): string {
  const entry = (label: string, paint: Paint, range: Range & { readonly message: string }): string => {
    const { line, column } = placeOf(source, range);
    const heading = `${palette.bold(`${printable(path)}:${line}:${column}:`)} ${paint(`${label}:`)}`;
    return `${heading} ${printable(range.message)}\n${underlinedLine(source, range, paint, palette)}`;
  };
  const { severity, related } = diagnostic;
  const main = entry(severity, severity === "error" ? palette.red : palette.yellow, diagnostic);
  return related ? main + entry("note", palette.cyan, related) : main;
}

function underlinedLine(source: Source, range: Range, paint: Paint, palette: Palette): string {
  if (source.text === "") return "";
  const excerpt = new Excerpt(source, range.start);
  const { indent, width } = excerpt.underline(range);
  const number = String(source.position(range.start).line).padStart(4);
  const underline = " ".repeat(indent) + paint("^".padEnd(width, "~"));
  const code = `${palette.dim(`${number} |`)} ${excerpt.text}`.trimEnd();
  return `${code}\n${palette.dim(`${" ".repeat(number.length)} |`)} ${underline}\n`;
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
