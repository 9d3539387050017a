// The ways in which facts are looked up by a name, so that a question opens only the files that bear on it.
import { type Facts, shortNameOf } from "./facts.js";

export interface Key<List extends keyof Facts = keyof Facts> {
  readonly list: List;
  /** Null for a fact that is not found in this way. */
  nameOf(fact: Facts[List][number]): string | null;
}

const key = <List extends keyof Facts>(list: List, nameOf: Key<List>["nameOf"]): Key<List> => ({ list, nameOf });

export const KEYS = {
  constant: key("constants", ({ constant }) => constant.name),
  /** The two sides of `A = B`. */
  alias: key("constants", ({ constant, value }) => shortNameOf(value) && constant.name),
  aliased: key("constants", ({ value }) => shortNameOf(value)),
  target: key("links", ({ target }) => shortNameOf(target)),
  ancestor: key("links", ({ module }) => shortNameOf(module)),
  member: key("members", ({ name }) => name),
  evaluator: key("evaluators", () => "any"),
};

export const ALL_KEYS: readonly Key[] = Object.values(KEYS);

/** For each key, the names that the facts have, a line each. */
export function namesByKey(facts: Facts): string[] {
  return ALL_KEYS.map(({ list, nameOf }) => {
    const names = new Set<string | null>();
    for (const fact of facts[list]) names.add(nameOf(fact));
    names.delete(null);
    return [...names].join("\n");
  });
}
