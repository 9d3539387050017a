import { type Difference, findDifference } from "../../ast/equality.js";
import { NOWHERE } from "../../ast/node.js";
import type { ParseOptions } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import type { Comment } from "../../source/comment.js";
import { isError } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { EncodingError, encodeText } from "../../source/transcode.js";
import { UnparseError } from "../../unparser/error.js";
import { unparseFile } from "../../unparser/file.js";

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
    const code = unparseFile(original, { ...options, comments });
    const { encoding } = original.source;
    // In any other encoding, being saved and read is part of the trip.
    again = parse(encoding === "UTF-8" ? code : encodeText(code, encoding), options);
  } catch (error) {
    if (!(error instanceof UnparseError || error instanceof EncodingError)) throw error;
    const node = error instanceof UnparseError ? error.node : null;
    return { ...rangeOf(node), message: `the tree cannot be printed: ${error.message}` };
  }
  return treeMismatch(original, again) ?? (comments ? commentMismatch(original, again) : null);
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
  const lost = firstWithoutPartner(original.comments, comments);
  if (lost !== undefined) return { ...rangeOf(lost), message: "this comment is missing from the generated Ruby" };
  const added = firstWithoutPartner(comments, original.comments);
  if (added === undefined) return null;
  return {
    ...rangeOf(null),
    message: "the generated Ruby has a comment too many",
    generated: { source, range: added },
  };
}

function firstWithoutPartner(comments: readonly Comment[], partners: readonly Comment[]): Comment | undefined {
  const textOf = ({ text }: Comment): string => text.trimEnd().replaceAll("\r\n", "\n");
  const available = new Map<string, number>();
  for (const text of partners.map(textOf)) available.set(text, (available.get(text) ?? 0) + 1);
  return comments.find((comment) => {
    const count = available.get(textOf(comment)) ?? 0;
    available.set(textOf(comment), count - 1);
    return count === 0;
  });
}

function rangeOf(place: Range | null | undefined): Range {
  return place && place.start !== NOWHERE ? { start: place.start, end: place.end } : { start: 0, end: 0 };
}
