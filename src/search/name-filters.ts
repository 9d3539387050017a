// `${NAME|underscore|pluralize}`: the name that a capture holds, in another form.
import { camelize, pluralize, singularize, underscore } from "../source/inflections.js";
import { didYouMean } from "../source/suggestion.js";

const FILTERS: ReadonlyMap<string, (name: string) => string> = new Map([
  ["camelize", camelize],
  ["underscore", underscore],
  ["pluralize", pluralize],
  ["singularize", singularize],
  ["upcase", (name) => name.toUpperCase()],
  ["downcase", (name) => name.toLowerCase()],
]);

/** The source of a regexp for what may follow the name in `${NAME}`. */
export const FILTER_CHAIN = String.raw`(?: *\| *\w+)*`;

function namesIn(chain: string): string[] {
  return chain.match(/\w+/g) ?? [];
}

/** What is wrong with a `FILTER_CHAIN`, or null. */
export function problemOfFilters(chain: string): string | null {
  const unknown = namesIn(chain).find((name) => !FILTERS.has(name));
  if (unknown === undefined) return null;
  const advice = didYouMean(unknown, FILTERS.keys()) || `; the filters are ${[...FILTERS.keys()].join(", ")}`;
  return `there is no filter \`${unknown}\`${advice}`;
}

export function filtered(name: string, chain: string): string {
  return namesIn(chain).reduce((form, filter) => FILTERS.get(filter)?.(form) ?? form, name);
}
