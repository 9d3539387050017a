// Writes all edits at once and verifies the whole text. Each further round repairs or refuses every fault that it saw.
import type { Node } from "../ast/nodes.js";
import type { ScopeAnalysis, ScopeOptions } from "../ast/scope.js";
import { analyzeScopes } from "../ast/scopes.js";
import type { ParseResult } from "../parser/result.js";
import { once } from "../source/once.js";
import { outermostFirst } from "../source/range.js";
import type { Document } from "./document.js";
import { type Attempt, bareNameIn, type Edit, type NodeDraft, Wrapping } from "./draft.js";
import type { Drafted, Verdicts } from "./drafter.js";
import { type Fault, findFaults, type Outcome } from "./verify/verify.js";
import { writeProgram } from "./write/file.js";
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
  reparse(text: string): ParseResult;
}

export interface Verified {
  readonly code: string;
  readonly applied: ReadonlySet<Edit>;
  readonly refusals: ReadonlyMap<Edit, string>;
}

/** Faults that hide each other come to light one a round. After so many, each takes ever more neighbours with it. */
const MOST_SINGLE_RETRIES = 48;

const attempts = (keepsStyle: boolean, ...wrappings: Wrapping[]): Attempt[] =>
  wrappings.map((wrapping) => ({ keepsStyle, wrapping }));
const PLAIN_ATTEMPTS = attempts(false, Wrapping.None, Wrapping.Result, Wrapping.Operands, Wrapping.All);
const STYLED_ATTEMPTS = attempts(true, Wrapping.None, Wrapping.Result, Wrapping.Operands);

/** `refused` holds the edits that need no try. */
export function applyVerified(job: Job, refused: ReadonlyMap<Edit, string> = new Map()): Verified {
  const rounds = new Rounds(job, refused);
  const verified = rounds.run(null);
  // An edit that was refused to no avail may have been blamed for another. It is tried again, on a sound text.
  const retried = rounds.pardon();
  return retried.size === 0 ? verified : rounds.run(retried);
}

interface History {
  /** The one to try now, and those after it. */
  attempts: readonly Attempt[];
  /** What was wrong with its text before any wrapping. It says more than what was wrong with a repair. */
  firstFault: string;
  readonly shadowedNames: Set<string>;
}

class Rounds implements Verdicts {
  readonly shadowedCalls = new Set<Node>();
  private readonly refusals: Map<Edit, string>;
  private readonly histories = new Map<Edit, History>();
  private readonly refusedInVain = new Set<Edit>();
  private readonly scopes: () => ScopeAnalysis;

  constructor(
    private readonly job: Job,
    refused: ReadonlyMap<Edit, string>,
  ) {
    this.refusals = new Map(refused);
    this.scopes = once(() => analyzeScopes(job.source.parsed.ast, { scopes: job.scopes }));
  }

  isRefused(edit: Edit): boolean {
    return this.refusals.has(edit);
  }

  refusalOf(edit: Edit): string {
    return this.refusals.get(edit) ?? "";
  }

  attemptOf(edit: Edit): Attempt {
    return (this.histories.get(edit)?.attempts ?? (edit.keepsStyle ? STYLED_ATTEMPTS : PLAIN_ATTEMPTS))[0];
  }

  isShadowed(edit: Edit, name: string): boolean {
    return this.histories.get(edit)?.shadowedNames.has(name) ?? false;
  }

  /** Blames only the `candidates`, as long as the text holds one. */
  run(candidates: ReadonlySet<Edit> | null): Verified {
    const { job } = this;
    let justRefused: Edit[] = [];
    for (let round = 0; ; round++) {
      const outcome = this.tryToWrite();
      if (outcome === null) continue;
      const applied = outcome.drafted.applied.map(({ edit }) => edit).sort(outermostFirst);
      const verified = { code: outcome.written.text, applied: new Set(applied), refusals: this.refusals };
      if (applied.length === 0) return { ...verified, code: job.source.text };
      const likely = applied.filter((edit) => candidates?.has(edit));
      const suspects = likely.length > 0 ? likely : applied;
      const result = job.reparse(verified.code);
      const resultScopes = once(() => analyzeScopes(result.ast, { scopes: job.scopes }));
      const faults = findFaults(
        { ...outcome, source: job.source, scopes: this.scopes, result, resultScopes },
        suspects,
        job.goal === "rule",
      );
      if (faults.length === 0) return verified;
      for (const edit of justRefused) this.refusedInVain.add(edit);
      justRefused = this.answer(faults);
      if (round >= MOST_SINGLE_RETRIES) this.refuseNeighbours(faults, suspects, 2 ** (round - MOST_SINGLE_RETRIES));
    }
  }

