// A text that names captures, such as that of `find --print` or the message of a rule.
import type { Match } from "../search/match.js";
import type { Range } from "../source/range.js";

/** Or the `\$` of a dollar sign that names none. */
const MENTION = /\\\$|\$\{(\w+)\}|\$(?:\$\$)?(_?[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*|[1-9]\d*)/g;

export function mentionsInTemplate(template: string): (Range & { readonly name: string })[] {
  return [...template.matchAll(MENTION)].flatMap(({ 0: { length }, 1: braced, 2: name = braced, index: start }) =>
    name === undefined ? [] : { name, start, end: start + length },
  );
}

/** A name that the match has not captured stays as it is written. */
export function filledTemplate(template: string, { captures }: Match, show: (text: string) => string = String): string {
  return template.replace(MENTION, (written, braced?: string, name: string | undefined = braced) => {
    if (name === undefined) return "$";
    return Object.hasOwn(captures, name) ? show(captures[name].text) : written;
  });
}
