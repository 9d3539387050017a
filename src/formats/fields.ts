import { MalformedNode } from "../ast/build.js";
import type { Child } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import type { FieldKind } from "../ast/schema/schema.js";
import type { Range } from "../source/range.js";

export function holdsOneNode(kind: FieldKind): boolean {
  return kind === "node" || kind === "node?" || kind === "[node]";
}

/** The value of a field that the schema names. */
export function fieldOf<Value extends Child | readonly Child[]>(node: Node, name: string): Value {
  return (node as unknown as Record<string, Value>)[name];
}

/** Adds the value of a field that is no list to `children`, where an absent one takes no place. */
export function addChild(children: Child[], kind: FieldKind, value: Child): void {
  if (value !== null || !kind.startsWith("[")) children.push(value);
}

/** The ranges of `loc` that are present. */
export function rangesOf(node: Node): [name: string, range: Range][] {
  const loc: Readonly<Record<string, Range | null>> = node.loc;
  const ranges: [string, Range][] = [];
  for (const name in loc) if (loc[name] !== null) ranges.push([name, loc[name]]);
  return ranges;
}

export function requireWellFormed(node: Node): void {
  if (node instanceof MalformedNode) throw new TypeError(`the tree is malformed: ${node.problem}`);
}