  /** Lifts the refusals after which the text was still faulty, and gives their edits. */
  pardon(): ReadonlySet<Edit> {
    for (const edit of this.refusedInVain) {
      this.refusals.delete(edit);
      this.histories.delete(edit);
    }
    return new Set(this.refusedInVain);
  }

  /** Null if some edits could not be written, which are then answered. */
  private tryToWrite(): Pick<Outcome, "drafted" | "written"> | null {
    try {
      const drafted = this.job.draft(this);
      const written = drafted.refusals.size === 0 ? writeProgram(this.job.source, drafted) : null;
      if (written?.refusals.size === 0) return { drafted, written };
      this.answer(
        Array.from((written ?? drafted).refusals, ([suspect, reason]) => ({ suspect, reason, remedy: null })),
      );
    } catch (error) {
      if (!(error instanceof OutputTooLarge)) throw error;
      for (const edit of this.job.edits()) this.refuse(edit, "the result would be too large");
    }
    return null;
  }

  /** Takes the next step for each suspect. Gives those that it refused. */
  private answer(faults: readonly Fault[]): Edit[] {
    const answered = new Set<Edit>();
    const spelledOut = faults.map(
      ({ remedy }) => remedy !== null && remedy !== "wrap" && this.canSpellOut(remedy.call, remedy.edit),
    );
    faults.forEach(({ suspect, reason, remedy }, index) => {
      if (spelledOut[index] && remedy !== null && remedy !== "wrap") return this.spellOut(remedy.call, remedy.edit);
      if (answered.has(suspect)) return;
      answered.add(suspect);
      const history = this.historyOf(suspect);
      const [failed, ...rest] = history.attempts;
      if (failed.wrapping === Wrapping.None) history.firstFault = reason;
      history.attempts = remedy === "wrap" ? rest : rest.filter(({ keepsStyle }) => keepsStyle !== failed.keepsStyle);
      if (history.attempts.length === 0) this.refuse(suspect, remedy === "wrap" ? history.firstFault : reason);
    });
    return [...answered].filter((edit) => this.isRefused(edit));
  }

  /** A rule does not touch a call outside its matches. */
  private canSpellOut({ isShadowed }: NodeDraft, edit: Edit | null): boolean {
    return !isShadowed && (edit !== null || this.job.goal === "tree");
  }

  private spellOut(call: NodeDraft, edit: Edit | null): void {
    if (call.origin === call.node) this.shadowedCalls.add(call.node);
    else this.historyOf(edit as Edit).shadowedNames.add(bareNameIn(call) as string);
  }

  private historyOf(edit: Edit): History {
    const attempts = edit.keepsStyle ? [...STYLED_ATTEMPTS, ...PLAIN_ATTEMPTS] : PLAIN_ATTEMPTS;
    const history = this.histories.get(edit) ?? { attempts, firstFault: "", shadowedNames: new Set() };
    this.histories.set(edit, history);
    return history;
  }

  private refuse(edit: Edit, reason: string): void {
    if (!this.isRefused(edit)) this.refusals.set(edit, reason);
  }

  private refuseNeighbours(faults: readonly Fault[], suspects: readonly Edit[], reach: number): void {
    const reasons = new Map(faults.map(({ suspect, reason }) => [suspect, reason]));
    for (const order of [suspects, suspects.toReversed()]) {
      let [reason, left] = ["", 0];
      for (const edit of order) {
        if (reasons.has(edit)) [reason, left] = [reasons.get(edit) as string, reach];
        if (left-- > 0) this.refuse(edit, reason);
      }
    }
  }
}
