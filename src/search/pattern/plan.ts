// Which captures bear on the rest of a match. The matcher needs to try a sequence again only where those differ.
import type { Pattern } from "./pattern.js";
import type { Hole } from "./snippet.js";

export class MatchPlan {
  /** A match that is turned down may be taken with other bindings. */
  readonly triesOtherBindings: boolean;
  private readonly openNames = new Map<Hole, readonly string[]>();

  constructor(
    readonly pattern: Pattern,
    /** The captures that are tested as they are bound. */
    private readonly filteredNames: ReadonlySet<string> = new Set(),
    /** The captures on which the acceptance of a whole match depends. */
    private readonly sharedNames: ReadonlySet<string> = new Set(),
  ) {
    const later = new Set([...sharedNames].filter((name) => pattern.captures.has(name)));
    this.triesOtherBindings = later.size > 0;
    for (const hole of pattern.holes.toReversed()) {
      if (hole.name !== null && pattern.repeatedNames.has(hole.name)) later.add(hole.name);
      if (hole.name !== null && pattern.captures.get(hole.name) === hole) later.delete(hole.name);
      if (hole.isSequence) this.openNames.set(hole, [...later]);
    }
  }

  /** The names before a sequence that count again from there on. */
  namesOpenAt(sequence: Hole): readonly string[] {
    return this.openNames.get(sequence) ?? [];
  }

  /** Does it not matter what the sequence takes? */
  isFree({ name }: Hole): boolean {
    const counted = [this.pattern.repeatedNames, this.filteredNames, this.sharedNames];
    return name === null || !counted.some((names) => names.has(name));
  }
}
