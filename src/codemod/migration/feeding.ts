// Tells a rule that feeds on its own result from one that only needs many passes.
import type { SearchedTree } from "../../search/tree.js";
import type { Fix } from "../finish.js";
import type { RulePlace } from "../plan.js";

/** One change that was made. Its place is in the source of the first pass. */
export interface MadeChange extends RulePlace {
  /** What the match captured, by name. */
  readonly captures: ReadonlyMap<string, string>;
  /** The text of the match if a function replaces it, which may look at more than the captures. */
  readonly text: string | null;
}

export function madeChangeOf(place: RulePlace, { rule, found }: Fix, tree: SearchedTree): MadeChange {
  const captures = new Map([...found.bindings].map(([name, binding]) => [name, tree.textOf(binding)]));
  const isComputed = typeof rule.rule.replacement === "function";
  return { ...place, captures, text: isComputed ? (tree.source?.text.slice(found.start, found.end) ?? null) : null };
}

/** Two could be chance, as in a rule whose conditions stop it after a second time. */
const LONGEST_RUN = 3;

/**
 * A rule that comes to an end uses something up: `f($A, $$$B)` to `g($A); f($$$B)` has less in `$$$B` each time. One that
 * matches at the same place again, with all that it captured before and perhaps more, is no nearer to its end.
 */
export class FeedingWatch {
  private readonly earlier = new Map<string, { readonly step: MadeChange; readonly run: number }[]>();

  /** Takes the changes of one pass, and gives those that have got nowhere too often. */
  add(steps: readonly MadeChange[]): MadeChange[] {
    const keyOf = ({ rule, start, end }: MadeChange): string => `${start} ${end} ${rule}`;
    const counted = steps.map((step) => {
      const before = (this.earlier.get(keyOf(step)) ?? []).filter((other) => holdsAllOf(step, other.step));
      return { step, run: before.reduce((longest, { run }) => Math.max(longest, run), 0) + 1 };
    });
    for (const each of counted) {
      const key = keyOf(each.step);
      this.earlier.set(key, [...(this.earlier.get(key) ?? []), each]);
    }
    return counted.filter(({ run }) => run >= LONGEST_RUN).map(({ step }) => step);
  }
}

function holdsAllOf(later: MadeChange, earlier: MadeChange): boolean {
  return (
    later.text === earlier.text &&
    [...earlier.captures].every(([name, text]) => isSubsequence(text, later.captures.get(name) ?? ""))
  );
}

/** Other changes may have added to a capture anywhere. */
function isSubsequence(part: string, whole: string): boolean {
  let offset = 0;
  for (const character of part) if ((offset = whole.indexOf(character, offset) + 1) === 0) return false;
  return true;
}
