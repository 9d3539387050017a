// A rename in one text, which is a project of its own.
import type { ParseResult } from "../../parser/result.js";
import { indexProject } from "../../project/project.js";
import { isError } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import { applyEdits } from "../../source/text-edit.js";
import { publicResult } from "../edits.js";
import { resultWithoutChanges, type RewriteResult } from "../plan.js";
import { noticesIn, refusalsWithUnsure, workspaceOf } from "../refactoring.js";
import type { RewriteOptions } from "../width.js";
import { carryOut, planRename } from "./plan.js";
import { type Names, Renaming } from "./renaming.js";

/**
 * Renames a method, `Constant`, `@ivar`, `@@cvar` or `$global` in all its forms, or with `in` a local or a keyword.
 * With any refusal, `code` is the input. `notices` has the places that a person should look at. Throws a `RangeError`
 * for names that cannot be exchanged, and for a qualified name that the input lacks; bad input gives `diagnostics`.
 */
export function rename(input: string | Uint8Array, names: Names, options: RewriteOptions = {}): RewriteResult {
  const renaming = new Renaming(names);
  const path = options.path ?? "(string)";
  const workspace = workspaceOf(indexProject([{ path, input }], options));
  const { source, diagnostics } = workspace.project.parse(path) as ParseResult;
  const unchanged = resultWithoutChanges(source, diagnostics.filter(isError));
  if (unchanged.diagnostics.length > 0) return publicResult({ result: unchanged, edits: [] }, []);
  const refactoring = carryOut(workspace, planRename(workspace, renaming));
  const refused = refusalsWithUnsure(refactoring).map(({ start, end, reason }) => ({ start, end, reason }));
  const edits = refused.length > 0 ? [] : (refactoring.changes.at(0)?.edits ?? []);
  const applied = edits.length > 0 ? refactoring.applied.map(({ start, end }): Range => ({ start, end })) : [];
  const notices = noticesIn(refactoring.notes, path);
  return publicResult(
    { result: { ...unchanged, code: applyEdits(source.text, edits), applied, refused, notices }, edits },
    [],
    options,
  );
}
