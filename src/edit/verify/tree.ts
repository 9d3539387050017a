// Compares a draft with the tree that its text parsed to, punctuation aside.
import { s } from "../../ast/build.js";
import { equalTrees } from "../../ast/equality.js";
import { equalValues } from "../../ast/values.js";
import { isNumeric } from "../../ast/groups.js";
import { isNode } from "../../ast/node.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { List, type Shape, shapeOf } from "../../ast/shape.js";
import { bareNameOf, hasClauses, isOperatorSyntax, ungrouped } from "../../ast/spelling.js";
import { flatMap } from "../../source/support/flat-map.js";
import { contains, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import {
  bareNameIn,
  contentsOf,
  type Draft,
  type DraftPart,
  type Edit,
  innerDrafts,
  isDraft,
  isDraftList,
  type NodeDraft,
  nodesIn,
  soleNodeIn,
  unchanged,
} from "../draft.js";

/** A node of the draft, and the innermost edit that wrote or moved it. */
export interface Term {
  readonly draft: NodeDraft;
  readonly edit: Edit | null;
  /** Set for pairs that come together in a new hash; `draft` is then the first. */
  readonly pairs?: readonly Draft[];
}

/** A place where the new text does not read as the draft means. */
export interface Mismatch {
  readonly kind: "structure" | "lostLocal" | "newLocal" | "lostImplicit" | "repeatedKey";
  readonly expected: Term;
  readonly actual: Node;
}

/** A node of the draft, and what it became. */
export interface Agreement {
  readonly expected: Term;
  readonly actual: Node;
  /** It is source code in which nothing changed, so the nodes inside have no agreements of their own. */
  readonly isWhole: boolean;
}

export interface Comparison {
  readonly mismatches: readonly Mismatch[];
  readonly agreements: readonly Agreement[];
}

/** `before` is the code of the source that `statements` take the place of. */
export function compare(
  statements: readonly Draft[],
  before: Node | null,
  after: Node | null,
  source: Document,
): Comparison {
  return new Comparer(source, before).run(statements, after);
}

interface Pair {
  readonly expected: Term;
  readonly actual: Node;
  /** Set below lists of unequal length. There the first mismatch puts all that follows out of step. */
  readonly imbalance: { isReported: boolean } | null;
  /** It marks the end of such lists, and is the mismatch if none came before it. */
  readonly isLeftover: boolean;
}

class Comparer {
  private readonly mismatches: Mismatch[] = [];
  private readonly agreements: Agreement[] = [];
  private readonly pending: Pair[] = [];
  private current!: Pair;
  /** The last node whose text was only copied, and which yet differs. Inside it the quick test would fail again. */
  private differing: Range = { start: 0, end: 0 };

  constructor(
    private readonly source: Document,
    private readonly before: Node | null,
  ) {}

  run(statements: readonly Draft[], actual: Node | null): Comparison {
    const root = this.before ?? s("nil");
    const expected = { draft: unchanged(root, this.source, true), edit: null };
    this.current = { expected, actual: actual ?? root, imbalance: null, isLeftover: false };
    this.pairStatements(statements, null, actual === null ? [] : [actual]);
    for (let pair = this.pending.pop(); pair !== undefined; pair = this.pending.pop()) {
      this.current = pair;
      if (pair.imbalance?.isReported) continue;
      const { expected, actual, isLeftover } = pair;
      const isWhole = !isLeftover && this.isCopied(expected, actual);
      const kind = isWhole ? null : isLeftover ? "structure" : this.differenceOf(expected, actual);
      if (kind === null) this.agreements.push({ expected, actual, isWhole });
      else this.mismatches.push({ kind, expected, actual });
      if (kind !== null && pair.imbalance !== null) pair.imbalance.isReported = true;
    }
    return { mismatches: this.mismatches, agreements: this.agreements };
  }

  /** The quick test for most of a file. */
  private isCopied({ draft: { changes, node, origin }, pairs }: Term, actual: Node): boolean {
    if (changes !== null || origin !== node || pairs !== undefined || contains(this.differing, node)) return false;
    if (equalTrees(node, actual)) return true;
    this.differing = node;
    return false;
  }

  private differenceOf(expected: Term, actual: Node): Mismatch["kind"] | null {
    const { draft, edit, pairs } = expected;
    if (pairs !== undefined)
      return actual.type === "hash" && this.pairItems(pairs, edit, actual.pairs) ? null : "structure";
    const name = bareNameIn(draft);
    if (name !== null && bareNameOf(actual) !== null) return nameDifference(draft, name, actual);
    if (isSignedNumber(draft, actual)) return null;
    if (actual.type === "block" && needsImplicitParameter(draft)) return "lostImplicit";
    const { shape, parts } = contentsOf(draft);
    const before = this.pending.length;
    if (this.pairParts(shape.kind, parts, edit, shapeOf(actual))) return null;
    this.pending.length = before;
    return "structure";
  }

  private pairParts(kind: string, parts: readonly DraftPart[], edit: Edit | null, actual: Shape): boolean {
    if (kind !== actual.kind || parts.length !== actual.parts.length) return false;
    for (let index = parts.length - 1; index >= 0; index--) {
      const [part, other] = [parts[index], actual.parts[index]];
      if (isDraftList(part) || other instanceof List) {
        if (!(isDraftList(part) && other instanceof List)) return false;
        if (other.role === "statements") this.pairStatements(part, edit, other.nodes);
        else if (!this.pairItems(part, edit, other.nodes)) return false;
      } else if (isDraft(part) && isNode(other)) {
        this.pairStatements([part], edit, [other]);
      } else if (isDraft(part) || !equalValues(part, other)) {
        return false;
      }
    }
    return true;
  }

  private pairItems(list: readonly Draft[], edit: Edit | null, actual: readonly Node[]): boolean {
    const items = flatMap(list, (draft): Term[][] => {
      if (draft.kind !== "moved") return [termsOf([draft], edit)];
      const single = draft.items.slice(0, draft.bracedFrom ?? Infinity).map((item) => termsOf([item], edit));
      const pairs = draft.items.slice(single.length);
      return pairs.length === 0 ? single : [...single, [{ ...termsOf(pairs, edit)[0], pairs }]];
    });
    if (items.length !== actual.length) return false;
    for (let index = items.length - 1; index >= 0; index--) this.pairTerms(items[index], nodesOfText([actual[index]]));
    this.findRepeatedKeys(items, actual);
    return true;
  }

  /** The later value would silently win. */
  private findRepeatedKeys(items: readonly Term[][], actual: readonly Node[]): void {
    const firstByKey = new Map<string, Term>();
    for (const [index, node] of actual.entries()) {
      const [expected] = items[index];
      for (const [key, pair] of pairsByKey(node)) {
        const first = firstByKey.get(key);
        if (first === undefined) firstByKey.set(key, expected);
        else if (!this.wasRepeated(first.draft.origin, expected.draft.origin))
          this.mismatches.push({ kind: "repeatedKey", expected: isChanged(expected) ? expected : first, actual: pair });
      }
    }
  }

  private wasRepeated(earlier: Node | null, later: Node | null): boolean {
    if (earlier === null || later === null || earlier === later) return false;
    const laterPairs = pairsByKey(later);
    if (![...pairsByKey(earlier).keys()].some((key) => laterPairs.has(key))) return false;
    const path = pathAt(this.before, earlier.start);
    return path[path.indexOf(earlier) - 1]?.children.includes(later) ?? false;
  }

  private pairStatements(drafts: readonly Draft[], edit: Edit | null, actual: readonly Node[]): void {
    const terms = termsOf(drafts, edit);
    // The `else` of `case … in` has a node even when nothing is left in it.
    const isEmptied = terms.length === 0 && drafts.length > 0 && actual[0]?.type === "empty_else";
    this.pairTerms(terms, isEmptied ? [] : nodesOfText(actual));
  }

  private pairTerms(expected: readonly Term[], actual: readonly Node[]): void {
    let { imbalance } = this.current;
    if (expected.length !== actual.length) {
      imbalance ??= { isReported: false };
      const last = { expected: expected.at(-1) ?? this.current.expected, actual: actual.at(-1) ?? this.current.actual };
      this.pending.push({ ...last, imbalance, isLeftover: true });
    }
    for (let index = Math.min(expected.length, actual.length) - 1; index >= 0; index--) {
      this.pending.push({ expected: expected[index], actual: actual[index], imbalance, isLeftover: false });
    }
  }
}

function isChanged({ draft, edit }: Term): boolean {
  return edit !== null || draft.changes !== null;
}

/** What stands in the place of some statements or of one expression, without any parentheses around it. */
function termsOf(drafts: readonly Draft[], outer: Edit | null): Term[] {
  const terms: Term[] = [];
  const pending = drafts.map((draft) => ({ draft, edit: outer })).reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { draft } = next;
    const edit = draft.kind === "replaced" ? draft.edit : next.edit;
    const inner = innerDrafts(draft) ?? insideBegin(draft as NodeDraft);
    if (inner === null) terms.push({ draft: draft as NodeDraft, edit });
    else for (let index = inner.length - 1; index >= 0; index--) pending.push({ draft: inner[index], edit });
  }
  return terms;
}

