// Generated from schema.ts by `npm run generate`. Do not edit.
// The classes share no base class: its constructor would see every shape and turn megamorphic.
import type { NarrowList } from "../source/support/narrow-list.js";
import { type Range, type Span, toRange } from "../source/range.js";
import { type Child, expressionOf, type Loc, type Only, sigilOf, type TargetLoc } from "./node.js";
import { equalSymbols, pairLists, pairNodes, pushList, pushNode, type Stack } from "./traversal.js";
import { type Complex, equalValues, type Rational } from "./values.js";

/**
 * The keyword `nil`.
 *
 * `` nil ``
 */
export class NilNode {
  /** Tells the kinds of node apart. */
  readonly type = "nil";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The keyword `true`.
 *
 * `` true ``
 */
export class TrueNode {
  /** Tells the kinds of node apart. */
  readonly type = "true";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The keyword `false`.
 *
 * `` false ``
 */
export class FalseNode {
  /** Tells the kinds of node apart. */
  readonly type = "false";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The keyword `self`.
 *
 * `` self ``
 */
export class SelfNode {
  /** Tells the kinds of node apart. */
  readonly type = "self";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The path of the file. With `fileLineAsLiterals` off.
 *
 * `` __FILE__ ``
 */
export class FileNode {
  /** Tells the kinds of node apart. */
  readonly type = "__FILE__";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The number of the line. With `fileLineAsLiterals` off.
 *
 * `` __LINE__ ``
 */
export class LineNode {
  /** Tells the kinds of node apart. */
  readonly type = "__LINE__";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The encoding of the file.
 *
 * `` __ENCODING__ ``
 */
export class EncodingNode {
  /** Tells the kinds of node apart. */
  readonly type = "__ENCODING__";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * An integer.
 *
 * `` -42 ``
 */
export class IntNode {
  /** Tells the kinds of node apart. */
  readonly type = "int";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: number | bigint,
    /** How it is spelled. Null is the plain way. */
    readonly form: "__LINE__" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: IntNode): boolean {
    return equalValues(this.value, other.value);
  }
}

/**
 * A floating-point number.
 *
 * `` 1.5 ``
 */
export class FloatNode {
  /** Tells the kinds of node apart. */
  readonly type = "float";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: number,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: FloatNode): boolean {
    return equalValues(this.value, other.value);
  }
}

/**
 * A rational number.
 *
 * `` 3r ``
 */
export class RationalNode {
  /** Tells the kinds of node apart. */
  readonly type = "rational";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Rational,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: RationalNode): boolean {
    return equalValues(this.value, other.value);
  }
}

/**
 * An imaginary number.
 *
 * `` 2i ``
 */
export class ComplexNode {
  /** Tells the kinds of node apart. */
  readonly type = "complex";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Complex,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: ComplexNode): boolean {
    return equalValues(this.value, other.value);
  }
}

/**
 * A string without interpolation, or a piece of text in another literal.
 *
 * `` "text" ``
 */
export class StrNode {
  /** Tells the kinds of node apart. */
  readonly type = "str";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The text, with its escapes resolved. */
    readonly value: string,
    /** How it is spelled. Null is the plain way. */
    readonly form: "heredoc" | "__FILE__" | null = null,
    /** Its encoding in a source that is not UTF-8, otherwise null. */
    readonly encoding: string | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: StrNode): boolean {
    return this.value === other.value;
  }
}

/**
 * A string in parts. Also adjacent literals, and a literal of several lines, with one part a line.
 *
 * `` "a#{b}" ``
 */
export class DstrNode {
  /** Tells the kinds of node apart. */
  readonly type = "dstr";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The text as `str` nodes, and between them the interpolated code. */
    readonly parts: NarrowList<
      Only<StrNode | DstrNode | FileNode | BeginNode | IvarNode | CvarNode | GvarNode | NthRefNode | BackRefNode>,
      Node
    >,
    /** How it is spelled. Null is the plain way. */
    readonly form: "heredoc" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.parts;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.parts, stack);
  }
  /** @internal */
  pairWith(other: DstrNode, stack: Stack): boolean {
    return pairLists(this.parts, other.parts, stack);
  }
}

/**
 * A shell command.
 *
 * `` `ls` ``
 */
export class XstrNode {
  /** Tells the kinds of node apart. */
  readonly type = "xstr";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The text as `str` nodes, and between them the interpolated code. */
    readonly parts: NarrowList<
      Only<StrNode | DstrNode | FileNode | BeginNode | IvarNode | CvarNode | GvarNode | NthRefNode | BackRefNode>,
      Node
    >,
    /** How it is spelled. Null is the plain way. */
    readonly form: "heredoc" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.parts;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.parts, stack);
  }
  /** @internal */
  pairWith(other: XstrNode, stack: Stack): boolean {
    return pairLists(this.parts, other.parts, stack);
  }
}

/**
 * A symbol, or the label of a pair.
 *
 * `` :name ``
 */
export class SymNode {
  /** Tells the kinds of node apart. */
  readonly type = "sym";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, without colon or quotes. */
    readonly name: string,
    /** Its encoding in a source that is not UTF-8, otherwise null. */
    readonly encoding: string | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: SymNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A symbol with interpolation.
 *
 * `` :"a#{b}" ``
 */
export class DsymNode {
  /** Tells the kinds of node apart. */
  readonly type = "dsym";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The text as `str` nodes, and between them the interpolated code. */
    readonly parts: NarrowList<
      Only<StrNode | DstrNode | FileNode | BeginNode | IvarNode | CvarNode | GvarNode | NthRefNode | BackRefNode>,
      Node
    >,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.parts;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.parts, stack);
  }
  /** @internal */
  pairWith(other: DsymNode, stack: Stack): boolean {
    return pairLists(this.parts, other.parts, stack);
  }
}

/**
 * A regular expression.
 *
 * `` /a/i ``
 */
export class RegexpNode {
  /** Tells the kinds of node apart. */
  readonly type = "regexp";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The text as `str` nodes, and between them the interpolated code. */
    readonly parts: NarrowList<
      Only<StrNode | DstrNode | FileNode | BeginNode | IvarNode | CvarNode | GvarNode | NthRefNode | BackRefNode>,
      Node
    >,
    /** The flags. */
    readonly options: Only<RegoptNode>,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...this.parts, this.options];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.options, stack);
    pushList(this.parts, stack);
  }
  /** @internal */
  pairWith(other: RegexpNode, stack: Stack): boolean {
    return pairNodes(this.options, other.options, stack) && pairLists(this.parts, other.parts, stack);
  }
}

/**
 * The flags of a regular expression.
 *
 * `` /a/i ``
 */
export class RegoptNode {
  /** Tells the kinds of node apart. */
  readonly type = "regopt";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The letters after the closing delimiter, sorted. */
    readonly flags: readonly string[],
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.flags;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: RegoptNode): boolean {
    return equalSymbols(this.flags, other.flags);
  }
}

/**
 * An array, or several values after `=` or `rescue`.
 *
 * `` [1, 2] ``
 */
export class ArrayNode {
  /** Tells the kinds of node apart. */
  readonly type = "array";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The items, in order. */
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.elements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.elements, stack);
  }
  /** @internal */
  pairWith(other: ArrayNode, stack: Stack): boolean {
    return pairLists(this.elements, other.elements, stack);
  }
}

/**
 * An array that is spread out, or the rest among targets.
 *
 * `` [*a] ``
 */
export class SplatNode {
  /** Tells the kinds of node apart. */
  readonly type = "splat";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: SplatNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack);
  }
}

/**
 * A hash.
 *
 * `` { a: 1 } ``
 */
