// All that a link carries.
import type { AnyRubyVersion, SearchOptions } from "../index.js";
import { RECIPES } from "../rules/index.js";
import type { Code } from "./data.js";

export const RELATIONS = ["inside", "notInside", "has", "notHas", "not"] as const;
export const CONDITION_KINDS = ["where", "is", "means", ...RELATIONS, "inherits", "or", "ensure"] as const;
export type ConditionKind = (typeof CONDITION_KINDS)[number];

export interface Condition {
  readonly kind: ConditionKind;
  readonly text: string;
  /** Of `where`, `is` and `means`. */
  readonly capture: string;
  /** Of a relation: its text is a node pattern. */
  readonly isNode: boolean;
}

/** A rule as it stands in the form. */
export interface Draft {
  readonly pattern: string;
  readonly isNode: boolean;
  /** A blank one only searches. */
  readonly replacement: string;
  readonly deletes: boolean;
  readonly keepStyle: boolean;
  readonly anyOrder: boolean;
  readonly simplify: boolean;
  /** If it names one, that runs in the place of the rule. */
  readonly recipe: string;
  readonly conditions: readonly Condition[];
}

export interface State {
  readonly code: Code;
  readonly rule: Draft;
  readonly view: string;
}

export const BLANK_RULE: Draft = {
  pattern: "",
  isNode: false,
  replacement: "",
  deletes: false,
  keepStyle: true,
  anyOrder: false,
  simplify: false,
  recipe: "",
  conditions: [],
};
export const BLANK_CONDITION: Condition = { kind: "where", text: "", capture: "", isNode: false };
export const FIRST_VIEW = "tree";

/** Undefined for Ruby, and for a name that is no language. */
export function languageOf(name: string): Code["template"] {
  return (["erb", "haml", "slim"] as const).find((language) => language === name);
}

export function optionsOf({ ruby, template, path, encoding }: Code): SearchOptions<AnyRubyVersion> {
  return { ruby, template, path, encoding };
}

export function testsCapture(kind: ConditionKind): kind is "where" | "is" | "means" {
  return kind === "where" || kind === "is" || kind === "means";
}

export function isRelation(kind: ConditionKind): boolean {
  return RELATIONS.some((relation) => relation === kind);
}

/** Anyone can write a link, so nothing of it is taken on trust. Throws if it is no state. */
export function checkedState(value: unknown, versions: readonly AnyRubyVersion[]): State {
  const { code, rule, view } = withShapeOf({ code: {}, rule: {}, view: FIRST_VIEW }, value);
  const { text, ruby, template, path, encoding } = withShapeOf(
    { text: "", ruby: "", template: "", path: "", encoding: "" },
    code,
  );
  const version = versions.find((known) => known === ruby);
  if (version === undefined) throw new Error(`this page does not read Ruby ${ruby}`);
  const draft = withShapeOf(BLANK_RULE, rule);
  const conditions = draft.conditions.map((condition) => withShapeOf(BLANK_CONDITION, condition));
  if (conditions.some(({ kind }) => !CONDITION_KINDS.includes(kind))) throw new Error("it has an unknown condition");
  if (!["", ...RECIPES].includes(draft.recipe)) throw new Error("it names a recipe that this page lacks");
  return {
    code: {
      text,
      ruby: version,
      template: languageOf(template),
      path: path || undefined,
      encoding: encoding || undefined,
    },
    rule: { ...draft, conditions },
    view,
  };
}

/** The keys of `defaults`, each with a value of the same type. */
function withShapeOf<Shape extends object>(defaults: Shape, value: unknown): Shape {
  const entries = Object.entries(defaults).map(([key, fallback]: [string, unknown]) => {
    const given = (value as Record<string, unknown> | null)?.[key] ?? fallback;
    if (typeof given !== typeof fallback || Array.isArray(given) !== Array.isArray(fallback))
      throw new Error(`its \`${key}\` is of the wrong type`);
    return [key, given];
  });
  return Object.fromEntries(entries) as Shape;
}
