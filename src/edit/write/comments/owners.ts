// Each comment has one owner, which the source alone decides. It moves with its owner, and goes when its owner goes.
//
//     # leading: the statement, item or call of a chain right below
//     warm(1) # trailing: the code whose line it ends
//     # closing: the last statement of its body
//   end
import type { Node } from "../../../ast/nodes.js";
import { nodesOf } from "../../../ast/shape.js";
import { hasClauses, isBareHash, isStatementList } from "../../../ast/spelling.js";
import { childNodes } from "../../../ast/walk.js";
import type { Comment } from "../../../source/comment.js";
import { isMagicComment } from "../../../source/directives.js";
import type { Range } from "../../../source/range.js";
import { lastUpTo, startingIn } from "../../../source/support/bisect.js";
import type { Document } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import { codeAfter, codeBefore } from "../../syntax/trivia.js";

export interface Owner {
  readonly side: "leading" | "trailing" | "closing";
  /** Where the owner starts, for a leading comment, and else where it ends. */
  readonly edge: number;
  /** A blank line or an `else` is between them, so the comment may be about all the code that follows. */
  readonly isApart: boolean;
}

const CLOSER = /end\b|[)\]}]|$/y;
const CLAUSE = /(?:else|elsif|when|in|rescue|ensure)\b/y;
const ELSE_KEYWORD = /else\b/y;
const ENDS_IN_ELSE = /(?:^|\s)else$/;
const PUNCTUATION = /(?:[,;]|&?(?<!\.)\.)$/;
const LICENCE = /copyright|licen[cs]e|SPDX/i;

/** Null for a comment about the file. */
export function ownerOf(comment: Comment, source: Document): Owner | null {
  const { text } = source;
  const [before, after] = [codeBefore(source, comment.start), codeAfter(source, comment.end)];
  const lastToken = text.slice(Math.max(source.lineStart(before), before - " else".length), before);
  const end = source.beforeBlanks(before - (PUNCTUATION.exec(lastToken)?.[0].length ?? 0));
  const isAboveCloser = startsWith(CLOSER, text, after);
  // What is said above or after `else` is about the branch below.
  if (comment.followsCode && (isAboveCloser || !ENDS_IN_ELSE.test(lastToken)))
    return { side: "trailing", edge: end, isApart: false };
  const isDeeper = !comment.followsCode && source.columnOf(comment.start) > source.columnOf(after);
  if (isAboveCloser || (isDeeper && startsWith(CLAUSE, text, after)))
    return { side: "closing", edge: end, isApart: false };
  if (!comment.followsCode && startsWith(ELSE_KEYWORD, text, after))
    return { side: "leading", edge: codeAfter(source, after + "else".length), isApart: true };
  const block = startingIn(source.comments, { start: comment.start, end: after });
  if (block.some(({ text }) => isMagicComment(text))) return null;
  if (before === source.start && paragraphOf(comment, source, after).some(({ text }) => LICENCE.test(text)))
    return null;
  return { side: "leading", edge: after, isApart: comment.followsCode || block.some(({ blankAfter }) => blankAfter) };
}

/** Those above some code, and the one that ends its last line. */
export function commentsOwnedBy({ start, end }: Range, source: Document): Comment[] {
  const above = source.commentsIn({ start: codeBefore(source, start), end: start });
  const after = source.commentsIn({ start: end, end: source.source.lineEnd(end) });
  return [...above, ...after].filter((comment) => {
    const owner = ownerOf(comment, source);
    return owner?.edge === (owner?.side === "leading" ? start : end);
  });
}

function startsWith(token: RegExp, text: string, offset: number): boolean {
  token.lastIndex = offset;
  return token.test(text);
}

/** The comments around one at the top of the file, from blank line to blank line. */
function paragraphOf(comment: Comment, source: Document, end: number): Comment[] {
  const head = startingIn(source.comments, { start: 0, end });
  const first = head.findLastIndex(({ start, blankBefore }) => start <= comment.start && blankBefore);
  const last = head.findIndex(({ start, blankAfter }) => start >= comment.start && blankAfter);
  return head.slice(Math.max(0, first), last === -1 ? head.length : last + 1);
}

/** The code that a comment is about. A leading one is about all of the node below, and any other about one line. */
export function extentOf({ side, edge }: Owner, { old }: ReplacedDraft, source: Document): Range {
  const path = pathTo(nodesOf(old), side === "leading" ? edge : edge - 1);
  // In `a⏎.b` the dot starts no node, and the comment above it is about the rest of its call.
  if (side === "leading")
    return { start: edge, end: (path.find(({ start }) => start === edge) ?? path.at(-1) ?? old).end };
  const tagStart = lastUpTo(source.markup?.stretches ?? [], edge - 1)?.end ?? 0;
  const lineStart = codeAfter(source, Math.max(tagStart, source.lineStart(edge - 1)));
  const item = source.text[edge] === "," ? path.find(({ end }) => end === edge) : undefined;
  const isFirstItem = item !== undefined && source.text[codeBefore(source, item.start) - 1] !== ",";
  return { start: Math.max(lineStart, isFirstItem ? item.start : 0), end: edge };
}

/** The nodes that hold an offset, outermost first, but for those that only list others. */
function pathTo(nodes: readonly Node[], offset: number): Node[] {
  const path: Node[] = [];
  for (let node; (node = nodes.find(({ start, end }) => start <= offset && offset < end)); nodes = childNodes(node)) {
    if (!isStatementList(node) && !isBareHash(node) && !hasClauses(node)) path.push(node);
  }
  return path;
}
