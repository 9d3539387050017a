import type { Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import { Source } from "../../source/source.js";
import type { Binding } from "../pattern/binding.js";
import { SearchedTree } from "../tree.js";
import { Attempt, type Test } from "./attempt.js";
import { bindingOf } from "./bindings.js";
import { type CaptureKind, compile } from "./compiler.js";
import { parsePattern } from "./parser.js";
import { methodTest, requiredTexts, rootTypes } from "./requirements.js";
import { Element, isHidden, type Surroundings } from "./view.js";

/** A pattern in RuboCop's language, ready for any number of trees. */
export class NodePattern {
  readonly source: Source;
  /** The `$` captures in order. In a union they are those of the first branch. */
  readonly captures: readonly CaptureKind[];
  /** The types of our nodes that can match, or null for any. */
  readonly types: ReadonlySet<NodeType> | null;
  /** ASCII texts that every matched node holds, itself or in its heredocs. Longest first. */
  readonly requiredTexts: readonly string[];
  /** Whether a call of that method can match. */
  readonly admitsMethod: (name: string) => boolean;
  private readonly test: Test;

  /** Throws a `PatternError`, whose message calls the text `path`. */
  constructor(text: string, path = "pattern") {
    if (typeof text !== "string") throw new TypeError("the node pattern must be a string");
    this.source = new Source(text, path);
    const term = parsePattern(this.source);
    ({ test: this.test, captures: this.captures } = compile(term, this.source));
    this.types = rootTypes(term);
    this.admitsMethod = methodTest(term);
    this.requiredTexts = requiredTexts(term);
  }

  /** One binding for each capture, or null. In a tree without a source, `__FILE__` is "(string)" and `__LINE__` is 0. */
  match(node: Node, tree: Surroundings): Binding[] | null {
    if (isHidden(node)) return null;
    const root = new Element(node, tree);
    const attempt = new Attempt(root);
    return this.test(root, attempt)
      ? this.captures.map((_, number) => bindingOf(attempt.captures[number], root))
      : null;
  }

  /** Matches a name as the symbol that it is in a tree. */
  matchName(name: string): boolean {
    return this.matchValue(name);
  }

  /** Whether it matches an absent child, as `nil?`, `_` and `!const` do. */
  matchesNothing(): boolean {
    return this.matchValue(null);
  }

  private matchValue(value: string | null): boolean {
    const root = new Element(value, new SearchedTree(null, null), null);
    return this.test(root, new Attempt(root));
  }
}
