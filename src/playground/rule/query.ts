// From the form to the library's query. The page, the command line and the rule file all start from it.
import type { AnyQuery, Change } from "../../index.js";
import { type Condition, type Draft, RELATIONS, testsCapture } from "../state.js";

export function isBlank(text: string): boolean {
  return text.trim() === "";
}

export function captureOf({ capture }: Condition): string {
  return capture.trim().replace(/^\$+/, "");
}

/** A condition with no text yet does not count. */
export function conditionsOf({ conditions }: Draft): Condition[] {
  return conditions.filter(({ text }) => !isBlank(text));
}

/** Null only searches, and the empty text deletes. */
function replacementOf({ replacement, deletes }: Draft): string | null {
  if (deletes) return "";
  return isBlank(replacement) ? null : replacement;
}

/** What a query has no way to say. */
export function mistakeOf(condition: Condition, draft: Draft): string | null {
  if (!testsCapture(condition.kind) || isBlank(condition.text)) return null;
  const name = captureOf(condition);
  if (!/^(?:[A-Z_][A-Z0-9_]*|\d+)$/.test(name))
    return "name the capture to test, such as `$A`, or `$1` in a node pattern";
  const first = conditionsOf(draft).find((other) => other.kind === condition.kind && captureOf(other) === name);
  return first === condition ? null : `\`$${name}\` already has a \`${condition.kind}\`; join the two in one`;
}

/** Is there anything to try? */
export function isBegun({ pattern, recipe }: Draft): boolean {
  return recipe !== "" || !isBlank(pattern);
}

function oneOrList<Item>(items: Item[]): Item | Item[] {
  return items.length === 1 ? items[0] : items;
}

/** The keys of a rule that say what to do with a match. Null only searches. */
export function changeOf(draft: Draft): (Pick<Change, "ensure" | "simplify"> & { replacement?: string }) | null {
  const replacement = replacementOf(draft) ?? undefined;
  const additions = conditionsOf(draft).flatMap(({ kind, text }) => (kind === "ensure" ? text : []));
  const ensure = additions.length === 0 ? undefined : oneOrList(additions);
  const simplify = (draft.simplify && replacement !== undefined) || undefined;
  return (replacement ?? ensure) === undefined ? null : { replacement, ensure, simplify };
}

export function queryOf(draft: Draft): AnyQuery {
  const ofKind = (wanted: string): Condition[] => conditionsOf(draft).filter(({ kind }) => kind === wanted);
  const query: Record<string, unknown> = {
    [draft.isNode ? "node" : "pattern"]: oneOrList([draft.pattern, ...ofKind("or").map(({ text }) => text)]),
  };
  for (const kind of ["where", "is", "means"]) {
    const tests = ofKind(kind).map((condition) => [captureOf(condition), condition.text]);
    if (tests.length > 0) query[kind] = Object.fromEntries(tests);
  }
  for (const relation of [...RELATIONS, "inherits"]) {
    const patterns = ofKind(relation).map(({ text, isNode }) => (isNode ? { node: text } : text));
    if (patterns.length > 0) query[relation] = oneOrList(patterns);
  }
  if (draft.anyOrder) query.anyOrder = true;
  return query as unknown as AnyQuery;
}
