import { fieldsOf, originOf } from "../../ast/build.js";
import { type Child, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type FieldKind, type NodeSchema, NODE_SCHEMAS } from "../../ast/schema/schema.js";
import type { Complex, Rational } from "../../ast/values.js";
import { type Range, toRange } from "../../source/range.js";
import { FileFlag, IntegerTag, MAGIC, NIL_TAG, TYPES_BY_TAG } from "./layout.js";
import { ByteWriter } from "./byte-writer.js";
import { fieldOf, holdsOneNode, requireWellFormed } from "../fields.js";
import { complexText, rationalText } from "../text/inspect.js";
import { COMMENT_FLAGS, FORMAT_VERSION, type StoredTree } from "../stored-tree.js";

const TAGS = new Map(Array.from(TYPES_BY_TAG, ([tag, type]) => [type, tag]));

export function toBinary(tree: StoredTree): Uint8Array {
  const writer = new BinaryWriter();
  writer.file(tree);
  writer.tree(tree.ast);
  return writer.finish();
}

class BinaryWriter extends ByteWriter {
  private lastStart = 0;

  file({ comments, magicComments, data, ...file }: StoredTree): void {
    this.bytes(MAGIC);
    this.unsigned(FORMAT_VERSION);
    this.unsigned(
      (file.hasBom ? FileFlag.HasBom : 0) |
        (file.frozenStringLiteral ? FileFlag.FrozenStringLiteral : 0) |
        (data === null ? 0 : FileFlag.HasData),
    );
    this.string(file.path);
    this.string(file.encoding);
    this.unsigned(comments.length);
    for (const comment of comments) {
      this.located(comment, comment.text);
      this.unsigned(COMMENT_FLAGS.reduce((flags, flag, bit) => flags | (Number(comment[flag] ?? false) << bit), 0));
    }
    this.unsigned(magicComments.length);
    for (const comment of magicComments) {
      this.located(comment, comment.key);
      this.string(comment.value);
    }
    if (data !== null) this.located(data, data.text);
  }

  tree(root: Node | null): void {
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node === null) this.unsigned(NIL_TAG);
      else for (const child of this.node(node).reverse()) pending.push(child);
    }
  }

  /** Writes all of a node but its child nodes, and gives those. */
  private node(node: Node): (Node | null)[] {
    requireWellFormed(node);
    this.unsigned(TAGS.get(node.type) as number);
    this.origin(node);
    const children: (Node | null)[] = [];
    for (const [name, kind] of fieldsOf(node.type)) {
      if (holdsOneNode(kind)) {
        children.push(fieldOf<Node | null>(node, name));
      } else if (kind === "nodes" || kind === "symbols") {
        const items = fieldOf<readonly (Node | string)[]>(node, name);
        this.unsigned(items.length);
        for (const item of items) {
          if (typeof item === "string") this.string(item);
          else children.push(item);
        }
      } else {
        this.value(kind, fieldOf<Child>(node, name));
      }
    }
    return children;
  }

  private origin(node: Node): void {
    const { forms, encoded }: NodeSchema = NODE_SCHEMAS[node.type];
    const { start, end, form, encoding, spans = [] } = originOf(node);
    const ranges = [start === NOWHERE ? null : { start, end }, ...spans.map(toRange)];
    this.unsigned(ranges.reduce<number>((mask, range, index) => (range === null ? mask : mask | (1 << index)), 0));
    for (const range of ranges) if (range !== null) this.range(range.start, range.end);
    if (forms) this.unsigned(form ? forms.indexOf(form) + 1 : 0);
    if (encoded) this.string(encoding ?? null);
  }

  private value(kind: FieldKind, value: Child): void {
    if (kind === "float") this.float(value as number);
    else if (kind === "integer") this.integer(value as number | bigint);
    else if (kind === "rational") this.string(rationalText(value as Rational));
    else if (kind === "complex") this.string(complexText(value as Complex));
    else this.string(value as string | null);
  }

  private integer(value: number | bigint): void {
    if (typeof value === "number" && value >= 0 && value < Number.MAX_SAFE_INTEGER) {
      return this.unsigned(IntegerTag.Zero + value);
    }
    this.unsigned(IntegerTag.Decimal);
    this.string(String(value));
  }

  private located({ start, end }: Range, text: string): void {
    this.range(start, end);
    this.string(text);
  }

  private range(start: number, end: number): void {
    this.signed(start - this.lastStart);
    this.unsigned(end - start);
    this.lastStart = start;
  }
}
