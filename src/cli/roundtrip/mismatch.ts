import { type Difference, findDifference } from "../../ast/equality.js";
import { isDefinition, isInterpolated, isSend } from "../../ast/groups.js";
import { NOWHERE } from "../../ast/node.js";
import { childNodes, walk } from "../../ast/walk.js";
import type { ParseOptions } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { actsAfterCode, type Comment } from "../../source/comment.js";
import { isError } from "../../source/diagnostic.js";
import { isDirective } from "../../source/directives.js";
import { type Range, spanStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { encodeText, EncodingError } from "../../source/encoding/transcode.js";
import { UnparseError } from "../../unparser/error.js";
import { unparseFile } from "../../unparser/file.js";
import { withoutCounterpart } from "../../source/comment-counterparts.js";

/** Why a valid file does not survive a round trip. The range is in the original. */
export interface Mismatch extends Range {
  readonly message: string;
  readonly trees?: Difference;
  /** The generated Ruby, and the part of it that is at fault. */
  readonly generated?: { readonly source: Source; readonly range: Range };
}

export function findMismatch(original: ParseResult, options: ParseOptions, comments: boolean): Mismatch | null {
  let again: ParseResult;
  try {
    const code = unparseFile(original, { comments, ...options });
    const { encoding } = original.source;
    // In any other encoding, being saved and read is part of the trip.
    again = parse(encoding === "UTF-8" ? code : encodeText(code, encoding), options);
  } catch (error) {
    if (!(error instanceof UnparseError || error instanceof EncodingError)) throw error;
    const node = error instanceof UnparseError ? error.node : null;
    return { ...rangeOf(node), message: `the tree cannot be printed: ${error.message}` };
  }
  return (
    treeMismatch(original, again) ??
    (comments ? (commentMismatch(original, again) ?? placeMismatch(original, again)) : null)
  );
}

function treeMismatch(original: ParseResult, { ast, source, diagnostics }: ParseResult): Mismatch | null {
  const error = diagnostics.find(isError);
  const trees = findDifference(original.ast, ast);
  if (error !== undefined) {
    const message = `the generated Ruby does not parse: ${error.message}`;
    return { ...rangeOf(trees?.left), message, generated: { source, range: error } };
  }
  if (trees === null) return null;
  const generated = { source, range: rangeOf(trees.right) };
  return { ...rangeOf(trees.left), message: "the generated Ruby has another tree", trees, generated };
}

// Comments may change places, as when a modifier's condition moves before its body.
function commentMismatch(original: ParseResult, { comments, source }: ParseResult): Mismatch | null {
  const [lost] = withoutCounterpart(original.comments, comments);
  const [added] = withoutCounterpart(comments, original.comments);
  if (lost !== undefined) {
    const fate = added?.text.includes(lost.text.trimEnd()) ? "is joined to another in" : "is missing from";
    return { ...rangeOf(lost), message: `this comment ${fate} the generated Ruby` };
  }
  if (added === undefined) return null;
  return {
    ...rangeOf(null),
    message: "the generated Ruby has a comment too many",
    generated: { source, range: added },
  };
}

/** A comment that acts by its place must act on the same code. The trees are equal. */
function placeMismatch(original: ParseResult, again: ParseResult): Mismatch | null {
  const misplaced = (comment: Range | undefined, range: Range, message: string): Mismatch => ({
    ...rangeOf(comment),
    message,
    generated: { source: again.source, range },
  });
  const isOtherEncoding = original.source.encoding !== again.source.encoding;
  if (isOtherEncoding || original.frozenStringLiteral !== again.frozenStringLiteral) {
    const comment = original.comments.findLast(({ text }) => (isOtherEncoding ? /coding/i : /frozen/i).test(text));
    return misplaced(comment, { start: 0, end: 0 }, "this magic comment acts otherwise in the generated Ruby");
  }
  const [lifted] = withoutCounterpart(original.comments.filter(actsAfterCode), again.comments.filter(actsAfterCode));
  if (lifted !== undefined)
    return misplaced(lifted, { start: 0, end: 0 }, "this comment does not follow code in the generated Ruby");
  const [before, after] = [original, again].map(directivesByLine);
  if (before.size === 0) return null;
  const [olds, news] = [original, again].map(tokenStartsOf);
  for (const [index, start] of olds.entries()) {
    if (start === NOWHERE) continue;
    const directive = before.get(original.source.position(start).line);
    if (
      directive === undefined ||
      directive.text.trimEnd() === after.get(again.source.position(news[index]).line)?.text.trimEnd()
    )
      continue;
    return misplaced(
      directive,
      { start: news[index], end: news[index] },
      "this directive is not on the line of its code in the generated Ruby",
    );
  }
  return null;
}

function directivesByLine({ comments, source }: ParseResult): Map<number, Comment> {
  return new Map(
    comments
      .filter(({ followsCode, text }) => followsCode && isDirective(text))
      .map((comment) => [source.position(comment.start).line, comment]),
  );
}

/** Where each call is named, and each other node without children starts, in the order of the tree. `a.()` is named nowhere. */
function tokenStartsOf({ ast }: ParseResult): number[] {
  const starts: number[] = [];
  walk(ast, {
    enter(node) {
      if (isSend(node) && node.receiver !== null)
        starts.push(node.selectorSpan === null ? NOWHERE : spanStart(node.selectorSpan));
      else if (
        isInterpolated(node) ||
        isDefinition(node) ||
        isSend(node) ||
        (node.type !== "args" && childNodes(node).length === 0)
      )
        starts.push(node.start);
      return isInterpolated(node) ? "skip" : undefined;
    },
  });
  return starts;
}

function rangeOf(place: Range | null | undefined): Range {
  return place && place.start !== NOWHERE ? { start: place.start, end: place.end } : { start: 0, end: 0 };
}
