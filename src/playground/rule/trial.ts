// Tries a rule on the source. It runs in a worker, so its outcome is plain data.
import { type AnyRule, find, type Match, PatternError, type Range, rewrite, type RewriteResult } from "../../index.js";
import { loadRules } from "../../rules/index.js";
import type { Code } from "../data.js";
import { excerptOf } from "../reading.js";
import { type Draft, optionsOf } from "../state.js";
import { type DiffLine, diffLinesOf } from "./diff.js";
import { changeOf, isBlank, mistakeOf, queryOf } from "./query.js";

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
  /** What a rule of a recipe says of it. */
  readonly message?: string;
  readonly captures: readonly (Range & { readonly name: string; readonly excerpt: string })[];
}

export interface Rewritten extends Required<Omit<RewriteResult, "source" | "diagnostics" | "droppedComments">> {
  readonly diff: readonly DiffLine[];
}

export interface TrialOutcome {
  /** Absent if nothing was searched. */
  readonly matches?: readonly FoundMatch[];
  readonly rewritten?: Rewritten;
  readonly fault?: Fault;
  /** Why a sound rule did not run. */
  readonly obstacle?: string;
  /** How the same rule in a rule file would do otherwise on this source. */
  readonly cautions?: readonly string[];
}

const UNSEARCHED: TrialOutcome = { obstacle: "The source has a syntax error, so it is not searched." };

export function outcomeOf({ code, rule }: Trial): TrialOutcome {
  if (rule.recipe !== "") return outcomeOfRecipe(rule.recipe, code);
  if (isBlank(rule.pattern)) return {};
  for (const [field, condition] of rule.conditions.entries()) {
    const message = mistakeOf(condition, rule);
    if (message !== null) return { fault: { field, message, start: 0, end: condition.text.length } };
  }
  const [query, change, options] = [queryOf(rule), changeOf(rule), optionsOf(code)];
  // The matches stay marked while the replacement is half typed.
  let matches: FoundMatch[] | undefined;
  try {
    const found = find(code.text, query, options);
    if (found.diagnostics.length > 0) return UNSEARCHED;
    matches = found.matches.map(plainMatch);
    const cautions = /rubyast\s*:\s*disable/.test(code.text)
      ? ["Unlike this page, a rule file heeds `# rubyast:disable`."]
      : [];
    if (change === null) return { matches, cautions };
    const whole = { ...query, ...change, keepStyle: rule.keepStyle } as AnyRule;
    const result = rewrite(code.text, whole, options);
    if (result.code !== code.text && rewrite(result.code, whole, options).code !== result.code)
      cautions.push("Unlike this page, a rule file runs until nothing changes, and this rule changes its own result.");
    return { matches, rewritten: plainResult(result), cautions };
  } catch (error) {
    if (error instanceof PatternError) return { matches, fault: faultOf(error, rule) };
    return { matches, obstacle: `The rule could not run: ${(error as Error).message}` };
  }
}

function outcomeOfRecipe(name: string, code: Code): TrialOutcome {
  const [rules, options] = [loadRules(name, { ruby: code.ruby }), optionsOf(code)];
  const { findings, diagnostics } = rules.check(code.text, options);
  if (diagnostics.length > 0) return UNSEARCHED;
  return {
    matches: findings.map(({ start, end, message, rule }) => ({
      start,
      end,
      captures: [],
      message: `${message} [${rule}]`,
    })),
    rewritten: plainResult(rules.rewrite(code.text, options)),
  };
}

function plainResult(result: RewriteResult): Rewritten {
  const { code, applied, refused, overlapped, notices = [], warnings = [] } = result;
  return { code, applied, refused, overlapped, notices, warnings, diff: diffLinesOf(result) };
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
