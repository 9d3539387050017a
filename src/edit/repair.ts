// Writes and verifies the edits of a file, region by region. Each further round of a region repairs or refuses its faults.
import type { ParseOptions } from "../parser/options.js";
import { MAX_SOURCE_BYTES } from "../source/limits.js";
import { byStart, outermostFirst } from "../source/range.js";
import { lastUpTo } from "../source/support/bisect.js";
import { flatMap } from "../source/support/flat-map.js";
import { applyEdits, type TextEdit } from "../source/text-edit.js";
import { groupedBy } from "../source/support/grouped-by.js";
import type { Document } from "./document.js";
import type { Edit } from "./draft.js";
import type { Drafted } from "./drafter.js";
import { Repeats } from "./precedents/repeats.js";
import { type Origins, originsIn } from "./regions/origins.js";
import { merged, nestsOf, ownRegionsOf, type Region, regionAround, widened } from "./regions/region.js";
import { type Rewritten, rewrittenOf, write, type Writing } from "./regions/writing.js";
import { Verdicts } from "./verdicts.js";
import { type Fault, findFaults, TOO_NARROW } from "./verify/verify.js";
import { OutputTooLarge } from "./write/text/output.js";

export interface Job<Item extends Edit = Edit> {
  readonly source: Document;
  /** How the new text is parsed. */
  readonly options: ParseOptions;
  /**
   * `rule`: the edits say what replaces some code, and all else must mean what it meant.
   * `tree`: the draft is the whole program that is wanted, with whatever its names and jumps then mean.
   */
  readonly goal: "rule" | "tree";
  /** All that changes is in one of them. */
  readonly edits: readonly Item[];
  draft(region: Region<Item>, verdicts: Verdicts): Drafted;
}

export interface Verified {
  readonly code: string;
  readonly edits: readonly TextEdit[];
  readonly applied: ReadonlySet<Edit>;
  readonly refusals: ReadonlyMap<Edit, string>;
  readonly origins: Origins;
  /** How many comments went with their code. */
  readonly droppedComments: number;
}

export function unedited({ text }: Pick<Document, "text">): Verified {
  return verifiedOf(text, [], new Map());
}

const TOO_LARGE = "the result would be too large";
/** Each edit of a faulty statement is tried alone, unless that means writing more characters than this. */
const MOST_TRIED_ALONE = 200_000;
/** Faults that hide each other come to light one a round. After this many, a fault also refuses ever more neighbours. */
const MOST_SINGLE_RETRIES = 48;

export function applyVerified<Item extends Edit>(job: Job<Item>): Verified {
  const { source } = job;
  // The tags that a match spans stay only if its own text does.
  const keepsStyle = (edit: Edit): boolean => edit.keepsStyle || source.leavesTag(edit);
  const verdicts = new Verdicts(job.goal === "tree", keepsStyle);
  return verifiedOf(source.text, new Repair(job, verdicts).settleAll(), verdicts.refusals);
}

function verifiedOf(text: string, parts: readonly Rewritten[], refusals: Verified["refusals"]): Verified {
  const edits = flatMap(parts, ({ edits }) => edits);
  return {
    code: applyEdits(text, edits),
    edits,
    applied: new Set(flatMap(parts, ({ applied }) => applied)),
    refusals,
    origins: originsIn(text, parts),
    droppedComments: parts.reduce((count, { droppedComments }) => count + droppedComments, 0),
  };
}

/** A region is written with all its edits, so it takes those inside it out of `repeated`. */
function withThoseInside<Item extends Edit>(
  regions: Region<Item>[],
  repeated: Map<Region<Item>, unknown>,
): Region<Item>[] {
  const isInside = ({ edits: [{ start }] }: Region): boolean => start < (lastUpTo(regions, start)?.end ?? 0);
  const inside = regions.length === 0 ? [] : [...repeated.keys()].filter(isInside);
  for (const region of inside) repeated.delete(region);
  return inside.length === 0 ? regions : merged([...regions, ...inside]);
}

/** Null for a region in which no edit is left. */
type Settled = Writing | null | typeof TOO_NARROW;

class Repair<Item extends Edit> {
  /** The edits that have had their rounds without their neighbours. */
  private readonly triedAlone = new Set<Edit>();

  constructor(
    private readonly job: Job<Item>,
    private readonly verdicts: Verdicts,
  ) {}

