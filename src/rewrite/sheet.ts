import { firstFrom, startingIn } from "../source/bisect.js";
import { contains, type Range } from "../source/range.js";
import { type Heredoc, type Layout, type Shift, UNSHIFTED } from "./layout.js";
import { LineEnd, type Output } from "./output.js";
import type { Task } from "./tasks.js";

/** A range whose text is written by someone else. */
export interface Splice extends Range {
  write(out: Output, shift: Shift): Task;
}

/** An empty range comes before the ranges that start at it, and is inside none of them. */
export function inSpliceOrder(first: Range, second: Range): number {
  const endOf = ({ start, end }: Range): number => (start === end ? Number.MAX_SAFE_INTEGER : end);
  return first.start - second.start || endOf(second) - endOf(first);
}

/** A text with splices that nest. The body of a heredoc is a text of its own, and goes wherever its opener does. */
export class Sheet {
  /** By the heredoc whose body they are in. */
  private readonly splices = new Map<Heredoc | null, Splice[]>();

  constructor(
    readonly layout: Layout,
    splices: readonly Splice[],
  ) {
    // Between the two `<` of an opener, a point is inside every range that holds the opener.
    const openers = layout.heredocs.map((heredoc): Splice => {
      const point = heredoc.start + 1;
      return { start: point, end: point, write: (out, shift) => this.writeBody(out, heredoc, shift) };
    });
    for (const splice of splices.concat(openers).sort(inSpliceOrder)) {
      const region = layout.bodyAround(splice.start);
      if (!this.splices.has(region)) this.splices.set(region, []);
      this.splices.get(region)?.push(splice);
    }
  }

  /** Writes a range with the splices inside it that `applies` lets through. */
  *write(out: Output, range: Range, shift: Shift, applies: (splice: Splice) => boolean = () => true): Task {
    const splices = this.splices.get(this.layout.bodyAround(range.start)) ?? [];
    let { start } = range;
    for (let index = firstFrom(splices, start); splices[index]?.start <= range.end; index++) {
      const splice = splices[index];
      if (splice.start < start) index = firstFrom(splices, start) - 1;
      if (splice.start < start || !contains(range, splice) || !applies(splice)) continue;
      this.layout.copy(out, start, splice.start, shift);
      yield splice.write(out, shift);
      start = splice.end;
    }
    this.layout.copy(out, start, range.end, shift);
  }

  /** Keeps the bodies that lie outside a range whose own text, openers included, is not written. */
  *writeBodiesOf(out: Output, range: Range): Task {
    const region = this.layout.bodyAround(range.start);
    for (const heredoc of startingIn(this.layout.heredocs, range)) {
      const isOutside = heredoc.body.start >= range.end && this.layout.bodyAround(heredoc.start) === region;
      if (isOutside) yield this.writeBody(out, heredoc, UNSHIFTED);
    }
  }

  private *writeBody(out: Output, { body }: Heredoc, { lineBreak }: Shift): Task {
    const inner = out.openBody();
    yield this.write(inner, body, { ...UNSHIFTED, lineBreak });
    inner.endLine(lineBreak ?? this.layout.lineBreakAt(body.end), LineEnd.Literal);
  }
}