export class HashNode {
  /** Tells the kinds of node apart. */
  readonly type = "hash";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The pairs and double splats, in order. */
    readonly pairs: NarrowList<Only<PairNode | KwsplatNode | ForwardedKwrestargNode>, Node>,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.pairs;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.pairs, stack);
  }
  /** @internal */
  pairWith(other: HashNode, stack: Stack): boolean {
    return pairLists(this.pairs, other.pairs, stack);
  }
}

/**
 * The keyword arguments of a call.
 *
 * `` call(a: 1) ``
 */
export class KwargsNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwargs";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The pairs and double splats, in order. */
    readonly pairs: NarrowList<Only<PairNode | KwsplatNode | ForwardedKwrestargNode>, Node>,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.pairs;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.pairs, stack);
  }
  /** @internal */
  pairWith(other: KwargsNode, stack: Stack): boolean {
    return pairLists(this.pairs, other.pairs, stack);
  }
}

/**
 * A key with its value.
 *
 * `` { a => 1 } ``
 */
export class PairNode {
  /** Tells the kinds of node apart. */
  readonly type = "pair";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The key. A label is a `sym` or a `dsym`. */
    readonly key: Node,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.key, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.key, stack);
  }
  /** @internal */
  pairWith(other: PairNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && pairNodes(this.key, other.key, stack);
  }
}

/**
 * A hash that is spread out.
 *
 * `` { **a } ``
 */
export class KwsplatNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwsplat";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: KwsplatNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack);
  }
}

/**
 * A range that includes its end.
 *
 * `` 1..2 ``
 */
export class IrangeNode {
  /** Tells the kinds of node apart. */
  readonly type = "irange";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node | null,
    /** The right side. */
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: IrangeNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A range that excludes its end.
 *
 * `` 1...2 ``
 */
export class ErangeNode {
  /** Tells the kinds of node apart. */
  readonly type = "erange";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node | null,
    /** The right side. */
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: ErangeNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A read of a local variable.
 *
 * `` a = 1; a ``
 */
export class LvarNode {
  /** Tells the kinds of node apart. */
  readonly type = "lvar";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: LvarNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A read of an instance variable.
 *
 * `` @a ``
 */
export class IvarNode {
  /** Tells the kinds of node apart. */
  readonly type = "ivar";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: IvarNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A read of a class variable.
 *
 * `` @@a ``
 */
export class CvarNode {
  /** Tells the kinds of node apart. */
  readonly type = "cvar";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: CvarNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A read of a global variable.
 *
 * `` $a ``
 */
export class GvarNode {
  /** Tells the kinds of node apart. */
  readonly type = "gvar";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: GvarNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A numbered group of the last match.
 *
 * `` $1 ``
 */
export class NthRefNode {
  /** Tells the kinds of node apart. */
  readonly type = "nth_ref";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The number of the group. */
    readonly number: number | bigint,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.number];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: NthRefNode): boolean {
    return equalValues(this.number, other.number);
  }
}

/**
 * The last match, or the text around it.
 *
 * `` $& ``
 */
export class BackRefNode {
  /** Tells the kinds of node apart. */
  readonly type = "back_ref";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: BackRefNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A read of a constant, or the name of a class or module.
 *
 * `` A::B ``
 */
export class ConstNode {
  /** Tells the kinds of node apart. */
  readonly type = "const";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What stands before `::`. That is a `cbase` for `::A`, and null without the colons. */
    readonly scope: Node | null,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** @internal */ readonly doubleColonSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.scope, this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "doubleColon" | "name"> {
    return { expression: expressionOf(this), doubleColon: toRange(this.doubleColonSpan), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.scope, stack);
  }
  /** @internal */
  pairWith(other: ConstNode, stack: Stack): boolean {
    return this.name === other.name && pairNodes(this.scope, other.scope, stack);
  }
}

/**
 * The top level, as the scope of a constant.
 *
 * `` ::A ``
 */
export class CbaseNode {
  /** Tells the kinds of node apart. */
  readonly type = "cbase";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A test of whether an expression is defined.
 *
 * `` defined?(a) ``
 */
export class DefinedNode {
  /** Tells the kinds of node apart. */
  readonly type = "defined?";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: DefinedNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack);
  }
}

/**
 * An assignment to a local variable. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` a = 1 ``
 */
export class LvasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "lvasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: LvasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * An assignment to an instance variable. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` @a = 1 ``
 */
export class IvasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "ivasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: IvasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * An assignment to a class variable. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` @@a = 1 ``
 */
export class CvasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "cvasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: CvasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * An assignment to a global variable. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` $a = 1 ``
 */
export class GvasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "gvasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: GvasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * An assignment to a constant. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` A = 1 ``
 */
export class CasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "casgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What stands before `::`. That is a `cbase` for `::A`, and null without the colons. */
    readonly scope: Node | null,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The value. */
    readonly value: Node | null,
    /** @internal */ readonly doubleColonSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.scope, this.name, ...(this.value === null ? [] : [this.value])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "doubleColon" | "name" | "operator"> {
    return {
      expression: expressionOf(this),
      doubleColon: toRange(this.doubleColonSpan),
      name: toRange(this.nameSpan),
      operator: toRange(this.operatorSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.scope, stack);
  }
  /** @internal */
  pairWith(other: CasgnNode, stack: Stack): boolean {
    return (
      pairNodes(this.value, other.value, stack) && this.name === other.name && pairNodes(this.scope, other.scope, stack)
    );
  }
}

/**
 * Several targets, or a parameter that is taken apart.
 *
 * `` a, b = c ``
 */
export class MlhsNode {
  /** Tells the kinds of node apart. */
  readonly type = "mlhs";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to, in order. */
    readonly targets: NarrowList<
      Only<
        | LvasgnNode
        | IvasgnNode
        | CvasgnNode
        | GvasgnNode
        | CasgnNode
        | IndexasgnNode
        | SendNode
        | CsendNode
        | ErrorNode
        | MlhsNode
        | SplatNode
        | ArgNode
        | RestargNode
      >,
      Node
    >,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.targets;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.targets, stack);
  }
  /** @internal */
  pairWith(other: MlhsNode, stack: Stack): boolean {
    return pairLists(this.targets, other.targets, stack);
  }
}

/**
 * An assignment to several targets.
 *
 * `` a, b = c ``
 */
export class MasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "masgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<MlhsNode>,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: MasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && pairNodes(this.target, other.target, stack);
  }
}

/**
 * An assignment with an operator.
 *
 * `` a += 1 ``
 */
export class OpAsgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "op_asgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<
      LvasgnNode | IvasgnNode | CvasgnNode | GvasgnNode | CasgnNode | IndexasgnNode | SendNode | CsendNode | ErrorNode
    >,
    /** The operator without its `=`. */
    readonly operator: string,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.target, this.operator, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: OpAsgnNode, stack: Stack): boolean {
    return (
      pairNodes(this.value, other.value, stack) &&
      this.operator === other.operator &&
      pairNodes(this.target, other.target, stack)
    );
  }
}

/**
 * An assignment to a target that is true.
 *
 * `` a &&= 1 ``
 */
export class AndAsgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "and_asgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<
      LvasgnNode | IvasgnNode | CvasgnNode | GvasgnNode | CasgnNode | IndexasgnNode | SendNode | CsendNode | ErrorNode
    >,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: AndAsgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && pairNodes(this.target, other.target, stack);
  }
}

/**
 * An assignment to a target that is nil or false.
 *
 * `` a ||= 1 ``
 */
export class OrAsgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "or_asgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<
      LvasgnNode | IvasgnNode | CvasgnNode | GvasgnNode | CasgnNode | IndexasgnNode | SendNode | CsendNode | ErrorNode
    >,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: OrAsgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && pairNodes(this.target, other.target, stack);
  }
}

/**
 * A module definition.
 *
 * `` module A; end ``
 */
