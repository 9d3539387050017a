import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, type Shape, shapeOf } from "../../ast/shape.js";
import { bareNameOf, isGrouping, statementsIn } from "../../ast/spelling.js";
import { metavariableEnd } from "../../lexer/metavariables.js";
import type { RubyVersion } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { type Range, spanLength, spanStart } from "../../source/range.js";
import { PatternError, patternError } from "../error.js";

/** One place where a metavariable is written. */
export interface Hole extends Range {
  /** Without the `$` or `$$$`. Null for `$_` and `$$$`. */
  readonly name: string | null;
  readonly isSequence: boolean;
  /** It stands for the name in a call, a symbol, a `def` or a parameter, and not for a whole node. */
  readonly isName: boolean;
  /** The list in which it is an item. */
  readonly list: List | null;
}

export interface SnippetOptions {
  readonly ruby?: RubyVersion;
  /** False reads `$A` as the global that it is in Ruby. */
  readonly metavariables?: boolean;
}

const SEQUENCE_SIGIL = "$$$";

/** A pattern or a replacement: Ruby with metavariables. */
export class Snippet {
  readonly parsed: ParseResult;
  readonly statements: List;
  /** In the order of the tree. */
  readonly holes: Hole[] = [];
  /** Every node but the holes and grouping parentheses. */
  readonly nodes: Node[] = [];
  /** By their start. The `$A:` of `f($A:)` is in both, as a key and as its value. */
  private readonly nodeHoles = new Map<number, Hole>();
  private readonly nameHoles = new Map<number, Hole>();
  private readonly shapes = new Map<Node, Shape>();
  private readonly hasMetavariables: boolean;

  constructor(text: string, path: "pattern" | "replacement", { ruby, metavariables = true }: SnippetOptions) {
    if (typeof text !== "string") throw new TypeError(`the ${path} must be a string`);
    this.hasMetavariables = metavariables;
    this.parsed = parse(text, { path, ruby, metavariables, partial: true, emit: { fileLineAsLiterals: false } });
    const { ast, diagnostics, source, data } = this.parsed;
    const error = diagnostics.find(isError);
    if (error !== undefined) throw new PatternError(source, error);
    if (data !== null) throw patternError(source, "invalid-pattern", `a ${path} cannot hold \`__END__\``, data);
    this.statements = new List("statements", statementsIn(ast));
    this.survey();
  }

  /** The hole that the whole node is. */
  holeOf(node: Node): Hole | null {
    const hole = this.nodeHoles.get(node.start);
    return hole !== undefined && hole.end === node.end && bareNameOf(node) !== null ? hole : null;
  }

  /** The hole that stands for the node's name. */
  nameHoleOf(node: Node): Hole | null {
    return this.nameHoles.get(namePlaceOf(node)) ?? null;
  }

  shapeOf(node: Node): Shape {
    let shape = this.shapes.get(node);
    if (shape === undefined) this.shapes.set(node, (shape = this.constantShapeOf(node) ?? shapeOf(node)));
    return shape;
  }

  /** Looks through grouping parentheses, but for those of `($$$A)`. */
  ungrouped(node: Node): Node {
    while (isGrouping(node) && !bareNameOf(node.statements[0])?.startsWith(SEQUENCE_SIGIL)) node = node.statements[0];
    return node;
  }

  /** `A::$B` parses as a call, since `$B` has no capital of its own. */
  private constantShapeOf(node: Node): Shape | null {
    if (node.type !== "send" || spanLength(node.dotSpan) !== "::".length || node.args.length > 0) return null;
    const isConstant = node.beginSpan === null && node.methodName.startsWith("$");
    return isConstant ? { kind: "const", parts: [node.receiver, node.methodName] } : null;
  }

  private survey(): void {
    const pending: [Node, List | null][] = [];
    const pushList = (list: List): void => {
      for (const node of list.nodes.toReversed()) pending.push([node, list]);
    };
    pushList(this.statements);
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [written, list] = next;
      const node = this.ungrouped(written);
      const isName = bareNameOf(node)?.length === node.end - node.start;
      if (isName && this.addHole(node.start, false, list)) continue;
      this.addHole(namePlaceOf(node), true, null);
      this.nodes.push(node);
      for (const part of this.shapeOf(node).parts.toReversed()) {
        if (part instanceof List) pushList(part);
        else if (isNode(part)) pending.push([part, null]);
      }
    }
  }

  private addHole(start: number, isName: boolean, list: List | null): boolean {
    const { text } = this.parsed.source;
    const end = this.hasMetavariables && start >= 0 ? metavariableEnd(text, start) : start;
    if (end === start) return false;
    const isSequence = text.startsWith(SEQUENCE_SIGIL, start);
    const name = text.slice(start + (isSequence ? SEQUENCE_SIGIL.length : 1), end);
    const hole = { name: name === "" || name === "_" ? null : name, isSequence, isName, list, start, end };
    this.holes.push(hole);
    (isName ? this.nameHoles : this.nodeHoles).set(start, hole);
    return true;
  }
}

/** Where the name of a call, a symbol, a `def` or a parameter starts; -1 for any other node. */
export function namePlaceOf(node: Node): number {
  switch (node.type) {
    case "send":
    case "csend":
      return node.selectorSpan === null || node.operatorSpan !== null ? -1 : spanStart(node.selectorSpan);
    case "sym":
      return node.endSpan === null ? node.start + spanLength(node.beginSpan) : -1;
    case "const":
    case "def":
    case "defs":
    case "optarg":
    case "restarg":
    case "kwarg":
    case "kwoptarg":
    case "kwrestarg":
    case "blockarg":
      return node.nameSpan === null ? -1 : spanStart(node.nameSpan);
    case "shadowarg":
      return node.start;
    default:
      return -1;
  }
}

/** The metavariable as it is written. */
export function holeText({ parsed }: Snippet, { start, end }: Hole): string {
  return parsed.source.text.slice(start, end);
}