  /** A region that is widened takes in those around it, and they keep the verdicts that they have reached. */
  settleAll(): Rewritten[] {
    const { source, edits, options } = this.job;
    const repeats = new Repeats(options);
    const repeated = new Map<Region<Item>, Rewritten[]>();
    const settled = new Map<Region, Writing | null>();
    let next: Region<Item>[] = [];
    for (const region of ownRegionsOf(source, edits)) {
      const texts = repeats.of(region);
      if (texts === null) next.push(region);
      else repeated.set(region, texts);
    }
    let regions = withThoseInside(merged(next), repeated);
    while (!regions.every((region) => settled.has(region))) {
      let { length } = source.text;
      next = [];
      for (const region of regions) {
        const writing = settled.has(region) ? (settled.get(region) as Writing | null) : this.settle(region);
        next.push(writing === TOO_NARROW ? widened(region) : region);
        if (writing !== TOO_NARROW) settled.set(region, writing);
        if (writing !== TOO_NARROW && writing !== null)
          length += writing.written.text.length - region.end + region.start;
        if (length > MAX_SOURCE_BYTES) return this.refuseAsTooLarge(edits);
      }
      regions = withThoseInside(merged(next), repeated);
    }
    const writings = flatMap(regions, (region) => settled.get(region) ?? []);
    for (const writing of writings) repeats.learnFrom(writing, this.verdicts);
    return [...writings.map(rewrittenOf), ...flatMap([...repeated.values()], (texts) => texts)].sort(byStart);
  }

  private settle(region: Region<Item>, isAlone: boolean = false): Settled {
    const refusedInVain = new Set<Edit>();
    const writing = this.runRounds(region, isAlone, null, refusedInVain);
    // An edit that was refused to no avail may have been blamed for another. It is tried again, on a sound text.
    for (const edit of refusedInVain) this.verdicts.forget(edit);
    return refusedInVain.size === 0 || writing === TOO_NARROW
      ? writing
      : this.runRounds(region, isAlone, refusedInVain, new Set());
  }

  /** Blames only the `candidates`, as long as the text holds one. Alone, an edit is only made to read back as its tree. */
  private runRounds(
    region: Region<Item>,
    isAlone: boolean,
    candidates: ReadonlySet<Edit> | null,
    refusedInVain: Set<Edit>,
  ): Settled {
    const { job, verdicts } = this;
    let justRefused: Edit[] = [];
    for (let round = 0; ; round++) {
      if (region.edits.every((edit) => verdicts.isRefused(edit))) return null;
      const writing = this.tryToWrite(region);
      if (writing === null) continue;
      const applied = writing.drafted.applied.map(({ edit }) => edit).sort(outermostFirst);
      if (applied.length === 0) return null;
      const likely = candidates === null ? applied : applied.filter((edit) => candidates.has(edit));
      const suspects = likely.length > 0 ? likely : applied;
      const faults = findFaults(writing, suspects, job.options, isAlone ? "text" : job.goal);
      if (faults === TOO_NARROW) return faults;
      const isMisread = faults.some(({ remedy }) => remedy === "wrap");
      if (isAlone ? !isMisread : faults.length === 0) return writing;
      if (isMisread && !isAlone && this.tryEachAlone(region)) continue;
      for (const edit of justRefused) refusedInVain.add(edit);
      justRefused = verdicts.answer(faults);
      if (round >= MOST_SINGLE_RETRIES) this.refuseNeighbours(faults, suspects, 2 ** (round - MOST_SINGLE_RETRIES));
    }
  }

  /**
   * Text that is misread throws the reading of what follows off too, so only an edit's own text says whether it is at
   * fault. The parts of a changed tree may need each other. False if there is nothing to tell apart.
   */
  private tryEachAlone({ edits }: Region<Item>): boolean {
    const { source, goal } = this.job;
    if (goal === "tree" || edits.every((edit) => this.triedAlone.has(edit))) return false;
    const own = nestsOf(source, this.unrefused(edits)).map((nest) => regionAround(source, nest));
    const parts = [...groupedBy(own, ({ start, end }) => `${start} ${end}`).values()].flatMap((sharers) =>
      sharers.length * (sharers[0].end - sharers[0].start) > MOST_TRIED_ALONE ? merged(sharers) : sharers,
    );
    for (let part of parts.length > 1 ? parts : []) {
      if (part.edits.every((edit) => this.triedAlone.has(edit))) continue;
      while (this.settle(part, true) === TOO_NARROW) part = widened(part);
    }
    for (const edit of edits) this.triedAlone.add(edit);
    return parts.length > 1;
  }

  /** Null if some edits could not be written, which are then answered. */
  private tryToWrite(region: Region<Item>): Writing | null {
    try {
      const writing = write(region, this.job.draft(region, this.verdicts));
      if (!(writing instanceof Map)) return writing;
      this.verdicts.answer(Array.from(writing, ([suspect, reason]) => ({ suspect, reason, remedy: null })));
    } catch (error) {
      if (!(error instanceof OutputTooLarge)) throw error;
      this.refuseAsTooLarge(region.edits);
    }
    return null;
  }

  private refuseAsTooLarge(edits: readonly Edit[]): [] {
    for (const edit of edits) this.verdicts.refuse(edit, TOO_LARGE);
    return [];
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

  private unrefused(edits: readonly Item[]): Item[] {
    return edits.filter((edit) => !this.verdicts.isRefused(edit));
  }
}
