// The shapes that the data of a rule file or a project file may have. Each checks a value, and gives its JSON Schema.
import { didYouMean } from "../source/suggestion.js";

/** The keys and indexes that lead to a value. */
export type DataPath = readonly (string | number)[];

export interface Mistake {
  readonly path: DataPath;
  readonly message: string;
  /** It is about the last key of the path, and not about its value. */
  readonly isKey?: boolean;
  readonly isWarning?: boolean;
  /** The part of a string that it is about. */
  readonly inText?: { readonly start: number; readonly end: number };
}

/** What a reading of some data finds. */
export class Reading {
  readonly mistakes: Mistake[] = [];
  /** Where Ruby, a node pattern or a regular expression stands. YAML may have taken a part of it. */
  readonly code: { readonly path: DataPath; readonly language: Language }[] = [];
}

export type Language = "ruby" | "node" | "regexp";

type Schema = Readonly<Record<string, unknown>>;
export type DataMap = Readonly<Record<string, unknown>>;

export interface Shape {
  /** The value as the program wants it. It means nothing if `reading` has gained a mistake. */
  read(value: unknown, path: DataPath, reading: Reading): unknown;
  /** Adds the shapes that it names to `definitions`. */
  schema(definitions: Record<string, Schema>): Schema;
}

export type Fields = Readonly<Record<string, Shape>>;

export function isMap(value: unknown): value is DataMap {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
}

export function schemaOf(shape: Shape, title: string): Schema {
  const definitions = {};
  return { $schema: "http://json-schema.org/draft-07/schema#", title, ...shape.schema(definitions), definitions };
}

function nameOf(path: DataPath): string {
  const key = path.findLast((step) => typeof step === "string");
  return key === undefined ? "the file" : `${key === path.at(-1) ? "" : "each item of "}\`${key}\``;
}

/** `read` gives undefined for a value of another shape. */
export function scalar(
  what: string,
  schema: Schema,
  read: (value: unknown) => unknown,
  advice: (value: unknown) => string = () => "",
): Shape {
  return {
    read(value, path, { mistakes }) {
      const result = read(value);
      if (result === undefined) mistakes.push({ path, message: `${nameOf(path)} must be ${what}${advice(value)}` });
      return result;
    },
    schema: () => schema,
  };
}

/** The schema has it once, under this name. It may hold itself. */
export function named(name: string, shape: () => Shape): Shape {
  return {
    read: (value, path, reading) => shape().read(value, path, reading),
    schema(definitions) {
      if (!(name in definitions)) {
        definitions[name] = {};
        definitions[name] = shape().schema(definitions);
      }
      return { $ref: `#/definitions/${name}` };
    },
  };
}

/** With the text that an editor shows for its key. */
export function described(description: string, shape: Shape): Shape {
  return { ...shape, schema: (definitions) => ({ description, ...shape.schema(definitions) }) };
}

// An editor's YAML reads `1.0` and `true` by their types, and ours as the text that they spell.
const TEXT = scalar(
  "a text",
  { type: ["string", "number", "boolean"] },
  (value) => (typeof value === "string" ? value : undefined),
  (value) =>
    value === null
      ? '; for an empty one, write "", and put one that starts with `#` in quotes'
      : "; put Ruby in quotes, so that YAML does not read it",
);

export const text = named("text", () => TEXT);

export function code(language: Language): Shape {
  return {
    ...text,
    read(value, path, reading) {
      if (typeof value === "string") reading.code.push({ path, language });
      return text.read(value, path, reading);
    },
  };
}

export const flag = scalar("true or false", { type: "boolean" }, (value) => {
  if (typeof value === "boolean") return value;
  // Ruby's own YAML has `yes` and `no` too.
  return typeof value === "string" && /^(?:true|yes|false|no)$/i.test(value) ? /^[ty]/i.test(value) : undefined;
});

export function oneOf(...words: readonly string[]): Shape {
  return scalar(
    words.map((word) => `\`${word}\``).join(" or "),
    { enum: words },
    (value) => words.find((word) => word === value),
    (value) => didYouMean(String(value), words),
  );
}

/** `isFirst` tells which of the two a value is meant as. */
export function either(isFirst: (value: unknown) => boolean, first: Shape, second: Shape): Shape {
  return {
    read: (value, path, reading) => (isFirst(value) ? first : second).read(value, path, reading),
    schema: (definitions) => ({ anyOf: [first.schema(definitions), second.schema(definitions)] }),
  };
}

