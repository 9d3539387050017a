import { equalTrees, equalValues } from "../ast/equality.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { bareNameOf, isOperatorSyntax } from "../ast/spelling.js";
import { anyStartsIn } from "../source/bisect.js";
import { contains, type Range } from "../source/range.js";
import { Edits } from "./edit.js";
import type { Layout } from "./layout.js";
import { filledName, itemsOf, type Origin, resolve, SOURCE, type Term } from "./meaning.js";
import { List, type Shape, shapeOf } from "./shape.js";

/** A place where the new text does not read as the rules mean. */
export interface Mismatch {
  /** `lostLocal`: a local became a call. `newLocal`: a call became a local. */
  readonly kind: "structure" | "lostLocal" | "newLocal";
  readonly expected: Term;
  readonly actual: Node;
}

interface Pair {
  readonly expected: Term;
  readonly actual: Node;
  /** Set below lists of unequal length. There the first mismatch puts all that follows out of step. */
  readonly skew: { isReported: boolean } | null;
  /** It marks the end of such lists, and is the mismatch if none came before it. */
  readonly isLeftover: boolean;
}

const NO_EDITS = new Edits([]);

/** Compares the tree that the edits mean with the one that their text parsed to, punctuation aside. */
export function compare(original: Node, layout: Layout, edits: Edits, actual: Node | null): Mismatch[] {
  return new Comparison(layout, edits).run(original, actual);
}

class Comparison {
  private readonly mismatches: Mismatch[] = [];
  private readonly pending: Pair[] = [];
  private current!: Pair;

  /** The last node whose text was only copied, and which yet differs. Inside it the quick test would fail again. */
  private differing: Range = { start: 0, end: 0 };

  constructor(
    private readonly layout: Layout,
    private readonly edits: Edits,
  ) {}

  run(original: Node, actual: Node | null): Mismatch[] {
    this.current = {
      expected: { ...SOURCE, node: original },
      actual: actual ?? original,
      skew: null,
      isLeftover: false,
    };
    this.pairStatements([original], SOURCE, actual === null ? [] : [actual]);
    for (let pair = this.pending.pop(); pair !== undefined; pair = this.pending.pop()) {
      this.current = pair;
      if (pair.skew?.isReported || (!pair.isLeftover && this.isCopied(pair.expected, pair.actual))) continue;
      const kind = pair.isLeftover ? "structure" : this.differenceOf(pair.expected, pair.actual);
      if (kind === null) continue;
      this.mismatches.push({ kind, expected: pair.expected, actual: pair.actual });
      if (pair.skew !== null) pair.skew.isReported = true;
    }
    return this.mismatches;
  }

  /** The quick test for most of a file. */
  private isCopied({ node, isTemplate, pairs }: Term, actual: Node): boolean {
    if (isTemplate || pairs !== undefined || contains(this.differing, node)) return false;
    if (this.edits.touch(node) || anyStartsIn(this.layout.heredocs, node)) return false;
    if (equalTrees(node, actual)) return true;
    this.differing = node;
    return false;
  }

  private differenceOf(expected: Term, actual: Node): Mismatch["kind"] | null {
    const { node, pairs } = expected;
    if (pairs !== undefined) {
      return actual.type === "hash" && this.pairItems(pairs, actual.pairs) ? null : "structure";
    }
    const filled = filledName(expected);
    const bareName = bareNameOf(node);
    if (bareName !== null && bareNameOf(actual) !== null) return nameDifference(expected, filled ?? bareName, actual);
    if (this.isSignedNumber(expected, actual)) return null;
    const shape = expected.isTemplate && expected.edit !== null ? expected.edit.template.shapeOf(node) : shapeOf(node);
    const before = this.pending.length;
    if (this.pairParts(shape, expected, filled, shapeOf(actual))) return null;
    this.pending.length = before;
    return "structure";
  }

  private pairParts(shape: Shape, origin: Origin, name: string | null | undefined, actual: Shape): boolean {
    if (shape.kind !== actual.kind || shape.parts.length !== actual.parts.length) return false;
    for (let index = shape.parts.length - 1; index >= 0; index--) {
      const [part, other] = [shape.parts[index], actual.parts[index]];
      if (part instanceof List || other instanceof List) {
        if (!(part instanceof List && other instanceof List)) return false;
        if (part.role === "statements") this.pairStatements(part.nodes, origin, other.nodes);
        else if (!this.pairItems(itemsOf(part, origin), other.nodes)) return false;
      } else if (isNode(part) && isNode(other)) {
        this.pairStatements([part], origin, [other]);
      } else if (!equalValues(name !== undefined && typeof part === "string" ? name : part, other)) {
        return false;
      }
    }
    return true;
  }

  private pairItems(items: readonly Term[], actual: readonly Node[]): boolean {
    if (items.length !== actual.length) return false;
    for (let index = items.length - 1; index >= 0; index--) {
      const item = items[index];
      if (item.pairs === undefined) this.pairStatements([item.node], item, [actual[index]]);
      else this.pairTerms([item], resolve([actual[index]], SOURCE, NO_EDITS));
    }
    return true;
  }

  private pairStatements(nodes: readonly Node[], origin: Origin, actual: readonly Node[]): void {
    this.pairTerms(resolve(nodes, origin, this.edits), resolve(actual, SOURCE, NO_EDITS));
  }

  private pairTerms(expected: readonly Term[], actual: readonly Term[]): void {
    let { skew } = this.current;
    if (expected.length !== actual.length) {
      skew ??= { isReported: false };
      const last = {
        expected: expected.at(-1) ?? this.current.expected,
        actual: actual.at(-1)?.node ?? this.current.actual,
      };
      this.pending.push({ ...last, skew, isLeftover: true });
    }
    for (let index = Math.min(expected.length, actual.length) - 1; index >= 0; index--) {
      this.pending.push({ expected: expected[index], actual: actual[index].node, skew, isLeftover: false });
    }
  }

  /** `-$A` with the number 1 is the literal -1. */
  private isSignedNumber(expected: Term, actual: Node): boolean {
    const { node } = expected;
    if (node.type !== "send" || node.receiver === null || !isOperatorSyntax(node) || !/^[+-]@$/.test(node.methodName)) {
      return false;
    }
    const operands = resolve([node.receiver], expected, this.edits);
    const isNumber = ["int", "float", "rational", "complex"].includes(actual.type);
    return isNumber && operands.length === 1 && operands[0].node.type === actual.type;
  }
}

/** A bare name in a replacement is whatever it is where it lands. One from the source must stay what it was. */
function nameDifference({ node, edit, isTemplate }: Term, name: string, actual: Node): Mismatch["kind"] | null {
  if (name !== bareNameOf(actual)) return "structure";
  // In a pattern of `in`, a name binds and no longer compares.
  if (actual.type === "match_var" && (node.type === "send" || (isTemplate && node.type === "lvar"))) return "structure";
  if (isTemplate) return actual.type === "lvar" && edit?.isRenamedCall(node) ? "structure" : null;
  if (node.type === "lvar" && actual.type === "send") return "lostLocal";
  return node.type === "send" && actual.type === "lvar" ? "newLocal" : null;
}
