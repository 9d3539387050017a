// `where` and `is`: tests of single captures, by their text and by their tree.
import { nodesOf, soleNodeOf } from "../ast/shape.js";
import { ungrouped } from "../ast/spelling.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { Source } from "../source/source.js";
import { NodePattern } from "./node-pattern/node-pattern.js";
import { type Binding, type Found, nameBinding } from "./pattern/binding.js";
import { adviceOnRegexp, rubyismsIn } from "./ruby-regexp.js";
import type { SearchedTree } from "./tree.js";

/** Narrows captures by their text: `{ NAME: /^find_by_/ }`. A named group becomes a capture. */
export type CaptureFilters = Readonly<Record<string, RegExp | string>>;

export class Filters {
  readonly regexps = new Map<string, RegExp>();
  readonly nodePatterns = new Map<string, NodePattern>();
  readonly names: ReadonlySet<string>;
  readonly warnings: { readonly source: Source; readonly diagnostic: Diagnostic }[] = [];
  /** By the capture whose text they are parts of. */
  private readonly groups = new Map<string, readonly string[]>();

  /** `refuse` is told of a regexp that is none. */
  constructor(
    where: CaptureFilters,
    is: Readonly<Record<string, string>>,
    refuse: (name: string, message: string) => never,
  ) {
    for (const [name, filter] of namedEntriesOf(where)) {
      const [text, flags] = filter instanceof RegExp ? [filter.source, filter.flags] : [String(filter), ""];
      for (const diagnostic of rubyismsIn(text, flags))
        this.warnings.push({ source: new Source(text, "where"), diagnostic });
      try {
        this.addRegexp(name, new RegExp(filter));
      } catch (error) {
        refuse(name, `\`where\` for \`${name}\`: ${(error as Error).message}${adviceOnRegexp(text)}`);
      }
    }
    for (const [name, text] of namedEntriesOf(is)) this.nodePatterns.set(name, new NodePattern(text, "is"));
    this.names = new Set([...this.regexps.keys(), ...this.nodePatterns.keys()]);
  }

  groupsOf(name: string): readonly string[] {
    return this.groups.get(name) ?? [];
  }

  admits(name: string, binding: Binding, tree: SearchedTree): boolean {
    if (!this.names.has(name)) return true;
    const pattern = this.nodePatterns.get(name);
    if (pattern !== undefined && !matchesWhole(pattern, binding, tree)) return false;
    return this.regexps.get(name)?.test(tree.textOf(binding)) ?? true;
  }

  /** The same for a capture that would hold the name of a method. */
  admitsName(capture: string, name: string): boolean {
    return (this.regexps.get(capture)?.test(name) ?? true) && (this.nodePatterns.get(capture)?.matchName(name) ?? true);
  }

  /** Adds the named groups as captures. Null if a filter turns one of them down. */
  withGroups(found: Found, tree: SearchedTree): Found | null {
    if (this.groups.size === 0) return found;
    const bindings = new Map(found.bindings);
    for (const [name, groups] of this.groups) {
      const whole = found.bindings.get(name);
      if (whole === undefined) continue;
      const text = tree.textOf(whole);
      const { groups: texts = {}, indices } = this.regexps.get(name)?.exec(text) as RegExpExecArray;
      const isSpelled = whole.end - whole.start === text.length;
      for (const group of groups.filter((group) => !bindings.has(group))) {
        const [start, end] = indices?.groups?.[group] ?? [0, 0];
        const range = isSpelled ? { start: whole.start + start, end: whole.start + end } : whole;
        const binding = nameBinding(texts[group] ?? "", range, soleNodeOf(whole) ?? whole.parent);
        if (!this.admits(group, binding, tree)) return null;
        bindings.set(group, binding);
      }
    }
    return { ...found, bindings };
  }

  private addRegexp(name: string, { source, flags }: RegExp): void {
    // With `g` or `y` a test would start where the last one ended.
    const stateless = flags.replace(/[gyd]/g, "");
    const groups = Object.keys(new RegExp(`${source}|`, stateless).exec("")?.groups ?? {});
    if (groups.length > 0) this.groups.set(name, groups);
    this.regexps.set(name, new RegExp(source, groups.length > 0 ? `${stateless}d` : stateless));
  }
}

/** A key may have the `$` of its metavariable. */
function namedEntriesOf<Value>(record: Readonly<Record<string, Value>>): [string, Value][] {
  return Object.entries(record).map(([key, value]) => [key.replace(/^\$+/, ""), value]);
}

/** A name is a symbol, and a missing receiver is nil. Of a sequence, every node must match. */
function matchesWhole(pattern: NodePattern, binding: Binding, tree: SearchedTree): boolean {
  if (binding.name !== null) return pattern.matchName(binding.name);
  if (binding.list.role === "child" && binding.from === binding.to) return pattern.matchesNothing();
  return nodesOf(binding).every((node) => pattern.match(ungrouped(node), tree) !== null);
}
