// A draft is the changed tree before it has text. Each of its nodes remembers where it comes from.
import { type Child, isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { List, type Run, type Shape, shapeOf } from "../ast/shape.js";
import { bareNameOf } from "../ast/spelling.js";
import { flatMap } from "../source/support/flat-map.js";
import type { Range } from "../source/range.js";
import type { Document } from "./document.js";
import type { Recurrence } from "./precedents/form.js";
import type { Position } from "./syntax/position.js";

export type Draft = NodeDraft | MovedDraft | ReplacedDraft | ExcerptDraft;

/** As the part of a shape, with drafts for its nodes. */
export type DraftPart = Exclude<Child, Node> | Draft | readonly Draft[];

/** One node: of the source, of a replacement, or of a tree that a program changed. */
export interface NodeDraft {
  readonly kind: "node";
  readonly node: Node;
  /** The text that the ranges of `node` index. */
  readonly document: Document;
  /** Null while the node and all that is in it are as `document` has them. */
  readonly changes: { readonly shape: Shape; readonly parts: readonly DraftPart[] } | null;
  /** The node of the source that it is, or stands for. */
  readonly origin: Node | null;
  /** Set where it is written in the text of `origin`, though `node` is another. */
  readonly style: Style | null;
  /** What it must be read as, if it is a bare name. A `temporary` is a variable that no code of the source has. */
  readonly reading: "call" | "variable" | "temporary" | "either";
  /** It is a call without arguments, and needs `()` because a local has its name. */
  readonly isShadowed: boolean;
}

/** The punctuation in which a node overrules the text that it keeps. */
export interface Style {
  /** The parentheses of a call or `def`, `do` or braces, a label or `=>`. */
  readonly delimiters: boolean;
  /** `.` or `::` */
  readonly dot: boolean;
}

export const AS_FOUND: Style = { delimiters: false, dot: false };

/** Neighbours from the source, at a place of the draft. That place may turn out to be their old one. */
export interface MovedDraft {
  readonly kind: "moved";
  readonly from: Run;
  readonly items: readonly Draft[];
  /** The placeholder that they fill, where the text around them is not the source. */
  readonly hole: Placeholder | null;
  /** The items from this index on are pairs that make one hash. */
  readonly bracedFrom: number | null;
}

export interface Placeholder extends Range {
  /** How a message calls it. */
  readonly name: string;
  /** It stands for items of a list, and not for one expression. */
  readonly isSequence: boolean;
  /** It is all that its list holds. */
  readonly isAlone: boolean;
}

/** One change, which is repaired or refused as a whole. The range is in the source. */
export interface Edit extends Range {
  readonly keepsStyle: boolean;
  /** In a template, it may put code in the place of a conditional and drop all its branches. */
  readonly dropsMarkup?: boolean;
  recurrence?(): Recurrence | null;
}

/** Where an edit gets more parentheses than it seems to need, because its text did not read back. */
export const enum Wrapping {
  None,
  Result,
  Operands,
  All,
}

/** One way to write an edit. */
export interface Attempt {
  readonly keepsStyle: boolean;
  readonly wrapping: Wrapping;
}

/** What an edit puts in the place of some code. */
export interface ReplacedDraft extends Attempt {
  readonly kind: "replaced";
  readonly edit: Edit;
  readonly old: Run;
  /** Null deletes. A list is statements that take the lines of the old ones. */
  readonly content: Draft | readonly Draft[] | null;
  /** The text of a rule's replacement, for the comments and blank lines around its code. */
  readonly replacement: Document | null;
  /** Code in `old` that the edit drops, whatever else it writes. Its comments go with it. */
  readonly deleted?: readonly Range[];
}

/** Text with ranges in it written anew, for the changes that no tree describes. */
export interface ExcerptDraft extends Range {
  readonly kind: "excerpt";
  readonly document: Document;
  /** The node that it is, if it is to get the parentheses that its place needs. */
  readonly node: Node | null;
  readonly splices: readonly ExcerptSplice[];
}

export interface ExcerptSplice extends Range {
  /** Null for a range that is no node. */
  readonly position: Position | null;
  readonly pieces: readonly (string | ExcerptDraft | typeof NO_STATEMENT)[];
  /** The index of the piece that stands at `position`, if one alone does. */
  readonly placed: number | null;
  /** The index of the piece after which the range's heredocs keep their bodies, though their openers are not copied. */
  readonly bodiesAfter: number | null;
}

/** The piece that stands for a removed statement. */
export const NO_STATEMENT = Symbol("no statement");

/** A node as its document has it. Only a node of the source has a fixed reading. */
export function unchanged(node: Node, document: Document, isSource: boolean): NodeDraft {
  const [origin, reading] = isSource ? [node, readingOf(node)] : [null, "either" as const];
  return { kind: "node", node, document, changes: null, origin, style: null, reading, isShadowed: false };
}

export function readingOf(node: Node): NodeDraft["reading"] {
  return node.type === "send" ? "call" : "variable";
}

export function moved(from: Run, items: readonly Draft[], hole: Placeholder | null = null): MovedDraft {
  return { kind: "moved", from, items, hole, bracedFrom: null };
}

/** The shape and parts of a draft, whether it has changed or not. */
export function contentsOf({ changes, node, document, origin }: NodeDraft): NonNullable<NodeDraft["changes"]> {
  if (changes !== null) return changes;
  const shape = shapeOf(node);
  const draftOf = (child: Node): Draft => unchanged(child, document, origin !== null);
  const parts = shape.parts.map((part) => {
    return part instanceof List ? part.nodes.map(draftOf) : isNode(part) ? draftOf(part) : part;
  });
  return { shape, parts };
}

export function isDraft(part: DraftPart): part is Draft {
  return typeof part === "object" && part !== null && "kind" in part;
}

export function isDraftList(part: DraftPart): part is readonly Draft[] {
  return Array.isArray(part);
}

function statementsOf({ content }: ReplacedDraft): readonly Draft[] {
  return content === null ? [] : isDraftList(content) ? content : [content];
}

/** The nodes that stand in the place of some drafts, without any parentheses around them. */
export function nodesIn(drafts: readonly Draft[]): NodeDraft[] {
  const nodes: NodeDraft[] = [];
  const pending = drafts.toReversed();
  for (let draft = pending.pop(); draft !== undefined; draft = pending.pop()) {
    const inner = innerDrafts(draft);
    if (inner === null) nodes.push(draft as NodeDraft);
    else for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index]);
  }
  return nodes;
}

