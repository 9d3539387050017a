// What is known while a region is written: its lines so far, and where each piece of moved code has gone.
import type { Node } from "../../ast/nodes.js";
import type { Run } from "../../ast/shape.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import { type Edit, nodesIn, type ReplacedDraft } from "../draft.js";
import { fits, type Spelling } from "../syntax/fit.js";
import type { Position } from "../syntax/position.js";
import { Alignments } from "./text/alignment.js";
import { Copier, type Frame } from "./text/copier.js";
import type { Line } from "./text/lines.js";

/** An item of a run of the source, or an empty run, that was written for an edit. */
export interface Placement extends Range {
  readonly first: Line;
  last: Line;
  readonly run: Run;
  readonly replaced: ReplacedDraft;
  /** It is written, or was, on lines that it shares with nothing else. */
  readonly hasOwnLines: boolean;
}

export class Writer extends Copier {
  /** In the order of the new text. */
  readonly placements: Placement[] = [];
  readonly firstLines = new Map<Edit, Line>();
  /** The statements and items that have left their list, with nothing in their place. */
  readonly removed: Run[] = [];
  readonly refusals = new Map<Edit, string>();
  /** The code that gives way to several lines, where the style is kept. In order. */
  readonly growing: readonly Range[];
  private readonly replacedNodes: ReadonlySet<Node>;

  constructor(source: Document, statements: readonly Node[], applied: readonly ReplacedDraft[]) {
    const styled = applied.filter(({ keepsStyle }) => keepsStyle);
    const edited = styled.map(({ old }) => old);
    super(source, new Alignments(source, statements, edited));
    this.replacedNodes = new Set(applied.map(({ old }) => old.list.nodes[old.from]));
    this.growing = edited.filter((_, index) => spansLines(styled[index])).sort(byStart);
  }

  fits(spelling: Spelling, position: Position): boolean {
    return fits(spelling, position, (node) => this.replacedNodes.has(node));
  }

  /** Refuses the current edit. The text is then discarded. */
  refuse({ replaced }: Frame, reason: string): void {
    const { edit } = replaced as ReplacedDraft;
    if (!this.refusals.has(edit)) this.refusals.set(edit, reason);
  }

  /** Records that some code starts here. The caller sets `last` once it is written. */
  place({ replaced }: Frame, { start, end }: Range, run: Run, hasOwnLines: boolean): { last: Line } {
    const { line } = this.out;
    if (replaced === null) return { last: line };
    const placement = { start, end, run, replaced, hasOwnLines, first: line, last: line };
    this.placements.push(placement);
    return placement;
  }
}

function spansLines(replaced: ReplacedDraft): boolean {
  const { replacement } = replaced;
  if (replacement === null || !replacement.text.includes("\n")) return false;
  return nodesIn([replaced]).some(
    ({ node, document, style }) =>
      document === replacement && style === null && !document.onOneLine(node.start, node.end),
  );
}