/** Around several statements or a body with clauses, `begin` and `end` are punctuation, as parentheses are. */
function insideBegin(draft: NodeDraft): readonly Draft[] | null {
  if (draft.node.type !== "kwbegin") return null;
  const statements = contentsOf(draft).parts[0] as readonly Draft[];
  const inside = termsOf(statements, null);
  return inside.length > 1 || hasClauses(inside.at(0)?.draft.node ?? null) ? statements : null;
}

/** As `termsOf`, for the tree of the new text. */
function nodesOfText(nodes: readonly Node[]): Node[] {
  return flatMap(nodes, (node) => {
    if (node.type !== "begin" && node.type !== "kwbegin") return node;
    const inside = nodesOfText(node.statements);
    return node.type === "begin" || inside.length > 1 || hasClauses(inside.at(0) ?? null) ? inside : node;
  });
}

const FIXED_KEY = /^(?:sym|str|int|float|nil|true|false|const)$/;

const NO_PAIRS: ReadonlyMap<string, Node> = new Map();

export function repeatsKey(node: Node): boolean {
  if ((node.type !== "hash" && node.type !== "kwargs") || node.pairs.length < 2) return false;
  const keys = flatMap(node.pairs, (pair) => [...pairsByKey(pair).keys()]);
  return new Set(keys).size < keys.length;
}

