// Our tree as RuboCop sees it, mapped one node at a time.
//
//   f(a: 1)        `kwargs` is a `hash`
//   a[1], -> {}    `index`, `indexasgn` and `lambda` are a `send`
//   __FILE__       a `str`; `__LINE__` is an `int`
//   __ENCODING__   `Encoding::UTF_8`. We lack its scope, so a pattern reaches that only as a child, and it has no text.
//   { |(a, b)| }   `procarg0` is an `mlhs`
//   { |a| }        RuboCop lacks this `procarg0`. It matches nothing, and the `arg` in it is a child of `args`.
import { equalValues, Complex, Rational } from "../../ast/values.js";
import { isOperatorAssignment } from "../../ast/groups.js";
import { type Child, isNode, NOWHERE } from "../../ast/node.js";
import { ConstNode, type Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import type { EmitFlags } from "../../parser/options.js";
import type { Source } from "../../source/source.js";

/** With these the parser builds the whole view at once. */
export const RUBOCOP_EMIT = {
  lambda: false,
  procarg0: false,
  encoding: false,
  index: false,
  kwargs: false,
} as const satisfies Partial<EmitFlags>;

const SEEN_AS: ReadonlyMap<NodeType, NodeType> = new Map([
  ["kwargs", "hash"],
  ["index", "send"],
  ["indexasgn", "send"],
  ["lambda", "send"],
  ["__FILE__", "str"],
  ["__LINE__", "int"],
  ["__ENCODING__", "const"],
  ["procarg0", "mlhs"],
]);

const ENCODING_CHILDREN = [new ConstNode(NOWHERE, NOWHERE, null, "Encoding"), "UTF_8"];

export function seenAs(type: NodeType): NodeType {
  return SEEN_AS.get(type) ?? type;
}

export function isHidden(node: Node): boolean {
  return node.type === "procarg0" && node.beginSpan === null && node.name === null;
}

/** What a node does not know of itself. One object stands for one tree. */
export interface Surroundings {
  parentOf(node: Node): Node | null;
  /** Gives `__FILE__` and `__LINE__` their values. */
  readonly source: Source | null;
  keptFor<Value>(owner: object, make: () => Value): Value;
}

/** Makes a place to keep something about each node, for as long as its tree is searched. */
export function mapPerTree<Value>(): (element: Element) => Map<Node, Value> {
  const newMap = (): Map<Node, Value> => new Map();
  return ({ surroundings }) => surroundings.keptFor(newMap, newMap);
}

/** Siblings share the element of their parent, since listing its children may take long. */
const parentsIn = mapPerTree<Element>();

/** The index of a node's type, which a sequence takes before the children. */
export const HEAD = -1;

/** What one term of a pattern is matched to: a node, a value in a node, or the type at the head of one. */
export class Element {
  readonly node: Node | null;
  /** RuboCop's type, or null for what is no node. */
  readonly type: NodeType | null;
  private knownChildren: readonly Child[] | null = null;

  constructor(
    readonly value: Child,
    readonly surroundings: Surroundings,
    /** Left out where matching starts and above, so that a parent is looked up only if a pattern asks for it. */
    private knownParent?: Element | null,
    private readonly isHead = false,
  ) {
    this.node = isNode(value) ? value : null;
    this.type = this.node === null ? null : seenAs(this.node.type);
  }

  get parent(): Element | null {
    if (this.knownParent !== undefined) return this.knownParent;
    const { surroundings, node } = this;
    let parent = node && surroundings.parentOf(node);
    if (parent !== null && isHidden(parent)) parent = surroundings.parentOf(parent);
    if (parent === null) return (this.knownParent = null);
    const parents = parentsIn(this);
    if (!parents.has(parent)) parents.set(parent, new Element(parent, surroundings));
    return (this.knownParent = parents.get(parent) as Element);
  }

  /** A type, `^` or backtick at the head of a sequence is about the node itself. */
  get subject(): Element {
    return this.isHead ? (this.knownParent as Element) : this;
  }

  /** Only a `str` holds a string. All other text is a symbol. */
  get isSymbol(): boolean {
    const type = this.knownParent?.type;
    return typeof this.value === "string" && (this.isHead || (type !== "str" && type !== "erb_text"));
  }

  get children(): readonly Child[] {
    return (this.knownChildren ??= this.node === null ? [] : this.childrenOf(this.node));
  }

  at(index: number): Element {
    return new Element(index === HEAD ? this.type : this.children[index], this.surroundings, this, index === HEAD);
  }

  private childrenOf(node: Node): readonly Child[] {
    const { source } = this.surroundings;
    switch (node.type) {
      case "index":
        return [node.receiver, "[]", ...node.args];
      case "indexasgn": {
        // `a[1] += 2` reads before it writes.
        const parent = node.operatorSpan === null ? this.parent?.node : null;
        return [node.receiver, parent && isOperatorAssignment(parent) ? "[]" : "[]=", ...node.args];
      }
      case "lambda":
        return [null, "lambda"];
      case "__FILE__":
        return [source?.path ?? "(string)"];
      case "__LINE__":
        return [source?.position(node.start).line ?? 0];
      case "__ENCODING__":
        return ENCODING_CHILDREN;
      case "args": {
        const { params } = node;
        return params.length > 0 && isHidden(params[0]) ? [...params[0].children, ...params.slice(1)] : params;
      }
      default:
        return node.children;
    }
  }
}

/** The value of a real number, as near as a float comes. Null for anything else. */
export function realValue(value: Child): number | bigint | null {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (value instanceof Rational) return Number(value.numerator) / Number(value.denominator);
  return value instanceof Complex && equalNumbers(value.imaginary, 0) ? 0 : null;
}

/** `1 == 1.0` in Ruby. */
export function equalNumbers(left: Child, right: Child): boolean {
  const [first, second] = [realValue(left), realValue(right)];
  return first !== null && second !== null && first <= second && first >= second;
}

/** Ruby's `==`. */
export function equalElements(first: Element, second: Element): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const [right, left] = [pending.pop() as Element, pending.pop() as Element];
    if (left.type !== right.type || left.isSymbol !== right.isSymbol) return false;
    if (left.type === null) {
      if (!equalValues(left.value, right.value) && !equalNumbers(left.value, right.value)) return false;
    } else if (left.node !== right.node) {
      if (left.children.length !== right.children.length) return false;
      for (let index = left.children.length - 1; index >= 0; index--) pending.push(left.at(index), right.at(index));
    }
  }
  return true;
}