/** What a draft holds, if it is only a container. */
export function innerDrafts(draft: Draft): readonly Draft[] | null {
  switch (draft.kind) {
    case "moved":
      return draft.items;
    case "replaced":
      return statementsOf(draft);
    case "excerpt":
      return [];
    case "node":
      return draft.node.type === "begin" ? (contentsOf(draft).parts[0] as readonly Draft[]) : null;
  }
}

export function soleNodeIn(draft: Draft): NodeDraft | null {
  const nodes = nodesIn([draft]);
  return nodes.length === 1 ? nodes[0] : null;
}

/** The items of a list, with those of each run one by one. */
export function itemsIn(list: readonly Draft[]): readonly Draft[] {
  return flatMap(list, (draft) => (draft.kind === "moved" ? draft.items : draft));
}

/** The name, if the draft is a name on its own once its holes are filled. */
export function bareNameIn(draft: NodeDraft): string | null {
  if (draft.changes === null) return bareNameOf(draft.node);
  const { shape, parts } = draft.changes;
  if (shape.kind !== "send") return bareNameOf(draft.node) === null ? null : (parts[0] as string);
  return parts[0] === null && itemsIn(parts[2] as readonly Draft[]).length === 0 ? (parts[1] as string) : null;
}

/** The text of a draft that is a string or a symbol without interpolation. */
export function literalTextIn(draft: Draft, kind: "str" | "sym"): string | null {
  const node = soleNodeIn(draft);
  const contents = node === null ? null : contentsOf(node);
  return contents?.shape.kind === kind ? (contents.parts[0] as string) : null;
}

/** The code of the source that an item of a run is or replaces. */
export function sourceRangeOf(item: Draft): Range {
  switch (item.kind) {
    case "node":
      return item.origin as Node;
    case "moved":
      return item.from;
    case "replaced":
      return item.old;
    case "excerpt":
      return item;
  }
}

/** Is it the same code of the source, changed or not? */
export function standsFor(draft: Draft, { start, end }: Range): boolean {
  if (draft.kind === "node" && draft.origin !== draft.node && draft.style === null) return false;
  const range = sourceRangeOf(draft);
  return range.start === start && range.end === end;
}
