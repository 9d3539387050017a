// What a node pattern captured, as the runs and names that a replacement can use.
import { isNumeric } from "../../ast/groups.js";
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, parameterListOf, type Run, runOf, runOfNode, shapeOf, type Slice } from "../../ast/shape.js";
import { isBuilt, isStatementList } from "../../ast/spelling.js";
import type { Range } from "../../source/range.js";
import { type Binding, NO_ITEMS } from "../pattern/binding.js";
import { namePlaceOf } from "../pattern/snippet.js";
import type { Captured, Siblings } from "./attempt.js";
import { Element } from "./view.js";

/** Under a `^`, each of many siblings captures the same long list. */
const LIST_BINDINGS = new WeakMap<object, Binding>();

export function bindingOf(captured: Captured, root: Element): Binding {
  if (captured instanceof Element) return elementBinding(captured);
  if (captured === undefined) return { ...nothingIn(root), name: null };
  const binding = LIST_BINDINGS.get(captured) ?? listBinding(captured, root);
  LIST_BINDINGS.set(captured, binding);
  return binding;
}

function listBinding(captured: Siblings | readonly Captured[], root: Element): Binding {
  const elements = elementsOf(captured).flatMap(nodeFor);
  const run = elements.length > 0 ? joined(elements) : "parent" in captured ? gapAt(captured) : nothingIn(root);
  return { ...run, name: null };
}

function elementBinding(element: Element): Binding {
  const { value, parent } = element;
  const [code] = element.isSymbol ? [] : nodeFor(element);
  if (code !== undefined) return { ...runFor(code), name: null };
  const nothing = nothingIn(parent ?? element);
  if (value === null || element.node !== null) return { ...nothing, name: null };
  // The numbers of `$1` and of a `numblock` are no literals, so they too are names.
  const name = String(value);
  return { ...nothing, ...(nothing.parent && rangeOfName(name, element, nothing.parent)), name };
}

function rangeOfName(name: string, element: Element, holder: Node): Range {
  const isType = element.subject !== element;
  const place = isType ? -1 : namePlaceOf(holder);
  return place === -1 ? { start: holder.start, end: holder.end } : { start: place, end: place + name.length };
}

function elementsOf(captured: Captured): Element[] {
  if (captured === undefined) return [];
  if (captured instanceof Element) return [captured];
  if (!("parent" in captured)) return captured.flatMap(elementsOf);
  const { parent, from, to } = captured;
  return Array.from({ length: to - from }, (_, index) => parent.at(from + index));
}

/** The node that is the code of an element, if any. The `1` of `(int 1)` is written as the node around it. */
function nodeFor(element: Element): Element[] {
  const { node, value, parent } = element;
  // The `args` of `def a; end` have no text.
  if (node !== null) return isBuilt(node) && parent?.node && !isBuilt(parent.node) ? [] : [element];
  if (value === null || parent === null || parent.children.length !== 1) return [];
  return element.isSymbol || parent.type === "str" || parent.type === "int" || isNumeric(parent.node as Node)
    ? [parent]
    : [];
}

function runFor(element: Element): Run {
  const [node, parent] = [element.node as Node, holderOf(element)];
  // The keywords of a call are one argument, though its shape lists them one by one.
  const slice = node.type === "kwargs" ? undefined : sliceOf(element);
  return slice === undefined ? runOfNode(node, parent) : runOf(slice.list, slice.from, slice.to, parent);
}

/** One run for several nodes: a part of their list if they are neighbours in it, and otherwise a list of their own. */
function joined(elements: readonly Element[]): Run {
  const parent = holderOf(elements[0]);
  const nodes = elements.map(({ node }) => node as Node);
  const slices = elements.map(sliceOf);
  const [first, last] = [slices[0], slices.at(-1)];
  const follows = (slice?: Slice, before?: Slice): boolean =>
    slice !== undefined && slice.list === before?.list && slice.from === before.to;
  const afterGaps = nodes.filter((_, index) => index > 0 && !follows(slices[index], slices[index - 1]));
  if (first && last && afterGaps.length === 0) return runOf(first.list, first.from, last.to, parent);
  if (nodes.length === 1) return runOfNode(nodes[0], parent);
  const items = nodes.flatMap((node) => (node.type === "kwargs" ? node.pairs : [node]));
  const keywords = nodes.find((node) => node.type === "kwargs");
  const list = new List(first?.list.role ?? "elements", items, keywords, new Set(afterGaps.map(({ start }) => start)));
  return runOf(list, 0, items.length, parent);
}

/** The node whose shape has an element. Parameters are a list of their method or block. */
function holderOf({ parent }: Element): Node | null {
  return (parent?.type === "args" ? (parent.parent ?? parent) : parent)?.node ?? null;
}

function sliceOf(element: Element): Slice | undefined {
  const holder = holderOf(element);
  if (holder === null) return undefined;
  // The shape of `{ |(a, b)| }` has an `mlhs` of its own, and nothing before it.
  if (element.node?.type === "procarg0" && holder.type === "block")
    return { list: parameterListOf(holder) as List, from: 0, to: 1 };
  return placesIn(holder).get(element.node as Node);
}

/** The empty run where siblings would have stood. */
function gapAt({ parent, from, to }: Siblings): Run {
  const holder = parent.node as Node;
  const places = placesIn(holder);
  const [before, after] = [parent.children[from - 1], parent.children[to]].map((child) => places.get(child as Node));
  if (before !== undefined) return runOf(before.list, before.to, before.to, holder);
  if (after !== undefined) return runOf(after.list, after.from, after.from, holder);
  const list = shapeOf(holder).parts.find((part): part is List => part instanceof List && part.nodes.length === 0);
  return runOf(list ?? NO_ITEMS, 0, 0, holder);
}

function nothingIn({ node }: Element): Run {
  const start = node?.start ?? 0;
  return { list: NO_ITEMS, from: 0, to: 0, start, end: start, parent: node };
}

/** Kept for each parent, since each of its many children may be captured in turn. */
const PLACES = new WeakMap<Node, ReadonlyMap<Node, Slice>>();

/** Where the children of a node stand in the lists of its shape. A body and keywords take several items. */
function placesIn(parent: Node): ReadonlyMap<Node, Slice> {
  const known = PLACES.get(parent);
  if (known !== undefined) return known;
  const places = new Map<Node, Slice>();
  for (const list of shapeOf(parent).parts) {
    if (list instanceof List) list.nodes.forEach((node, from) => places.set(node, { list, from, to: from + 1 }));
  }
  for (const child of parent.children.filter(isNode)) {
    const items = child.type === "kwargs" ? child.pairs : isStatementList(child) ? child.statements : [];
    const first = places.get(items[0]);
    if (first !== undefined) places.set(child, { ...first, to: first.from + items.length });
  }
  PLACES.set(parent, places);
  return places;
}
