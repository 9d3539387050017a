import type { Input } from "../../node/files/input.js";

/** Inputs in order. Folders are searched only as far as has been asked, so work starts before the search ends. */
export class InputQueue {
  private readonly found: Input[] = [];
  private taken = 0;

  constructor(private readonly source: Iterator<Input>) {}

  /** The index of the next input. */
  get position(): number {
    return this.taken;
  }

  /** The input `distance` after the next one. */
  peek(distance: number): Input | undefined {
    while (this.found.length <= this.taken + distance) {
      const next = this.source.next();
      if (next.done) break;
      this.found.push(next.value);
    }
    return this.found[this.taken + distance];
  }

  /** How many are left, counting no further than `limit`. */
  remaining(limit: number): number {
    this.peek(limit - 1);
    return Math.min(limit, this.found.length - this.taken);
  }

  take(count: number): Input[] {
    return this.found.slice(this.taken, (this.taken += this.remaining(count)));
  }

  total(): number {
    return this.taken + this.remaining(Infinity);
  }
}
