// How a program writes a path: in one string or in the pieces of a `join`, and from which folder.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { type Range, spanLength } from "../../../source/range.js";

/** The letters of a path in a string, up to any interpolation or wildcard. */
export interface PathText extends Range {
  readonly text: string;
  /** What follows, if this is only the folder. */
  readonly rest: "glob" | "computed" | null;
  /** The source between two of its names: a slash, or the `", "` of a `join`. */
  readonly separator: string;
  readonly nodes: readonly Node[];
}

export function pathTextOf(source: string, node: Node | undefined, hasMore: boolean = false): PathText | null {
  const first = node?.type === "dstr" ? node.parts[0] : node;
  if (node === undefined || first?.type !== "str" || first.form !== null) return null;
  const opening = first.start + spanLength(first.beginSpan);
  const [fixed] = first.value.split(/[*{]/);
  const rest = fixed !== first.value ? "glob" : hasMore || first !== node ? "computed" : null;
  const text = rest !== null ? fixed.replace(/\/?[^/]*$/, "") : fixed.replace(/(?<=.)\/$/, "");
  // Of `"/*.rb"` nothing is left, and the slash must stay behind what is put in.
  const start = opening + (text === "" && fixed.startsWith("/") ? 1 : 0);
  if (!source.startsWith(text, opening)) return null;
  return { start, end: start + text.length, text, rest, separator: "/", nodes: [node] };
}

/** Of the first arguments of a `join`, as far as they are plain strings. */
export function joinedTextOf(source: string, args: readonly Node[]): PathText | null {
  const texts = args.map((arg) => pathTextOf(source, arg));
  const count = texts.findIndex((text) => text?.rest !== null);
  const pieces = texts.slice(0, count === -1 ? args.length : count) as PathText[];
  if (pieces.length === 0) return texts.at(0) ?? null;
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  return {
    start: first.start,
    end: last.end,
    text: pieces.map(({ text }) => text).join("/"),
    rest: count === -1 ? null : (texts[count]?.rest ?? "computed"),
    separator: pieces.length === 1 ? "/" : source.slice(first.end, pieces[1].start),
    nodes: args.slice(0, pieces.length),
  };
}

export function isOfFile({ receiver }: NodeIn<"send">): boolean {
  return receiver?.type === "const" && receiver.name === "File";
}

/** `__dir__` or `File.dirname(__FILE__)`, alone or in `File.expand_path`. */
export function isOwnFolder(node: Node | undefined): boolean {
  if (node === undefined || !isSend(node)) return false;
  const { methodName, receiver, args } = node;
  if (!isOfFile(node) || args.length !== 1) return methodName === "__dir__" && receiver === null;
  return methodName === "dirname" ? args[0].type === "__FILE__" : methodName === "expand_path" && isOwnFolder(args[0]);
}