export class ModuleNode {
  /** Tells the kinds of node apart. */
  readonly type = "module";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The constant that is defined. Where broken code has none, this one has an empty name, and what is written as its scope. */
    readonly name: Only<ConstNode>,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "name" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.name, stack);
  }
  /** @internal */
  pairWith(other: ModuleNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.name, other.name, stack);
  }
}

/**
 * A class definition.
 *
 * `` class A < B; end ``
 */
export class ClassNode {
  /** Tells the kinds of node apart. */
  readonly type = "class";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The constant that is defined. Where broken code has none, this one has an empty name, and what is written as its scope. */
    readonly name: Only<ConstNode>,
    /** What stands after `<`. */
    readonly superclass: Node | null,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, this.superclass, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "name" | "operator" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      operator: toRange(this.operatorSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.superclass, stack);
    pushNode(this.name, stack);
  }
  /** @internal */
  pairWith(other: ClassNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.superclass, other.superclass, stack) &&
      pairNodes(this.name, other.name, stack)
    );
  }
}

/**
 * The singleton class of an object, opened.
 *
 * `` class << a; end ``
 */
export class SclassNode {
  /** Tells the kinds of node apart. */
  readonly type = "sclass";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object whose singleton class is meant. */
    readonly definee: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.definee, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "operator" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      operator: toRange(this.operatorSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.definee, stack);
  }
  /** @internal */
  pairWith(other: SclassNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.definee, other.definee, stack);
  }
}

/**
 * A method definition.
 *
 * `` def a; end ``
 */
export class DefNode {
  /** Tells the kinds of node apart. */
  readonly type = "def";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The list of parameters, which is there even if it is empty. */
    readonly params: Only<ArgsNode | ForwardArgsNode | ErrorNode>,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "endless" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly assignmentSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, this.params, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "name" | "end" | "assignment"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      end: toRange(this.endSpan),
      assignment: toRange(this.assignmentSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.params, stack);
  }
  /** @internal */
  pairWith(other: DefNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) && pairNodes(this.params, other.params, stack) && this.name === other.name
    );
  }
}

/**
 * A method definition on one object.
 *
 * `` def self.a; end ``
 */
export class DefsNode {
  /** Tells the kinds of node apart. */
  readonly type = "defs";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object whose singleton class is meant. */
    readonly definee: Node,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The list of parameters, which is there even if it is empty. */
    readonly params: Only<ArgsNode | ForwardArgsNode | ErrorNode>,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "endless" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly assignmentSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.definee, this.name, this.params, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "operator" | "name" | "end" | "assignment"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      operator: toRange(this.operatorSpan),
      name: toRange(this.nameSpan),
      end: toRange(this.endSpan),
      assignment: toRange(this.assignmentSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.params, stack);
    pushNode(this.definee, stack);
  }
  /** @internal */
  pairWith(other: DefsNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.params, other.params, stack) &&
      this.name === other.name &&
      pairNodes(this.definee, other.definee, stack)
    );
  }
}

/**
 * The removal of methods.
 *
 * `` undef a, b ``
 */
export class UndefNode {
  /** Tells the kinds of node apart. */
  readonly type = "undef";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The names of the methods. */
    readonly names: NarrowList<Only<SymNode | DsymNode>, Node>,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.names;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.names, stack);
  }
  /** @internal */
  pairWith(other: UndefNode, stack: Stack): boolean {
    return pairLists(this.names, other.names, stack);
  }
}

/**
 * A second name for a method or a global variable.
 *
 * `` alias a b ``
 */
export class AliasNode {
  /** Tells the kinds of node apart. */
  readonly type = "alias";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The new name. */
    readonly to: Only<SymNode | DsymNode | GvarNode | NthRefNode | BackRefNode>,
    /** The name that exists. */
    readonly from: Only<SymNode | DsymNode | GvarNode | NthRefNode | BackRefNode>,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.to, this.from];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.from, stack);
    pushNode(this.to, stack);
  }
  /** @internal */
  pairWith(other: AliasNode, stack: Stack): boolean {
    return pairNodes(this.from, other.from, stack) && pairNodes(this.to, other.to, stack);
  }
}

/**
 * The parameters of a method or block. Has no range when nothing was written.
 *
 * `` def a(b); end ``
 */
export class ArgsNode {
  /** Tells the kinds of node apart. */
  readonly type = "args";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The parameters, in order. */
    readonly params: NarrowList<
      Only<
        | ArgNode
        | OptargNode
        | RestargNode
        | KwargNode
        | KwoptargNode
        | KwrestargNode
        | BlockargNode
        | ShadowargNode
        | Procarg0Node
        | KwnilargNode
        | BlocknilargNode
        | ForwardArgNode
        | MlhsNode
      >,
      Node
    >,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.params;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.params, stack);
  }
  /** @internal */
  pairWith(other: ArgsNode, stack: Stack): boolean {
    return pairLists(this.params, other.params, stack);
  }
}

/**
 * A required parameter.
 *
 * `` def a(b); end ``
 */
export class ArgNode {
  /** Tells the kinds of node apart. */
  readonly type = "arg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: ArgNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A parameter with a default.
 *
 * `` def a(b = 1); end ``
 */
export class OptargNode {
  /** Tells the kinds of node apart. */
  readonly type = "optarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The default. */
    readonly value: Node,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: OptargNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * The parameter for the remaining arguments.
 *
 * `` def a(*b); end ``
 */
export class RestargNode {
  /** Tells the kinds of node apart. */
  readonly type = "restarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
  /** The range of the `*`, or null in a built node. */
  get operatorRange(): Range | null {
    return sigilOf(this, "*");
  }
  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: RestargNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A required keyword parameter.
 *
 * `` def a(b:); end ``
 */
export class KwargNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: KwargNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A keyword parameter with a default.
 *
 * `` def a(b: 1); end ``
 */
export class KwoptargNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwoptarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** The default. */
    readonly value: Node,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: KwoptargNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && this.name === other.name;
  }
}

/**
 * The parameter for the remaining keywords.
 *
 * `` def a(**b); end ``
 */
export class KwrestargNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwrestarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
  /** The range of the `**`, or null in a built node. */
  get operatorRange(): Range | null {
    return sigilOf(this, "**");
  }
  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: KwrestargNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A parameter that refuses keywords.
 *
 * `` def a(**nil); end ``
 */
export class KwnilargNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwnilarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The parameter for the block.
 *
 * `` def a(&b); end ``
 */
export class BlockargNode {
  /** Tells the kinds of node apart. */
  readonly type = "blockarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
  /** The range of the `&`, or null in a built node. */
  get operatorRange(): Range | null {
    return sigilOf(this, "&");
  }
  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: BlockargNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A parameter that refuses a block. Ruby 4.1.
 *
 * `` def a(&nil); end ``
 */
export class BlocknilargNode {
  /** Tells the kinds of node apart. */
  readonly type = "blocknilarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A local of a block, declared after its parameters.
 *
 * `` a { |;b| } ``
 */
export class ShadowargNode {
  /** Tells the kinds of node apart. */
  readonly type = "shadowarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: ShadowargNode): boolean {
    return this.name === other.name;
  }
}

/**
 * The only parameter of a block, which takes an array whole. Has a name instead of parameters with `argInsideProcarg0` off.
 *
 * `` a { |b| } ``
 */
export class Procarg0Node {
  /** Tells the kinds of node apart. */
  readonly type = "procarg0";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name in the legacy tree, and otherwise null. */
    readonly name: string | null,
    /** The parameter, or the parts of one that is taken apart. */
    readonly params: NarrowList<Only<ArgNode | RestargNode | MlhsNode>, Node>,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name]), ...this.params];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      name: toRange(this.nameSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.params, stack);
  }
  /** @internal */
  pairWith(other: Procarg0Node, stack: Stack): boolean {
    return pairLists(this.params, other.params, stack) && this.name === other.name;
  }
}

