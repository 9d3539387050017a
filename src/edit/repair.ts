// Writes all edits at once and verifies the whole text. Each further round repairs or refuses every fault that it saw.
import type { ScopeAnalysis, ScopeOptions } from "../ast/scopes/types.js";
import { analyzeScopes } from "../ast/scopes/analyze.js";
import type { SkippedMethods } from "../parser/options.js";
import type { ParseResult } from "../parser/result.js";
import { once } from "../source/support/once.js";
import { outermostFirst } from "../source/range.js";
import { composeEdits, type TextEdit } from "../source/text-edit.js";
import type { Document } from "./document.js";
import type { Edit } from "./draft.js";
import type { Drafted } from "./drafter.js";
import { editsOfWritten } from "./text-edits.js";
import { Verdicts } from "./verdicts.js";
import { type CopiedMethods, copiedMethodsIn, NO_COPIED_METHODS } from "./verify/copied-methods.js";
import { type Fault, findFaults, type Outcome } from "./verify/verify.js";
import { emptiedTagsIn, withoutEmptiedTags } from "./write/emptied-tags.js";
import { writeProgram } from "./write/file.js";
import { type Origins, originsIn } from "./write/origins.js";
import { OutputTooLarge } from "./write/text/output.js";

export interface Job {
  readonly source: Document;
  /** The locals around the source. */
  readonly scopes: ScopeOptions["scopes"];
  /**
   * `rule`: the edits say what replaces some code, and all else must mean what it meant.
   * `tree`: the draft is the whole program that is wanted, with whatever its names and jumps then mean.
   */
  readonly goal: "rule" | "tree";
  /** All that a draft could hold. */
  edits(): readonly Edit[];
  draft(verdicts: Verdicts): Drafted;
  reparse(text: string, skipped: SkippedMethods): ParseResult;
}

export interface Verified {
  readonly code: string;
  readonly edits: readonly TextEdit[];
  readonly applied: ReadonlySet<Edit>;
  readonly refusals: ReadonlyMap<Edit, string>;
  readonly origins: Origins;
}

export function unedited({ text }: Pick<Document, "text">): Verified {
  return {
    code: text,
    edits: [],
    applied: new Set(),
    refusals: new Map(),
    origins: ({ start, end }) => ({ start, end }),
  };
}

/** Faults that hide each other come to light one a round. After this many, a fault also refuses ever more neighbours. */
const MOST_SINGLE_RETRIES = 48;

/** `refused` holds the edits that need no try. */
export function applyVerified(job: Job, refused: ReadonlyMap<Edit, string> = new Map()): Verified {
  const rounds = new Rounds(job, refused);
  const verified = rounds.run(null);
  // An edit that was refused to no avail may have been blamed for another. It is tried again, on a sound text.
  const retried = rounds.liftRefusals();
  return retried.size === 0 ? verified : rounds.run(retried);
}

type Try = Pick<Outcome, "drafted" | "written">;

class Rounds {
  private readonly verdicts: Verdicts;
  private readonly refusedInVain = new Set<Edit>();
  private readonly scopes: () => ScopeAnalysis;

  constructor(
    private readonly job: Job,
    refused: ReadonlyMap<Edit, string>,
  ) {
    // The tags that a match spans stay only if its own text does.
    const keepsStyle = (edit: Edit): boolean => edit.keepsStyle || job.source.leavesTag(edit);
    this.verdicts = new Verdicts(refused, job.goal === "tree", keepsStyle);
    this.scopes = once(() => analyzeScopes(job.source.parsed.ast, { scopes: job.scopes }));
  }

  /** Blames only the `candidates`, as long as the text holds one. */
  run(candidates: ReadonlySet<Edit> | null): Verified {
    const { job } = this;
    let justRefused: Edit[] = [];
    for (let round = 0; ; round++) {
      const outcome = this.tryToWrite();
      if (outcome === null) continue;
      const applied = outcome.drafted.applied.map(({ edit }) => edit).sort(outermostFirst);
      const { refusals } = this.verdicts;
      if (applied.length === 0) return { ...unedited(job.source), refusals };
      const { written } = outcome;
      const likely = applied.filter((edit) => candidates?.has(edit));
      const suspects = likely.length > 0 ? likely : applied;
      // The first text is nearly always sound. Faults are traced in a whole tree.
      const copied = round === 0 ? copiedMethodsIn(job.source, written) : NO_COPIED_METHODS;
      const isSound = copied.skipped.size > 0 && this.faultsOf(outcome, suspects, copied).length === 0;
      const faults = isSound ? [] : this.faultsOf(outcome, suspects, NO_COPIED_METHODS);
      if (faults.length === 0) {
        const [code, origins] = [withoutEmptiedTags(job.source, written), originsIn(job.source, written)];
        const { text } = job.source;
        const removals = emptiedTagsIn(job.source, written).map((tag) => ({ ...tag, text: "" }));
        const edits = composeEdits(text, editsOfWritten(text, { start: 0, end: text.length }, written), removals);
        return { code, edits, applied: new Set(applied), refusals, origins };
      }
      for (const edit of justRefused) this.refusedInVain.add(edit);
      justRefused = this.verdicts.answer(faults);
      if (round >= MOST_SINGLE_RETRIES) this.refuseNeighbours(faults, suspects, 2 ** (round - MOST_SINGLE_RETRIES));
    }
  }

  private faultsOf({ drafted, written }: Try, suspects: readonly Edit[], { skipped, twins }: CopiedMethods): Fault[] {
    const { job, scopes } = this;
    const result = job.reparse(written.text, skipped);
    const resultScopes = once(() => analyzeScopes(result.ast, { scopes: job.scopes }));
    const outcome = {
      drafted,
      written,
      source: job.source,
      outerLocals: job.scopes,
      scopes,
      result,
      resultScopes,
      twins,
    };
    return findFaults(outcome, suspects, job.goal === "rule");
  }

  /** Lifts the refusals after which the text was still faulty, and gives their edits. */
  liftRefusals(): ReadonlySet<Edit> {
    for (const edit of this.refusedInVain) this.verdicts.forget(edit);
    return new Set(this.refusedInVain);
  }

  /** Null if some edits could not be written, which are then answered. */
  private tryToWrite(): Try | null {
    try {
      const drafted = this.job.draft(this.verdicts);
      const written = drafted.refusals.size === 0 ? writeProgram(this.job.source, drafted) : null;
      if (written?.refusals.size === 0) return { drafted, written };
      this.verdicts.answer(
        Array.from((written ?? drafted).refusals, ([suspect, reason]) => ({ suspect, reason, remedy: null })),
      );
    } catch (error) {
      if (!(error instanceof OutputTooLarge)) throw error;
      for (const edit of this.job.edits()) this.verdicts.refuse(edit, "the result would be too large");
    }
    return null;
  }

  private refuseNeighbours(faults: readonly Fault[], suspects: readonly Edit[], reach: number): void {
    const reasons = new Map(faults.map(({ suspect, reason }) => [suspect, reason]));
    for (const order of [suspects, suspects.toReversed()]) {
      let [reason, left] = ["", 0];
      for (const edit of order) {
        if (reasons.has(edit)) [reason, left] = [reasons.get(edit) as string, reach];
        if (left-- > 0) this.verdicts.refuse(edit, reason);
      }
    }
  }
}
