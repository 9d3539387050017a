// Writes all edits at once and verifies the whole text. Each further round mends or refuses every fault that it saw.
import type { Node } from "../ast/nodes.js";
import type { ScopeAnalysis } from "../ast/scope.js";
import type { ParseResult } from "../parser/result.js";
import { outermostFirst } from "../source/range.js";
import { type Edit, type Edits, Repair } from "./edit.js";
import type { Layout } from "./layout.js";
import { OutputTooLarge } from "./output.js";
import { renderFile } from "./render.js";
import { Renderer } from "./renderer.js";
import { type Fault, findFaults } from "./verify.js";

export interface Job {
  readonly original: ParseResult;
  readonly layout: Layout;
  readonly scopes: () => ScopeAnalysis;
  readonly edits: Edits;
  reparse(text: string): ParseResult;
}

/** A verified text. */
export interface Settled {
  readonly code: string;
  readonly applied: ReadonlySet<Edit>;
}

/** Faults that hide each other come to light one a round. After so many, each takes ever more neighbours with it. */
const PATIENT_ROUNDS = 48;

export function settle(job: Job): Settled {
  const doubted = new Set<Edit>();
  const settled = runRounds(job, job.edits.all, doubted);
  if (doubted.size === 0) return settled;
  // An edit that was refused to no avail may have been blamed for another. It gets a second chance, on a sound text.
  for (const edit of doubted) [edit.refusal, edit.repair] = [null, Repair.None];
  return runRounds(job, [...doubted].sort(outermostFirst), new Set());
}

function runRounds(job: Job, candidates: readonly Edit[], doubted: Set<Edit>): Settled {
  let justRefused: Edit[] = [];
  for (let round = 0; ; round++) {
    const renderer = new Renderer(job.layout, job.edits);
    const written = tryRender(job, renderer);
    if (written === null || renderer.hasRefused) continue;
    const applied = new Set(renderer.reached.keys());
    if (applied.size === 0) return { code: job.layout.text, applied };
    const likely = candidates.filter((edit) => applied.has(edit));
    const suspects = likely.length > 0 ? likely : job.edits.all.filter((edit) => applied.has(edit));
    const faults = findFaults({ ...job, written, result: job.reparse(written.text), suspects });
    if (faults.length === 0) return { code: written.text, applied };
    for (const edit of justRefused) doubted.add(edit);
    justRefused = answer(faults, job.edits);
    if (round >= PATIENT_ROUNDS) refuseNeighbours(faults, suspects, round - PATIENT_ROUNDS);
  }
}

function tryRender({ original, edits }: Job, renderer: Renderer): ReturnType<typeof renderFile> | null {
  try {
    return renderFile(renderer, original.ast as Node);
  } catch (error) {
    if (!(error instanceof OutputTooLarge)) throw error;
    for (const edit of edits.all) edit.refusal ??= "the result would be too large";
    return null;
  }
}

/** Takes the next step for each suspect. Gives those that it refused. */
function answer(faults: readonly Fault[], { shadowedCalls }: Edits): Edit[] {
  const answered = new Set<Edit>();
  const calls = new Set(faults.map(({ shadowedCall }) => shadowedCall));
  for (const call of calls) if (call !== undefined) shadowedCalls.push(call);
  shadowedCalls.sort(outermostFirst);
  for (const { suspect, reason, isRepairable, shadowedCall } of faults) {
    if (shadowedCall !== undefined || answered.has(suspect)) continue;
    answered.add(suspect);
    // What was wrong with the plain text says more than what was wrong with a repair.
    if (suspect.repair === Repair.None) suspect.firstFault = reason;
    if (isRepairable && suspect.repair < Repair.WrapAll) suspect.repair++;
    else suspect.refusal = isRepairable ? suspect.firstFault : reason;
  }
  return [...answered].filter(({ refusal }) => refusal !== null);
}

function refuseNeighbours(faults: readonly Fault[], suspects: readonly Edit[], doublings: number): void {
  const reasons = new Map(faults.map(({ suspect, reason }) => [suspect, reason]));
  const reach = 2 ** doublings;
  for (const order of [suspects, suspects.toReversed()]) {
    let [reason, left] = ["", 0];
    for (const edit of order) {
      if (reasons.has(edit)) [reason, left] = [reasons.get(edit) as string, reach];
      if (left-- > 0) edit.refusal ??= reason;
    }
  }
}
