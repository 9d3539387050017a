// `query: NAME` adds the keys of a query that was named under `queries`.
import { RELATIONS } from "../search/constraint.js";
import { didYouMean } from "../source/suggestion.js";
import { type DataMap, type DataPath, isMap, type Mistake } from "./shape.js";

/** Each that uses the one before twice would double the work. */
const MOST_USES = 1000;

/** Of these a query may have several, which all hold. */
const LISTS: readonly string[] = [...RELATIONS, "ignore"];

export class NamedQueries {
  constructor(private readonly queries: ReadonlyMap<string, DataMap>) {}

  /** The rule or query with no `query` left in it, or its first mistake. */
  expand(whole: DataMap, path: DataPath): { readonly expanded: DataMap } | { readonly mistake: Mistake } {
    let mistake: Mistake | undefined;
    let uses = 0;
    /** What is wrong in a query that was used is told at the place of that use. */
    const expand = (value: unknown, at: DataPath, using: readonly string[]): unknown => {
      const inner = (step: string | number): DataPath => (using.length > 0 ? at : [...at, step]);
      if (Array.isArray(value)) return value.map((item, index) => expand(item, inner(index), using));
      if (!isMap(value)) return value;
      const { query = [], ...own }: Record<string, unknown> = value;
      const refuse = (message: string): void => void (mistake ??= { path: inner("query"), message });
      for (const key of RELATIONS) if (key in own) own[key] = expand(own[key], inner(key), using);
      if (isMap(own.each))
        own.each = Object.fromEntries(
          Object.entries(own.each).map(([name, rules]) => [name, expand(rules, [...inner("each"), name], using)]),
        );
      for (const name of [query].flat() as string[]) {
        const named = this.queries.get(name);
        if (named === undefined) refuse(`no query has the name \`${name}\`${didYouMean(name, this.queries.keys())}`);
        else if (using.includes(name)) refuse(`the query \`${name}\` uses itself`);
        else if (++uses > MOST_USES) refuse(`this uses named queries more than ${MOST_USES} times`);
        else {
          const clash = addKeys(own, expand(named, inner("query"), [...using, name]) as DataMap);
          if (clash !== null) refuse(`the query \`${name}\` has ${clash}, and this has it already`);
        }
      }
      return own;
    };
    const expanded = expand(whole, path, []) as DataMap;
    return mistake === undefined ? { expanded } : { mistake };
  }
}

/** Gives the first key that both have and that cannot hold twice. */
function addKeys(own: Record<string, unknown>, added: DataMap): string | null {
  for (const [key, value] of Object.entries(added)) {
    if (value === undefined) continue;
    const first = own[key];
    if (first === undefined) own[key] = value;
    else if (LISTS.includes(key)) own[key] = [first, value].flat();
    else if (!isMap(first) || !isMap(value)) return `\`${key}\``;
    else {
      const capture = Object.keys(value).find((name) => Object.hasOwn(first, name) && first[name] !== value[name]);
      if (capture !== undefined) return `\`${key}\` for \`${capture}\``;
      own[key] = { ...first, ...value };
    }
  }
  return null;
}
