// The splices of a body, or of the clauses of `case` or `rescue`. What stays is not touched, nor the lines between.
import { isDefinition } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { nodesOf, type Run, runOf, type Slice } from "../../../ast/shape.js";
import { type Span, spanStart } from "../../../source/range.js";
import { flatMap } from "../../../source/support/flat-map.js";
import { type Draft, nodesIn } from "../../draft.js";
import { inPlace, type Position, STATEMENT } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import { omit, writeDraft } from "../place.js";
import type { Frame } from "../text/copier.js";
import type { Splice } from "../text/splice.js";
import type { Writer } from "../writer.js";
import { asRun, entriesOf, type Entry, isUndisturbed, stayingEntries } from "./entries.js";
import { taggedBodySplice } from "./tagged-body.js";

type Side = "before" | "after";

/** Statements of a document, and the node that has them. */
export interface Body extends Slice {
  readonly parent: Node | null;
}

/** `sole` is the position of a statement that is all of the body. */
export function statementSplices(
  writer: Writer,
  frame: Frame,
  body: Body,
  drafts: readonly Draft[],
  sole: Position,
  isSameSyntax: boolean = true,
): Splice[] {
  const old = nodesOf(body);
  if (frame.document !== writer.source) {
    const position = old.length === 1 ? sole : STATEMENT;
    return old.map((own, index) => replacementSplice(writer, frame, own, drafts[index], position));
  }
  const entries = entriesOf(old, drafts).filter(({ draft }) => draft.kind !== "moved" || draft.items.length > 0);
  const position = entries.length <= 1 && old.length <= 1 ? sole : STATEMENT;
  if (!isUndisturbed(entries, old.length)) return new BodyEdit(writer, frame, body, old, position).splicesFor(entries);
  return flatMap(entries, (entry) => {
    const { draft, place } = entry;
    if (draft.kind === "node" && draft.changes === null && isSameSyntax) return [];
    const placed = isSameSyntax ? draft : asRun(entry, body.list, body.from, body.parent);
    const [start, end] = [old[place?.from ?? 0].start, old[(place?.to ?? 0) - 1].end];
    return { start, end, write: () => writeDraft(writer, placed, inPlace(position, isSameSyntax), frame) };
  });
}

function replacementSplice(writer: Writer, frame: Frame, own: Node, draft: Draft, position: Position): Splice {
  const write = (): Task => writeDraft(writer, draft, position, frame);
  return taggedBodySplice(writer, own, draft, position, frame) ?? { start: own.start, end: own.end, write };
}

/** A body of the source that gains, loses or reorders statements. */
class BodyEdit {
  constructor(
    private readonly writer: Writer,
    private readonly frame: Frame,
    private readonly body: Body,
    private readonly old: readonly Node[],
    private readonly position: Position,
  ) {}

  splicesFor(entries: readonly Entry[]): Splice[] {
    const { writer, frame, position } = this;
    const staying = stayingEntries(entries);
    const splices: Splice[] = [];
    let [arrivals, next]: [Entry[], number] = [[], 0];
    for (const entry of entries) {
      if (entry.place === null || !staying.has(entry)) {
        arrivals.push(entry);
        continue;
      }
      const { start, end } = this.runAt(entry.place.from, entry.place.to);
      splices.push(...this.splicesBetween(next, entry.place.from, arrivals));
      splices.push({
        start,
        end,
        write: () => writeDraft(writer, this.draftOf(entry), inPlace(position, true), frame),
      });
      [arrivals, next] = [[], entry.place.to];
    }
    return [...splices, ...this.splicesBetween(next, this.old.length, arrivals)];
  }

  /** The old statements from `from` to `to` have left, and `arrivals` come there. */
  private splicesBetween(from: number, to: number, arrivals: readonly Entry[]): Splice[] {
    const { writer, frame, old } = this;
    if (from < to) {
      const run = this.runAt(from, to);
      const write = (): Task | void =>
        arrivals.length === 0 ? omit(writer, run, STATEMENT, frame) : this.writeArrivals(arrivals, old[from], null);
      return [{ start: run.start, end: run.end, write }];
    }
    if (arrivals.length === 0) return [];
    if (old.length === 0) return [this.fillingSplice(arrivals)];
    const side = from === 0 ? "before" : "after";
    const neighbour = this.runAt(Math.max(0, from - 1), Math.max(1, from));
    const offset = side === "before" ? neighbour.start : neighbour.end;
    return [{ start: offset, end: offset, write: () => this.writeArrivals(arrivals, nodesOf(neighbour)[0], side) }];
  }

