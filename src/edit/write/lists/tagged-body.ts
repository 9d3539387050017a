// A body of a template lies between tags. Put into a replacement, it brings the end of one and the start of the next:
//
//     for $X in $R do $$$B end        <% for user in users do %> … <% end %>
//                                                          ~~~~~~~~~
import type { Run } from "../../../ast/shape.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import type { Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { Draft } from "../../draft.js";
import type { Frame } from "../text/copier.js";

export interface TaggedBody {
  /** What is copied from the source, and the frame for that. */
  readonly copied: Range;
  readonly frame: Frame;
  /** What it replaces in the replacement: the placeholder, and the separators that the tags make needless. */
  readonly replaced: Range;
}

const SEPARATOR_BEFORE = /(?:\s+then\b|\s*;)?\s*$/;
const SEPARATOR_AFTER = /^\s*(?:;\s*)?/;
/** In Haml and Slim, indentation stands for it. */
const CLOSER = /^[\s;]*end\b/;

/** Null unless the draft is statements or clauses that have markup in them or at an end of their body. */
export function taggedBodyOf(source: Document, draft: Draft, placeholder: Range, outer: Frame): TaggedBody | null {
  if (source.markup === null || outer.replaced === null || draft.kind !== "moved" || draft.items.length === 0)
    return null;
  const run = draft.from;
  if (run.list.role !== "statements" && run.list.role !== "clauses") return null;
  const match = outer.replaced.old;
  const limits = { start: match.start, end: Math.min(match.end, source.markup.blockEndAround(run)) };
  const { start, end } = betweenTokens(source, run, limits);
  const hasLead = source.leavesTag({ start, end: run.start });
  const hasTail = source.leavesTag({ start: run.end, end });
  const copied = { start: hasLead ? start : run.start, end: hasTail ? end : run.end };
  if (!source.leavesTag(copied)) return null;
  const { text } = outer.document;
  const rest = text.slice(placeholder.end);
  const needless =
    (source.markup.allowsLineBreaks ? null : CLOSER.exec(rest)) ?? (hasTail ? SEPARATOR_AFTER.exec(rest) : null);
  const replaced = {
    start: hasLead ? text.slice(0, placeholder.start).search(SEPARATOR_BEFORE) : placeholder.start,
    end: placeholder.end + (needless?.[0].length ?? 0),
  };
  return {
    copied,
    frame: { ...outer, document: source, start: copied.start, from: "", to: "", lineBreak: null },
    replaced,
  };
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