/**
 * The parameter `...`.
 *
 * `` def a(...); end ``
 */
export class ForwardArgNode {
  /** Tells the kinds of node apart. */
  readonly type = "forward_arg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A list of parameters that is only `...`. In place of `args`, with `forwardArg` off.
 *
 * `` def a(...); end ``
 */
export class ForwardArgsNode {
  /** Tells the kinds of node apart. */
  readonly type = "forward_args";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
  /** The `...`, as a modern tree has it. */
  get params(): NarrowList<ForwardArgNode, Node> {
    return [new ForwardArgNode(this.loc.begin?.end ?? this.start, this.loc.end?.start ?? this.end)];
  }
  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The argument `...`.
 *
 * `` def a(...) = b(...) ``
 */
export class ForwardedArgsNode {
  /** Tells the kinds of node apart. */
  readonly type = "forwarded_args";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The argument `*`, which passes on a rest without a name.
 *
 * `` def a(*) = b(*) ``
 */
export class ForwardedRestargNode {
  /** Tells the kinds of node apart. */
  readonly type = "forwarded_restarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * The argument `**`, which passes on keywords without a name.
 *
 * `` def a(**) = b(**) ``
 */
export class ForwardedKwrestargNode {
  /** Tells the kinds of node apart. */
  readonly type = "forwarded_kwrestarg";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A method call, an operator, or an assignment to an attribute.
 *
 * `` a.b(c) ``
 */
export class SendNode {
  /** Tells the kinds of node apart. */
  readonly type = "send";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object that is called, or null for a call without a receiver. */
    readonly receiver: Node | null,
    /** The name of the method: `+` for `a + b`, `-@` for `-a`, `b=` for `a.b = c`. */
    readonly methodName: string,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly dotSpan: Span | null = null,
    /** @internal */ readonly selectorSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.receiver, this.methodName, ...this.args];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "dot" | "selector" | "begin" | "end" | "operator"> {
    return {
      expression: expressionOf(this),
      dot: toRange(this.dotSpan),
      selector: toRange(this.selectorSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      operator: toRange(this.operatorSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
    pushNode(this.receiver, stack);
  }
  /** @internal */
  pairWith(other: SendNode, stack: Stack): boolean {
    return (
      pairLists(this.args, other.args, stack) &&
      this.methodName === other.methodName &&
      pairNodes(this.receiver, other.receiver, stack)
    );
  }
}

/**
 * A method call that is skipped if the receiver is nil.
 *
 * `` a&.b(c) ``
 */
export class CsendNode {
  /** Tells the kinds of node apart. */
  readonly type = "csend";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object that is called. */
    readonly receiver: Node,
    /** The name of the method: `+` for `a + b`, `-@` for `-a`, `b=` for `a.b = c`. */
    readonly methodName: string,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly dotSpan: Span | null = null,
    /** @internal */ readonly selectorSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.receiver, this.methodName, ...this.args];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "dot" | "selector" | "begin" | "end" | "operator"> {
    return {
      expression: expressionOf(this),
      dot: toRange(this.dotSpan),
      selector: toRange(this.selectorSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      operator: toRange(this.operatorSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
    pushNode(this.receiver, stack);
  }
  /** @internal */
  pairWith(other: CsendNode, stack: Stack): boolean {
    return (
      pairLists(this.args, other.args, stack) &&
      this.methodName === other.methodName &&
      pairNodes(this.receiver, other.receiver, stack)
    );
  }
}

/**
 * A read by `[]`.
 *
 * `` a[1] ``
 */
export class IndexNode {
  /** Tells the kinds of node apart. */
  readonly type = "index";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object that is called. */
    readonly receiver: Node,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.receiver, ...this.args];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
    pushNode(this.receiver, stack);
  }
  /** @internal */
  pairWith(other: IndexNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack) && pairNodes(this.receiver, other.receiver, stack);
  }
}

/**
 * An assignment by `[]=`. The last of `args` is the value. The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.
 *
 * `` a[1] = 2 ``
 */
export class IndexasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "indexasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The object that is called. */
    readonly receiver: Node,
    /** The indexes and then the value, which a target lacks. */
    readonly args: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.receiver, ...this.args];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end" | "operator"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      operator: toRange(this.operatorSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
    pushNode(this.receiver, stack);
  }
  /** @internal */
  pairWith(other: IndexasgnNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack) && pairNodes(this.receiver, other.receiver, stack);
  }
}

/**
 * A call of the inherited method, with arguments of its own.
 *
 * `` super(a) ``
 */
export class SuperNode {
  /** Tells the kinds of node apart. */
  readonly type = "super";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.args;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
  }
  /** @internal */
  pairWith(other: SuperNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack);
  }
}

/**
 * A call of the inherited method, with the same arguments.
 *
 * `` super ``
 */
export class ZsuperNode {
  /** Tells the kinds of node apart. */
  readonly type = "zsuper";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A call of the method's block.
 *
 * `` def a = yield(1) ``
 */
export class YieldNode {
  /** Tells the kinds of node apart. */
  readonly type = "yield";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.args;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
  }
  /** @internal */
  pairWith(other: YieldNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack);
  }
}

/**
 * The arrow of a lambda, as the call of a block.
 *
 * `` -> {} ``
 */
export class LambdaNode {
  /** Tells the kinds of node apart. */
  readonly type = "lambda";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A call with its block.
 *
 * `` a { |b| c } ``
 */
export class BlockNode {
  /** Tells the kinds of node apart. */
  readonly type = "block";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The call that is given the block, without the block. */
    readonly call: Only<SendNode | CsendNode | IndexNode | SuperNode | ZsuperNode | YieldNode | LambdaNode>,
    /** The list of parameters, which is there even if it is empty. */
    readonly params: Only<ArgsNode | ErrorNode>,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.call, this.params, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.params, stack);
    pushNode(this.call, stack);
  }
  /** @internal */
  pairWith(other: BlockNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.params, other.params, stack) &&
      pairNodes(this.call, other.call, stack)
    );
  }
}

/**
 * A call with a block that uses `_1` to `_9`.
 *
 * `` a { _1 } ``
 */
export class NumblockNode {
  /** Tells the kinds of node apart. */
  readonly type = "numblock";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The call that is given the block, without the block. */
    readonly call: Only<SendNode | CsendNode | IndexNode | SuperNode | ZsuperNode | YieldNode | LambdaNode>,
    /** The highest numbered parameter that the block uses. */
    readonly count: number | bigint,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.call, this.count, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.call, stack);
  }
  /** @internal */
  pairWith(other: NumblockNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      equalValues(this.count, other.count) &&
      pairNodes(this.call, other.call, stack)
    );
  }
}

/**
 * A call with a block that uses `it`.
 *
 * `` a { it } ``
 */
export class ItblockNode {
  /** Tells the kinds of node apart. */
  readonly type = "itblock";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The call that is given the block, without the block. */
    readonly call: Only<SendNode | CsendNode | IndexNode | SuperNode | ZsuperNode | YieldNode | LambdaNode>,
    /** Always `it`. */
    readonly name: string,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.call, this.name, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.call, stack);
  }
  /** @internal */
  pairWith(other: ItblockNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) && this.name === other.name && pairNodes(this.call, other.call, stack)
    );
  }
}

/**
 * An argument that is passed as the block.
 *
 * `` a(&b) ``
 */
export class BlockPassNode {
  /** Tells the kinds of node apart. */
  readonly type = "block_pass";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is passed, or null for a bare `&`. */
    readonly value: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: BlockPassNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack);
  }
}

/**
 * `&&` or `and`.
 *
 * `` a && b ``
 */
