import { associateComments, type NodeComments } from "../ast/comments.js";
import type { Node } from "../ast/nodes.js";
import { isBuilt } from "../ast/spelling.js";
import { commentKind, NOT_A_COMMENT } from "../formats/stored-tree.js";
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Comment } from "../source/comment.js";
import { isMagicComment } from "../source/directives.js";
import type { CommentSide, Output } from "./output.js";

const LINE_END = "\r\n".length;

/** The comments that open the file, up to the last that instructs Ruby. They stay on top whatever the code does. */
function headerLength(comments: readonly Comment[]): number {
  let length = 0;
  let previous: Comment | null = null;
  for (const [index, comment] of comments.entries()) {
    const lineEnds = previous?.blankAfter && comment.blankBefore ? 2 : 1;
    const reach = previous === null ? BYTE_ORDER_MARK.length : previous.end + lineEnds * LINE_END;
    if (comment.followsCode || comment.kind === "document" || comment.start > reach) break;
    if (isMagicComment(comment.text)) length = index + 1;
    previous = comment;
  }
  return length;
}

/** Hands each comment to the output once, when its node is printed. */
export class CommentWriter {
  private readonly byNode: Map<Node, NodeComments>;
  private readonly unwritten: Set<Comment>;
  /** Where the code of the source starts. */
  private readonly codeStart: number;

  constructor(
    private readonly out: Output,
    root: Node | null,
    comments: readonly Comment[],
  ) {
    if (comments.some(({ kind, text }) => commentKind(text) !== kind)) throw new TypeError(NOT_A_COMMENT);
    if (comments.some(({ text }) => !/^[#=]/.test(text)))
      throw new TypeError("the comment tags of a template cannot be unparsed");
    this.codeStart = root === null || isBuilt(root) ? Infinity : root.start;
    const header = headerLength(comments);
    this.unwritten = new Set(comments);
    this.byNode = associateComments(root, comments.slice(header));
    for (const comment of comments.slice(0, header)) this.write(comment, "above");
  }

  /** False if only the header is there, so that no node needs to be looked up. */
  get isNeeded(): boolean {
    return this.byNode.size > 0;
  }

  writeLeading(node: Node, side: CommentSide = "above"): void {
    const comments = this.byNode.get(node);
    if (comments !== undefined) for (const comment of comments.leading) this.write(comment, side);
  }

  /** Between an empty body and the next clause, a comment stands for that body. */
  fillEmptyBody(nextClause: Node): void {
    this.out.indent();
    this.writeLeading(nextClause, "below");
    this.out.dedent();
  }

  /** Also takes the comments inside the node that found no body to stand in. */
  writeTrailing(node: Node): void {
    const comments = this.byNode.get(node);
    if (comments === undefined) return;
    for (const comment of comments.dangling) this.write(comment, "below");
    for (const comment of comments.trailing) this.write(comment, "below");
  }

  /** The comments of an empty body or list, up to the offset `end` in their source. */
  writeDangling(node: Node, end: number = Infinity): void {
    const comments = this.byNode.get(node);
    if (comments === undefined) return;
    for (const comment of comments.dangling) if (comment.start < end) this.write(comment, "below");
  }

  hasDangling(node: Node): boolean {
    return this.byNode.get(node)?.dangling.some((comment) => this.unwritten.has(comment)) ?? false;
  }

  /** `=begin` does not count: it cannot stand in the middle of a chain. */
  hasTrailing(node: Node): boolean {
    return this.byNode.get(node)?.trailing.some(({ kind }) => kind === "inline") ?? false;
  }

  /** Those of a program with no code, or of a node that has no text of its own. */
  writeRest(side: CommentSide): void {
    for (const comment of this.unwritten) this.write(comment, side);
  }

  private write(comment: Comment, ownLineSide: CommentSide): void {
    if (!this.unwritten.delete(comment)) return;
    const isInert = comment.start > this.codeStart && isMagicComment(comment.text);
    this.out.comment(comment, comment.followsCode ? "beside" : ownLineSide, isInert);
  }
}
