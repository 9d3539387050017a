import type { Span } from "../source/range.js";
import { shareAcrossCopies } from "./brand.js";
import { EmptyElseBegin, spellsEmptyElse } from "./empty-else.js";
import { type Child, isNode, type Loc, type NodeOf, NOWHERE } from "./node.js";
import { type Node, NODE_CLASSES } from "./nodes.js";
import { type FieldKind, isNodeType, type NodeSchema, type NodeType, NODE_SCHEMAS } from "./schema/schema.js";
import type { Traversals } from "./traversal.js";
import { Complex, normalizeInteger, Rational } from "./values.js";

/** All that a node knows besides its children, in the order of its constructor's last parameters. */
export interface Origin {
  readonly start: number;
  readonly end: number;
  readonly form?: string | null;
  readonly encoding?: string | null;
  /** One for each of the schema's `ranges`. */
  readonly spans?: readonly (Span | null)[];
}

/** What `s` gives for an unknown type or unfit children. `unparse` refuses it, with the path to it and this problem. */
export class MalformedNode {
  readonly start = NOWHERE;
  readonly end = NOWHERE;
  readonly loc: Loc<"expression"> = { expression: null };

  constructor(
    readonly type: string,
    readonly children: readonly Child[],
    readonly problem: string,
  ) {}
}

shareAcrossCopies(MalformedNode, "MalformedNode");

/** The first test spares all other nodes the slow `instanceof` of a class that is shared across copies. */
export function isMalformed(node: Node): boolean {
  return (node as Traversals).pushNodes === undefined && node instanceof MalformedNode;
}

const BUILT: Origin = { start: NOWHERE, end: NOWHERE };
const UNFIT = Symbol("unfit");

const EXPECTED: Readonly<Record<FieldKind, string>> = {
  node: "a node",
  "node?": "a node or nil",
  "[node]": "a node",
  nodes: "nodes",
  symbol: "a symbol",
  "symbol?": "a symbol or nil",
  "[symbol]": "a symbol",
  symbols: "symbols",
  string: "a string",
  integer: "an integer",
  float: "a float",
  rational: "a rational",
  complex: "an imaginary number",
};

/** Builds a node without locations: `s("send", null, "puts", s("int", 1))`. */
export function s<Type extends NodeType>(type: Type, ...children: readonly Child[]): NodeOf<Type>;
export function s(type: string, ...children: readonly Child[]): Node;
export function s(type: string, ...children: readonly Child[]): Node {
  return buildNode(type, children);
}

/** As `s`, for children of any number, and with the locations and form of `origin`. */
export function buildNode(type: string, children: readonly Child[], origin: Origin = BUILT): Node {
  if (!isNodeType(type)) return malformed(type, children, `there is no node type \`${type}\``);
  const opener = origin.spans?.[0] ?? null;
  if (type === "begin" && spellsEmptyElse(children, opener))
    return new EmptyElseBegin(origin.start, origin.end, opener);
  // A final nil is an empty `else` whose `(begin nil)` lost its `begin` with the parentheses: wrap it again.
  const endsInNil = (type === "begin" || type === "kwbegin") && children.at(-1) === null;
  const values = fieldValues(type, endsInNil ? children.with(-1, buildNode("begin", [null])) : children);
  if (typeof values === "string") return malformed(type, children, values);
  const schema: NodeSchema = NODE_SCHEMAS[type];
  if (schema.forms) values.push(origin.form ?? null);
  if (schema.encoded) values.push(origin.encoding ?? null);
  if (origin.spans) values.push(...origin.spans);
  const NodeClass = NODE_CLASSES[type] as unknown as new (...values: unknown[]) => Node;
  return new NodeClass(origin.start, origin.end, ...values);
}

export function originOf(node: Node): Origin {
  if (isMalformed(node)) return BUILT;
  const stored = node as unknown as Origin & Record<`${string}Span`, Span | null>;
  const spans = spanFieldsOf(node.type).map((field) => stored[field]);
  return { start: node.start, end: node.end, form: stored.form, encoding: stored.encoding, spans };
}

const SPAN_FIELDS = new Map<NodeType, readonly `${string}Span`[]>();

function spanFieldsOf(type: NodeType): readonly `${string}Span`[] {
  let fields = SPAN_FIELDS.get(type);
  if (fields === undefined)
    SPAN_FIELDS.set(type, (fields = NODE_SCHEMAS[type].ranges.map((name) => `${name}Span` as const)));
  return fields;
}

function malformed(type: string, children: readonly Child[], problem: string): Node {
  return new MalformedNode(type, children, problem) as unknown as Node;
}

const FIELDS = new Map<NodeType, readonly (readonly [string, FieldKind])[]>();

export function fieldsOf(type: NodeType): readonly (readonly [name: string, kind: FieldKind])[] {
  let fields = FIELDS.get(type);
  if (fields === undefined) FIELDS.set(type, (fields = Object.entries(NODE_SCHEMAS[type].fields)));
  return fields;
}

/** Deals the children out to the fields, or says why they do not fit. */
function fieldValues(type: NodeType, children: readonly Child[]): unknown[] | string {
  const fields = fieldsOf(type);
  const values: unknown[] = [];
  let next = 0;
  for (const [name, kind] of fields) {
    let value: unknown;
    if (kind === "nodes" || kind === "symbols") {
      const list = children.slice(next, Math.max(next, children.length - (fields.length - values.length - 1)));
      value = list.every(kind === "nodes" ? isNode : isString) ? list : UNFIT;
      next += list.length;
    } else if (kind === "[node]" || kind === "[symbol]") {
      value = (kind === "[node]" ? isNode : isString)(children[next]) ? children[next++] : null;
    } else {
      value = next < children.length ? fit(kind, children[next++] ?? null) : UNFIT;
    }
    if (value === UNFIT) return `\`${type}\` needs ${EXPECTED[kind]} as its ${name}`;
    values.push(value);
  }
  return next < children.length ? `\`${type}\` has no place for its child number ${next + 1}` : values;
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function fit(kind: FieldKind, child: Child): unknown {
  if (child === null) return kind.endsWith("?") ? null : UNFIT;
  const isInteger = typeof child === "bigint" || (typeof child === "number" && Number.isInteger(child));
  switch (kind) {
    case "node":
    case "node?":
      return isNode(child) ? child : UNFIT;
    case "integer":
      return isInteger ? normalizeInteger(BigInt(child)) : UNFIT;
    case "float":
      return typeof child === "number" ? child : UNFIT;
    case "rational":
      return child instanceof Rational ? child : isInteger ? new Rational(BigInt(child)) : UNFIT;
    case "complex":
      if (child instanceof Complex) return child;
      if (isInteger) return new Complex(BigInt(child));
      return typeof child === "number" || child instanceof Rational ? new Complex(child) : UNFIT;
    default:
      return isString(child) ? child : UNFIT;
  }
}
