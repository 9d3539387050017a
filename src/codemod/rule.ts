import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { printFragment } from "../edit/skeleton.js";
import { attempt, PatternError, patternError } from "../search/error.js";
import { type Finder, warningsOfQueries } from "../search/finder.js";
import type { SearchOptions } from "../search/options.js";
import { type Match, toMatch } from "../search/match.js";
import type { Found } from "../search/pattern/binding.js";
import { Pattern } from "../search/pattern/pattern.js";
import {
  type AnyQuery,
  compileQuery,
  fileFinder,
  type ListQuery,
  type NodeQuery,
  type Query,
  type QueryConditions,
} from "../search/query.js";
import { PROJECT_KEYS } from "../search/questions.js";
import type { SearchedTree } from "../search/tree.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { once } from "../source/support/once.js";
import type { Range } from "../source/range.js";
import { Source } from "../source/source.js";
import { Addition } from "./ensure/addition.js";
import { ItemRules } from "./item-rules.js";
import { inOtherOrder, type NearMiss, nearMissesOf } from "./near-misses.js";
import { oldNameOf } from "./old-names.js";
import type { RulePlace } from "./plan.js";
import { type Proposed, ReplacementText } from "./replacement/text.js";

/** What makes a query a rule. */
export interface Change {
  /**
   * Ruby with the pattern's metavariables; empty to delete a statement or an item of a list. A function gives such a text or a tree
   * for each match, or nothing to leave the match alone.
   */
  readonly replacement: string | ((match: Match) => string | Node | null | undefined);
  /** Where the pattern and the replacement agree, keep the parentheses, quotes, line breaks and comments of the source. */
  readonly keepStyle?: boolean;
  /** By the name of a capture, rules for each item that it holds. They may use the captures of this rule too. */
  readonly each?: Readonly<Record<string, AnyRule | readonly AnyRule[]>>;
  /**
   * Code to add once where the rule matched, unless it is there: a magic comment or a `require` to the file, and any
   * other statement to the nearest class or module.
   */
  readonly ensure?: string | readonly string[];
  /** Fold the conditions and branches that the replacement makes constant or empty. */
  readonly simplify?: boolean;
}

/** A rule that only adds code. Without a pattern it matches every Ruby file. */
export type EnsureRule = (AnyQuery | Pick<QueryConditions, "has" | "notHas">) &
  Required<Pick<Change, "ensure">> & { readonly replacement?: undefined };

/** Any of the rules above, as it is compiled. */
export type PartialRule = Partial<AnyQuery> & Partial<Change>;

/** A query with what to put in the place of its matches. */
export interface Rule extends Query, Change {}

/** A rule with any kind of query. */
export type AnyRule = Rule | (ListQuery & Change) | (NodeQuery & Change);

/** One for each pattern of a rule. A pattern with two readings keeps those that its replacement suits. */
export function compileRule(
  rule: PartialRule,
  options: SearchOptions,
  id: string | null = null,
  /** For a rule of `each`, the captures of the rule around it. */
  outerCaptures: Finder["captures"] = new Map(),
): CompiledRule[] {
  const alternatives = matchesFiles(rule)
    ? [[fileFinderOf(rule, options)]]
    : compileQuery(rule as AnyQuery, options).alternatives;
  return alternatives.flatMap((finders) => {
    for (const { captures } of finders)
      for (const [name, hole] of outerCaptures) if (!captures.has(name)) captures.set(name, hole);
    const readings = finders.map((finder) =>
      attempt(() => new CompiledRule(rule, finder, finders.length > 1, options, id)),
    );
    const suited = readings.filter((reading) => reading instanceof CompiledRule && reading.suits(reading.text));
    if (suited.length > 0) return suited as CompiledRule[];
    const source = new Source(rule.replacement as string, "replacement");
    const message = "the pattern is a pair or a statement, and this is neither";
    throw (
      readings.find((reading) => reading instanceof PatternError) ??
      patternError(source, "invalid-pattern", message, { start: 0, end: source.text.length })
    );
  });
}

function matchesFiles(rule: PartialRule): boolean {
  const { pattern, node } = rule as Partial<Query & NodeQuery>;
  return pattern === undefined && node === undefined && rule.ensure !== undefined && rule.replacement === undefined;
}

