import { buildNode, fieldsOf, MalformedNode, type Origin } from "../../ast/build.js";
import { type Child, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type FieldKind, type NodeSchema, type NodeType, NODE_SCHEMAS } from "../../ast/schema/schema.js";
import type { Comment } from "../../source/comment.js";
import { type Range, span } from "../../source/range.js";
import { FileFlag, IntegerTag, MAGIC, NIL_TAG, TYPES_BY_TAG } from "./layout.js";
import { ByteReader } from "./byte-reader.js";
import { addChild, holdsOneNode } from "../fields.js";
import { MAX_STORED_DEPTH, MAX_STORED_NODES, TOO_DEEP, TOO_MANY_NODES } from "../limits.js";
import { COMMENT_FLAGS, commentKind, isRange, NOT_A_COMMENT, type StoredTree, versionProblem } from "../stored-tree.js";
import { readComplex, readInteger, readRational } from "../text/uninspect.js";

export function fromBinary(bytes: Uint8Array): StoredTree {
  return new BinaryReader(bytes).readFile();
}

/** A node whose child nodes are being read. */
interface OpenNode {
  readonly type: NodeType;
  readonly offset: number;
  readonly origin: Origin;
  /** For each field its value; for a list of nodes its length; for one node nothing yet. */
  readonly values: readonly (Child | string[])[];
  readonly childCount: number;
  /** Where its child nodes begin in the stack of finished nodes. */
  readonly firstChild: number;
}

class BinaryReader extends ByteReader {
  private lastStart = 0;

  readFile(): StoredTree {
    if (!MAGIC.every((byte) => this.bytes[this.take(1)] === byte)) this.fail("this is not a binary tree of rubyast", 0);
    const problem = versionProblem(this.unsigned());
    if (problem !== null) this.fail(problem, MAGIC.length);
    const flags = this.unsigned();
    const tree: StoredTree = {
      hasBom: (flags & FileFlag.HasBom) !== 0,
      frozenStringLiteral: (flags & FileFlag.FrozenStringLiteral) !== 0,
      path: this.string(),
      encoding: this.string(),
      comments: this.list(() => this.comment()),
      magicComments: this.list(() => ({ ...this.range(), key: this.string(), value: this.string() })),
      data: flags & FileFlag.HasData ? { ...this.range(), text: this.string() } : null,
      ast: this.tree(),
    };
    return this.offset === this.bytes.length ? tree : this.fail("more data follows the end of the tree");
  }

  private comment(): Comment {
    const offset = this.offset;
    const { start, end } = this.range();
    const text = this.string();
    const kind = commentKind(text) ?? this.fail(NOT_A_COMMENT, offset);
    const flags = this.unsigned();
    const [followsCode, blankBefore, blankAfter] = COMMENT_FLAGS.map((_, bit) => (flags & (1 << bit)) !== 0);
    return { start, end, kind, text, followsCode, blankBefore, blankAfter };
  }

  private tree(): Node | null {
    const open: OpenNode[] = [];
    const finished: (Node | null)[] = [];
    let nodeCount = 0;
    do {
      if (++nodeCount > MAX_STORED_NODES) this.fail(TOO_MANY_NODES);
      const node = this.openNode(finished.length);
      if (node === null) finished.push(null);
      else if (open.push(node) > MAX_STORED_DEPTH) this.fail(TOO_DEEP, node.offset);
      for (let inner = open.at(-1); inner !== undefined; inner = open.at(-1)) {
        if (finished.length < inner.firstChild + inner.childCount) break;
        finished.push(this.closeNode(inner, finished.splice(inner.firstChild)));
        open.pop();
      }
    } while (open.length > 0);
    return finished[0];
  }

  private openNode(firstChild: number): OpenNode | null {
    const offset = this.offset;
    const tag = this.unsigned();
    if (tag === NIL_TAG) return null;
    const type = TYPES_BY_TAG.get(tag) ?? this.fail(`there is no node type with the tag ${tag}`, offset);
    const origin = this.origin(NODE_SCHEMAS[type]);
    let childCount = 0;
    const values = fieldsOf(type).map(([, kind]) => {
      if (kind !== "nodes" && !holdsOneNode(kind)) return this.value(kind);
      const count = kind === "nodes" ? this.unsigned() : 1;
      childCount += count;
      return count;
    });
    return { type, offset, origin, values, childCount, firstChild };
  }

  private closeNode({ type, offset, origin, values }: OpenNode, childNodes: (Node | null)[]): Node {
    const children: Child[] = [];
    let next = 0;
    fieldsOf(type).forEach(([, kind], index) => {
      const value = values[index];
      if (Array.isArray(value)) for (const symbol of value) children.push(symbol);
      else if (kind === "nodes") for (let left = value as number; left > 0; left--) children.push(childNodes[next++]);
      else addChild(children, kind, holdsOneNode(kind) ? childNodes[next++] : value);
    });
    const node = buildNode(type, children, origin);
    return node instanceof MalformedNode ? this.fail(node.problem, offset) : node;
  }

  private origin({ ranges, forms, encoded }: NodeSchema): Origin {
    const mask = this.unsigned();
    if (mask >= 2 << ranges.length) this.fail("this node has more ranges than its type");
    const { start, end } = mask & 1 ? this.range() : { start: NOWHERE, end: NOWHERE };
    const spans = ranges.map((_, index) => {
      const range = mask & (2 << index) ? this.range() : null;
      return range && span(range.start, range.end);
    });
    return { start, end, spans, form: forms ? this.form(forms) : null, encoding: encoded ? this.stringOrNil() : null };
  }

  private form(forms: readonly string[]): string | null {
    const offset = this.offset;
    const number = this.unsigned();
    return number === 0 ? null : (forms[number - 1] ?? this.fail(`this type of node has no form ${number}`, offset));
  }

  private value(kind: FieldKind): Child | string[] {
    switch (kind) {
      case "symbols":
        return this.list(() => this.string());
      case "float":
        return this.float();
      case "rational":
        return readRational(this.string());
      case "complex":
        return readComplex(this.string());
      case "integer": {
        const tag = this.unsigned();
        return tag === IntegerTag.Decimal ? readInteger(this.string()) : tag - IntegerTag.Zero;
      }
      default:
        return this.stringOrNil();
    }
  }

  private range(): Range {
    const offset = this.offset;
    const start = (this.lastStart += this.signed());
    const end = start + this.unsigned();
    return isRange(start, end) ? { start, end } : this.fail(`${start} to ${end} is not a range`, offset);
  }
}