  /** They take the place of `neighbour`, or stand on one side of it. */
  private *writeArrivals(arrivals: readonly Entry[], neighbour: Node | null, side: Side | null): Task {
    const { writer, frame, old, position } = this;
    const { source, out } = writer;
    const hasLines =
      neighbour === null || source.hasOwnLines(neighbour) || (old.length > 1 && source.beginsLine(neighbour.start));
    const indentation = side === "after" && neighbour !== null ? null : out.indentation;
    const separate = (isApart: boolean): void => {
      if (!hasLines) return writer.out.write("; ");
      if (isApart) writer.breakLine("", frame);
      if (indentation === null) writer.breakLineLike(frame, (neighbour as Node).start);
      else writer.breakLine(indentation, frame);
    };
    for (const [index, entry] of arrivals.entries()) {
      const previous = arrivals[index - 1] ?? null;
      const follows = entry.place !== null && previous?.place?.to === entry.place.from;
      if (follows) writer.copy(frame, old[(previous.place?.to ?? 0) - 1].end, old[entry.place?.from ?? 0].start);
      else if (previous !== null) separate(this.standsApart(entry, "before") || this.standsApart(previous, "after"));
      else if (side === "after") separate(this.standsApart(entry, "before") || this.isSpaced(neighbour));
      yield writeDraft(writer, this.draftOf(entry), position, frame);
    }
    if (side === "before")
      separate(this.standsApart(arrivals[arrivals.length - 1], "after") || this.isSpaced(neighbour));
  }

  /** Is there to be a blank line on that side of it? */
  private standsApart({ draft, place }: Entry, side: Side): boolean {
    const { old, writer, frame } = this;
    if (place !== null && old.length > 1) {
      const gap = side === "before" ? Math.max(1, place.from) : Math.min(old.length - 1, place.to);
      return writer.source.hasBlankLine(old[gap - 1].end, old[gap].start);
    }
    const replacement = frame.replaced?.replacement ?? null;
    const range =
      draft.kind === "node"
        ? draft.document === replacement
          ? draft.node
          : null
        : draft.kind === "moved"
          ? draft.hole
          : null;
    if (replacement !== null && range !== null && !replacement.onOneLine(0, replacement.text.trimEnd().length)) {
      const line =
        side === "before" ? replacement.lineStart(range.start) - 1 : replacement.source.lineEnd(range.end) + 1;
      return line > 0 && replacement.isBlankLine(line);
    }
    return nodesIn([draft]).some(({ node }) => isDefinition(node));
  }

  /** A statement of several lines, in a body that has a blank line between all of its statements. */
  private isSpaced(neighbour: Node | null): boolean {
    const { old } = this;
    const { source } = this.writer;
    if (neighbour === null || source.onOneLine(neighbour.start, neighbour.end)) return false;
    if (old.length === 1) return isDefinition(neighbour);
    return old.every((node, index) => index === 0 || source.hasBlankLine(old[index - 1].end, node.start));
  }

  /** An empty body has its statements put above its `end`, and an empty program at the end of its comments. */
  private fillingSplice(arrivals: readonly Entry[]): Splice {
    const { writer, frame } = this;
    const { source } = writer;
    const { parent } = this.body;
    const offset =
      parent === null
        ? (source.parsed.data?.start ?? source.text.length)
        : spanStart(Reflect.get(parent, "endSpan") as Span);
    const writeArrivals = (): Task => this.writeArrivals(arrivals, null, null);
    return {
      start: offset,
      end: offset,
      *write() {
        const { indentation, isLineBlank } = writer.out;
        if (!isLineBlank) writer.breakLine("", frame);
        if (parent !== null) writer.out.write(source.step);
        yield writeArrivals();
        writer.breakLine(indentation, frame);
      },
    };
  }

  private runAt(from: number, to: number): Run {
    const { list, parent, from: first } = this.body;
    return runOf(list, first + from, first + to, parent);
  }

  private draftOf(entry: Entry): Draft {
    return asRun(entry, this.body.list, this.body.from, this.body.parent);
  }
}
