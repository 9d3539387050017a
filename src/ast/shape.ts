// The view of a node in which punctuation does not count. Matching, writing and verifying all go by shapes.
import { type Range, type Span, spanEnd, spanStart } from "../source/range.js";
import { buildNode, fieldsOf, originOf } from "./build.js";
import { isInterpolated } from "./groups.js";
import { isNode, type Child, type NodeOf } from "./node.js";
import { MlhsNode, type Node, RestargNode } from "./nodes.js";
import { assignedValue, isKeywordNot, isTarget, statementsIn } from "./spelling.js";

/** `clauses` are the branches of `case` or `rescue`. `child` stands in for a list where a node has a fixed place. */
export type ListRole = "child" | "clauses" | "statements" | "arguments" | "elements" | "pairs" | "parameters";

/** A place where `$$$A` can stand. */
export class List {
  constructor(
    readonly role: ListRole,
    readonly nodes: readonly Node[],
    /** Among arguments: the `kwargs` whose pairs are listed one by one in `nodes`. */
    readonly keywords: NodeOf<"kwargs"> | null = null,
    /** Among nodes picked from here and there: the starts of those that do not follow the one before in the source. */
    readonly afterGaps: ReadonlySet<number> | null = null,
  ) {}
}

/** Neighbours in a list, without a copy. */
export interface Slice {
  readonly list: List;
  readonly from: number;
  readonly to: number;
}

/** A slice with its place in a source. An empty run has an empty range. */
export interface Run extends Slice, Range {
  /** The node whose shape has the list. Null for the statements of a program. */
  readonly parent: Node | null;
}

export function nodesOf({ list, from, to }: Slice): readonly Node[] {
  return list.nodes.slice(from, to);
}

export function soleNodeOf({ list, from, to }: Slice): Node | null {
  return to - from === 1 ? list.nodes[from] : null;
}

export function runOf(list: List, from: number, to: number, parent: Node | null): Run {
  const { nodes } = list;
  const start = from < to ? nodes[from].start : (nodes[from - 1]?.end ?? (parent ?? nodes[0]).start);
  return { list, from, to, parent, start, end: from < to ? nodes[to - 1].end : start };
}

/** The other items of a list. */
export function withoutItems({ role, nodes, afterGaps }: List, gone: readonly Node[]): List {
  const isGone = new Set(gone);
  const starts = nodes.filter((_, index) => index > 0 && isGone.has(nodes[index - 1])).map(({ start }) => start);
  const left = nodes.filter((node) => !isGone.has(node));
  return new List(role, left, null, new Set([...(afterGaps ?? []), ...starts]));
}

/** The run of a node that is in no list. */
export function runOfNode(node: Node, parent: Node | null): Run {
  return runOf(new List("child", [node]), 0, 1, parent);
}

export type Part = Child | List;

export interface Shape {
  /** The node's type, or its keyword where one type has several. */
  readonly kind: string;
  readonly parts: readonly Part[];
}

const BODY_FIELDS: ReadonlySet<string> = new Set(["body", "ifTrue", "ifFalse", "elseBody", "ensureBody"]);
const LIST_ROLES: Readonly<Record<string, ListRole>> = {
  statements: "statements",
  branches: "clauses",
  handlers: "clauses",
};
const READ_AS: Readonly<Record<string, string>> = { lvasgn: "lvar", ivasgn: "ivar", cvasgn: "cvar", gvasgn: "gvar" };

export function shapeOf(node: Node): Shape {
  const value = assignedValue(node);
  if (value !== null) return { kind: "assignment", parts: [targetOf(node), value] };
  switch (node.type) {
    case "send":
    case "csend": {
      const name = isTarget(node) ? node.methodName.slice(0, -1) : node.methodName;
      const parts = [node.receiver, name, argumentList(node.args)];
      return { kind: isKeywordNot(node) ? "not" : node.type, parts };
    }
    case "match_with_lvasgn":
      return { kind: "send", parts: [node.regexp, "=~", argumentList([node.value])] };
    case "index":
    case "indexasgn":
      return { kind: "index", parts: [node.receiver, argumentList(node.args)] };
    case "super":
    case "yield":
      return { kind: node.type, parts: [argumentList(node.args)] };
    case "lvasgn":
    case "ivasgn":
    case "cvasgn":
    case "gvasgn":
      return { kind: READ_AS[node.type], parts: [node.name] };
    case "casgn":
      return { kind: "const", parts: [node.scope, node.name] };
    case "block":
      return { kind: "block", parts: [node.call, blockParameters(node), bodyList(node.body)] };
    case "numblock":
    case "itblock":
      return { kind: "block", parts: [node.call, new List("parameters", []), bodyList(node.body)] };
    case "hash":
    case "kwargs":
      return { kind: "hash", parts: [new List("pairs", node.pairs)] };
    case "hash_pattern":
      return { kind: node.type, parts: [new List("pairs", node.elements)] };
    case "resbody": {
      const exceptions = node.exceptions?.type === "array" ? node.exceptions.elements : [];
      return { kind: "resbody", parts: [new List("elements", exceptions), node.target, bodyList(node.body)] };
    }
    case "str":
    case "int":
      // The value of `__LINE__` changes as it moves.
      if (node.form === "__FILE__" || node.form === "__LINE__") return { kind: node.form, parts: [] };
      return { kind: node.type, parts: [node.value] };
    default:
      return isInterpolated(node) ? stringShape(node) : { kind: kindOf(node), parts: fieldParts(node) };
  }
}

