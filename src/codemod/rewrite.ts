import { anyOf } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { analyzeScopes } from "../ast/scopes.js";
import { Document } from "../edit/document.js";
import type { Edit } from "../edit/draft.js";
import { Drafter } from "../edit/drafter.js";
import { applyVerified, type Job, type Verified } from "../edit/repair.js";
import { Verdicts } from "../edit/verdicts.js";
import { writeProgram } from "../edit/write/file.js";
import type { ParseResult } from "../parser/result.js";
import { parseInput, parseScriptOrFragment, type SearchOptions } from "../search/input.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { once } from "../source/once.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { type Notice, noticesOf } from "./notices.js";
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
  /** Matches that may surprise, and near misses that were left. */
  readonly notices: readonly Notice[];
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
  const compiled = [rules].flat().map((rule) => new CompiledRule(rule, options));
  return applyRules(input, compiled, options).result;
}

export interface Application {
  readonly result: RewriteResult;
  /** Has a rule that does not keep the style changed punctuation or line breaks that `keepStyle` would have kept? */
  losesStyle(): boolean;
}

export function applyRules(
  input: string | Uint8Array,
  rules: readonly CompiledRule[],
  options: SearchOptions,
): Application {
  const { parsed, isFragment } = parseScriptOrFragment(input, options);
  const { source } = parsed;
  const diagnostics = parsed.diagnostics.filter(isError);
  const searched = diagnostics.length > 0 ? [] : rules;
  const edits = proposeEdits(parsed, searched);
  const document = once(() => new Document(parsed));
  const { code, applied, refusals } =
    edits.length === 0 ? unedited(source) : applyEdits(document(), edits, isFragment, options);
  const inOrder = edits.toSorted((first, second) => outermostFirst(first.found, second.found));
  const made = inOrder.filter((edit) => applied.has(edit));
  const matched = inOrder.map(rangeOf);
  const result = {
    code,
    applied: made.map(rangeOf),
    refused: inOrder
      .filter((edit) => refusals.has(edit))
      .map((edit) => ({ ...rangeOf(edit), reason: refusals.get(edit) as string })),
    overlapped: inOrder.filter((edit) => !refusals.has(edit) && !applied.has(edit)).map(rangeOf),
    notices: searched.flatMap((rule) =>
      noticesOf(
        rule,
        parsed,
        made.filter((edit) => edit.rule === rule),
        matched,
      ),
    ),
    diagnostics,
    source,
  };
  return {
    result,
    losesStyle: () => made.some(({ keepsStyle }) => !keepsStyle) && differsFromStyled(code, document(), made),
  };
}

function unedited({ text }: Source): Verified {
  return { code: text, applied: new Set(), refusals: new Map() };
}

function applyEdits(
  source: Document,
  edits: readonly RuleEdit[],
  isFragment: boolean,
  options: SearchOptions,
): Verified {
  const objections = new Map<Edit, string>();
  for (const edit of edits) {
    const objection = edit.objectionIn(source.source);
    if (objection !== null) objections.set(edit, objection);
  }
  const partial = isFragment || addsLooseJump(edits, source.parsed.ast);
  const job: Job = {
    source,
    scopes: options.scopes,
    goal: "rule",
    edits: () => edits,
    draft: (verdicts) => new Drafter(source, edits, verdicts).draftProgram(),
    reparse: (text) => parseInput(text, options, partial),
  };
  return applyVerified(job, objections);
}

/** The styled text is only compared, so its first try will do. */
function differsFromStyled(code: string, source: Document, edits: readonly RuleEdit[]): boolean {
  const styled = edits
    .map(({ rule, found, replacement }) => new RuleEdit(rule, found, replacement, true))
    .sort(outermostFirst);
  const drafted = new Drafter(source, styled, new Verdicts()).draftProgram();
  const { text, refusals } = writeProgram(source, drafted);
  const withoutBlanks = (lines: string): string => lines.replace(/[ \t]+/g, "");
  return refusals.size === 0 && withoutBlanks(text) !== withoutBlanks(code);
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
      edits.push(new RuleEdit(rule, found, replacement));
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
