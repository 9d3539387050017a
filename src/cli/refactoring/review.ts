// `-i` of `rename` and `move`. Nothing is written before the last answer.
import { withPaths } from "../../codemod/change-set.js";
import { type Plan, resultWithoutChanges } from "../../codemod/plan.js";
import { byPath, placeKey, type Refactoring } from "../../codemod/refactoring.js";
import { carryOut, type RenameOptions, type RenamePlan } from "../../codemod/rename/plan.js";
import { respell, type Respelling } from "../../codemod/rename/respell.js";
import type { ParseResult } from "../../parser/result.js";
import type { Mention } from "../../project/types.js";
import { printable } from "../../source/printable.js";
import type { Source } from "../../source/source.js";
import { applyEdits } from "../../source/text-edit.js";
import { showChangeSet } from "../codemod/change-set.js";
import { plainLines } from "../codemod/match-lines.js";
import { Review } from "../codemod/review.js";
import { readKey } from "../input/keys.js";
import type { CommonOptions } from "../options.js";
import { loadPalette, type Palette, wantsColor } from "../output/palette.js";
import { Stream, streams } from "../output/streams.js";
import { Report } from "../run/report.js";
import type { Planner, RefactoringOptions } from "./run.js";
import type { Subject } from "./subjects.js";

type Reviewed = Refactoring & { readonly declined: number };

const CONTEXT_LINES = 3;

/** A refusal ends it before anything is asked. */
export async function reviewed(
  subject: Subject,
  planner: Planner,
  given: RenameOptions,
  options: RefactoringOptions,
): Promise<Reviewed> {
  const palette = await loadPalette(wantsColor(Stream.Out, options.color));
  const answers = new Map<string, boolean>();
  const settled: RenameOptions = {
    ...given,
    judge: (mention) => given.judge?.(mention) ?? answers.get(placeKey(mention)),
  };
  for (;;) {
    const result = { declined: 0, ...planner.plan(subject.workspace, settled) };
    if (result.refusals.length > 0 && !options.force) return result;
    if (result.unsure.length === 0) {
      if (planner.review !== undefined) return planner.review(subject, settled);
      if (answers.size > 0 || result.changes.length === 0 || (await confirms(subject, result, palette, options)))
        return result;
      return { ...result, changes: [], applied: [], notes: [], declined: result.applied.length };
    }
    // An answer can bring in more: a `delegate` that is taken has callers of its own.
    for (const [index, mention] of result.unsure.entries()) {
      const answer = await isOurs(subject, mention, `(${index + 1}/${result.unsure.length})`, palette);
      if (answer === null) return { ...result, unsure: result.unsure.slice(index), changes: [], applied: [] };
      answers.set(placeKey(mention), answer);
    }
  }
}

function isOurs(
  { workspace, shown }: Subject,
  mention: Mention,
  progress: string,
  palette: Palette,
): Promise<boolean | null> {
  const source = workspace.project.sourceOf(mention.path) as Source;
  const view = { context: { before: CONTEXT_LINES, after: CONTEXT_LINES }, onlyMatching: false };
  streams.out(plainLines(shown(mention.path), source, [mention], palette, view));
  return ask(`${progress} Is this the \`${printable(mention.name)}\` that is renamed`, palette);
}

async function confirms(
  { shown }: Subject,
  { changes }: Refactoring,
  palette: Palette,
  options: CommonOptions,
): Promise<boolean> {
  await showChangeSet(withPaths(changes, shown), options);
  return (await ask("Make all these changes", palette)) === true;
}

/** Null for `q`. */
async function ask(question: string, palette: Palette): Promise<boolean | null> {
  for (;;) {
    const key = (await readKey(palette.bold(palette.blue(`${question} [y,n,q]? `)), ["y", "n", "q"])) ?? "q";
    streams.out(`${printable(key)}\n`);
    if (key === "y" || key === "n" || key === "q") return key === "q" ? null : key === "y";
    streams.out(palette.red("y - yes\nn - no\nq - quit, and write nothing\n"));
  }
}

/** For a bare name, each of whose mentions may be another's. */
export async function reviewEach(
  { workspace, shown }: Subject,
  plan: RenamePlan,
  { color }: CommonOptions,
): Promise<Reviewed> {
  const palette = await loadPalette(wantsColor(Stream.Out, color));
  const review = new Review(palette);
  const counts = new Report("", { write: () => {} }, palette);
  const chosen: Respelling[] = [];
  for (const [path, respellings] of byPath(plan.respellings)) {
    if (review.isOver) break;
    const filePlan = planOfFile(workspace.project.parse(path) as ParseResult, respellings);
    chosen.push(...((await review.choose(filePlan, shown(path), counts)) as Respelling[]));
  }
  return { declined: counts.counts?.declined ?? 0, ...carryOut(workspace, plan, chosen) };
}

function planOfFile(parsed: ParseResult, changes: readonly Respelling[]): Plan {
  const { source } = parsed;
  return {
    source,
    changes,
    apply(chosen) {
      const [unchanged, respelled] = [resultWithoutChanges(source, []), respell(parsed, chosen as Respelling[])];
      if ("reason" in respelled) return { result: { ...unchanged, refused: [respelled] }, edits: [] };
      return { result: { ...unchanged, code: applyEdits(source.text, respelled.edits) }, edits: respelled.edits };
    },
  };
}
