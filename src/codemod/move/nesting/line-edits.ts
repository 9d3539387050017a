// The lines that a change of nesting adds, removes and indents.
import type { TextEdit } from "../../../source/text-edit.js";
import type { Lines } from "./lines.js";
import type { Split } from "./nesting.js";
import type { Wrapper } from "./sites.js";

/** Bodies that lose their `end`, and their head, so as to take the run in. Outermost first. */
export interface Neighbours {
  readonly before: readonly Wrapper["node"][];
  readonly after: readonly Wrapper["node"][];
}

export class LineEdits {
  /** The indentation of the outermost line that changes. */
  private readonly base: string;

  constructor(
    private readonly lines: Lines,
    private readonly split: Split,
    private readonly neighbours: Neighbours,
  ) {
    const { first, dropped } = split;
    this.base = lines.indentationAt((dropped[0]?.node ?? first).start);
  }

  all(): TextEdit[] {
    const { lines } = this;
    const { first, last, dropped, heads, closed, reopened } = this.split;
    const edits = [...this.ending(), ...this.opening(), ...this.closing(), ...this.resuming()];
    const innermost = dropped.at(-1)?.node;
    const start =
      innermost !== undefined && closed < dropped.length ? lines.nextAfter(innermost.name.end) : lines.topOf(first);
    const end =
      innermost !== undefined && reopened < dropped.length ? lines.lineStart(innermost.end) : lines.bottomOf(last);
    const indents = lines.reindent({ start, end }, lines.indentationAt(first.start), this.indentOf(heads.length));
    return [...edits, ...indents.filter(({ start }) => !edits.some((edit) => edit.start <= start && start < edit.end))];
  }

  /** The `end`s of what comes before: more of them, or fewer. */
  private ending(): TextEdit[] {
    const { lines } = this;
    const { first, dropped, closed } = this.split;
    const { before } = this.neighbours;
    if (before.length > 0)
      return [{ start: lines.lineStart(before[before.length - 1].end), end: lines.nextAfter(before[0].end), text: "" }];
    const start = lines.blanksAbove(lines.topOf(dropped[closed]?.node ?? first));
    const ends = dropped.slice(0, closed).map(({ node }) => `${lines.indentationAt(node.start)}end${lines.lineBreak}`);
    return closed === 0 ? [] : [{ start, end: start, text: ends.reverse().join("") }];
  }

  private opening(): TextEdit[] {
    const { lines } = this;
    const { first, dropped, heads, closed } = this.split;
    const opened = heads
      .map((head, depth) => this.indentOf(depth) + head)
      .slice(this.neighbours.before.length)
      .join(lines.lineBreak);
    const top = lines.topOf(first);
    if (closed === dropped.length)
      return opened === "" ? [] : [{ start: top, end: top, text: opened + lines.lineBreak }];
    return dropped.slice(closed).map(({ node }, index) => {
      const [start, next] = [lines.lineStart(node.start), lines.nextAfter(node.name.end)];
      // What follows the name, as `# :nodoc:`, stays.
      if (index === 0 && opened !== "") return { start, end: node.name.end, text: opened };
      return { start, end: opened === "" ? lines.skipBlanks(next) : next, text: "" };
    });
  }

  private closing(): TextEdit[] {
    const { lines } = this;
    const { last, dropped, heads, reopened } = this.split;
    const ends = heads
      .map((_, depth) => `${lines.lineBreak}${this.indentOf(depth)}end`)
      .slice(this.neighbours.after.length)
      .reverse()
      .join("");
    const bottom = lines.bottomOf(last);
    if (reopened === dropped.length) return ends === "" ? [] : [{ start: bottom, end: bottom, text: ends }];
    return dropped.slice(reopened).map(({ node }, index) => {
      const lineStart = lines.lineStart(node.end);
      const start = lines.source.lineEnd((ends === "" ? lines.blanksAbove(lineStart) : lineStart) - 1);
      return { start, end: lines.source.lineEnd(node.end), text: index === 0 ? ends : "" };
    });
  }

  /** The heads of what comes after: more of them, or fewer. */
  private resuming(): TextEdit[] {
    const { lines } = this;
    const { last, dropped, reopened, visibilities } = this.split;
    const { after } = this.neighbours;
    if (after.length > 0)
      return [
        { start: lines.lineStart(after[0].start), end: lines.nextAfter(after[after.length - 1].start), text: "" },
      ];
    const start = lines.skipBlanks(lines.nextAfter(lines.bottomOf(dropped[reopened]?.node ?? last)));
    const heads = dropped.slice(0, reopened).map(({ node }, depth) => {
      const head = lines.indentationAt(node.start) + lines.headOf(node) + lines.lineBreak;
      const visibility = visibilities[depth];
      if (visibility === null) return head;
      return head + lines.indentationAt(visibility.start) + visibility.methodName + lines.lineBreak.repeat(2);
    });
    return reopened === 0 ? [] : [{ start, end: start, text: heads.join("") }];
  }

  private indentOf(depth: number): string {
    return this.base + this.lines.step.repeat(depth);
  }
}
