import { buildNode, fieldsOf, MalformedNode, originOf } from "./build.js";
import { type Child, isNode, NOWHERE } from "./node.js";
import type { Node } from "./nodes.js";

type Widened<Value> = Value extends Node ? Node : Value extends readonly Node[] ? readonly Node[] : Value;

/** The named fields of a node, those that `children` is made of, as `updated` takes them: any node fits any field. */
export type Fields<Of extends Node> = { readonly [Name in keyof Of & string]: Widened<Of[Name]> };

/** A copy with other values in some fields, and the same locations and form: `updated(call, { methodName: "b" })`. */
export function updated<Of extends Node>(node: Of, changes: Partial<Fields<Of>>): Of {
  if (node instanceof MalformedNode) throw new TypeError(`this node has no fields: ${node.problem}`);
  const fields = fieldsOf(node.type);
  const unknown = Object.keys(changes).find((key) => !fields.some(([name]) => name === key));
  if (unknown !== undefined) {
    const known = fields.map(([name]) => name).join(", ") || "none";
    throw new TypeError(`\`${node.type}\` has no field \`${unknown}\` (its fields: ${known})`);
  }
  const children = fields.flatMap(([name, kind]) => {
    const change = Reflect.get(changes, name) as Child | Child[] | undefined;
    const value = change === undefined ? (Reflect.get(node, name) as Child | Child[]) : change;
    return value === null && kind.startsWith("[") ? [] : value;
  });
  return withChildren(node, children) as Of;
}

/** A copy with other children, and the same locations and form. */
export function withChildren(node: Node, children: readonly Child[]): Node {
  const copy = buildNode(node.type, children, originOf(node));
  if (node.start !== NOWHERE) ORIGINALS.set(copy, originalOf(node));
  return copy;
}

const ORIGINALS = new WeakMap<Node, Node>();

/** The parsed node that a copy was made from, or else the node itself. */
export function originalOf(node: Node): Node {
  return ORIGINALS.get(node) ?? node;
}

/**
 * Gives a node to take the place of `node`, null to remove it, or nothing to keep it. The children of `node` are
 * already transformed; `ancestors`, from the root to the parent, are not. The array is reused.
 */
export type Transformer = (node: Node, ancestors: readonly Node[]) => Node | null | void;

interface Progress {
  readonly children: readonly Child[];
  next: number;
  /** The new children so far, once one has changed. */
  changed: Child[] | null;
}

/** A tree changed from the leaves up. Parts that did not change are shared with the old tree. */
export function transform(root: Node | null, transformer: Transformer): Node | null {
  if (root === null) return null;
  const ancestors = [root];
  const path: Progress[] = [{ children: root.children, next: 0, changed: null }];
  for (;;) {
    const progress = path[path.length - 1];
    if (progress.next < progress.children.length) {
      const child = progress.children[progress.next++];
      if (isNode(child)) {
        ancestors.push(child);
        path.push({ children: child.children, next: 0, changed: null });
      } else {
        progress.changed?.push(child);
      }
      continue;
    }
    path.pop();
    const original = ancestors.pop() as Node;
    const node = progress.changed === null ? original : withChildren(original, progress.changed);
    const answer = transformer(node, ancestors);
    const result = answer === undefined ? node : answer;
    if (path.length === 0) return result;
    const parent = path[path.length - 1];
    if (result !== original) parent.changed ??= parent.children.slice(0, parent.next - 1);
    if (result !== null || keepsNil(ancestors[ancestors.length - 1], parent)) parent.changed?.push(result);
  }
}

/** A removed child leaves nil in a fixed place, and no trace in a list or where it may be absent. */
function keepsNil(parent: Node, { children, next }: Progress): boolean {
  if (parent instanceof MalformedNode) return true;
  const fields = fieldsOf(parent.type);
  const list = fields.findIndex(([, kind]) => kind === "nodes");
  const index = next - 1;
  if (list === -1) return !fields[index][1].startsWith("[");
  const fieldsAfterList = fields.length - list - 1;
  return (index < list && !fields[index][1].startsWith("[")) || index >= children.length - fieldsAfterList;
}
