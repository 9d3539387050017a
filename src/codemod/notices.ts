// What a rule did not say: matches that are right by it and may still surprise, and code that it nearly matched.
import { isCall } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import { isCommandCall, ungrouped } from "../ast/spelling.js";
import type { ParseResult } from "../parser/result.js";
import type { Found } from "../search/pattern/binding.js";
import type { Pattern } from "../search/pattern/pattern.js";
import { startingIn } from "../source/bisect.js";
import type { Range } from "../source/range.js";
import type { NearMissKind } from "./near-misses.js";
import { outerBlockOf } from "./outer-block.js";
import type { CompiledRule } from "./rule.js";
import type { RuleEdit } from "./rule-edit.js";

/** `block` and `local` are matches that were rewritten. The others are near misses, which were left. */
export type NoticeKind = "block" | "local" | NearMissKind;

/** The places of one kind that one rule has in a file. */
export interface Notice {
  readonly kind: NoticeKind;
  /** What the places have in common, such as "rewritten with a block that the pattern does not mention". */
  readonly message: string;
  /** How to exclude them, or to include them. */
  readonly advice: string;
  readonly places: readonly Range[];
}

const NEAR_MISSES: Readonly<Record<NearMissKind, string>> = {
  "safe-navigation": "left because the call has `&.`",
  "no-receiver": "left because the call has no receiver",
  "top-level-constant": "left because the constant has `::` before it",
  assignment: "left because it is assigned to, not read",
};

/** `applied` are the rule's edits that were made, and `matched` all matches of all rules, in source order. */
export function noticesOf(
  rule: CompiledRule,
  parsed: ParseResult,
  applied: readonly RuleEdit[],
  matched: readonly Range[],
): Notice[] {
  const notices: Notice[] = [];
  const add = (kind: NoticeKind, message: string, advice: string, places: readonly Range[]): void => {
    if (places.length > 0)
      notices.push({ kind, message, advice, places: places.map(({ start, end }) => ({ start, end })) });
  };
  const matches = applied.map(({ found }) => found);
  const withBlock = `${parenthesizedText(rule.pattern)} { |$$$| $$$ }`;
  add(
    "block",
    "rewritten with a block that the pattern does not mention",
    `to exclude, add --not ${quoted(withBlock)}`,
    matches.filter(outerBlockOf),
  );
  const locals = matches.flatMap(localsTakenBy);
  for (const name of new Set(locals.map((local) => local.name))) {
    const places = locals.filter((local) => local.name === name);
    add(
      "local",
      `rewritten where \`${name}\` is a local variable`,
      `to exclude, write \`${name}()\` in the pattern`,
      places,
    );
  }
  for (const miss of rule.nearMisses()) {
    const isLeft = (place: Range): boolean =>
      !startingIn(matched, { start: place.start, end: place.start + 1 }).some(({ end }) => end >= place.end);
    add(
      miss.kind,
      NEAR_MISSES[miss.kind],
      `to include, run a rule for ${quoted(miss.pattern)}`,
      miss.search(parsed).filter(isLeft),
    );
  }
  return notices;
}

/** The variables that a bare name of the pattern matched. */
function localsTakenBy({ sites }: Found): NodeOf<"lvar">[] {
  return sites.flatMap(([part, { list, from }]) => {
    const node = "type" in part && part.type === "send" ? ungrouped(list.nodes[from]) : null;
    return node?.type === "lvar" ? node : [];
  });
}

/** So that braces after it would be its block. */
function parenthesizedText({ root, parsed }: Pattern): string {
  const { text } = parsed.source;
  if (root === null || !isCall(root) || !isCommandCall(root)) return text.trim();
  const { start } = root.args[0];
  return `${text.slice(root.start, start).trimEnd()}(${text.slice(start, root.end)})`;
}

function quoted(pattern: string): string {
  return `'${pattern.replace(/\s*\n\s*/g, "; ").replaceAll("'", String.raw`'\''`)}'`;
}
