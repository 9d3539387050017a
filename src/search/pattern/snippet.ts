import { isNode, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, type Shape, shapeOf } from "../../ast/shape.js";
import { bareNameOf, isClausePiece, isGrouping, isOperatorSyntax, statementsIn } from "../../ast/spelling.js";
import { metavariableEnd, type Metavariables } from "../../lexer/metavariables.js";
import type { AnyRubyVersion } from "../../parser/options.js";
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
  /** The `@` of `@$A`, which is not a part of what it stands for. */
  readonly sigil: string;
  /** The list in which it is an item. */
  readonly list: List | null;
  /** It stands before the `.` of a call. A sequence there is the receiver, or none. */
  readonly isReceiver: boolean;
}

/** For a capture that no Ruby pattern at hand spells, such as a named group of `where`. */
export function unwrittenHole(name: string, isSequence: boolean = false): Hole {
  return { name, isSequence, isName: false, sigil: "", list: null, isReceiver: false, start: NOWHERE, end: NOWHERE };
}

export interface SnippetOptions {
  readonly ruby?: AnyRubyVersion;
  /** False reads `$A` as the global that it is in Ruby. */
  readonly metavariables?: Metavariables;
  /** The numbered metavariables that are sequences, though they have one `$`. */
  readonly sequences?: ReadonlySet<string>;
  /** Read it as arguments or clauses, and not as statements. */
  readonly pieces?: boolean;
  /** Its pairs match in any order. */
  readonly anyOrder?: boolean;
}

export function parseSnippet(text: string, path: string, options: SnippetOptions): ParseResult {
  if (typeof text !== "string") throw new TypeError(`the ${path} must be a string`);
  const { ruby, metavariables = true, pieces } = options;
  return parse(text, { path, ruby, metavariables, pieces, partial: true, emit: { fileLineAsLiterals: false } });
}

const SEQUENCE_SIGIL = "$$$";

/** A pattern or a replacement: Ruby with metavariables. */
export class Snippet {
  readonly parsed: ParseResult;
  /** Its statements, or with `pieces` its arguments or clauses. */
  readonly statements: List;
  /** In the order of the tree. */
  readonly holes: Hole[] = [];
  /** Every node but the holes and grouping parentheses. */
  readonly nodes: Node[] = [];
  /** By their start. The `$A:` of `f($A:)` is in both, as a key and as its value. */
  private readonly nodeHoles = new Map<number, Hole>();
  private readonly nameHoles = new Map<number, Hole>();
  private readonly shapes = new Map<Node, Shape>();

  /** `path` says what it is, in messages. */
  constructor(
    text: string,
    path: string,
    readonly options: SnippetOptions,
  ) {
    this.parsed = parseSnippet(text, path, options);
    const { ast, diagnostics, source, data, comments } = this.parsed;
    const error = diagnostics.find(isError);
    if (error !== undefined) throw new PatternError(source, error);
    // The shell and YAML both take the quotes of `"id #{$A}"`, and what is left is still Ruby.
    const interpolation =
      options.metavariables === false ? undefined : comments.find(({ text }) => /^#(?:\{|\$[A-Z])/.test(text));
    if (interpolation !== undefined)
      throw patternError(
        source,
        "invalid-pattern",
        "outside double quotes this is a comment, and no interpolation",
        interpolation,
      );
    if (data !== null) throw patternError(source, "invalid-pattern", `a ${path} cannot hold \`__END__\``, data);
    const nodes = statementsIn(ast);
    this.statements = new List(
      !options.pieces ? "statements" : nodes.some(isClausePiece) ? "clauses" : "arguments",
      nodes,
    );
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

  /** The `$$$R` of `$$$R.name`. */
  anyReceiverOf(node: Node): Hole | null {
    const hole = node.type === "send" && node.receiver !== null ? this.holeOf(node.receiver) : null;
    return hole?.isSequence && hole.isReceiver ? hole : null;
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
    const receivers = new Set<Node | null>();
    pushList(this.statements);
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [written, list] = next;
      const node = this.ungrouped(written);
      const isName = bareNameOf(node)?.length === node.end - node.start;
      if (isName && this.addHole(node.start, { isName: false, list, isReceiver: receivers.has(node) })) continue;
      this.addHole(namePlaceOf(node), { isName: true, list: null, isReceiver: false });
      this.nodes.push(node);
      if (this.shapeOf(node).kind === "send" && node.type === "send" && !isOperatorSyntax(node))
        receivers.add(node.receiver);
      for (const part of this.shapeOf(node).parts.toReversed()) {
        if (part instanceof List) pushList(part);
        else if (isNode(part)) pending.push([part, null]);
      }
    }
  }

  private addHole(place: number, role: Pick<Hole, "isName" | "list" | "isReceiver">): boolean {
    if (place === NOWHERE) return false;
    const { text } = this.parsed.source;
    const sigil = /^@*/.exec(text.slice(place, place + "@@".length))?.[0] ?? "";
    const start = place + sigil.length;
    const end = metavariableEnd(text, start, this.options.metavariables ?? true);
    if (end === start) return false;
    const name = text.slice(start, end).replace(/^\$+/, "");
    const isSequence = text.startsWith(SEQUENCE_SIGIL, start) || (this.options.sequences?.has(name) ?? false);
    const hole = { name: name === "" || name === "_" ? null : name, isSequence, sigil, ...role, start, end };
    this.holes.push(hole);
    (role.isName ? this.nameHoles : this.nodeHoles).set(place, hole);
    return true;
  }
}

/** Where the name of a call, a symbol, a `def`, a parameter or a variable with `@` starts; -1 for any other node. */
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
    case "ivar":
    case "cvar":
      return node.start;
    case "ivasgn":
    case "cvasgn":
      return node.value === null ? node.start : -1;
    default:
      return -1;
  }
}

/** The metavariable as it is written. */
export function holeText({ name, isSequence }: Hole): string {
  return isSequence ? SEQUENCE_SIGIL + (name ?? "") : `$${name ?? "_"}`;
}
