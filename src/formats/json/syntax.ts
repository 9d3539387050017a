// `JSON.parse` cannot tell where a value stands, rounds big integers, and holds a second copy of the whole tree.
import type { Node } from "../../ast/nodes.js";
import { MAX_STORED_DEPTH, MAX_STORED_NODES, SECOND_TREE, TOO_DEEP, TOO_MANY_NODES } from "../limits.js";
import type { Scanner } from "../text/scanner.js";
import { readInteger } from "../text/uninspect.js";

export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | JsonObject | Node;

export class JsonObject {
  constructor(
    readonly offset: number,
    /** Keys and values in turn. */
    private readonly members: readonly JsonValue[],
  ) {}

  get(key: string): JsonValue | undefined {
    for (let index = this.members.length - 2; index >= 0; index -= 2) {
      if (this.members[index] === key) return this.members[index + 1];
    }
    return undefined;
  }
}

/** Turns each finished object and array into what stands for it from then on. */
export interface JsonReviver {
  object(object: JsonObject): JsonValue;
  array(items: JsonValue[], offset: number): JsonValue;
}

interface OpenContainer {
  readonly closer: "]" | "}";
  readonly offset: number;
  /** Where its contents begin in `values`. */
  readonly first: number;
}

const SPACE = /[ \t\r\n\ufeff]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const PLAIN_RUN = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Reads the one JSON value that the scanner's text holds, at any depth. */
export function readJson(scanner: Scanner, reviver: JsonReviver): JsonValue {
  const open: OpenContainer[] = [];
  const values: JsonValue[] = [];
  let containerCount = 0;

  const close = (): void => {
    const { closer, offset, first } = open.pop() as OpenContainer;
    const contents = values.splice(first);
    values.push(closer === "]" ? reviver.array(contents, offset) : reviver.object(new JsonObject(offset, contents)));
  };

  do {
    if (open.at(-1)?.closer === "}") values.push(readKey(scanner));
    const opener = peek(scanner);
    if (containerCount > MAX_STORED_NODES || values.length > MAX_STORED_NODES) scanner.fail(TOO_MANY_NODES);
    if (opener === "[" || opener === "{") {
      const closer = opener === "[" ? "]" : "}";
      if (open.length === MAX_STORED_DEPTH) scanner.fail(TOO_DEEP);
      open.push({ closer, offset: scanner.offset++, first: values.length });
      containerCount++;
      if (peek(scanner) !== closer) continue;
    } else {
      values.push(readScalar(scanner));
    }
    for (let inner = open.at(-1); inner !== undefined && !eat(scanner, ","); inner = open.at(-1)) {
      if (!eat(scanner, inner.closer)) scanner.expected(`\`,\` or \`${inner.closer}\``);
      close();
    }
  } while (open.length > 0);

  const rest = peek(scanner);
  if (rest === "{" || rest === "[") scanner.fail(SECOND_TREE);
  return scanner.isAtEnd ? values[0] : scanner.expected("the end of the input");
}

function peek(scanner: Scanner): string | undefined {
  const code = scanner.text.charCodeAt(scanner.offset);
  if (code <= 0x20 || code === 0xfeff) scanner.skip(SPACE);
  return scanner.text[scanner.offset];
}

function eat(scanner: Scanner, punctuation: string): boolean {
  return peek(scanner) === punctuation && scanner.eat(punctuation);
}

function readKey(scanner: Scanner): string {
  const key = peek(scanner) === '"' ? readString(scanner) : scanner.expected("a key in double quotes");
  return eat(scanner, ":") ? key : scanner.expected("`:`");
}

function readScalar(scanner: Scanner): JsonValue {
  if (peek(scanner) === '"') return readString(scanner);
  const number = scanner.match(NUMBER);
  if (number !== null) return number === "-0" ? -0 : (readInteger(number) ?? Number(number));
  if (scanner.eat("null")) return null;
  if (scanner.eat("true")) return true;
  return scanner.eat("false") ? false : scanner.expected("a JSON value");
}

function readString(scanner: Scanner): string {
  const start = scanner.offset++;
  const plain = scanner.match(PLAIN_RUN) ?? "";
  if (scanner.eat('"')) return plain;
  while (scanner.skip(ESCAPE)) scanner.skip(PLAIN_RUN);
  if (scanner.isAtEnd) scanner.fail("this string has no closing quote", start);
  if (!scanner.eat('"')) scanner.fail("JSON does not allow this escape or control character in a string");
  return JSON.parse(scanner.text.slice(start, scanner.offset)) as string;
}
