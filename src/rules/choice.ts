// Names of rules, as `--only` takes them: `a` is the rule of that id, and each `a/b`.
import { didYouMean } from "../source/suggestion.js";

/** Which of some rules to take. `a` also names `a/b`. */
export interface RuleChoice {
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

export function isNamedBy(id: string, name: string): boolean {
  return id === name || id.startsWith(`${name}/`);
}

export function isChosen(id: string, { only, except = [] }: RuleChoice): boolean {
  return (only?.some((name) => isNamedBy(id, name)) ?? true) && !except.some((name) => isNamedBy(id, name));
}

/** What is wrong with a name, or null if it names one of the ids. */
export function mistakeInName(name: string, ids: readonly string[]): string | null {
  if (ids.some((id) => isNamedBy(id, name))) return null;
  const known = ids.flatMap((id) => id.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/")));
  return `no rule has the id \`${name}\`${didYouMean(name, new Set(known))}`;
}
