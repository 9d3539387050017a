// Writes the edits of rules together with what finishes their job: the folds of `simplify`, and the code of `ensure`.
import type { Document } from "../edit/document.js";
import { draftRegion } from "../edit/drafter.js";
import { applyVerified, unedited, type Verified } from "../edit/repair.js";
import type { ParseOptions } from "../parser/options.js";
import type { SearchedTree } from "../search/tree.js";
import { outermostFirst } from "../source/range.js";
import type { Source } from "../source/source.js";
import { applyEdits, originsOfEdits } from "../source/text-edit.js";
import { ensure } from "./ensure/ensure.js";
import type { Needs, RuleMatch } from "./ensure/needs.js";
import type { Notice } from "./notices.js";
import { RuleEdit } from "./rule-edit.js";
import { simplify } from "./simplify/simplify.js";

/** A match with an edit, or one that only needs the code of `ensure`. */
export type Fix = RuleEdit | RuleMatch;

export interface Finished {
  readonly verified: Omit<Verified, "applied" | "refusals">;
  readonly applied: ReadonlySet<Fix>;
  readonly refusals: ReadonlyMap<Fix, string>;
  /** What `simplify` leaves for a person. */
  leftovers(): readonly Notice[];
}

export interface FileToFinish {
  readonly source: Document;
  readonly tree: SearchedTree;
  readonly needs: Needs;
  /** How the new text is parsed. */
  readonly options: ParseOptions;
}

export function unfinished(source: Source): Finished {
  return { verified: unedited(source), applied: new Set(), refusals: new Map(), leftovers: () => [] };
}

/** A match whose `ensure` cannot be met is not rewritten either. */
export function finish(fixes: readonly Fix[], file: FileToFinish): Finished {
  const { source, options } = file;
  const needs = new Map(fixes.filter(({ rule }) => rule.additions.length > 0).map((fix) => [fix, file.needs.of(fix)]));
  const refusals = new Map<Fix, string>();
  for (const [fix, own] of needs) for (const { refusal } of own) if (refusal !== null) refusals.set(fix, refusal);
  for (;;) {
    const written = writeSimplified(
      fixes.filter((fix) => !refusals.has(fix)),
      file,
    );
    if (needs.size === 0) return written;
    const made = [...needs].filter(([fix]) => written.applied.has(fix));
    const { edits, refusals: unmet } = ensure(
      source.parsed,
      written.verified.edits,
      made.flatMap(([, own]) => own),
      options,
    );
    for (const [fix, own] of made) {
      for (const [{ host, text }, reason] of unmet)
        if (own.some((need) => need.host === host && need.text === text)) refusals.set(fix, reason);
    }
    if (unmet.size > 0) continue;
    const verified = {
      ...written.verified,
      edits,
      code: applyEdits(source.text, edits),
      origins: originsOfEdits(edits),
    };
    return { ...written, verified, refusals: new Map([...written.refusals, ...refusals]) };
  }
}

/** A match whose fold is refused is not rewritten either, since it would leave its constant behind. */
function writeSimplified(fixes: readonly Fix[], { source, tree, options }: FileToFinish): Finished {
  const refusals = new Map<Fix, string>();
  const all = fixes.filter((fix) => fix instanceof RuleEdit);
  for (const edit of all) {
    const objection = edit.objectionIn(source.source);
    if (objection !== null) refusals.set(edit, objection);
  }
  for (;;) {
    const unrefused = all.filter((edit) => !refusals.has(edit));
    const folds = simplify(unrefused, tree, source);
    const edits = [...(folds?.edits ?? []), ...unrefused.filter((edit) => !folds?.absorbs(edit))].sort(outermostFirst);
    const verified =
      edits.length === 0
        ? unedited(source)
        : applyVerified({ source, options, goal: "rule", edits, draft: draftRegion });
    for (const [edit, reason] of verified.refusals) {
      if (edit instanceof RuleEdit) refusals.set(edit, reason);
      else for (const cause of folds?.causesOf(edit) ?? []) refusals.set(cause, `it cannot be simplified: ${reason}`);
    }
    if (folds !== null && verified.refusals.size > 0) continue;
    const applied = fixes.filter(
      (fix) => !(fix instanceof RuleEdit) || verified.applied.has(fix) || folds?.absorbs(fix),
    );
    for (const fix of applied) refusals.delete(fix);
    return { verified, applied: new Set(applied), refusals, leftovers: () => folds?.notices() ?? [] };
  }
}
