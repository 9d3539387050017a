// Haml's rules for whole lines: joining them with `|`, and indenting them.
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import type { ViewBuilder } from "../indented/builder.js";
import { beforeBlanks, type Line } from "../lines.js";

const LAST_BAR = / \|[ \t]*$/m;
const SPACED_PARAMETERS = /do\s*\|[^|]*\s\|$/;

/** Neighbouring lines that all end in ` |` are one. Gives the text with blanks for those bars and line breaks. */
export function joinMultilines(text: string, lines: readonly Line[]): string {
  if (!LAST_BAR.test(text)) return text;
  const barOf = ({ content, end }: Line): number => {
    const bar = beforeBlanks(text, end, content) - 1;
    const isBar = text[bar] === "|" && bar > content && text[bar - 1] === " ";
    return isBar && !SPACED_PARAMETERS.test(text.slice(content, bar + 1)) ? bar : -1;
  };
  const blanks: TextEdit[] = [];
  for (let index = 0; index < lines.length; index++) {
    const start = barOf(lines[index]);
    if (start === -1) continue;
    const next = lines.at(index + 1);
    const end = next !== undefined && barOf(next) !== -1 ? next.content : start + 1;
    blanks.push({ start, end, text: " ".repeat(end - start) });
  }
  return applyEdits(text, blanks);
}

/** Takes a line, and those that a `|` joins to it. */
export function takeJoinedLine(builder: ViewBuilder): Line | undefined {
  const line = builder.takeLine();
  while (builder.joined[builder.lineEnd] === " " && builder.takeLine() !== undefined);
  return line;
}

/** The first indented line sets the step. Each line is indented by whole steps, and by at most one more than the last. */
export class IndentationCheck {
  private step = "";
  private level = -1;

  constructor(private readonly builder: ViewBuilder) {}

  check({ start, content, depth }: Line): void {
    const { builder } = this;
    const width = content - start;
    if (this.step === "") this.step = builder.text.slice(start, content);
    const level = width === 0 ? 0 : Math.ceil(width / this.step.length);
    const isUsual = depth === width && width === level * this.step.length && this.step[0] === " ";
    const isSound = level === 0 || (isUsual && level <= this.level + 1);
    const problem = isSound ? null : this.problemOf(builder.text.slice(start, content), level);
    if (problem !== null) builder.refuse("unexpected-token", problem, { start, end: content });
    this.level = level;
  }

  private problemOf(indentation: string, level: number): string | null {
    if (this.level === -1) return "the first line cannot be indented";
    if (indentation.includes(" ") && indentation.includes("\t")) return "indentation cannot mix tabs and spaces";
    if (indentation[0] !== this.step[0] || indentation.length !== level * this.step.length)
      return `this line is indented by ${describe(indentation)}, but a level of this view is ${describe(this.step)}`;
    return level > this.level + 1 ? `this line is ${level - this.level} levels deeper than the one above` : null;
  }
}

function describe(blanks: string): string {
  return `${blanks.length} ${blanks[0] === "\t" ? "tab" : "space"}${blanks.length === 1 ? "" : "s"}`;
}
