// Generated from schema.ts by `npm run generate`. Do not edit.
// The classes share no base class: its constructor would see every shape and turn megamorphic.
import { type Span, toRange } from "../source/range.js";
import { type Child, expressionOf, type Loc, type TargetLoc } from "./node.js";
import type { Complex, Rational } from "./values.js";

/** `` nil `` */
export class NilNode {
  readonly type = "nil";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` true `` */
export class TrueNode {
  readonly type = "true";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` false `` */
export class FalseNode {
  readonly type = "false";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` self `` */
export class SelfNode {
  readonly type = "self";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` __FILE__ `` */
export class FileNode {
  readonly type = "__FILE__";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` __LINE__ `` */
export class LineNode {
  readonly type = "__LINE__";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` __ENCODING__ `` */
export class EncodingNode {
  readonly type = "__ENCODING__";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` -42 `` */
export class IntNode {
  readonly type = "int";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: number | bigint,
    readonly form: "__LINE__" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` 1.5 `` */
export class FloatNode {
  readonly type = "float";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: number,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` 3r `` */
export class RationalNode {
  readonly type = "rational";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Rational,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` 2i `` */
export class ComplexNode {
  readonly type = "complex";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Complex,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` "text" `` */
export class StrNode {
  readonly type = "str";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: string,
    readonly form: "heredoc" | "__FILE__" | null = null,
    readonly encoding: string | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }
}

/** `` "a#{b}" `` */
export class DstrNode {
  readonly type = "dstr";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly parts: readonly Node[],
    readonly form: "heredoc" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.parts;
  }
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }
}

/** `` `ls` `` */
export class XstrNode {
  readonly type = "xstr";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly parts: readonly Node[],
    readonly form: "heredoc" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly heredocBodySpan: Span | null = null,
    /** @internal */ readonly heredocEndSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.parts;
  }
  get loc(): Loc<"expression" | "begin" | "end" | "heredocBody" | "heredocEnd"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      heredocBody: toRange(this.heredocBodySpan),
      heredocEnd: toRange(this.heredocEndSpan),
    };
  }
}

/** `` :name `` */
export class SymNode {
  readonly type = "sym";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly encoding: string | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` :"a#{b}" `` */
export class DsymNode {
  readonly type = "dsym";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly parts: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.parts;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` /a/i `` */
export class RegexpNode {
  readonly type = "regexp";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly parts: readonly Node[],
    readonly options: Node,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...this.parts, this.options];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` /a/i `` */
export class RegoptNode {
  readonly type = "regopt";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly flags: readonly string[],
  ) {}
  get children(): readonly Child[] {
    return this.flags;
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` [1, 2] `` */
export class ArrayNode {
  readonly type = "array";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.elements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` [*a] `` */
export class SplatNode {
  readonly type = "splat";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` { a: 1 } `` */
export class HashNode {
  readonly type = "hash";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly pairs: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.pairs;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` call(a: 1) `` */
export class KwargsNode {
  readonly type = "kwargs";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly pairs: readonly Node[],
  ) {}
  get children(): readonly Child[] {
    return this.pairs;
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` { a => 1 } `` */
export class PairNode {
  readonly type = "pair";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly key: Node,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.key, this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` { **a } `` */
export class KwsplatNode {
  readonly type = "kwsplat";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` 1..2 `` */
export class IrangeNode {
  readonly type = "irange";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node | null,
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` 1...2 `` */
export class ErangeNode {
  readonly type = "erange";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node | null,
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a = 1; a `` */
export class LvarNode {
  readonly type = "lvar";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` @a `` */
export class IvarNode {
  readonly type = "ivar";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` @@a `` */
export class CvarNode {
  readonly type = "cvar";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` $a `` */
export class GvarNode {
  readonly type = "gvar";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` $1 `` */
export class NthRefNode {
  readonly type = "nth_ref";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly number: number | bigint,
  ) {}
  get children(): readonly Child[] {
    return [this.number];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` $& `` */
export class BackRefNode {
  readonly type = "back_ref";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` A::B `` */
export class ConstNode {
  readonly type = "const";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly scope: Node | null,
    readonly name: string,
    /** @internal */ readonly doubleColonSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.scope, this.name];
  }
  get loc(): Loc<"expression" | "doubleColon" | "name"> {
    return { expression: expressionOf(this), doubleColon: toRange(this.doubleColonSpan), name: toRange(this.nameSpan) };
  }
}

/** `` ::A `` */
export class CbaseNode {
  readonly type = "cbase";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` defined?(a) `` */
export class DefinedNode {
  readonly type = "defined?";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` a = 1 `` */
export class LvasgnNode {
  readonly type = "lvasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }
}

/** `` @a = 1 `` */
export class IvasgnNode {
  readonly type = "ivasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }
}

/** `` @@a = 1 `` */
export class CvasgnNode {
  readonly type = "cvasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }
}

/** `` $a = 1 `` */
export class GvasgnNode {
  readonly type = "gvasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node | null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, ...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }
}

/** `` A = 1 `` */
export class CasgnNode {
  readonly type = "casgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly scope: Node | null,
    readonly name: string,
    readonly value: Node | null,
    /** @internal */ readonly doubleColonSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.scope, this.name, ...(this.value === null ? [] : [this.value])];
  }
  get loc(): Loc<"expression" | "doubleColon" | "name" | "operator"> {
    return {
      expression: expressionOf(this),
      doubleColon: toRange(this.doubleColonSpan),
      name: toRange(this.nameSpan),
      operator: toRange(this.operatorSpan),
    };
  }
}

/** `` a, b = c `` */
export class MlhsNode {
  readonly type = "mlhs";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly targets: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.targets;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a, b = c `` */
export class MasgnNode {
  readonly type = "masgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a += 1 `` */
export class OpAsgnNode {
  readonly type = "op_asgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node,
    readonly operator: string,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.target, this.operator, this.value];
  }
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a &&= 1 `` */
export class AndAsgnNode {
  readonly type = "and_asgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a ||= 1 `` */
export class OrAsgnNode {
  readonly type = "or_asgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node,
    readonly value: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.target, this.value];
  }
  get loc(): TargetLoc {
    return { ...this.target.loc, expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` module A; end `` */
export class ModuleNode {
  readonly type = "module";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: Node,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "name" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` class A < B; end `` */
export class ClassNode {
  readonly type = "class";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: Node,
    readonly superclass: Node | null,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, this.superclass, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "name" | "operator" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      operator: toRange(this.operatorSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` class << a; end `` */
export class SclassNode {
  readonly type = "sclass";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly definee: Node,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.definee, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "operator" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      operator: toRange(this.operatorSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` def a; end `` */
export class DefNode {
  readonly type = "def";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly params: Node,
    readonly body: Node | null,
    readonly form: "endless" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly assignmentSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, this.params, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "name" | "end" | "assignment"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      name: toRange(this.nameSpan),
      end: toRange(this.endSpan),
      assignment: toRange(this.assignmentSpan),
    };
  }
}

/** `` def self.a; end `` */
export class DefsNode {
  readonly type = "defs";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly definee: Node,
    readonly name: string,
    readonly params: Node,
    readonly body: Node | null,
    readonly form: "endless" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly assignmentSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.definee, this.name, this.params, this.body];
  }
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
}

/** `` undef a, b `` */
export class UndefNode {
  readonly type = "undef";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly names: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.names;
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` alias a b `` */
export class AliasNode {
  readonly type = "alias";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly to: Node,
    readonly from: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.to, this.from];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` def a(b); end `` */
export class ArgsNode {
  readonly type = "args";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly params: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.params;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` def a(b); end `` */
export class ArgNode {
  readonly type = "arg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` def a(b = 1); end `` */
export class OptargNode {
  readonly type = "optarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node,
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, this.value];
  }
  get loc(): Loc<"expression" | "name" | "operator"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan), operator: toRange(this.operatorSpan) };
  }
}

/** `` def a(*b); end `` */
export class RestargNode {
  readonly type = "restarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name])];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(b:); end `` */
export class KwargNode {
  readonly type = "kwarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(b: 1); end `` */
export class KwoptargNode {
  readonly type = "kwoptarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Node,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name, this.value];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(**b); end `` */
export class KwrestargNode {
  readonly type = "kwrestarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name])];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(**nil); end `` */
export class KwnilargNode {
  readonly type = "kwnilarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(&b); end `` */
export class BlockargNode {
  readonly type = "blockarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string | null,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` def a(&nil); end `` */
export class BlocknilargNode {
  readonly type = "blocknilarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` a { |;b| } `` */
export class ShadowargNode {
  readonly type = "shadowarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: expressionOf(this) };
  }
}

/** `` a { |b| } `` */
export class Procarg0Node {
  readonly type = "procarg0";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string | null,
    readonly params: readonly Node[],
    /** @internal */ readonly nameSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...(this.name === null ? [] : [this.name]), ...this.params];
  }
  get loc(): Loc<"expression" | "name" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      name: toRange(this.nameSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` def a(...); end `` */
export class ForwardArgNode {
  readonly type = "forward_arg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` def a(...); end `` */
export class ForwardArgsNode {
  readonly type = "forward_args";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` def a(...) = b(...) `` */
export class ForwardedArgsNode {
  readonly type = "forwarded_args";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` def a(*) = b(*) `` */
export class ForwardedRestargNode {
  readonly type = "forwarded_restarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` def a(**) = b(**) `` */
export class ForwardedKwrestargNode {
  readonly type = "forwarded_kwrestarg";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` a.b(c) `` */
export class SendNode {
  readonly type = "send";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly receiver: Node | null,
    readonly methodName: string,
    readonly args: readonly Node[],
    /** @internal */ readonly dotSpan: Span | null = null,
    /** @internal */ readonly selectorSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.receiver, this.methodName, ...this.args];
  }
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
}

/** `` a&.b(c) `` */
export class CsendNode {
  readonly type = "csend";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly receiver: Node,
    readonly methodName: string,
    readonly args: readonly Node[],
    /** @internal */ readonly dotSpan: Span | null = null,
    /** @internal */ readonly selectorSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.receiver, this.methodName, ...this.args];
  }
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
}

/** `` a[1] `` */
export class IndexNode {
  readonly type = "index";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly receiver: Node,
    readonly args: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.receiver, ...this.args];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a[1] = 2 `` */
export class IndexasgnNode {
  readonly type = "indexasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly receiver: Node,
    readonly args: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.receiver, ...this.args];
  }
  get loc(): Loc<"expression" | "begin" | "end" | "operator"> {
    return {
      expression: expressionOf(this),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
      operator: toRange(this.operatorSpan),
    };
  }
}

/** `` super(a) `` */
export class SuperNode {
  readonly type = "super";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.args;
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` super `` */
export class ZsuperNode {
  readonly type = "zsuper";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` def a = yield(1) `` */
export class YieldNode {
  readonly type = "yield";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.args;
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` -> {} `` */
export class LambdaNode {
  readonly type = "lambda";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` a { |b| c } `` */
export class BlockNode {
  readonly type = "block";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly call: Node,
    readonly params: Node,
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.call, this.params, this.body];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a { _1 } `` */
export class NumblockNode {
  readonly type = "numblock";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly call: Node,
    readonly count: number | bigint,
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.call, this.count, this.body];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a { it } `` */
export class ItblockNode {
  readonly type = "itblock";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly call: Node,
    readonly name: string,
    readonly body: Node | null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.call, this.name, this.body];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a(&b) `` */
export class BlockPassNode {
  readonly type = "block_pass";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a && b `` */
export class AndNode {
  readonly type = "and";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node,
    readonly right: Node,
    readonly form: "keyword" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a || b `` */
export class OrNode {
  readonly type = "or";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node,
    readonly right: Node,
    readonly form: "keyword" | null = null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` if a then b else c end `` */
export class IfNode {
  readonly type = "if";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    readonly ifTrue: Node | null,
    readonly ifFalse: Node | null,
    readonly form: "unless" | "elsif" | "ternary" | "ifModifier" | "unlessModifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
    /** @internal */ readonly questionSpan: Span | null = null,
    /** @internal */ readonly colonSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition, this.ifTrue, this.ifFalse];
  }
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
}

/** `` case a when 1 then b end `` */
export class CaseNode {
  readonly type = "case";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly subject: Node | null,
    readonly branches: readonly Node[],
    readonly elseBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.subject, ...this.branches, this.elseBody];
  }
  get loc(): Loc<"expression" | "keyword" | "else" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      else: toRange(this.elseSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` case a when 1 then b end `` */
export class WhenNode {
  readonly type = "when";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly patterns: readonly Node[],
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...this.patterns, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan), begin: toRange(this.beginSpan) };
  }
}

/** `` while a do b end `` */
export class WhileNode {
  readonly type = "while";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    readonly body: Node | null,
    readonly form: "modifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` until a do b end `` */
export class UntilNode {
  readonly type = "until";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    readonly body: Node | null,
    readonly form: "modifier" | null = null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` begin a end while b `` */
export class WhilePostNode {
  readonly type = "while_post";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    readonly body: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` begin a end until b `` */
export class UntilPostNode {
  readonly type = "until_post";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    readonly body: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition, this.body];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` for a in b do c end `` */
export class ForNode {
  readonly type = "for";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node,
    readonly collection: Node,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly inSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.target, this.collection, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "in" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      in: toRange(this.inSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` return 1 `` */
export class ReturnNode {
  readonly type = "return";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.args;
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` loop { break 1 } `` */
export class BreakNode {
  readonly type = "break";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.args;
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` loop { next 1 } `` */
export class NextNode {
  readonly type = "next";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Node[],
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.args;
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` loop { redo } `` */
export class RedoNode {
  readonly type = "redo";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` begin; rescue; retry; end `` */
export class RetryNode {
  readonly type = "retry";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` (a; b) `` */
export class BeginNode {
  readonly type = "begin";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly statements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.statements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` begin a end `` */
export class KwbeginNode {
  readonly type = "kwbegin";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly statements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.statements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` begin a; rescue; b end `` */
export class RescueNode {
  readonly type = "rescue";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly body: Node | null,
    readonly handlers: readonly Node[],
    readonly elseBody: Node | null,
    readonly form: "modifier" | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.body, ...this.handlers, this.elseBody];
  }
  get loc(): Loc<"expression" | "else"> {
    return { expression: expressionOf(this), else: toRange(this.elseSpan) };
  }
}

/** `` begin a; rescue E => e; b end `` */
export class ResbodyNode {
  readonly type = "resbody";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly exceptions: Node | null,
    readonly target: Node | null,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly assocSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.exceptions, this.target, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "assoc" | "begin"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      assoc: toRange(this.assocSpan),
      begin: toRange(this.beginSpan),
    };
  }
}

/** `` begin a; ensure b end `` */
export class EnsureNode {
  readonly type = "ensure";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly body: Node | null,
    readonly ensureBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.body, this.ensureBody];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` BEGIN { a } `` */
export class PreexeNode {
  readonly type = "preexe";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` END { a } `` */
export class PostexeNode {
  readonly type = "postexe";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      begin: toRange(this.beginSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` c if a..b `` */
export class IflipflopNode {
  readonly type = "iflipflop";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node | null,
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` c if a...b `` */
export class EflipflopNode {
  readonly type = "eflipflop";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node | null,
    readonly right: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` b if /a/ `` */
export class MatchCurrentLineNode {
  readonly type = "match_current_line";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly regexp: Node,
  ) {}
  get children(): readonly Child[] {
    return [this.regexp];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` /(?<a>.)/ =~ b `` */
export class MatchWithLvasgnNode {
  readonly type = "match_with_lvasgn";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly regexp: Node,
    readonly value: Node,
    /** @internal */ readonly selectorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.regexp, this.value];
  }
  get loc(): Loc<"expression" | "selector"> {
    return { expression: expressionOf(this), selector: toRange(this.selectorSpan) };
  }
}

/** `` case a; in b then c end `` */
export class CaseMatchNode {
  readonly type = "case_match";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly subject: Node,
    readonly branches: readonly Node[],
    readonly elseBody: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly elseSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.subject, ...this.branches, this.elseBody];
  }
  get loc(): Loc<"expression" | "keyword" | "else" | "end"> {
    return {
      expression: expressionOf(this),
      keyword: toRange(this.keywordSpan),
      else: toRange(this.elseSpan),
      end: toRange(this.endSpan),
    };
  }
}

/** `` case a; in b then c end `` */
export class InPatternNode {
  readonly type = "in_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly pattern: Node,
    readonly guard: Node | null,
    readonly body: Node | null,
    /** @internal */ readonly keywordSpan: Span | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.pattern, this.guard, this.body];
  }
  get loc(): Loc<"expression" | "keyword" | "begin"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan), begin: toRange(this.beginSpan) };
  }
}

/** `` case a; in b if c then d end `` */
export class IfGuardNode {
  readonly type = "if_guard";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` case a; in b unless c then d end `` */
export class UnlessGuardNode {
  readonly type = "unless_guard";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly condition: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.condition];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

/** `` case a; in b then c; else end `` */
export class EmptyElseNode {
  readonly type = "empty_else";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` a => b `` */
export class MatchPatternNode {
  readonly type = "match_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in b `` */
export class MatchPatternPNode {
  readonly type = "match_pattern_p";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in b `` */
export class InMatchNode {
  readonly type = "in_match";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    readonly pattern: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value, this.pattern];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in b `` */
export class MatchVarNode {
  readonly type = "match_var";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.name];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` a in ^(b) `` */
export class PinNode {
  readonly type = "pin";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
    /** @internal */ readonly selectorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression" | "selector"> {
    return { expression: expressionOf(this), selector: toRange(this.selectorSpan) };
  }
}

/** `` a in 1 | 2 `` */
export class MatchAltNode {
  readonly type = "match_alt";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly left: Node,
    readonly right: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.left, this.right];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in 1 => b `` */
export class MatchAsNode {
  readonly type = "match_as";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly pattern: Node,
    readonly target: Node,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.pattern, this.target];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in [b, c] `` */
export class ArrayPatternNode {
  readonly type = "array_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.elements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a in [b,] `` */
export class ArrayPatternWithTailNode {
  readonly type = "array_pattern_with_tail";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.elements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a in [*, b, *] `` */
export class FindPatternNode {
  readonly type = "find_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.elements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a in { b: 1 } `` */
export class HashPatternNode {
  readonly type = "hash_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly elements: readonly Node[],
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return this.elements;
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a in [*b] `` */
export class MatchRestNode {
  readonly type = "match_rest";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly target: Node | null,
    /** @internal */ readonly operatorSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [...(this.target === null ? [] : [this.target])];
  }
  get loc(): Loc<"expression" | "operator"> {
    return { expression: expressionOf(this), operator: toRange(this.operatorSpan) };
  }
}

/** `` a in { **nil } `` */
export class MatchNilPatternNode {
  readonly type = "match_nil_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    /** @internal */ readonly nameSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [];
  }
  get loc(): Loc<"expression" | "name"> {
    return { expression: expressionOf(this), name: toRange(this.nameSpan) };
  }
}

/** `` a in A(b) `` */
export class ConstPatternNode {
  readonly type = "const_pattern";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly constant: Node,
    readonly pattern: Node,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.constant, this.pattern];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` a + ) `` */
export class ErrorNode {
  readonly type = "error";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly parts: readonly Node[],
  ) {}
  get children(): readonly Child[] {
    return this.parts;
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` <p> `` */
export class ErbTextNode {
  readonly type = "erb_text";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: string,
  ) {}
  get children(): readonly Child[] {
    return [this.value];
  }
  get loc(): Loc<"expression"> {
    return { expression: expressionOf(this) };
  }
}

/** `` <%= a %> `` */
export class ErbOutputNode {
  readonly type = "erb_output";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly body: Node | null,
    readonly form: "raw" | null = null,
    /** @internal */ readonly beginSpan: Span | null = null,
    /** @internal */ readonly endSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.body];
  }
  get loc(): Loc<"expression" | "begin" | "end"> {
    return { expression: expressionOf(this), begin: toRange(this.beginSpan), end: toRange(this.endSpan) };
  }
}

/** `` <%# locals: (a:) %> `` */
export class ErbLocalsNode {
  readonly type = "erb_locals";
  /** @internal */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly params: Node,
    /** @internal */ readonly keywordSpan: Span | null = null,
  ) {}
  get children(): readonly Child[] {
    return [this.params];
  }
  get loc(): Loc<"expression" | "keyword"> {
    return { expression: expressionOf(this), keyword: toRange(this.keywordSpan) };
  }
}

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
