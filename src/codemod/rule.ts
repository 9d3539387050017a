import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { printFragment } from "../edit/skeleton.js";
import type { SearchOptions } from "../search/input.js";
import { type Match, toMatch } from "../search/match.js";
import type { Found } from "../search/pattern/binding.js";
import { CompiledQuery, type Query } from "../search/query.js";
import { once } from "../source/once.js";
import type { Source } from "../source/source.js";
import { type NearMiss, nearMissesOf } from "./near-misses.js";
import { Replacement } from "./replacement.js";

export interface Rule extends Query {
  /**
   * Ruby with the pattern's metavariables; empty to delete a statement. A function gives such a text or a tree for
   * each match, or nothing to leave the match alone.
   */
  readonly replacement: string | ((match: Match) => string | Node | null | undefined);
  /** Where the pattern and the replacement agree, keep the parentheses, quotes, line breaks and comments of the source. */
  readonly keepStyle?: boolean;
}

/** A rule, ready for any number of files. */
export class CompiledRule extends CompiledQuery {
  readonly keepsStyle: boolean;
  readonly nearMisses: () => readonly NearMiss[];
  private readonly replacement: Replacement | Exclude<Rule["replacement"], string>;

  constructor(
    rule: Rule,
    private readonly options: SearchOptions,
  ) {
    super(rule, options);
    const { replacement, keepStyle = false } = rule;
    this.keepsStyle = keepStyle;
    this.nearMisses = once(() => nearMissesOf(rule, this.pattern, options));
    this.replacement = typeof replacement === "function" ? replacement : this.compile(replacement, true);
  }

  /** Null leaves the match alone. */
  replacementFor(found: Found, source: Source): Replacement | null {
    if (this.replacement instanceof Replacement) return this.replacement;
    const answer = this.replacement(toMatch(found, source)) ?? null;
    if (answer === null) return null;
    return isNode(answer)
      ? this.compile(printFragment(answer, { ruby: this.options.ruby }).code, false)
      : this.compile(answer, true);
  }

  private compile(text: string, metavariables: boolean): Replacement {
    return new Replacement(text, this.pattern, { ruby: this.options.ruby, metavariables });
  }
}
