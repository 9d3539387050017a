// The keys under which the facts of a file are filed, so that a question opens only the files that bear on it.
import { type Facts, shortNameOf } from "./facts.js";

export const KEYS = {
  /** Defines a constant of this name. */
  constant: (name: string): string => `:${name}`,
  /** Assigns another constant to one of this name. */
  alias: (name: string): string => `=${name}`,
  member: (name: string): string => `.${name}`,
  /** Adds an ancestor to a class or module of this name. */
  target: (name: string): string => `+${name}`,
  /** Has a class or module of this name inherited, mixed in, or assigned to another constant. */
  ancestor: (name: string): string => `<${name}`,
  evaluator: "&",
} as const;

export function keysOf({ constants, members, links, evaluators }: Facts): Set<string> {
  const keys = new Set<string>();
  for (const { constant, value } of constants) {
    keys.add(KEYS.constant(constant.name));
    const aliased = shortNameOf(value);
    if (aliased !== null) keys.add(KEYS.alias(constant.name)).add(KEYS.ancestor(aliased));
  }
  for (const { name } of members) keys.add(KEYS.member(name));
  for (const link of links) {
    const [target, module] = [shortNameOf(link.target), shortNameOf(link.module)];
    if (target !== null) keys.add(KEYS.target(target));
    if (module !== null) keys.add(KEYS.ancestor(module));
  }
  if (evaluators.length > 0) keys.add(KEYS.evaluator);
  return keys;
}
