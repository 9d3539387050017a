// A text that names captures, such as that of `find --print` or the message of a rule.
import { nameOf } from "../ast/spelling.js";
import type { Match } from "../search/match.js";
import { FILTER_CHAIN, filtered, problemOfFilters } from "../search/name-filters.js";
import type { Range } from "../source/range.js";

/** Or the `\$` of a dollar sign that names none. */
const MENTION = new RegExp(
  String.raw`\\\$|\$\{(\w+)(${FILTER_CHAIN})\}|\$(?:\$\$)?(_?[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*|[1-9]\d*)`,
  "g",
);

interface NamedCapture extends Range {
  readonly name: string;
  /** What is wrong with its filters. */
  readonly problem: string | null;
}

export function mentionsInTemplate(template: string): NamedCapture[] {
  return [...template.matchAll(MENTION)].flatMap(
    ({ 0: { length }, 1: braced, 2: filters = "", 3: name = braced, index: start }) =>
      name === undefined ? [] : { name, problem: problemOfFilters(filters), start, end: start + length },
  );
}

/** A name that the match has not captured stays as it is written. */
export function filledTemplate(template: string, { captures }: Match, show: (text: string) => string = String): string {
  return template.replace(
    MENTION,
    (written, braced?: string, filters: string = "", name: string | undefined = braced) => {
      if (name === undefined) return "$";
      if (!Object.hasOwn(captures, name)) return written;
      const { text, nodes } = captures[name];
      // A filter takes the name of `:a` or `"a"`, as in a replacement.
      return show(filters === "" ? text : filtered((nodes.length === 1 ? nameOf(nodes[0]) : null) ?? text, filters));
    },
  );
}

/** For a title, which is about no single match. */
export function withoutCaptures(template: string): string {
  return template.replace(MENTION, (written) => (written === "\\$" ? "$" : "…"));
}
