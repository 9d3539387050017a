import { fieldsOf } from "../../ast/build.js";
import { type Child, isNode, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { printable } from "../../source/printable.js";
import type { Source } from "../../source/source.js";
import { inChunks } from "../text/chunks.js";
import { fieldOf } from "../fields.js";
import { inspectValue } from "../text/inspect.js";
import { type Painters, PLAIN } from "./painters.js";
import { lineAndColumn } from "../../source/diagnostic.js";

/** A field, or one item of a list. Text stands for a value that is no node. */
type Entry = readonly [label: string, content: Node | string];

/** One line for each node and field, with names and positions. */
export function treeViewChunks(root: Node | null, source: Source, paint: Painters = PLAIN): Iterable<string> {
  return root === null ? [] : inChunks(treeLines(root, source, paint));
}

function* treeLines(root: Node, source: Source, paint: Painters): Generator<string, void> {
  yield `${headline(root, source, paint)}\n`;
  const path = [{ margin: "", remaining: entriesOf(root).reverse() }];
  while (path.length > 0) {
    const { margin, remaining } = path[path.length - 1];
    const entry = remaining.pop();
    if (entry === undefined) {
      path.pop();
      continue;
    }
    const [label, content] = entry;
    const isLast = remaining.length === 0;
    const shown = typeof content === "string" ? paint.value(content) : headline(content, source, paint);
    yield `${margin}${isLast ? "└─" : "├─"} ${paint.field(`${label}:`)} ${shown}\n`;
    if (typeof content !== "string") {
      path.push({ margin: margin + (isLast ? "   " : "│  "), remaining: entriesOf(content).reverse() });
    }
  }
}

/** The type, its form, and `line:column-line:column` of the first character and the place after the last. */
export function headline(node: Node, source: Source, paint: Painters): string {
  const place = (offset: number): string => lineAndColumn(source, offset);
  const form = "form" in node && node.form !== null ? ` (${node.form})` : "";
  const position = node.start === NOWHERE ? "" : ` ${paint.position(`${place(node.start)}-${place(node.end)}`)}`;
  return paint.type(node.type) + form + position;
}

function entriesOf(node: Node): Entry[] {
  const contentOf = (child: Child): Node | string => (isNode(child) ? child : printable(inspectValue(child, node)));
  return fieldsOf(node.type).flatMap(([name, kind]): Entry[] => {
    if (kind !== "nodes" && kind !== "symbols") return [[name, contentOf(fieldOf<Child>(node, name))]];
    const items = fieldOf<readonly Child[]>(node, name);
    return items.length === 0 ? [[name, "[]"]] : items.map((item, index) => [`${name}[${index}]`, contentOf(item)]);
  });
}
