// Tries a rule on the source. It runs in a worker, so its outcome is plain data.
import { find, type Match, PatternError, type Range, rewrite, type RewriteResult } from "../../index.js";
import type { Code } from "../data.js";
import { excerptOf } from "../reading.js";
import { type Draft, optionsOf } from "../state.js";
import { type DiffLine, diffLinesOf } from "./diff.js";
import { isBlank, mistakeOf, queryOf, replacementOf } from "./query.js";

export interface Trial {
  readonly code: Code;
  readonly rule: Draft;
}

/** A fault of the rule, at a place in one of its fields. */
export interface Fault extends Range {
  /** A number is the index of a condition. */
  readonly field: "pattern" | "replacement" | number;
  readonly message: string;
}

export interface FoundMatch extends Range {
  readonly captures: readonly (Range & { readonly name: string; readonly excerpt: string })[];
}

export interface Rewritten extends Required<Omit<RewriteResult, "source" | "diagnostics">> {
  readonly diff: readonly DiffLine[];
}

export interface Outcome {
  /** Absent if nothing was searched. */
  readonly matches?: readonly FoundMatch[];
  readonly rewritten?: Rewritten;
  readonly fault?: Fault;
  /** Why a sound rule did not run. */
  readonly obstacle?: string;
}

export function outcomeOf({ code, rule }: Trial): Outcome {
  if (isBlank(rule.pattern)) return {};
  for (const [field, condition] of rule.conditions.entries()) {
    const message = mistakeOf(condition, rule);
    if (message !== null) return { fault: { field, message, start: 0, end: condition.text.length } };
  }
  const [query, replacement, options] = [queryOf(rule), replacementOf(rule), optionsOf(code)];
  // The matches stay marked while the replacement is half typed.
  let matches: FoundMatch[] | undefined;
  try {
    const found = find(code.text, query, options);
    if (found.diagnostics.length > 0) return { obstacle: "The source has a syntax error, so it is not searched." };
    matches = found.matches.map(plainMatch);
    if (replacement === null) return { matches };
    const result = rewrite(code.text, { ...query, replacement, keepStyle: rule.keepStyle }, options);
    const { applied, refused, overlapped, notices = [], warnings = [] } = result;
    const diff = diffLinesOf(result);
    return { matches, rewritten: { code: result.code, applied, refused, overlapped, notices, warnings, diff } };
  } catch (error) {
    if (error instanceof PatternError) return { matches, fault: faultOf(error, rule) };
    return { matches, obstacle: `The rule could not run: ${(error as Error).message}` };
  }
}

function plainMatch({ start, end, captures }: Match): FoundMatch {
  const plain = Object.entries(captures).map(([name, { start, end, text }]) => ({
    name,
    start,
    end,
    excerpt: excerptOf(text),
  }));
  return { start, end, captures: plain.sort((first, second) => first.start - second.start) };
}

function faultOf({ source, diagnostic: { start, end, message } }: PatternError, rule: Draft): Fault {
  if (source.path === "replacement") return { field: "replacement", start, end, message };
  if (source.path === "pattern" && source.text === rule.pattern) return { field: "pattern", start, end, message };
  const wanted = source.path === "pattern" ? "or" : source.path;
  const index = rule.conditions.findIndex(({ kind, text }) => kind === wanted && text === source.text);
  return index < 0 ? { field: "pattern", start: 0, end: 0, message } : { field: index, start, end, message };
}
