import { buildNode, fieldsOf, MalformedNode, type Origin } from "../../ast/build.js";
import { type Child, isNode, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type FieldKind, isNodeType, type NodeSchema, type NodeType, NODE_SCHEMAS } from "../../ast/schema/schema.js";
import { rawByte } from "../../source/encoding/bytes.js";
import type { Comment } from "../../source/comment.js";
import { type Range, span } from "../../source/range.js";
import { FORMAT_MEMBER } from "../detect.js";
import { excerpt } from "../error.js";
import { addChild } from "../fields.js";
import { JsonObject, type JsonValue, readJson } from "./syntax.js";
import { Scanner } from "../text/scanner.js";
import {
  COMMENT_FLAGS,
  commentKind,
  isRange,
  NOT_A_COMMENT,
  type StoredTree,
  UNKNOWN_FILE,
  versionProblem,
} from "../stored-tree.js";
import { readComplex, readFloat, readInteger, readRational } from "../text/uninspect.js";

/** Reads the lossless JSON, or the nested arrays of `ruby-parse --emit-json`. */
export function fromJson(text: string): StoredTree {
  const reader = new JsonReader(text);
  if (!/\S/.test(text)) return UNKNOWN_FILE;
  return /^\s*\[/.test(text) ? { ...UNKNOWN_FILE, ast: reader.readArrays() } : reader.readFile();
}

const DECLARED_VERSION = /^\s*\{\s*"format"\s*:\s*"rubyast"\s*,\s*"version"\s*:\s*(\d{1,9})\s*[,}]/;
const FOREIGN = 'this JSON is not a stored tree: it has no "format": "rubyast"';

const NUMBER_READERS: Partial<Record<FieldKind, (text: string) => Child>> = {
  integer: readInteger,
  float: readFloat,
  rational: readRational,
  complex: readComplex,
};

class JsonReader extends Scanner {
  readArrays(): Node {
    return readJson(this, {
      object: ({ offset }) => this.fail("expected an array or a value, found an object", offset),
      array: ([type, ...children], offset) => {
        if (typeof type !== "string") this.fail("expected a node type at the start of this array", offset);
        const nodeType = this.nodeType(type, offset);
        const kind = fieldsOf(nodeType).at(0)?.[1] ?? "node";
        const values = children.map((child) => this.child(child, kind, type, offset));
        return this.build(nodeType, values, undefined, offset);
      },
    }) as Node;
  }

  readFile(): StoredTree {
    // Nodes are built while the text is read, and those of foreign data or a later version would give a worse message.
    if (!FORMAT_MEMBER.test(this.text)) this.fail(FOREIGN);
    const declared = DECLARED_VERSION.exec(this.text);
    if (declared !== null) this.checkVersion(Number(declared[1]));

    const file = readJson(this, { object: (object) => this.revive(object), array: (items) => items });
    if (!(file instanceof JsonObject) || file.get("format") !== "rubyast") this.fail(FOREIGN, 0);
    this.checkVersion(this.member(file, "version", "a number", isNumber));
    const data = this.member(file, "data", "an object or null", orNull(isObject), null);
    return {
      ast: this.member(file, "ast", "a node or null", orNull(isNode)),
      comments: this.objects(file, "comments").map((comment) => this.comment(comment)),
      magicComments: this.objects(file, "magicComments").map((comment) => ({
        ...this.extent(comment),
        key: this.string(comment, "key"),
        value: this.string(comment, "value"),
      })),
      data: data && { ...this.extent(data), text: this.string(data, "text") },
      frozenStringLiteral: this.flag(file, "frozenStringLiteral"),
      path: this.string(file, "path", UNKNOWN_FILE.path),
      encoding: this.string(file, "encoding", UNKNOWN_FILE.encoding),
      hasBom: this.flag(file, "hasBom"),
    };
  }

  private checkVersion(version: number): void {
    const problem = versionProblem(version);
    if (problem !== null) this.fail(problem, 0);
  }

  private revive(object: JsonObject): JsonValue {
    if (object.get("type") !== undefined) return this.node(object);
    if (object.get("pieces") === undefined) return object;
    const pieces = this.member(object, "pieces", "strings and bytes from 128 to 255", listOf(isPiece));
    return pieces.map((piece) => (typeof piece === "string" ? piece : rawByte(piece))).join("");
  }

  private node(object: JsonObject): Node {
    const type = this.nodeType(this.string(object, "type"), object.offset);
    const children: Child[] = [];
    for (const [name, kind] of fieldsOf(type)) {
      if (kind === "nodes" || kind === "symbols") {
        const isItem: Guard<Child> = kind === "nodes" ? isNode : isString;
        for (const item of this.member(object, name, `an array of ${kind}`, listOf(isItem))) children.push(item);
      } else {
        const value = this.child(object.get(name) ?? null, kind, name, object.offset);
        // Among the children, a value of the wrong kind could pass for the start of the next field.
        if (kind === "[symbol]") this.member(object, name, "a string or null", orNull(isString), null);
        addChild(children, kind, value);
      }
    }
    return this.build(type, children, this.origin(object, NODE_SCHEMAS[type]), object.offset);
  }

  private nodeType(type: string, offset: number): NodeType {
    return isNodeType(type) ? type : this.fail(`there is no node type ${excerpt(type)}`, offset);
  }

  private build(type: NodeType, children: Child[], origin: Origin | undefined, offset: number): Node {
    const node = buildNode(type, children, origin);
    return node instanceof MalformedNode ? this.fail(node.problem, offset) : node;
  }

  private child(value: JsonValue, kind: FieldKind, owner: string, offset: number): Child {
    if (typeof value === "boolean" || Array.isArray(value) || value instanceof JsonObject) {
      this.fail(`the value in \`${owner}\` must be a node, a string, a number or null`, offset);
    }
    if (typeof value === "string") return NUMBER_READERS[kind]?.(value) ?? value;
    return kind === "float" && typeof value === "bigint" ? Number(value) : value;
  }

  private origin(object: JsonObject, { forms = [], ranges }: NodeSchema): Origin {
    const isForm = (value: unknown): value is string => isString(value) && forms.includes(value);
    const loc = this.member(object, "loc", "an object", orNull(isObject), null);
    const range = (name: string): [number, number] | null =>
      loc && this.member(loc, name, "[start, end] or null", orNull(isPair), null);
    const [start, end] = range("expression") ?? [NOWHERE, NOWHERE];
    return {
      start,
      end,
      form: this.member(object, "form", "a form of this type of node", orNull(isForm), null),
      encoding: this.member(object, "encoding", "a string or null", orNull(isString), null),
      spans: ranges.map(range).map((pair) => pair && span(pair[0], pair[1])),
    };
  }

  private comment(object: JsonObject): Comment {
    const text = this.string(object, "text");
    const kind = commentKind(text) ?? this.fail(NOT_A_COMMENT, object.offset);
    const [followsCode, blankBefore, blankAfter] = COMMENT_FLAGS.map((flag) => this.flag(object, flag));
    return { ...this.extent(object), kind, text, followsCode, blankBefore, blankAfter };
  }

  private extent(object: JsonObject): Range {
    const start = this.member(object, "start", "a number", isNumber);
    const end = this.member(object, "end", "a number", isNumber);
    return isRange(start, end) ? { start, end } : this.fail(`${start} to ${end} is not a range`, object.offset);
  }

  private string(object: JsonObject, key: string, fallback?: string): string {
    return this.member(object, key, "a string", isString, fallback);
  }

  private flag(object: JsonObject, key: string): boolean {
    return this.member(object, key, "true or false", (value) => typeof value === "boolean", false);
  }

  private objects(object: JsonObject, key: string): JsonObject[] {
    return this.member(object, key, "an array of objects", listOf(isObject), []);
  }

  /** A member without a `fallback` is required. */
  private member<Value>(object: JsonObject, key: string, wanted: string, fits: Guard<Value>, fallback?: Value): Value {
    const given = object.get(key);
    const value = given === undefined ? fallback : given;
    return fits(value) ? value : this.fail(`\`${key}\` of this object must be ${wanted}`, object.offset);
  }
}

type Guard<Value> = (value: unknown) => value is Value;

const isString = (value: unknown): value is string => typeof value === "string";
const isNumber = (value: unknown): value is number => typeof value === "number";
const isObject = (value: unknown): value is JsonObject => value instanceof JsonObject;

function isPiece(value: unknown): value is string | number {
  return isString(value) || (isNumber(value) && Number.isInteger(value) && value >= 0x80 && value <= 0xff);
}

function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && isRange(value[0], value[1]);
}

function orNull<Value>(fits: Guard<Value>): Guard<Value | null> {
  return (value) => value === null || fits(value);
}

function listOf<Value>(fits: Guard<Value>): Guard<Value[]> {
  return (value): value is Value[] => Array.isArray(value) && value.every(fits);
}
