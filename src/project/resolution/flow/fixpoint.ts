// An object is often passed in a circle, as a parent is to its child. So all values start empty, and grow until none does.
import type { Value } from "../../facts/facts.js";
import type { Known } from "../types.js";

/** A value that takes more to settle is unknown. */
const MOST_ROUNDS = 10;
const MOST_STEPS = 100_000;

interface Round {
  /** What the round before found. */
  readonly assumed: ReadonlyMap<object, Known>;
  readonly found: Map<object, Known>;
  hasGrown: boolean;
}

export class Fixpoint {
  private readonly settled = new WeakMap<object, Known>();
  private round: Round | null = null;

  private steps = 0;

  /** `compute` asks `of` for the values that one rests on. Unless `mustBeWhole`, a part of the answer is better than none. */
  constructor(
    private readonly compute: (value: NonNullable<Value>) => Known,
    private readonly mustBeWhole: boolean,
  ) {}

  of(value: NonNullable<Value>): Known {
    if (this.settled.has(value)) return this.settled.get(value) ?? null;
    return this.round === null ? this.settle(value) : this.inRound(value, this.round);
  }

  private settle(value: NonNullable<Value>): Known {
    let round: Round = { assumed: new Map(), found: new Map(), hasGrown: true };
    this.steps = 0;
    for (let count = 0; round.hasGrown && count < MOST_ROUNDS && this.steps < MOST_STEPS; count++) {
      this.round = round = { assumed: round.found, found: new Map(), hasGrown: false };
      // What is unknown stays so.
      if (this.inRound(value, round) === null) break;
    }
    this.round = null;
    const isFinal = !round.hasGrown || !this.mustBeWhole;
    for (const [one, types] of round.found) if (types === null || isFinal) this.settled.set(one, types);
    return this.settled.get(value) ?? null;
  }

  private inRound(value: NonNullable<Value>, round: Round): Known {
    const { assumed, found } = round;
    if (found.has(value)) return found.get(value) ?? null;
    const before = assumed.has(value) ? (assumed.get(value) ?? null) : [];
    found.set(value, before);
    this.steps++;
    const types = this.compute(value);
    found.set(value, types);
    round.hasGrown ||= keyOf(types) !== keyOf(before);
    return types;
  }
}

function keyOf(types: Known): string | undefined {
  return types
    ?.map(({ namespace, isExact, literals }) => `${namespace.name} ${isExact} ${literals?.size}`)
    .sort()
    .join();
}
