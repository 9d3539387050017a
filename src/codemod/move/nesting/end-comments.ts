// The comments that say what an `end` closes: `end # Bill`, `end # module Shop`.
import type { Node } from "../../../ast/nodes.js";
import type { TextEdit } from "../../../source/text-edit.js";
import { type Moving, partsOf } from "../moving.js";
import type { Lines } from "./lines.js";
import type { Site } from "./sites.js";

const END_COMMENT = /^(?<lead>[ \t]*#[ \t]*)(?<keyword>(?:class|module) )?(?<name>\p{Lu}[\w:]*)$/u;

interface EndComment {
  readonly lead: string;
  readonly keyword?: string;
  readonly name: string;
}

export function endCommentOf(lines: Lines, node: Node): EndComment | null {
  if ((node.type !== "class" && node.type !== "module") || node.name.type !== "const") return null;
  const comment = END_COMMENT.exec(lines.restOfLine(node.end))?.groups as EndComment | undefined;
  return comment !== undefined && partsOf(comment.name).at(-1) === node.name.name ? comment : null;
}

/** In the style of `like`, for a head such as `module Books`. */
export function endCommentFor(head: string, like: EndComment): string {
  const [keyword, name] = head.split(" ");
  return like.lead + (like.keyword === undefined ? name : `${keyword} ${name}`);
}

/** For a definition of what moves. A full name stays a full one. */
export function renamedEndComment(lines: Lines, { node, fullName }: Site, moving: Moving): TextEdit | null {
  const name = fullName === moving.from ? endCommentOf(lines, node)?.name : undefined;
  if (name === undefined) return null;
  const end = lines.source.lineEnd(node.end);
  return { start: end - name.length, end, text: name === moving.oldName ? moving.newName : moving.to };
}