const KEYS_OF_A_MATCH = ["inside", "not", "notInside", ...PROJECT_KEYS];

function fileFinderOf(rule: PartialRule, options: SearchOptions): Finder {
  const key = KEYS_OF_A_MATCH.find((key) => [Reflect.get(rule, key) ?? []].flat().length > 0);
  if (key === undefined) return fileFinder(rule, options);
  const source = new Source([rule.ensure].flat()[0] ?? "", "ensure");
  const message = `\`${key}\` needs a pattern; a rule without one may have \`has\` and \`notHas\``;
  throw patternError(source, "invalid-pattern", message, { start: 0, end: source.text.length });
}

/** Once each, however many patterns share a replacement. */
export function warningsOf(rules: readonly CompiledRule[]): { source: Source; diagnostic: Diagnostic }[] {
  const all = [...rules];
  for (const { itemRules } of all) all.push(...[...itemRules.byCapture.values()].flat());
  const texts = new Map(all.map(({ rule, text }) => [rule, text]));
  return [
    ...warningsOfQueries(all.map(({ finder }) => finder)),
    ...[...texts.values()].flatMap(
      (text) => text?.warnings.map((diagnostic) => ({ source: text.source, diagnostic })) ?? [],
    ),
  ];
}

/** One pattern of a rule, ready for any number of files. */
export class CompiledRule {
  readonly keepsStyle: boolean;
  readonly nearMisses: () => readonly NearMiss[];
  /** Null if a function gives the replacement, or there is none. */
  readonly text: ReplacementText | null;
  readonly itemRules: ItemRules;
  readonly additions: readonly Addition[];
  readonly simplifies: boolean;

  constructor(
    readonly rule: PartialRule,
    readonly finder: Finder,
    /** The pattern is `$A => $B` or the like, which reads as a rightward assignment and as a pair. */
    private readonly isAmbiguous: boolean,
    private readonly options: SearchOptions,
    /** Its name in a migration. */
    readonly id: string | null,
  ) {
    const { replacement, keepStyle = false, each = {}, ensure = [], simplify = false } = rule;
    this.keepsStyle = keepStyle;
    this.nearMisses = once(() => [
      ...nearMissesOf(rule as AnyQuery, finder, options),
      ...inOtherOrder(rule as AnyQuery, finder, options, id === null ? "--any-order" : "`anyOrder: true`"),
      ...(this.text === null ? [] : oldNameOf(this.text, finder)),
    ]);
    this.additions = [ensure].flat().map((text) => new Addition(text, finder, options.ruby));
    this.simplifies = simplify;
    const hasText = typeof replacement !== "function" && (replacement !== undefined || this.additions.length === 0);
    this.text = !hasText ? null : new ReplacementText(replacement as string, finder, options.ruby);
    this.itemRules = new ItemRules(each, finder, (inner, captures) => compileRule(inner, options, id, captures));
  }

  /** `$A => $B` means pairs only where pairs take their place, and a statement only where a statement does. */
  suits(text: ReplacementText | null): boolean {
    const { pattern } = this.finder;
    if (text === null || !this.isAmbiguous || !(pattern instanceof Pattern)) return true;
    return pattern.options.pieces ? text.isPairs : !text.sample.options.pieces;
  }

  placeOf({ start, end }: Range): RulePlace {
    return this.id === null ? { start, end } : { start, end, rule: this.id };
  }

  /** Null leaves the match alone. */
  replacementFor(found: Found, tree: SearchedTree): Proposed | null {
    const { rule, finder, options } = this;
    if (typeof rule.replacement !== "function") return this.text?.for(found) ?? null;
    const answer = rule.replacement(toMatch(found, tree)) ?? null;
    if (answer === null) return null;
    const read = (): ReplacementText =>
      isNode(answer)
        ? new ReplacementText(printFragment(answer, { ruby: options.ruby }).code, finder, options.ruby, false)
        : new ReplacementText(answer, finder, options.ruby);
    const text = this.isAmbiguous ? attempt(read) : read();
    return text instanceof PatternError || !this.suits(text) ? null : text.for(found);
  }
}