/** A key with no value is as good as none. */
export function orEmpty(shape: Shape): Shape {
  return either((value) => value === null, { read: () => undefined, schema: () => ({ type: "null" }) }, shape);
}

/** Only a module has functions and regexps. */
export function orJavaScript(shape: Shape): Shape {
  return {
    ...shape,
    read: (value, path, reading) =>
      typeof value === "function" || value instanceof RegExp ? value : shape.read(value, path, reading),
  };
}

export function listOf(item: Shape): Shape {
  return {
    read(value, path, reading) {
      if (Array.isArray(value) && value.length > 0)
        return value.map((each, index) => item.read(each, [...path, index], reading));
      reading.mistakes.push({ path, message: `${nameOf(path)} must be a list that is not empty` });
    },
    schema: (definitions) => ({ type: "array", minItems: 1, items: item.schema(definitions) }),
  };
}

export function oneOrMore(item: Shape): Shape {
  return either(Array.isArray, listOf(item), item);
}

/** A map whose keys the author chooses. `keys` says what they name. */
export function byName(keys: string, sample: string, item: Shape): Shape {
  return {
    read(value, path, reading) {
      if (isMap(value))
        return Object.fromEntries(
          Object.entries(value).map(([key, each]) => [key, item.read(each, [...path, key], reading)]),
        );
      const message = `${nameOf(path)} must name its ${keys}, as in \`${String(path.at(-1))}: { ${sample}: ... }\``;
      reading.mistakes.push({ path, message });
    },
    schema: (definitions) => ({ type: "object", additionalProperties: item.schema(definitions) }),
  };
}

export function byCapture(item: Shape): Shape {
  return byName("captures", "X", item);
}

export interface MapOptions {
  /** Of each list of keys, the map has at least one; if not, that is the message. */
  readonly needs?: readonly (readonly [keys: readonly string[], message: string])[];
  /** The map does not have both keys. `false` is as good as no key. */
  readonly excludes?: readonly (readonly [keys: readonly [string, string], message: string])[];
  /** What other tools call its keys. */
  readonly otherWords?: Readonly<Record<string, string>>;
  /** Keys that start with `x-` may hold anything, such as anchors. */
  readonly hasExtensions?: boolean;
}

export function mapOf(fields: Fields, options: MapOptions = {}): Shape {
  const { needs = [], excludes = [], otherWords = {}, hasExtensions = false } = options;
  const keys = Object.keys(fields);
  const unknownKey = (key: string, path: DataPath): Mistake => {
    const word = keys.includes(otherWords[key]) ? otherWords[key] : key;
    const advice = didYouMean(word, keys) || `; the keys here are ${keys.join(", ")}`;
    return { path: [...path, key], isKey: true, message: `unknown key \`${key}\`${advice}` };
  };
  return {
    read(value, path, reading) {
      const { mistakes } = reading;
      if (!isMap(value))
        return void mistakes.push({ path, message: `${nameOf(path)} must have keys, such as \`${keys[0]}:\`` });
      const [map, earlier] = [{} as Record<string, unknown>, mistakes.length];
      for (const [key, each] of Object.entries(value)) {
        if (each === undefined || (hasExtensions && key.startsWith("x-"))) continue;
        if (!Object.hasOwn(fields, key)) mistakes.push(unknownKey(key, path));
        else map[key] = fields[key].read(each, [...path, key], reading);
      }
      const broken =
        needs.find(([some]) => some.every((key) => map[key] === undefined)) ??
        excludes.find(([both]) => both.every((key) => (map[key] ?? false) !== false));
      if (broken !== undefined && mistakes.length === earlier) mistakes.push({ path, message: broken[1] });
      return map;
    },
    schema(definitions) {
      const isSet = (key: string): Schema => ({ required: [key], properties: { [key]: { not: { const: false } } } });
      const allOf = [
        ...needs.map(([some]) => ({ anyOf: some.map((key) => ({ required: [key] })) })),
        ...excludes.map(([both]) => ({ not: { allOf: both.map(isSet) } })),
      ];
      return {
        type: "object",
        properties: Object.fromEntries(keys.map((key) => [key, fields[key].schema(definitions)])),
        ...(hasExtensions && { patternProperties: { "^x-": {} } }),
        additionalProperties: false,
        ...(allOf.length > 0 && { allOf }),
      };
    },
  };
}
