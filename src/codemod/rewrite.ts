import { describePlace } from "../source/diagnostic.js";
import { publicResult } from "./edits.js";
import type { RewriteResult } from "./plan.js";
import { type AnyRule, compileRule, type EnsureRule, warningsOf } from "./rule.js";
import { RulePlan } from "./rule-plan.js";
import type { RewriteOptions } from "./width.js";

/**
 * Replaces code by its structure, and verifies the result. Several rules apply in one pass; where they match the same
 * code, the first wins. Throws a `PatternError`; bad input gives `diagnostics`.
 */
export function rewrite(
  input: string | Uint8Array,
  rules: AnyRule | EnsureRule | readonly (AnyRule | EnsureRule)[],
  options: RewriteOptions = {},
): RewriteResult {
  const compiled = [rules].flat().flatMap((rule) => compileRule(rule, options));
  const warnings = warningsOf(compiled).map(
    ({ source, diagnostic }) => `${describePlace(source, diagnostic)}: ${diagnostic.message}`,
  );
  const plan = new RulePlan(input, compiled, options);
  return publicResult(plan.apply(plan.changes), warnings, options);
}
