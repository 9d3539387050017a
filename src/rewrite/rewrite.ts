import type { ScopeAnalysis } from "../ast/scope.js";
import { analyzeScopes } from "../ast/scopes.js";
import type { ParseResult } from "../parser/result.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { canEncode } from "../source/transcode.js";
import { Edit, Edits } from "./edit.js";
import { parseInput, parseScriptOrFragment, type SearchOptions } from "./find.js";
import { Layout } from "./layout.js";
import { RebindingCheck } from "./rebinding.js";
import { CompiledRule, type Rule } from "./rule.js";
import { settle } from "./settle.js";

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
  const proposed = diagnostics.length > 0 ? new Map<Edit, CompiledRule>() : proposeEdits(original, rules);
  if (proposed.size === 0) return unchanged;

  let analysis: ScopeAnalysis | undefined;
  const scopes = (): ScopeAnalysis => (analysis ??= analyzeScopes(original.ast, { scopes: options.scopes }));
  const layout = new Layout(original);
  const rebinding = new RebindingCheck(layout, scopes);
  for (const [edit, { pattern }] of proposed)
    edit.refusal = encodingProblem(edit, source) ?? rebinding.problemOf(edit, pattern);

  const edits = new Edits([...proposed.keys()]);
  const partial = isFragment || addsLooseJump(edits, scopes);
  const reparse = (text: string): ParseResult => parseInput(text, options, partial);
  const { code, applied } = settle({ original, layout, scopes, edits, reparse });
  return {
    ...unchanged,
    code,
    applied: edits.all.filter((edit) => applied.has(edit)).map(rangeOf),
    refused: edits.all.flatMap((edit) => (edit.refusal === null ? [] : { ...rangeOf(edit), reason: edit.refusal })),
    overlapped: edits.all.filter((edit) => edit.refusal === null && !applied.has(edit)).map(rangeOf),
  };
}

function proposeEdits(original: ParseResult, rules: readonly CompiledRule[]): Map<Edit, CompiledRule> {
  const proposed = new Map<Edit, CompiledRule>();
  const taken = new Set<string>();
  for (const rule of rules) {
    for (const found of rule.search(original)) {
      const place = `${found.start}-${found.end}`;
      const template = taken.has(place) ? null : rule.templateFor(found, original.source);
      if (template === null) continue;
      taken.add(place);
      proposed.set(new Edit(found, template), rule);
    }
  }
  return proposed;
}

function encodingProblem({ template }: Edit, { encoding }: Source): string | null {
  return canEncode(template.layout.text, encoding) ? null : `the replacement has a character that ${encoding} lacks`;
}

const JUMPS: ReadonlySet<string> = new Set(["yield", "break", "next", "redo"]);

/** A replacement that has `yield` or `next` outside any definition says that the text is a fragment. */
function addsLooseJump(edits: Edits, scopes: () => ScopeAnalysis): boolean {
  return edits.all.some(({ template, found }) => {
    if (!template.nodes.some(({ type }) => JUMPS.has(type))) return false;
    let scope = scopes().scopeAt(found.list.nodes[found.from]);
    while (scope.kind === "block" && scope.parent !== null) scope = scope.parent;
    return scope.kind === "top";
  });
}

function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