function kindOf(node: Node): string {
  if (node.type === "def" || node.type === "defs" || !("form" in node) || node.form === null) return node.type;
  return `${node.type} ${node.form}`;
}

function fieldParts(node: Node): Part[] {
  return fieldsOf(node.type).map(([name, kind]) => {
    const value: unknown = Reflect.get(node, name);
    if (kind === "nodes") return new List(LIST_ROLES[name] ?? "elements", value as Node[]);
    if (BODY_FIELDS.has(name)) return bodyList(value as Node | null);
    return name === "params" ? new List("parameters", parametersIn(value as Node)) : (value as Child);
  });
}

/** A legacy tree has one node for `(...)`. */
function parametersIn(list: Node): readonly Node[] {
  return list.type === "args" ? list.params : [list];
}

export function parameterListOf(holder: Node): List | undefined {
  return shapeOf(holder).parts.find((part): part is List => part instanceof List && part.role === "parameters");
}

export function bodyList(body: Node | null): List {
  return new List("statements", statementsIn(body));
}

function argumentList(args: readonly Node[]): List {
  const keywords = args.findLast((arg) => arg.type === "kwargs");
  if (keywords === undefined) return new List("arguments", args);
  const nodes = args.flatMap((arg) => (arg === keywords ? keywords.pairs : [arg]));
  return new List("arguments", nodes, keywords);
}

export function nodesOfPart(part: Part): readonly Node[] {
  return part instanceof List ? part.nodes : isNode(part) ? [part] : [];
}

function blockParameters({ call, params: list }: NodeOf<"block">): List {
  const { params, endSpan } = list as NodeOf<"args">;
  const [first] = params;
  if (first?.type === "procarg0" && first.name === null) {
    const { start, end, beginSpan } = first;
    const sole =
      beginSpan === null && first.params.length === 1
        ? first.params[0]
        : new MlhsNode(start, end, first.params, beginSpan, first.endSpan);
    return new List("parameters", [sole, ...params.slice(1)]);
  }
  // `|a,|` means `|a, *|`, which `|a|` does not.
  const locals = params.slice(1);
  const isSole = (first?.type === "arg" || first?.type === "mlhs") && locals.every(({ type }) => type === "shadowarg");
  if (!isSole || call.type === "lambda" || endSpan === null) return new List("parameters", params);
  const commaEnd = locals.length > 0 ? first.end + ",".length : spanStart(endSpan);
  return new List("parameters", [first, new RestargNode(first.end, commaEnd, null), ...locals]);
}

/** The left side of a plain assignment, as it would stand in a multiple one. */
export function targetOf(assignment: Node): Node {
  const { nameSpan, selectorSpan, endSpan } = assignment as unknown as Partial<Record<`${string}Span`, Span | null>>;
  const end = spanEnd(nameSpan ?? selectorSpan ?? endSpan ?? assignment);
  const { spans } = originOf(assignment);
  const target = buildNode(assignment.type, assignment.children.slice(0, -1), { start: assignment.start, end, spans });
  return Object.assign(target, { operatorSpan: null });
}

/** Text and interpolations in turn, so that quotes, heredocs and adjacent literals all look alike. */
function stringShape(node: NodeOf<"dstr" | "dsym" | "xstr" | "regexp">): Shape {
  const parts: Part[] = [];
  let text = "";
  for (const part of node.parts.flatMap((part) => (part.type === "dstr" ? part.parts : [part]))) {
    if (part.type === "str") {
      text += part.value;
    } else {
      parts.push(text, new List("statements", part.type === "begin" ? part.statements : [part]));
      text = "";
    }
  }
  parts.push(text);
  if (node.type === "regexp") parts.push(node.options.children.join(""));
  const isPlain = parts.length === 1 && node.type !== "xstr";
  return { kind: isPlain ? node.type.slice("d".length) : node.type, parts };
}
