// A diagnostic as the command line prints it.
import { type Diagnostic, lineAndColumn } from "./diagnostic.js";
import { Excerpt } from "./excerpt.js";
import { printable } from "./printable.js";
import type { Range } from "./range.js";
import type { Source } from "./source.js";

type Paint = (text: string) => string;

/** The styles that a diagnostic uses. An instance of chalk has them. */
export type DiagnosticColors = Readonly<Record<"bold" | "dim" | "red" | "yellow" | "cyan", Paint>>;

/** The options of `formatDiagnostic`. */
export interface FormatDiagnosticOptions {
  /** The name to show for the file, in the place of `source.path`. */
  readonly path?: string;
  /** Without them the text is plain. */
  readonly colors?: DiagnosticColors;
}

const plain: Paint = (text) => text;
const NO_COLORS: DiagnosticColors = { bold: plain, dim: plain, red: plain, yellow: plain, cyan: plain };

/** `path:line:column: error: message`, the underlined line, and the same for a related place. It ends with a newline. */
export function formatDiagnostic(
  source: Source,
  diagnostic: Diagnostic,
  { path = source.path, colors = NO_COLORS }: FormatDiagnosticOptions = {},
): string {
  const entry = (label: string, paint: Paint, range: Range & { readonly message: string }): string => {
    const heading = `${colors.bold(`${printable(path)}:${lineAndColumn(source, range.start)}:`)} ${paint(`${label}:`)}`;
    return `${heading} ${printable(range.message)}\n${underlinedLine(source, range, paint, colors.dim)}`;
  };
  const { severity, related } = diagnostic;
  const main = entry(severity, severity === "error" ? colors.red : colors.yellow, diagnostic);
  return related ? main + entry("note", colors.cyan, related) : main;
}

function underlinedLine(source: Source, range: Range, paint: Paint, dim: Paint): string {
  if (source.text === "") return "";
  const excerpt = new Excerpt(source, range.start);
  const { indent, width } = excerpt.underline(range);
  const number = String(source.position(range.start).line).padStart(4);
  const underline = " ".repeat(indent) + paint("^".padEnd(width, "~"));
  const code = `${dim(`${number} |`)} ${excerpt.text}`.trimEnd();
  return `${code}\n${dim(`${" ".repeat(number.length)} |`)} ${underline}\n`;
}
