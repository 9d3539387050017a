import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { walk } from "../ast/walk.js";
import type { Source } from "../source/source.js";
import { unparse } from "../unparser/unparse.js";
import type { Found } from "./binding.js";
import { Finder, type Query, type SearchOptions } from "./find.js";
import { type Match, toMatch } from "./match.js";
import { Template } from "./template.js";

export interface Rule extends Query {
  /**
   * Ruby with the pattern's metavariables; empty to delete a statement. A function gives such a text or a tree for
   * each match, or nothing to leave the match alone.
   */
  readonly replacement: string | ((match: Match) => string | Node | null | undefined);
}

/** A rule, ready for any number of files. */
export class CompiledRule extends Finder {
  private readonly replacement: Template | Exclude<Rule["replacement"], string>;

  constructor(
    rule: Rule,
    private readonly options: SearchOptions,
  ) {
    super(rule, options);
    const { replacement } = rule;
    this.replacement = typeof replacement === "function" ? replacement : this.compile(replacement, true);
  }

  templateFor(found: Found, source: Source): Template | null {
    if (this.replacement instanceof Template) return this.replacement;
    const answer = this.replacement(toMatch(found, source)) ?? null;
    if (answer === null) return null;
    return isNode(answer) ? this.compile(printTree(answer, this.options), false) : this.compile(answer, true);
  }

  private compile(text: string, metavariables: boolean): Template {
    return new Template(text, this.pattern, { ruby: this.options.ruby, metavariables });
  }
}

/** Ruby for a tree that is a fragment of a file, and so may read locals that it does not assign. */
export function printTree(tree: Node, { ruby }: SearchOptions): string {
  const locals = new Set<string>();
  walk(tree, { lvar: ({ name }) => void locals.add(name) });
  return unparse(tree, { ruby, partial: true, scopes: [[...locals].filter((name) => !/^(?:it|_\d)$/.test(name))] });
}
