// What a rule file may say. It is checked as plain data, whether it came from YAML or from a module.
import { RULE_ID } from "../../codemod/migration/excuses.js";
import type { AnyRule } from "../../codemod/rule.js";
import { RELATIONS } from "../../search/constraint.js";
import type { AnyQuery } from "../../search/query.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { didYouMean } from "../../source/suggestion.js";

/** With `after`, the fix must give that. With `unchanged`, no rule may match. With neither, one must. */
export interface Example {
  readonly before: string;
  readonly after?: string;
  readonly unchanged?: boolean;
}

export type RuleDefinition = AnyQuery &
  Partial<Pick<AnyRule, "replacement" | "keepStyle">> & {
    readonly id: string;
    readonly message?: string;
    readonly severity?: Diagnostic["severity"];
    readonly files?: string | readonly string[];
    readonly ignore?: string | readonly string[];
    readonly examples?: readonly Example[];
  };

export interface RuleFile {
  readonly description?: string;
  readonly rules: readonly RuleDefinition[];
  /** These run under all its rules together. */
  readonly examples?: readonly Example[];
}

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

type Check = (value: unknown, path: DataPath) => Mistake[];
type Fields = Readonly<Record<string, Check>>;

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof RegExp);

function nameOf(path: DataPath): string {
  const key = path.findLast((step) => typeof step === "string");
  return key === undefined ? "a rule file" : `${key === path.at(-1) ? "" : "each item of "}\`${key}\``;
}

function expecting(
  what: string,
  holds: (value: unknown) => boolean,
  advice: (value: unknown) => string = () => "",
): Check {
  return (value, path) => (holds(value) ? [] : [{ path, message: `${nameOf(path)} must be ${what}${advice(value)}` }]);
}

const text = expecting(
  "a text",
  (value) => typeof value === "string",
  (value) => (value === null ? '; for an empty one, write ""' : "; put Ruby in quotes, so that YAML does not read it"),
);
const flag = expecting("true or false", (value) => typeof value === "boolean");

function oneOf(...words: readonly string[]): Check {
  return expecting(
    words.map((word) => `\`${word}\``).join(" or "),
    (value) => words.includes(value as string),
    (value) => didYouMean(String(value), words),
  );
}

function listOf(item: Check): Check {
  const list = expecting("a list that is not empty", (value) => Array.isArray(value) && value.length > 0);
  return (value, path) =>
    Array.isArray(value) && value.length > 0
      ? value.flatMap((each, index) => item(each, [...path, index]))
      : list(value, path);
}

function oneOrMore(item: Check): Check {
  return (value, path) => (Array.isArray(value) ? listOf(item) : item)(value, path);
}

/** Only a module has functions and regexps. */
function orCode(check: Check): Check {
  return (value, path) => (typeof value === "function" || value instanceof RegExp ? [] : check(value, path));
}

function byCapture(item: Check): Check {
  return (value, path) =>
    isMap(value)
      ? Object.entries(value).flatMap(([key, each]) => item(each, [...path, key]))
      : [{ path, message: `${nameOf(path)} must name its captures, as in \`${String(path.at(-1))}: { X: ... }\`` }];
}

/** The words of ast-grep, semgrep and ESLint. */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  ...{ fix: "replacement", rewrite: "replacement", replace: "replacement", name: "id", level: "severity" },
  ...{ rule: "pattern", patterns: "pattern", constraints: "where", tests: "examples" },
  ...{ include: "files", paths: "files", exclude: "ignore" },
};

/** `whole` says what is wrong with keys that are each right. */
function mapOf(fields: Fields, whole: (value: Record<string, unknown>) => string | null): Check {
  const keys = Object.keys(fields);
  return (value, path) => {
    if (!isMap(value)) return [{ path, message: `${nameOf(path)} must have keys, such as \`${keys[0]}:\`` }];
    const given = Object.entries(value).filter(([, each]) => each !== undefined);
    const mistakes = given.flatMap(([key, each]): Mistake[] => {
      if (Object.hasOwn(fields, key)) return fields[key](each, [...path, key]);
      const word = keys.includes(OTHER_WORDS[key]) ? OTHER_WORDS[key] : key;
      const advice = didYouMean(word, keys) || `; the keys here are ${keys.join(", ")}`;
      return [{ path: [...path, key], isKey: true, message: `unknown key \`${key}\`${advice}` }];
    });
    const message = mistakes.length === 0 ? whole(Object.fromEntries(given)) : null;
    return message === null ? mistakes : [{ path, message }];
  };
}

const nodeConstraint = mapOf({ node: text }, (value) => ("node" in value ? null : "this needs a `node`"));
const constraint = oneOrMore((value, path) => (isMap(value) && "node" in value ? nodeConstraint : text)(value, path));

const examples = listOf(
  mapOf({ before: text, after: text, unchanged: flag } satisfies Record<keyof Example, Check>, (example) => {
    if (!("before" in example)) return "an example needs `before`";
    return "after" in example && example.unchanged ? "an example has `after` or `unchanged`, not both" : null;
  }),
);

const WHOLE_ID = new RegExp(`^${RULE_ID.source}$`);

export const RULE_FIELDS: Fields = {
  id: expecting(
    "letters and digits, with any `-`, `_`, `.` or `/` between them",
    (id) => typeof id === "string" && WHOLE_ID.test(id),
  ),
  pattern: oneOrMore(text),
  node: oneOrMore(text),
  where: orCode(byCapture(orCode(text))),
  is: byCapture(text),
  ...Object.fromEntries(RELATIONS.map((relation) => [relation, constraint])),
  replacement: orCode(text),
  keepStyle: flag,
  message: text,
  severity: oneOf("error", "warning"),
  files: oneOrMore(text),
  ignore: oneOrMore(text),
  examples,
};

const rule = mapOf(RULE_FIELDS, (value) => {
  if (!("id" in value)) return "a rule needs an `id`";
  if ("pattern" in value && "node" in value) return "a rule has a `pattern` or a `node`, not both";
  return "pattern" in value || "node" in value ? null : "a rule needs a `pattern` or a `node`";
});

const file = mapOf({ rules: listOf(rule), description: text, examples, $schema: text }, (value) =>
  "rules" in value ? null : "a rule file needs `rules`, a list",
);

/** None if the data is a `RuleFile`. */
export function mistakesInShape(data: unknown): Mistake[] {
  return file(data, []);
}

/** A rule of a file that has other mistakes may be sound, and is then worth compiling. */
export function soundRulesIn(data: unknown): [RuleDefinition, DataPath][] {
  const rules: unknown[] = isMap(data) && Array.isArray(data.rules) ? data.rules : [];
  return rules.flatMap((value, index): [RuleDefinition, DataPath][] =>
    rule(value, []).length === 0 ? [[value as RuleDefinition, ["rules", index]]] : [],
  );
}
