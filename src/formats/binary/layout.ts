// The numbers of the binary format. docs/formats.md describes it.
import { FIRST_TEMPLATE_TAG, type NodeType, SCHEMA, TEMPLATE_SCHEMA } from "../../ast/schema/schema.js";

/** `\x89RBAST`: the first byte cannot start UTF-8 text. */
export const MAGIC = [0x89, 0x52, 0x42, 0x41, 0x53, 0x54];

const tagged = (schema: object, first: number): [number, NodeType][] =>
  Object.keys(schema).map((type, index) => [first + index, type as NodeType]);

export const TYPES_BY_TAG: ReadonlyMap<number, NodeType> = new Map([
  ...tagged(SCHEMA, 1),
  ...tagged(TEMPLATE_SCHEMA, FIRST_TEMPLATE_TAG),
]);
export const NIL_TAG = 0;

export const enum FileFlag {
  HasBom = 1,
  FrozenStringLiteral = 2,
  HasData = 4,
}

export const enum StringTag {
  Nil,
  Utf8,
  /** For text with lone surrogates, which stand for bytes that are no characters. */
  Utf16,
  /** From here on, the strings met so far, in order. */
  FirstRepeat,
}

export const enum IntegerTag {
  Decimal,
  /** From here on, the values from 0 up. */
  Zero,
}
