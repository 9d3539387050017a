import { anyOf } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { analyzeScopes } from "../ast/scopes.js";
import { Document } from "../edit/document.js";
import { Drafter } from "../edit/drafter.js";
import { applyVerified, type Job } from "../edit/repair.js";
import type { ParseResult } from "../parser/result.js";
import { parseInput, parseScriptOrFragment, type SearchOptions } from "../search/input.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { once } from "../source/once.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { CompiledRule, type Rule } from "./rule.js";
import { RuleEdit } from "./rule-edit.js";

/** A match that was left as it is, since no text for it would mean what the rule says. */
export interface Refusal extends Range {
  readonly reason: string;
}

/** All ranges are in the input, in source order. */
export interface RewriteResult {
  readonly code: string;
  readonly applied: readonly Range[];
  readonly refused: readonly Refusal[];
  /** The matches in code that another match replaced or dropped. */
  readonly overlapped: readonly Range[];
  /** The syntax errors of the input. With any, `code` is the input. */
  readonly diagnostics: readonly Diagnostic[];
  /** The input, decoded. */
  readonly source: Source;
}

/**
 * Replaces code by its structure, and verifies the result. Several rules apply in one pass; where they match the same
 * code, the first wins. Throws a `PatternError`; bad input gives `diagnostics`.
 */
export function rewrite(
  input: string | Uint8Array,
  rules: Rule | readonly Rule[],
  options: SearchOptions = {},
): RewriteResult {
  return applyRules(
    input,
    [rules].flat().map((rule) => new CompiledRule(rule, options)),
    options,
  );
}

export function applyRules(
  input: string | Uint8Array,
  rules: readonly CompiledRule[],
  options: SearchOptions,
): RewriteResult {
  const { parsed: original, isFragment } = parseScriptOrFragment(input, options);
  const { source } = original;
  const diagnostics = original.diagnostics.filter(isError);
  const unchanged = { code: source.text, applied: [], refused: [], overlapped: [], diagnostics, source };
  const edits = diagnostics.length > 0 ? [] : proposeEdits(original, rules);
  if (edits.length === 0) return unchanged;

  const document = new Document(original);
  const objections = new Map(
    edits.flatMap((edit) => {
      const objection = edit.objectionIn(source);
      return objection === null ? [] : [[edit, objection] as const];
    }),
  );
  const partial = isFragment || addsLooseJump(edits, original.ast);
  const job: Job = {
    source: document,
    scopes: options.scopes,
    goal: "rule",
    edits: () => edits,
    draft: (verdicts) => new Drafter(document, edits, verdicts).draftProgram(),
    reparse: (text) => parseInput(text, options, partial),
  };
  const { code, applied, refusals } = applyVerified(job, objections);
  const inOrder = edits.toSorted((first, second) => outermostFirst(first.found, second.found));
  return {
    ...unchanged,
    code,
    applied: inOrder.filter((edit) => applied.has(edit)).map(rangeOf),
    refused: inOrder
      .filter((edit) => refusals.has(edit))
      .map((edit) => ({ ...rangeOf(edit), reason: refusals.get(edit) as string })),
    overlapped: inOrder.filter((edit) => !refusals.has(edit) && !applied.has(edit)).map(rangeOf),
  };
}

/** Outermost first. */
function proposeEdits(original: ParseResult, rules: readonly CompiledRule[]): RuleEdit[] {
  const edits: RuleEdit[] = [];
  const taken = new Set<string>();
  for (const rule of rules) {
    for (const found of rule.search(original)) {
      const place = `${found.start}-${found.end}`;
      const replacement = taken.has(place) ? null : rule.replacementFor(found, original.source);
      if (replacement === null) continue;
      taken.add(place);
      edits.push(new RuleEdit(found, replacement, rule.keepsStyle));
    }
  }
  return edits.sort(outermostFirst);
}

const needsOwner = anyOf("yield", "break", "next", "redo");

/** A replacement that has `yield` or `next` outside any definition says that the text is a fragment. */
function addsLooseJump(edits: readonly RuleEdit[], root: Node | null): boolean {
  const scopes = once(() => analyzeScopes(root));
  return edits.some(({ replacement, found }) => {
    if (!replacement.nodes.some(needsOwner)) return false;
    let scope = scopes().scopeAt(found.list.nodes[found.from]);
    while (scope.kind === "block" && scope.parent !== null) scope = scope.parent;
    return scope.kind === "top";
  });
}

function rangeOf({ found: { start, end } }: RuleEdit): Range {
  return { start, end };
}
