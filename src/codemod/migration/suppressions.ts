// `# rubyast:disable a, b`, `disable-next-line` and `disable-file`: comments that switch rules off.
import type { ParseResult } from "../../parser/result.js";
import type { Range } from "../../source/range.js";
import { once } from "../../source/support/once.js";
import type { RulePlace } from "../plan.js";

export const RULE_ID = /[A-Za-z0-9](?:[\w./-]*\w)?/;

/** One id of one comment. Its range is that of the directive. */
export interface Suppression extends Range {
  /** Null for every rule. Empty if what follows the directive is no id. */
  readonly id: string | null;
  /** The start of the line on which a match must start or end. Null for the whole file. */
  readonly line: number | null;
}

const DIRECTIVE = String.raw`[ \t]*rubyast[ \t]*:[ \t]*disable(?:-(line|next-line|file))?(?![\w-])`;
const IN_COMMENT = new RegExp(`#${DIRECTIVE}`, "g");
/** The comments of HTML, Haml and Slim are markup to the parser. */
const IN_MARKUP = new RegExp(String.raw`(?:<!--|^[ \t]*(?:-#|/!?))${DIRECTIVE}`, "gm");
/** A reason or another comment may follow a bare directive. */
const NOTHING = /^[ \t]*(?:$|--|#|-?%>)/;
const QUOTED_ID = `["'\`]?${RULE_ID.source}["'\`]?`;
const IDS = new RegExp(String.raw`^[ \t]*[:=]?[ \t]*[([]?[ \t]*${QUOTED_ID}(?:[ \t]*,[ \t]*${QUOTED_ID})*[)\]]?`);

export function suppressionsIn({ source, comments, template }: ParseResult): Suppression[] {
  const { text } = source;
  if (!text.includes("rubyast")) return [];
  const inComments = comments.flatMap((comment) =>
    [...comment.text.matchAll(IN_COMMENT)].map((found) => ({ found, start: comment.start + found.index, comment })),
  );
  const inMarkup = [...(template === undefined ? [] : text.matchAll(IN_MARKUP))].map((found) => {
    const [start, end] = [found.index + found[0].search(/\S/), source.lineEnd(found.index)];
    return { found, start, comment: { start, end } };
  });
  const wholeLines = new Set(
    [...comments, ...inMarkup.map(({ comment }) => comment)]
      .filter(
        ({ start, end }) =>
          (text.slice(source.lineStart(start), start) + text.slice(end, source.lineEnd(end))).trim() === "",
      )
      .map(({ start }) => source.lineStart(start)),
  );
  /** Other comments may stand between, such as RuboCop's. */
  const lineBelow = (offset: number): number => {
    let line = offset;
    do line = text.indexOf("\n", line) + 1 || Infinity;
    while (wholeLines.has(line));
    return line;
  };
  const byEnd = new Map<number, Suppression[]>();
  for (const { found, start, comment } of [...inMarkup, ...inComments]) {
    const after = start + found[0].trimStart().length;
    const rest = text.slice(after, Math.min(comment.end, source.lineEnd(after)));
    const list = IDS.exec(rest)?.[0] ?? "";
    const ids = NOTHING.test(rest) ? [null] : (list.match(new RegExp(RULE_ID, "g")) ?? [""]);
    const line =
      found[1] === "file"
        ? null
        : found[1] === "next-line"
          ? lineBelow(comment.end - 1)
          : source.lineStart(comment.start);
    byEnd.set(
      after,
      ids.map((id) => ({ id, line, start, end: after + list.length })),
    );
  }
  return [...byEnd.values()].flat();
}

/** Gives the suppressions that hold for a match. */
export function suppressorsOf(
  suppressions: readonly Suppression[],
  { source }: ParseResult,
): (place: RulePlace) => Suppression[] {
  const byLine = new Map<number | null, Suppression[]>();
  for (const each of suppressions) byLine.set(each.line, [...(byLine.get(each.line) ?? []), each]);
  return ({ start, end, rule }) =>
    byLine.size === 0
      ? []
      : [null, source.lineStart(start), source.lineStart(end)]
          .flatMap((line) => byLine.get(line) ?? [])
          .filter(({ id }) => id === null || id === rule);
}

export function suppressedIn(parsed: ParseResult): (place: RulePlace) => boolean {
  const suppressors = once(() => suppressorsOf(suppressionsIn(parsed), parsed));
  return (place) => suppressors()(place).length > 0;
}
