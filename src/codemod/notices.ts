// What a rule did not say: matches that are right by it and may still surprise, and code that it nearly matched.
import { isCall } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import { isCommandCall, ungrouped } from "../ast/spelling.js";
import { type Found, outerBlockOf } from "../search/pattern/binding.js";
import { Pattern } from "../search/pattern/pattern.js";
import { flatMap } from "../source/support/flat-map.js";
import type { Range } from "../source/range.js";
import { type NearMiss, type NearMissKind, quoted } from "./near-misses.js";
import type { LeftoverKind } from "./leftovers/leftovers.js";
import { hiddenCallsOf } from "./replacement/hidden-calls.js";
import type { CompiledRule } from "./rule.js";
import type { RuleEdit } from "./rule-edit.js";

/** `block` and `local` are matches that were rewritten. The others were left. */
export type NoticeKind = "block" | "local" | "clauses" | "reported" | NearMissKind | LeftoverKind;

/** The places of one kind that one rule has in a file. */
export interface Notice {
  readonly kind: NoticeKind;
  /** Tells apart the notices of one kind, such as `empty-method` among those that are `reported`. More may be added. */
  readonly topic?: string;
  /** What the places have in common, such as "rewritten with a block that the pattern does not mention". */
  readonly message: string;
  /** How to exclude them, or to include them. */
  readonly advice: string;
  readonly places: readonly Range[];
}

/** Something for a person to look at, if there is any place. */
export function reported(topic: string, message: string, advice: string, places: readonly Range[]): Notice[] {
  const ranges = places.map(({ start, end }) => ({ start, end }));
  return places.length === 0 ? [] : [{ kind: "reported", topic, message, advice, places: ranges }];
}

/** What became of the matches of one rule in one file. */
export interface RuleMatches {
  readonly rule: CompiledRule;
  readonly applied: readonly RuleEdit[];
  /** The matches that were left, since the replacement has no place for their `rescue` or `ensure`. */
  readonly withClauses: readonly Range[];
  /** Without those that another rule has matched, or that are exempt. */
  readonly nearMisses: readonly (readonly [NearMiss, readonly Range[]])[];
}

export function noticesOf({ rule, applied, withClauses, nearMisses }: RuleMatches): Notice[] {
  const notices: Notice[] = [];
  const add = (kind: NoticeKind, message: string, advice: string, places: readonly Range[], topic?: string): void => {
    if (places.length > 0)
      notices.push({
        kind,
        ...(topic !== undefined && { topic }),
        message: rule.id === null ? message : `${message} [${rule.id}]`,
        advice,
        places: places.map(({ start, end }) => ({ start, end })),
      });
  };
  const matches = applied.map(({ found }) => found);
  const { pattern } = rule.finder;
  const withBlock = pattern instanceof Pattern ? quoted(`${parenthesizedText(pattern)} { |$$$| $$$ }`) : null;
  const flag = withBlock === null ? "--not-node any_block" : `--not ${withBlock}`;
  const exclusion = rule.id === null ? flag : "`not: { node: any_block }`";
  add(
    "block",
    "rewritten with a block that the pattern does not mention",
    `to exclude, add ${exclusion}`,
    matches.filter(outerBlockOf),
  );
  add(
    "clauses",
    "left because the replacement has no place for the `rescue` or `ensure` of the body",
    "to include, write the clause in the pattern",
    withClauses,
  );
  const locals = flatMap(matches, localsTakenBy);
  for (const name of new Set(locals.map((local) => local.name))) {
    const places = locals.filter((local) => local.name === name);
    add(
      "local",
      `rewritten where \`${name}\` is a local variable`,
      `to exclude, write \`${name}()\` in the pattern`,
      places,
    );
  }
  const hidden = flatMap(applied, (edit) =>
    hiddenCallsOf(edit.replacement, edit.found, edit.tree).map((name) => ({ name, edit })),
  );
  for (const name of new Set(hidden.map((local) => local.name))) {
    add(
      "local",
      `rewritten where the replacement's \`${name}\` is a local variable`,
      `to call the method, write \`${name}()\` in the replacement`,
      hidden.filter((local) => local.name === name).map(({ edit }) => edit.found),
    );
  }
  for (const [{ kind, topic, message, advice }, places] of nearMisses) add(kind, message, advice, places, topic);
  return notices;
}

/** The variables that a bare name of the pattern matched. */
function localsTakenBy({ sites }: Found): NodeOf<"lvar">[] {
  return flatMap(sites, ([part, { list, from }]) => {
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
