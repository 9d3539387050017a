// The flags with which `find` and `refs` choose how places are printed.
import { type Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../../source/printable.js";
import type { Source } from "../../source/source.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { jsonLine } from "../output/text.js";
import type { TaskContext } from "../run/task.js";
import { GROUP_SEPARATOR, groupedLines, type Labelled, plainLines, type View } from "./match-lines.js";

export interface MatchOptions {
  readonly json?: boolean;
  readonly count?: boolean;
  readonly filesWithMatches?: boolean;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;
  readonly onlyMatching?: boolean;
}

export const OTHER_OUTPUTS = ["count", "filesWithMatches", "json", "afterContext", "beforeContext", "context"];

export function addMatchOptions(command: Command): Command {
  return command
    .option("-c, --count", "print the number of matches in each file that has any")
    .addOption(new Option("-l, --files-with-matches", "print only the paths").conflicts("count"))
    .option("-A, --after-context <lines>", "show lines after each match", readLineCount)
    .option("-B, --before-context <lines>", "show lines before each match", readLineCount)
    .option("-C, --context <lines>", "show lines before and after each match", readLineCount)
    .addOption(
      new Option("-o, --only-matching", "show the matched code, and not the rest of its lines").conflicts(
        OTHER_OUTPUTS,
      ),
    );
}

function readLineCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function contextOf({
  context = 0,
  beforeContext = context,
  afterContext = context,
  ...others
}: MatchOptions): View["context"] {
  const showsLines = !(others.count || others.filesWithMatches || others.json);
  return showsLines && beforeContext + afterContext > 0 ? { before: beforeContext, after: afterContext } : null;
}

export function separateGroups(options: MatchOptions): void {
  if (contextOf(options) !== null && !isTerminal(Stream.Out)) streams.separator = GROUP_SEPARATOR;
}

/** What is printed for one file that has matches. */
export function matchesText<Match extends Labelled>(
  source: Source,
  path: string,
  matches: readonly Match[],
  recordOf: (match: Match) => object,
  options: MatchOptions,
  { palette, isTerminal }: Pick<TaskContext, "palette" | "isTerminal">,
): string {
  const { json, count, filesWithMatches, onlyMatching = false } = options;
  if (json && (count || filesWithMatches)) return jsonLine(count ? { path, count: matches.length } : { path });
  if (json) return matches.map((match) => jsonLine(recordOf(match))).join("");
  if (count || filesWithMatches) return `${palette.magenta(printable(path))}${count ? `:${matches.length}` : ""}\n`;
  return (isTerminal ? groupedLines : plainLines)(path, source, matches, palette, {
    context: contextOf(options),
    onlyMatching,
  });
}