export class AndNode {
  /** Tells the kinds of node apart. */
  readonly type = "and";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node,
    /** The right side. */
    readonly right: Node,
    /** How it is spelled. Null is the plain way. */
    readonly form: "keyword" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: AndNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * `||` or `or`.
 *
 * `` a || b ``
 */
export class OrNode {
  /** Tells the kinds of node apart. */
  readonly type = "or";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node,
    /** The right side. */
    readonly right: Node,
    /** How it is spelled. Null is the plain way. */
    readonly form: "keyword" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: OrNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A conditional in any spelling.
 *
 * `` if a then b else c end ``
 */
export class IfNode {
  /** Tells the kinds of node apart. */
  readonly type = "if";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** The code for a true condition. */
    readonly ifTrue: Node | null,
    /** The code for a false condition. That is the body of an `unless`; an `elsif` is an `if` here. */
    readonly ifFalse: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "unless" | "elsif" | "ternary" | "ifModifier" | "unlessModifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly questionSpan: Span | null = null,
    /** @internal */ readonly colonSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition, this.ifTrue, this.ifFalse];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "else" | "end" | "question" | "colon"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      else: toRange(this.elseSpan),
      end: toRange(this.endSpan),
      question: toRange(this.questionSpan),
      colon: toRange(this.colonSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.ifFalse, stack);
    pushNode(this.ifTrue, stack);
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: IfNode, stack: Stack): boolean {
    return (
      pairNodes(this.ifFalse, other.ifFalse, stack) &&
      pairNodes(this.ifTrue, other.ifTrue, stack) &&
      pairNodes(this.condition, other.condition, stack)
    );
  }
}

/**
 * A `case` with `when` clauses.
 *
 * `` case a when 1 then b end ``
 */
export class CaseNode {
  /** Tells the kinds of node apart. */
  readonly type = "case";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is compared. */
    readonly subject: Node | null,
    /** The clauses before `else`. */
    readonly branches: NarrowList<Only<WhenNode>, Node>,
    /** The code after `else`. */
    readonly elseBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.subject, ...this.branches, this.elseBody];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "else" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      else: toRange(this.elseSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.elseBody, stack);
    pushList(this.branches, stack);
    pushNode(this.subject, stack);
  }
  /** @internal */
  pairWith(other: CaseNode, stack: Stack): boolean {
    return (
      pairNodes(this.elseBody, other.elseBody, stack) &&
      pairLists(this.branches, other.branches, stack) &&
      pairNodes(this.subject, other.subject, stack)
    );
  }
}

/**
 * A clause of `case`.
 *
 * `` case a when 1 then b end ``
 */
export class WhenNode {
  /** Tells the kinds of node apart. */
  readonly type = "when";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The values that are compared by `===`. */
    readonly patterns: readonly Node[],
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...this.patterns, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan), begin: toRange(this.beginSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushList(this.patterns, stack);
  }
  /** @internal */
  pairWith(other: WhenNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairLists(this.patterns, other.patterns, stack);
  }
}

/**
 * A loop that runs while its condition is true.
 *
 * `` while a do b end ``
 */
export class WhileNode {
  /** Tells the kinds of node apart. */
  readonly type = "while";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "modifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: WhileNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * A loop that runs until its condition is true.
 *
 * `` until a do b end ``
 */
export class UntilNode {
  /** Tells the kinds of node apart. */
  readonly type = "until";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "modifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: UntilNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * A `while` that runs its body once before the first test.
 *
 * `` begin a end while b ``
 */
export class WhilePostNode {
  /** Tells the kinds of node apart. */
  readonly type = "while_post";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Only<KwbeginNode>,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: WhilePostNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * An `until` that runs its body once before the first test.
 *
 * `` begin a end until b ``
 */
export class UntilPostNode {
  /** Tells the kinds of node apart. */
  readonly type = "until_post";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Only<KwbeginNode>,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: UntilPostNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack) && pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * A loop over a collection.
 *
 * `` for a in b do c end ``
 */
export class ForNode {
  /** Tells the kinds of node apart. */
  readonly type = "for";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<
      | LvasgnNode
      | IvasgnNode
      | CvasgnNode
      | GvasgnNode
      | CasgnNode
      | IndexasgnNode
      | SendNode
      | CsendNode
      | ErrorNode
      | MlhsNode
    >,
    /** What is looped over. */
    readonly collection: Node,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly inSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.target, this.collection, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "in" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      in: toRange(this.inSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.collection, stack);
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: ForNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.collection, other.collection, stack) &&
      pairNodes(this.target, other.target, stack)
    );
  }
}

/**
 * A jump out of the method.
 *
 * `` return 1 ``
 */
export class ReturnNode {
  /** Tells the kinds of node apart. */
  readonly type = "return";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.args;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
  }
  /** @internal */
  pairWith(other: ReturnNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack);
  }
}

/**
 * A jump out of the loop, or out of the call that has the block.
 *
 * `` loop { break 1 } ``
 */
export class BreakNode {
  /** Tells the kinds of node apart. */
  readonly type = "break";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.args;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
  }
  /** @internal */
  pairWith(other: BreakNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack);
  }
}

/**
 * A jump to the end of this turn of the loop or block.
 *
 * `` loop { next 1 } ``
 */
export class NextNode {
  /** Tells the kinds of node apart. */
  readonly type = "next";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The arguments. Keywords are gathered in one `kwargs`, and `&block` is a `block_pass`. */
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.args;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.args, stack);
  }
  /** @internal */
  pairWith(other: NextNode, stack: Stack): boolean {
    return pairLists(this.args, other.args, stack);
  }
}

/**
 * A jump to the start of this turn of the loop or block.
 *
 * `` loop { redo } ``
 */
export class RedoNode {
  /** Tells the kinds of node apart. */
  readonly type = "redo";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A jump to the start of the body that was rescued.
 *
 * `` begin; rescue; retry; end ``
 */
export class RetryNode {
  /** Tells the kinds of node apart. */
  readonly type = "retry";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A sequence of statements. Parentheses, `#{}`, or a body of several statements.
 *
 * `` (a; b) ``
 */
export class BeginNode {
  /** Tells the kinds of node apart. */
  readonly type = "begin";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The statements, in order. */
    readonly statements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.statements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.statements, stack);
  }
  /** @internal */
  pairWith(other: BeginNode, stack: Stack): boolean {
    return pairLists(this.statements, other.statements, stack);
  }
}

/**
 * Statements between `begin` and `end`.
 *
 * `` begin a end ``
 */
export class KwbeginNode {
  /** Tells the kinds of node apart. */
  readonly type = "kwbegin";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The statements, in order. */
    readonly statements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.statements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.statements, stack);
  }
  /** @internal */
  pairWith(other: KwbeginNode, stack: Stack): boolean {
    return pairLists(this.statements, other.statements, stack);
  }
}

/**
 * A body with its `rescue` clauses.
 *
 * `` begin a; rescue; b end ``
 */
export class RescueNode {
  /** Tells the kinds of node apart. */
  readonly type = "rescue";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** The `rescue` clauses. */
    readonly handlers: NarrowList<Only<ResbodyNode>, Node>,
    /** The code after `else`. */
    readonly elseBody: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "modifier" | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.body, ...this.handlers, this.elseBody];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "else"> {
    return { expression: expressionOf(this), else: toRange(this.elseSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.elseBody, stack);
    pushList(this.handlers, stack);
    pushNode(this.body, stack);
  }
  /** @internal */
  pairWith(other: RescueNode, stack: Stack): boolean {
    return (
      pairNodes(this.elseBody, other.elseBody, stack) &&
      pairLists(this.handlers, other.handlers, stack) &&
      pairNodes(this.body, other.body, stack)
    );
  }
}

