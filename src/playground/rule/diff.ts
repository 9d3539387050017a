import { diffWordsWithSpace } from "diff";
import { editsOf, hunksOf, type RewriteResult } from "../../index.js";

export interface DiffLine {
  /** `…` parts two hunks. */
  readonly sign: " " | "-" | "+" | "…";
  /** The line of the old text that it is, or stands at. */
  readonly oldLine: number;
  readonly newLine: number;
  /** Every second part is what changed within the line. */
  readonly parts: readonly string[];
}

const CONTEXT_LINES = 1;
/** Comparing words takes time by the square of their number, and says little of a large change. */
const MAX_WORD_EDITS = 200;

export function diffLinesOf(rewritten: RewriteResult): DiffLine[] {
  const result: DiffLine[] = [];
  for (const hunk of hunksOf(rewritten.source, editsOf(rewritten), CONTEXT_LINES)) {
    let { oldLine, newLine } = hunk;
    const add = (sign: DiffLine["sign"], parts: readonly string[]): void => {
      result.push({ sign, oldLine, newLine, parts });
      if (sign === " " || sign === "-") oldLine++;
      if (sign === " " || sign === "+") newLine++;
    };
    if (result.length > 0) add("…", []);
    let next = 0;
    const take = (mark: string): string[] =>
      hunk.parts.at(next)?.mark === mark ? hunk.parts[next++].lines.map((line) => line.replace(/\n$/, "")) : [];
    while (next < hunk.parts.length) {
      for (const line of take(" ")) add(" ", [line]);
      const [removed, added] = withChangedWords(take("-"), take("+"));
      for (const parts of removed) add("-", parts);
      for (const parts of added) add("+", parts);
    }
  }
  return result;
}

function withChangedWords(removed: readonly string[], added: readonly string[]): string[][][] {
  const changes =
    removed.length > 0 && added.length > 0
      ? diffWordsWithSpace(removed.join("\n"), added.join("\n"), { maxEditLength: MAX_WORD_EDITS })
      : undefined;
  if (changes === undefined) return [removed, added].map((lines) => lines.map((line) => [line]));
  return (["added", "removed"] as const).map((otherSide) => {
    const lines = [[""]];
    for (const change of changes.filter((change) => !change[otherSide])) {
      change.value.split("\n").forEach((text, index) => {
        if (index > 0) lines.push([""]);
        const parts = lines[lines.length - 1];
        const isInChange = parts.length % 2 === 0;
        if (isInChange === (change.added || change.removed)) parts[parts.length - 1] += text;
        else parts.push(text);
      });
    }
    return lines;
  });
}
