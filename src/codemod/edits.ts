// The edits behind a result.
import { diffLines } from "diff/lib/diff/line.js";
import { narrowed, type TextEdit } from "../source/text-edit.js";
import type { Application, RewriteResult } from "./plan.js";
import { type RewriteOptions, wrapped } from "./width.js";

/** Results are plain data with a released shape, so their edits are kept beside them. */
const RECORDED = new WeakMap<object, { readonly code: string; readonly edits: readonly TextEdit[] }>();

/** What `rewrite` and `rename` give to a program. */
export function publicResult(
  application: Application,
  warnings: readonly string[],
  options: RewriteOptions = {},
): RewriteResult {
  const { result, edits, droppedComments } = wrapped(application, options);
  const published = { ...result, warnings, ...(droppedComments ? { droppedComments } : {}) };
  RECORDED.set(published, { code: published.code, edits });
  return published;
}

/**
 * The edits that turn the text of `result.source` into `result.code`: sorted, apart, and in the offsets of the source.
 * For a result that a program has made or copied, they are found by comparing lines.
 */
export function editsOf(result: Pick<RewriteResult, "code" | "source">): TextEdit[] {
  if (typeof result?.code !== "string" || typeof result.source?.text !== "string")
    throw new TypeError("`editsOf` takes the result of `rewrite` or `rename`");
  const recorded = RECORDED.get(result);
  return recorded?.code === result.code ? [...recorded.edits] : editsBetween(result.source.text, result.code);
}

/** The comparison takes the square of the changed lines. With more of them, all is one edit. */
const MOST_CHANGED_LINES = 2000;

function editsBetween(text: string, code: string): TextEdit[] {
  const parts = diffLines(text, code, { maxEditLength: MOST_CHANGED_LINES });
  if (parts === undefined) return [narrowed(text, { start: 0, end: text.length, text: code })];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: open?.start ?? offset, end, text: (open?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits.map((edit) => narrowed(text, edit));
}