/**
 * One `rescue` clause.
 *
 * `` begin a; rescue E => e; b end ``
 */
export class ResbodyNode {
  /** Tells the kinds of node apart. */
  readonly type = "resbody";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The classes that are rescued, in an `array` without brackets. Null rescues `StandardError`. */
    readonly exceptions: Only<ArrayNode | ErrorNode> | null,
    /** What is assigned to. */
    readonly target: Only<
      LvasgnNode | IvasgnNode | CvasgnNode | GvasgnNode | CasgnNode | IndexasgnNode | SendNode | CsendNode | ErrorNode
    > | null,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly assocSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.exceptions, this.target, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "assoc" | "begin"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      assoc: toRange(this.assocSpan),
      begin: toRange(this.beginSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.target, stack);
    pushNode(this.exceptions, stack);
  }
  /** @internal */
  pairWith(other: ResbodyNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.target, other.target, stack) &&
      pairNodes(this.exceptions, other.exceptions, stack)
    );
  }
}

/**
 * A body with its `ensure` clause.
 *
 * `` begin a; ensure b end ``
 */
export class EnsureNode {
  /** Tells the kinds of node apart. */
  readonly type = "ensure";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** The code after `ensure`. */
    readonly ensureBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.body, this.ensureBody];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.ensureBody, stack);
    pushNode(this.body, stack);
  }
  /** @internal */
  pairWith(other: EnsureNode, stack: Stack): boolean {
    return pairNodes(this.ensureBody, other.ensureBody, stack) && pairNodes(this.body, other.body, stack);
  }
}

/**
 * Code that runs before the program.
 *
 * `` BEGIN { a } ``
 */
export class PreexeNode {
  /** Tells the kinds of node apart. */
  readonly type = "preexe";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
  }
  /** @internal */
  pairWith(other: PreexeNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack);
  }
}

/**
 * Code that runs at exit.
 *
 * `` END { a } ``
 */
export class PostexeNode {
  /** Tells the kinds of node apart. */
  readonly type = "postexe";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
  }
  /** @internal */
  pairWith(other: PostexeNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack);
  }
}

/**
 * A range with two dots as a condition: a flip-flop.
 *
 * `` c if a..b ``
 */
export class IflipflopNode {
  /** Tells the kinds of node apart. */
  readonly type = "iflipflop";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node | null,
    /** The right side. */
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: IflipflopNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A range with three dots as a condition: a flip-flop.
 *
 * `` c if a...b ``
 */
export class EflipflopNode {
  /** Tells the kinds of node apart. */
  readonly type = "eflipflop";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node | null,
    /** The right side. */
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: EflipflopNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A regular expression as a condition, which is matched against `$_`.
 *
 * `` b if /a/ ``
 */
export class MatchCurrentLineNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_current_line";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The regular expression. */
    readonly regexp: Only<RegexpNode>,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.regexp];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.regexp, stack);
  }
  /** @internal */
  pairWith(other: MatchCurrentLineNode, stack: Stack): boolean {
    return pairNodes(this.regexp, other.regexp, stack);
  }
}

/**
 * A match whose named groups become local variables.
 *
 * `` /(?<a>.)/ =~ b ``
 */
export class MatchWithLvasgnNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_with_lvasgn";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The regular expression. */
    readonly regexp: Only<RegexpNode | BeginNode>,
    /** The value. */
    readonly value: Node,
    /** @internal */ readonly selectorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.regexp, this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "selector"> {
    return { expression: expressionOf(this), selector: toRange(this.selectorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
    pushNode(this.regexp, stack);
  }
  /** @internal */
  pairWith(other: MatchWithLvasgnNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack) && pairNodes(this.regexp, other.regexp, stack);
  }
}

/**
 * A `case` with `in` clauses.
 *
 * `` case a; in b then c end ``
 */
export class CaseMatchNode {
  /** Tells the kinds of node apart. */
  readonly type = "case_match";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is compared. */
    readonly subject: Node,
    /** The clauses before `else`. */
    readonly branches: NarrowList<Only<InPatternNode>, Node>,
    /** The code after `else`. */
    readonly elseBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.subject, ...this.branches, this.elseBody];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "else" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      else: toRange(this.elseSpan),
      end: toRange(this.endSpan),
    };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.elseBody, stack);
    pushList(this.branches, stack);
    pushNode(this.subject, stack);
  }
  /** @internal */
  pairWith(other: CaseMatchNode, stack: Stack): boolean {
    return (
      pairNodes(this.elseBody, other.elseBody, stack) &&
      pairLists(this.branches, other.branches, stack) &&
      pairNodes(this.subject, other.subject, stack)
    );
  }
}

/**
 * An `in` clause of `case`.
 *
 * `` case a; in b then c end ``
 */
export class InPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "in_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The pattern. */
    readonly pattern: Node,
    /** The `if` or `unless` after the pattern. */
    readonly guard: Only<IfGuardNode | UnlessGuardNode | ErrorNode> | null,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.pattern, this.guard, this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword" | "begin"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan), begin: toRange(this.beginSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
    pushNode(this.guard, stack);
    pushNode(this.pattern, stack);
  }
  /** @internal */
  pairWith(other: InPatternNode, stack: Stack): boolean {
    return (
      pairNodes(this.body, other.body, stack) &&
      pairNodes(this.guard, other.guard, stack) &&
      pairNodes(this.pattern, other.pattern, stack)
    );
  }
}

/**
 * A condition that an `in` clause needs to be true.
 *
 * `` case a; in b if c then d end ``
 */
export class IfGuardNode {
  /** Tells the kinds of node apart. */
  readonly type = "if_guard";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: IfGuardNode, stack: Stack): boolean {
    return pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * A condition that an `in` clause needs to be false.
 *
 * `` case a; in b unless c then d end ``
 */
export class UnlessGuardNode {
  /** Tells the kinds of node apart. */
  readonly type = "unless_guard";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is tested. */
    readonly condition: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.condition];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.condition, stack);
  }
  /** @internal */
  pairWith(other: UnlessGuardNode, stack: Stack): boolean {
    return pairNodes(this.condition, other.condition, stack);
  }
}

/**
 * An `else` with no code after `in` clauses, which prevents an exception.
 *
 * `` case a; in b then c; else end ``
 */
export class EmptyElseNode {
  /** Tells the kinds of node apart. */
  readonly type = "empty_else";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A pattern match that raises if it fails.
 *
 * `` a => b ``
 */
export class MatchPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node,
    /** The pattern. */
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.pattern, stack);
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: MatchPatternNode, stack: Stack): boolean {
    return pairNodes(this.pattern, other.pattern, stack) && pairNodes(this.value, other.value, stack);
  }
}

/**
 * A pattern match that gives true or false.
 *
 * `` a in b ``
 */
export class MatchPatternPNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_pattern_p";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node,
    /** The pattern. */
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.pattern, stack);
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: MatchPatternPNode, stack: Stack): boolean {
    return pairNodes(this.pattern, other.pattern, stack) && pairNodes(this.value, other.value, stack);
  }
}

/**
 * A pattern match by `in`, in the legacy tree. Ruby 2.7 with `matchPattern` off.
 *
 * `` a in b ``
 */
export class InMatchNode {
  /** Tells the kinds of node apart. */
  readonly type = "in_match";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Node,
    /** The pattern. */
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.pattern, stack);
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: InMatchNode, stack: Stack): boolean {
    return pairNodes(this.pattern, other.pattern, stack) && pairNodes(this.value, other.value, stack);
  }
}

/**
 * A local variable that a pattern assigns.
 *
 * `` a in b ``
 */
export class MatchVarNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_var";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The name, with any `@` or `$`. */
    readonly name: string,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.name];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: MatchVarNode): boolean {
    return this.name === other.name;
  }
}

