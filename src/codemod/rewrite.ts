import { anyOf } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { analyzeScopes } from "../ast/scopes.js";
import { Document } from "../edit/document.js";
import type { Edit } from "../edit/draft.js";
import { Drafter } from "../edit/drafter.js";
import { applyVerified, type Job, type Verified } from "../edit/repair.js";
import { Verdicts } from "../edit/verdicts.js";
import { withoutEmptiedTags } from "../edit/write/emptied-tags.js";
import { writeProgram } from "../edit/write/file.js";
import { parseInput, parseScriptOrFragment, type SearchOptions } from "../search/input.js";
import { scan } from "../search/scan.js";
import { SearchedTree } from "../search/tree.js";
import { describePlace, type Diagnostic, isError } from "../source/diagnostic.js";
import { once } from "../source/once.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { type Notice, noticesOf } from "./notices.js";
import { type AnyRule, type CompiledRule, compileRule, warningsOf } from "./rule.js";
import { RuleEdit } from "./rule-edit.js";
import { hasPlaceForClauses } from "./unmentioned.js";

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
  /** Of the rules themselves, each with its place in the replacement. */
  readonly warnings: readonly string[];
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
  rules: AnyRule | readonly AnyRule[],
  options: SearchOptions = {},
): RewriteResult {
  const compiled = [rules].flat().flatMap((rule) => compileRule(rule, options));
  const warnings = warningsOf(compiled).map(
    ({ source, diagnostic }) => `${describePlace(source, diagnostic)}: ${diagnostic.message}`,
  );
  return { ...applyRules(input, compiled, options).result, warnings };
}

export type FileResult = Omit<RewriteResult, "warnings">;

export interface Application {
  readonly result: FileResult;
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
  const tree = SearchedTree.of(parsed);
  const { edits, withClauses } = proposeEdits(tree, searched);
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
    notices: searched.flatMap((rule, index) => {
      const outcome = { rule, applied: made.filter((edit) => edit.rule === rule), withClauses: withClauses[index] };
      return noticesOf(outcome, tree, matched);
    }),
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
  const styled = edits.map((edit) => edit.styled()).sort(outermostFirst);
  const drafted = new Drafter(source, styled, new Verdicts()).draftProgram();
  const written = writeProgram(source, drafted);
  const withoutBlanks = (lines: string): string => lines.replace(/[ \t]+/g, "");
  return written.refusals.size === 0 && withoutBlanks(withoutEmptiedTags(source, written)) !== withoutBlanks(code);
}

/** The edits come outermost first. `withClauses` has for each rule the matches that it leaves for their clauses. */
function proposeEdits(
  tree: SearchedTree,
  rules: readonly CompiledRule[],
): { edits: RuleEdit[]; withClauses: Range[][] } {
  const edits: RuleEdit[] = [];
  const taken = new Set<string>();
  const matches = scan(
    tree,
    rules.map(({ finder }) => finder),
  );
  const withClauses = rules.map((rule, index) => {
    const left: Range[] = [];
    for (const found of matches[index]) {
      const place = `${found.start}-${found.end}`;
      const proposed = taken.has(place) ? null : rule.replacementFor(found, tree);
      if (proposed === null) continue;
      if (!hasPlaceForClauses(found, proposed.replacement)) {
        left.push(found);
        continue;
      }
      taken.add(place);
      edits.push(new RuleEdit(rule, found, proposed, tree));
    }
    return left;
  });
  return { edits: edits.sort(outermostFirst), withClauses };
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