/** The pairs with a literal key that an item of a hash gives: itself, or those of `**{ a: 1 }`. */
function pairsByKey(item: Node): ReadonlyMap<string, Node> {
  if (item.type === "kwsplat") {
    const hash = ungrouped(item.value);
    return hash.type === "hash" ? new Map(hash.pairs.flatMap((inner) => [...pairsByKey(inner)])) : NO_PAIRS;
  }
  if (item.type !== "pair") return NO_PAIRS;
  const { kind, parts } = shapeOf(ungrouped(item.key));
  return FIXED_KEY.test(kind) && !parts.some(isNode) ? new Map([[`${kind} ${String(parts.at(-1))}`, item]]) : NO_PAIRS;
}

/** A block of the replacement that uses `it` or `_1`, unless it only repeats a name that was no parameter in the source either. */
function needsImplicitParameter(block: NodeDraft): boolean {
  const { node, origin } = block;
  if (node === origin || (node.type !== "itblock" && node.type !== "numblock")) return false;
  return origin?.type !== "block" || bringsInIt(block);
}

function bringsInIt(draft: NodeDraft): boolean {
  const { node, origin } = draft;
  if (node === origin) return false;
  if (bareNameOf(node) === "it") return origin === null || bareNameOf(origin) !== "it";
  const inner = contentsOf(draft).parts.flatMap((part) => (isDraftList(part) || isDraft(part) ? part : []));
  return nodesIn(inner).some(bringsInIt);
}

/** `-$A` with the number 1 is the literal -1. */
function isSignedNumber(draft: NodeDraft, actual: Node): boolean {
  const { node } = draft;
  if (!isNumeric(actual) || node.type !== "send" || !isOperatorSyntax(node) || !/^[+-]@$/.test(node.methodName))
    return false;
  return soleNodeIn(contentsOf(draft).parts[0] as Draft)?.node.type === actual.type;
}

function nameDifference({ node, reading }: NodeDraft, name: string, actual: Node): Mismatch["kind"] | null {
  if (name !== bareNameOf(actual)) return "structure";
  // In a pattern of `in`, a name binds and no longer compares.
  if (actual.type === "match_var" && (node.type === "send" || node.type === "lvar")) return "structure";
  if (reading === "either" || (reading === "call") === (actual.type === "send")) return null;
  return reading === "call" ? "newLocal" : "lostLocal";
}