/**
 * A value that a pattern compares with.
 *
 * `` a in ^(b) ``
 */
export class PinNode {
  /** Tells the kinds of node apart. */
  readonly type = "pin";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The value. */
    readonly value: Only<LvarNode | IvarNode | CvarNode | GvarNode | BeginNode>,
    /** @internal */ readonly selectorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "selector"> {
    return { expression: expressionOf(this), selector: toRange(this.selectorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.value, stack);
  }
  /** @internal */
  pairWith(other: PinNode, stack: Stack): boolean {
    return pairNodes(this.value, other.value, stack);
  }
}

/**
 * Two patterns of which one must match.
 *
 * `` a in 1 | 2 ``
 */
export class MatchAltNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_alt";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The left side. */
    readonly left: Node,
    /** The right side. */
    readonly right: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.right, stack);
    pushNode(this.left, stack);
  }
  /** @internal */
  pairWith(other: MatchAltNode, stack: Stack): boolean {
    return pairNodes(this.right, other.right, stack) && pairNodes(this.left, other.left, stack);
  }
}

/**
 * A pattern whose match is assigned to a local variable.
 *
 * `` a in 1 => b ``
 */
export class MatchAsNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_as";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The pattern. */
    readonly pattern: Node,
    /** What is assigned to. */
    readonly target: Only<MatchVarNode>,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.pattern, this.target];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.target, stack);
    pushNode(this.pattern, stack);
  }
  /** @internal */
  pairWith(other: MatchAsNode, stack: Stack): boolean {
    return pairNodes(this.target, other.target, stack) && pairNodes(this.pattern, other.pattern, stack);
  }
}

/**
 * A pattern for an array.
 *
 * `` a in [b, c] ``
 */
export class ArrayPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "array_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The items, in order. */
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.elements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.elements, stack);
  }
  /** @internal */
  pairWith(other: ArrayPatternNode, stack: Stack): boolean {
    return pairLists(this.elements, other.elements, stack);
  }
}

/**
 * A pattern for an array, with a final comma that allows more elements.
 *
 * `` a in [b,] ``
 */
export class ArrayPatternWithTailNode {
  /** Tells the kinds of node apart. */
  readonly type = "array_pattern_with_tail";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The items, in order. */
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.elements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.elements, stack);
  }
  /** @internal */
  pairWith(other: ArrayPatternWithTailNode, stack: Stack): boolean {
    return pairLists(this.elements, other.elements, stack);
  }
}

/**
 * A pattern for elements anywhere in an array.
 *
 * `` a in [*, b, *] ``
 */
export class FindPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "find_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The items, in order. */
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.elements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.elements, stack);
  }
  /** @internal */
  pairWith(other: FindPatternNode, stack: Stack): boolean {
    return pairLists(this.elements, other.elements, stack);
  }
}

/**
 * A pattern for a hash.
 *
 * `` a in { b: 1 } ``
 */
export class HashPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "hash_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The items, in order. */
    readonly elements: NarrowList<Only<PairNode | MatchVarNode | MatchRestNode | MatchNilPatternNode>, Node>,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.elements;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.elements, stack);
  }
  /** @internal */
  pairWith(other: HashPatternNode, stack: Stack): boolean {
    return pairLists(this.elements, other.elements, stack);
  }
}

/**
 * The remaining elements or pairs, in a pattern.
 *
 * `` a in [*b] ``
 */
export class MatchRestNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_rest";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What is assigned to. */
    readonly target: Only<MatchVarNode> | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [...(this.target === null ? [] : [this.target])];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.target, stack);
  }
  /** @internal */
  pairWith(other: MatchRestNode, stack: Stack): boolean {
    return pairNodes(this.target, other.target, stack);
  }
}

/**
 * The end of a hash pattern that allows no other keys.
 *
 * `` a in { **nil } ``
 */
export class MatchNilPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "match_nil_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(): boolean {
    return true;
  }
}

/**
 * A class with a pattern for its parts.
 *
 * `` a in A(b) ``
 */
export class ConstPatternNode {
  /** Tells the kinds of node apart. */
  readonly type = "const_pattern";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The class that the value must be of. */
    readonly constant: Only<ConstNode>,
    /** The pattern. */
    readonly pattern: Only<ArrayPatternNode | ArrayPatternWithTailNode | FindPatternNode | HashPatternNode>,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.constant, this.pattern];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.pattern, stack);
    pushNode(this.constant, stack);
  }
  /** @internal */
  pairWith(other: ConstPatternNode, stack: Stack): boolean {
    return pairNodes(this.pattern, other.pattern, stack) && pairNodes(this.constant, other.constant, stack);
  }
}

/**
 * Code that has a syntax error. Broken source, with what could be read of it.
 *
 * `` a + ) ``
 */
export class ErrorNode {
  /** Tells the kinds of node apart. */
  readonly type = "error";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What could be read. */
    readonly parts: readonly Node[],
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return this.parts;
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
  /** Always empty, for where the node stands in the place of `args`. */
  get params(): readonly never[] {
    return [];
  }
  /** Always empty, for where the node stands in the place of an `array`. */
  get elements(): readonly never[] {
    return [];
  }
  /** @internal */
  pushNodes(stack: Stack): void {
    pushList(this.parts, stack);
  }
  /** @internal */
  pairWith(other: ErrorNode, stack: Stack): boolean {
    return pairLists(this.parts, other.parts, stack);
  }
}

/**
 * The text of a template between tags. The value is what the text puts out.
 *
 * `` <p> ``
 */
export class ErbTextNode {
  /** Tells the kinds of node apart. */
  readonly type = "erb_text";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** What the text puts out. */
    readonly value: string,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.value];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }

  /** @internal */
  pushNodes(): void {}
  /** @internal */
  pairWith(other: ErbTextNode): boolean {
    return this.value === other.value;
  }
}

/**
 * A tag that puts out a value. One that opens a block ends with that block, and has no range `end`.
 *
 * `` <%= a %> ``
 */
export class ErbOutputNode {
  /** Tells the kinds of node apart. */
  readonly type = "erb_output";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The code inside: one statement, a `begin` of several, or a `rescue` or `ensure` around them. */
    readonly body: Node | null,
    /** How it is spelled. Null is the plain way. */
    readonly form: "raw" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.body];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.body, stack);
  }
  /** @internal */
  pairWith(other: ErbOutputNode, stack: Stack): boolean {
    return pairNodes(this.body, other.body, stack);
  }
}

/**
 * The comment that declares the locals of a template.
 *
 * `` <%# locals: (a:) %> ``
 */
export class ErbLocalsNode {
  /** Tells the kinds of node apart. */
  readonly type = "erb_locals";
  /** @internal */
  constructor(
    /** Where it starts in the source text, or -1 in a built node. */
    readonly start: number,
    /** Where it ends in the source text, or -1 in a built node. */
    readonly end: number,
    /** The list of parameters, which is there even if it is empty. */
    readonly params: Only<ArgsNode | ErrorNode>,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  /** The values of the fields in order, with lists spread out. */
  get children(): readonly Child[] {
    return [this.params];
  }
  /** The ranges of the whole and of its tokens. It is made on each read. */
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }

  /** @internal */
  pushNodes(stack: Stack): void {
    pushNode(this.params, stack);
  }
  /** @internal */
  pairWith(other: ErbLocalsNode, stack: Stack): boolean {
    return pairNodes(this.params, other.params, stack);
  }
}

/** The nodes that only a template has, by type. */
export interface TemplateNodes {
  erb_text: ErbTextNode;
  erb_output: ErbOutputNode;
  erb_locals: ErbLocalsNode;
}

/**
 * The nodes that `Node` has besides those of Ruby. It is published empty, so that a `switch` over every type of Ruby
 * stays complete. A program that reads templates declares `interface OptionalNodes extends TemplateNodes {}`.
 */
