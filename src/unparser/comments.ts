import { associateComments, type NodeComments } from "../ast/comments.js";
import type { Node } from "../ast/nodes.js";
import type { Comment } from "../source/comment.js";
import type { CommentSide, Output } from "./output.js";

const SHEBANG_OR_MAGIC = /^#!|coding\s*[:=]|(?:frozen.string.literal|warn.indent|shareable.constant.value|typed)\s*:/i;
/** Between two comments of a header: a CRLF line end and an empty line. */
const HEADER_GAP = 4;

/** The comments that open the file, up to the last that instructs Ruby. They stay on top whatever the code does. */
function headerLength(comments: readonly Comment[]): number {
  let length = 0;
  let previousEnd = 0;
  for (const [index, { start, end, text, kind, followsCode }] of comments.entries()) {
    if (followsCode || kind === "document" || start - previousEnd > (index === 0 ? 1 : HEADER_GAP)) break;
    if (SHEBANG_OR_MAGIC.test(text)) length = index + 1;
    previousEnd = end;
  }
  return length;
}

/** Hands each comment to the output once, when its node is printed. */
export class CommentWriter {
  private readonly byNode: Map<Node, NodeComments>;
  private readonly unwritten: Set<Comment>;

  constructor(
    private readonly out: Output,
    root: Node | null,
    comments: readonly Comment[],
  ) {
    const header = headerLength(comments);
    this.unwritten = new Set(comments);
    this.byNode = associateComments(root, comments.slice(header));
    for (const comment of comments.slice(0, header)) this.write(comment, "above");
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

  hasTrailing(node: Node): boolean {
    return (this.byNode.get(node)?.trailing.length ?? 0) > 0;
  }

  /** Those of a program with no code, or of a node that has no text of its own. */
  writeRest(side: CommentSide): void {
    for (const comment of this.unwritten) this.write(comment, side);
  }

  private write(comment: Comment, ownLineSide: CommentSide): void {
    if (this.unwritten.delete(comment)) this.out.comment(comment, comment.followsCode ? "beside" : ownLineSide);
  }
}
