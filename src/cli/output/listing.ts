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
export interface ListedToken extends Range {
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

/** Position, kind, any modes and text in aligned columns. The tokens are made twice, which spares holding them all. */
export function listTokens(
  tokens: () => Iterable<ListedToken>,
  source: Source,
  report: Report,
  palette: Palette,
): void {
  const positionOf = ({ start }: ListedToken): string => lineAndColumn(source, start);
  const modesOf = ({ modes }: ListedToken): string => (modes === undefined ? "" : `${modes.join(" > ")}  `);
  let [positionWidth, kindWidth, modesWidth] = [0, 0, 0];
  for (const token of tokens()) {
    positionWidth = Math.max(positionWidth, positionOf(token).length);
    kindWidth = Math.max(kindWidth, token.kind.length);
    modesWidth = Math.max(modesWidth, modesOf(token).length);
  }
  for (const token of tokens()) {
    const position = palette.dim(positionOf(token).padEnd(positionWidth));
    const text = printable(token.shown ?? inspectString(token.text));
    report.out(
      `${position}  ${palette.cyan(token.kind.padEnd(kindWidth))}  ${modesOf(token).padEnd(modesWidth)}${text}\n`,
    );
  }
}

export function listTokensAsJson(tokens: Iterable<ListedToken>, source: Source, report: Report, path: string): void {
  for (const token of tokens) {
    report.json({ path, kind: token.kind, text: token.text, modes: token.modes, ...placeOf(source, token) });
  }
}