export interface OptionalNodes {
  /** @internal */
  erb_text: ErbTextNode;
  /** @internal */
  erb_output: ErbOutputNode;
  /** @internal */
  erb_locals: ErbLocalsNode;
}

/** Any node. A test of `type` narrows it. */
export type Node =
  | NilNode
  | TrueNode
  | FalseNode
  | SelfNode
  | FileNode
  | LineNode
  | EncodingNode
  | IntNode
  | FloatNode
  | RationalNode
  | ComplexNode
  | StrNode
  | DstrNode
  | XstrNode
  | SymNode
  | DsymNode
  | RegexpNode
  | RegoptNode
  | ArrayNode
  | SplatNode
  | HashNode
  | KwargsNode
  | PairNode
  | KwsplatNode
  | IrangeNode
  | ErangeNode
  | LvarNode
  | IvarNode
  | CvarNode
  | GvarNode
  | NthRefNode
  | BackRefNode
  | ConstNode
  | CbaseNode
  | DefinedNode
  | LvasgnNode
  | IvasgnNode
  | CvasgnNode
  | GvasgnNode
  | CasgnNode
  | MlhsNode
  | MasgnNode
  | OpAsgnNode
  | AndAsgnNode
  | OrAsgnNode
  | ModuleNode
  | ClassNode
  | SclassNode
  | DefNode
  | DefsNode
  | UndefNode
  | AliasNode
  | ArgsNode
  | ArgNode
  | OptargNode
  | RestargNode
  | KwargNode
  | KwoptargNode
  | KwrestargNode
  | KwnilargNode
  | BlockargNode
  | BlocknilargNode
  | ShadowargNode
  | Procarg0Node
  | ForwardArgNode
  | ForwardArgsNode
  | ForwardedArgsNode
  | ForwardedRestargNode
  | ForwardedKwrestargNode
  | SendNode
  | CsendNode
  | IndexNode
  | IndexasgnNode
  | SuperNode
  | ZsuperNode
  | YieldNode
  | LambdaNode
  | BlockNode
  | NumblockNode
  | ItblockNode
  | BlockPassNode
  | AndNode
  | OrNode
  | IfNode
  | CaseNode
  | WhenNode
  | WhileNode
  | UntilNode
  | WhilePostNode
  | UntilPostNode
  | ForNode
  | ReturnNode
  | BreakNode
  | NextNode
  | RedoNode
  | RetryNode
  | BeginNode
  | KwbeginNode
  | RescueNode
  | ResbodyNode
  | EnsureNode
  | PreexeNode
  | PostexeNode
  | IflipflopNode
  | EflipflopNode
  | MatchCurrentLineNode
  | MatchWithLvasgnNode
  | CaseMatchNode
  | InPatternNode
  | IfGuardNode
  | UnlessGuardNode
  | EmptyElseNode
  | MatchPatternNode
  | MatchPatternPNode
  | InMatchNode
  | MatchVarNode
  | PinNode
  | MatchAltNode
  | MatchAsNode
  | ArrayPatternNode
  | ArrayPatternWithTailNode
  | FindPatternNode
  | HashPatternNode
  | MatchRestNode
  | MatchNilPatternNode
  | ConstPatternNode
  | ErrorNode
  | OptionalNodes[keyof OptionalNodes];

/** @internal */
export const NODE_CLASSES = {
  nil: NilNode,
  true: TrueNode,
  false: FalseNode,
  self: SelfNode,
  __FILE__: FileNode,
  __LINE__: LineNode,
  __ENCODING__: EncodingNode,
  int: IntNode,
  float: FloatNode,
  rational: RationalNode,
  complex: ComplexNode,
  str: StrNode,
  dstr: DstrNode,
  xstr: XstrNode,
  sym: SymNode,
  dsym: DsymNode,
  regexp: RegexpNode,
  regopt: RegoptNode,
  array: ArrayNode,
  splat: SplatNode,
  hash: HashNode,
  kwargs: KwargsNode,
  pair: PairNode,
  kwsplat: KwsplatNode,
  irange: IrangeNode,
  erange: ErangeNode,
  lvar: LvarNode,
  ivar: IvarNode,
  cvar: CvarNode,
  gvar: GvarNode,
  nth_ref: NthRefNode,
  back_ref: BackRefNode,
  const: ConstNode,
  cbase: CbaseNode,
  "defined?": DefinedNode,
  lvasgn: LvasgnNode,
  ivasgn: IvasgnNode,
  cvasgn: CvasgnNode,
  gvasgn: GvasgnNode,
  casgn: CasgnNode,
  mlhs: MlhsNode,
  masgn: MasgnNode,
  op_asgn: OpAsgnNode,
  and_asgn: AndAsgnNode,
  or_asgn: OrAsgnNode,
  module: ModuleNode,
  class: ClassNode,
  sclass: SclassNode,
  def: DefNode,
  defs: DefsNode,
  undef: UndefNode,
  alias: AliasNode,
  args: ArgsNode,
  arg: ArgNode,
  optarg: OptargNode,
  restarg: RestargNode,
  kwarg: KwargNode,
  kwoptarg: KwoptargNode,
  kwrestarg: KwrestargNode,
  kwnilarg: KwnilargNode,
  blockarg: BlockargNode,
  blocknilarg: BlocknilargNode,
  shadowarg: ShadowargNode,
  procarg0: Procarg0Node,
  forward_arg: ForwardArgNode,
  forward_args: ForwardArgsNode,
  forwarded_args: ForwardedArgsNode,
  forwarded_restarg: ForwardedRestargNode,
  forwarded_kwrestarg: ForwardedKwrestargNode,
  send: SendNode,
  csend: CsendNode,
  index: IndexNode,
  indexasgn: IndexasgnNode,
  super: SuperNode,
  zsuper: ZsuperNode,
  yield: YieldNode,
  lambda: LambdaNode,
  block: BlockNode,
  numblock: NumblockNode,
  itblock: ItblockNode,
  block_pass: BlockPassNode,
  and: AndNode,
  or: OrNode,
  if: IfNode,
  case: CaseNode,
  when: WhenNode,
  while: WhileNode,
  until: UntilNode,
  while_post: WhilePostNode,
  until_post: UntilPostNode,
  for: ForNode,
  return: ReturnNode,
  break: BreakNode,
  next: NextNode,
  redo: RedoNode,
  retry: RetryNode,
  begin: BeginNode,
  kwbegin: KwbeginNode,
  rescue: RescueNode,
  resbody: ResbodyNode,
  ensure: EnsureNode,
  preexe: PreexeNode,
  postexe: PostexeNode,
  iflipflop: IflipflopNode,
  eflipflop: EflipflopNode,
  match_current_line: MatchCurrentLineNode,
  match_with_lvasgn: MatchWithLvasgnNode,
  case_match: CaseMatchNode,
  in_pattern: InPatternNode,
  if_guard: IfGuardNode,
  unless_guard: UnlessGuardNode,
  empty_else: EmptyElseNode,
  match_pattern: MatchPatternNode,
  match_pattern_p: MatchPatternPNode,
  in_match: InMatchNode,
  match_var: MatchVarNode,
  pin: PinNode,
  match_alt: MatchAltNode,
  match_as: MatchAsNode,
  array_pattern: ArrayPatternNode,
  array_pattern_with_tail: ArrayPatternWithTailNode,
  find_pattern: FindPatternNode,
  hash_pattern: HashPatternNode,
  match_rest: MatchRestNode,
  match_nil_pattern: MatchNilPatternNode,
  const_pattern: ConstPatternNode,
  error: ErrorNode,
  erb_text: ErbTextNode,
  erb_output: ErbOutputNode,
  erb_locals: ErbLocalsNode,
};
