// A body of a template lies between tags. Put into a replacement, it brings the end of one and the start of the next:
//
//     for $X in $R do $$$B end        <% for user in users do %> … <% end %>
//                                                          ~~~~~~~~~
import type { Node } from "../../../ast/nodes.js";
import type { Run } from "../../../ast/shape.js";
import type { Range } from "../../../source/range.js";
import { lastUpTo, startingIn } from "../../../source/support/bisect.js";
import type { Document } from "../../document.js";
import type { Draft, MovedDraft } from "../../draft.js";
import type { Markup } from "../../markup.js";
import { type Position, STATEMENT } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import type { Frame } from "../text/copier.js";
import { type Splice, writeSpliced } from "../text/splice.js";
import type { Writer } from "../writer.js";
import { statementSplices } from "./statements.js";

/** The range is what is copied from the source. */
interface TaggedBody extends Range {
  readonly draft: MovedDraft;
  readonly markup: Markup;
  readonly match: Range;
}

const SEPARATOR_BEFORE = /(?:\s+then\b|\s*;)?\s*$/;
const SEPARATOR_AFTER = /^\s*(?:;\s*)?/;
/** In Haml and Slim, indentation stands for it. */
const CLOSER = /^[\s;]*end\b/;

/** For a placeholder of a replacement, with the separators that the tags make needless. Null unless it takes such a body. */
export function taggedBodySplice(
  writer: Writer,
  placeholder: Node,
  draft: Draft,
  position: Position,
  frame: Frame,
): Splice | null {
  const body = taggedBodyOf(writer.source, draft, position, frame);
  if (body === null) return null;
  const { text, parsed } = frame.document;
  const [hasLead, hasTail] = [body.start < body.draft.from.start, body.draft.from.end < body.end];
  const { end } = placeholder;
  const rest = text.slice(end);
  const needless =
    (body.markup.template.isIndented ? CLOSER.exec(rest) : null) ?? (hasTail ? SEPARATOR_AFTER.exec(rest) : null);
  const followsStatement = parsed.ast?.type === "begin" && parsed.ast.statements.indexOf(placeholder) > 0;
  return {
    start: hasLead ? text.slice(0, placeholder.start).search(SEPARATOR_BEFORE) : placeholder.start,
    end,
    *write() {
      yield followsStatement ? writeBelow(writer, body, frame) : writeBody(writer, body, frame);
      writer.needless = { frame, start: end, end: end + (needless?.[0].length ?? 0) };
    },
  };
}

/** A body that takes the place of its conditional. The tags around it are left empty, and go later. */
export function writeKeptBranch(writer: Writer, content: Draft, position: Position, frame: Frame): Task | null {
  const body = taggedBodyOf(writer.source, content, position, frame);
  return body === null ? null : writeBody(writer, withoutComment(body), frame);
}

/** One tag alone on a line would keep that line out of the output, so deleted code that had several there leaves two. */
export function splitEmptiedTag({ source, out }: Writer, old: Run): void {
  const template = source.markup?.template;
  if (template === undefined || template.isIndented || !source.leavesTag(old) || !source.onOneLine(old.start, old.end))
    return;
  out.write(template.delimiters.toReversed().join(""));
}

/** A kept branch below other code gets an empty tag too, since that is what moves its lines out. */
function writeBelow(writer: Writer, body: TaggedBody, frame: Frame): Task {
  const { source, out } = writer;
  const { template } = body.markup;
  const { start } = body.match;
  if (!template.beginsLine(start, source.lineStart(start)) || source.onOneLine(body.start, body.draft.from.start))
    return writeBody(writer, body, frame);
  const [opener, closer] = template.delimiters;
  out.write(closer);
  writer.breakLine(source.indentationAt(start), frame);
  out.write(opener);
  return writeBody(writer, withoutComment(body), frame);
}

function writeBody(writer: Writer, { start, end, draft }: TaggedBody, outer: Frame): Task {
  const frame = { ...outer, document: writer.source, start, from: "", to: "", lineBreak: null };
  return writeSpliced(
    writer,
    frame,
    { start, end },
    statementSplices(writer, frame, draft.from, draft.items, STATEMENT),
  );
}

/** A comment after a condition goes with it. */
function withoutComment(body: TaggedBody): TaggedBody {
  const lead = { start: body.start, end: body.draft.from.start };
  return { ...body, start: startingIn(body.markup.stretches, lead).at(0)?.start ?? body.start };
}

/** Null unless the draft is statements or clauses that have markup in them or at an end of their body. */
function taggedBodyOf(source: Document, draft: Draft, { role }: Position, { replaced }: Frame): TaggedBody | null {
  const { markup } = source;
  if (markup === null || replaced === null || role !== "statement" || draft.kind !== "moved") return null;
  const [run, match] = [draft.from, replaced.old];
  if (draft.items.length === 0 || (run.list.role !== "statements" && run.list.role !== "clauses")) return null;
  const limits = { start: match.start, end: Math.min(match.end, markup.blockEndAround(run)) };
  const around = betweenTokens(source, run, limits);
  const start = source.leavesTag({ start: around.start, end: run.start }) ? around.start : run.start;
  const end = source.leavesTag({ start: run.end, end: around.end }) ? around.end : run.end;
  return source.leavesTag({ start, end }) ? { start, end, draft, markup, match } : null;
}

/** The run with all that parts it from the code around its body, as far as the match goes. */
function betweenTokens(source: Document, run: Run, match: Range): Range {
  const fillerAt = (offset: number): Range | null => {
    const comment = lastUpTo(source.comments, offset);
    const blank = /\s/.test(source.text[offset]) ? { start: offset, end: offset + 1 } : null;
    return source.markup?.stretchAt(offset) ?? (comment !== undefined && offset < comment.end ? comment : blank);
  };
  let { start, end } = run;
  for (let filler; run.from === 0 && start > match.start && (filler = fillerAt(start - 1)) !== null;)
    start = Math.max(filler.start, match.start);
  for (let filler; run.to === run.list.nodes.length && end < match.end && (filler = fillerAt(end)) !== null;)
    end = Math.min(filler.end, match.end);
  return { start, end };
}
