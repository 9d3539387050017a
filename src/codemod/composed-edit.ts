// An edit that the program composes itself, of Ruby text and code of the source. It is drafted as a rule's replacement is.
import type { Run } from "../ast/shape.js";
import type { Attempt } from "../edit/draft.js";
import type { Drafter, Proposal, Replacer } from "../edit/drafter.js";
import type { Task } from "../edit/task.js";
import type { AnyRubyVersion } from "../parser/options.js";
import type { Binding } from "../search/pattern/binding.js";
import { compileQuery } from "../search/query.js";
import type { Range } from "../source/range.js";
import { Instance } from "./replacement/instantiate.js";
import { Replacement } from "./replacement/replacement.js";

/** Texts and runs of the source, one after the other. */
export type Code = readonly (string | Run)[];

export function runsIn(code: Code): Run[] {
  return code.filter((part) => typeof part !== "string");
}

export function joinedCode(codes: readonly Code[], separator: string): Code {
  return codes.flatMap((code, index) => (index === 0 ? code : [separator, ...code]));
}

/** Most edits have one of a few texts. */
const MOST_TEXTS = 1000;
const REPLACEMENTS = new Map<string, Replacement>();

export class ComposedEdit implements Replacer {
  readonly start: number;
  readonly end: number;
  readonly keepsStyle = true;
  readonly dropsMarkup = true;

  constructor(
    readonly old: Run,
    readonly code: Code,
    /** The code in `old` whose comments go with it. */
    private readonly deleted: readonly Range[] = [],
    private readonly ruby: AnyRubyVersion | undefined = undefined,
  ) {
    ({ start: this.start, end: this.end } = old);
  }

  *draft(drafter: Drafter, attempt: Attempt): Task<Proposal> {
    const { old, code, deleted } = this;
    const runs = runsIn(code);
    const holes = new Map(runs.map((run, index) => [run, `${run.list.role === "child" ? "$" : "$$$"}P${index}`]));
    const text = code.map((part) => (typeof part === "string" ? part : holes.get(part))).join("");
    const bindings = new Map(runs.map((run, index): [string, Binding] => [`P${index}`, { ...run, name: null }]));
    const found = { ...old, bindings, sites: [], unmentioned: [] };
    const circumstances = { old, attempt, itemDrafts: new Map(), sourcePairing: new Map(), blockMove: null };
    const instance = new Instance(this, found, this.replacementOf(text, [...holes.values()]), drafter, circumstances);
    return { ...(yield* instance.draft()), deleted };
  }

  private replacementOf(text: string, holes: readonly string[]): Replacement {
    const { ruby } = this;
    const key = `${ruby} ${text}`;
    if (REPLACEMENTS.size > MOST_TEXTS) REPLACEMENTS.clear();
    const replacement =
      REPLACEMENTS.get(key) ??
      new Replacement(text, compileQuery({ pattern: `[${holes.join(", ")}]` }).finders[0], { ruby });
    REPLACEMENTS.set(key, replacement);
    return replacement;
  }
}
