import { fieldsOf, type Origin } from "../../ast/build.js";
import { type Child, isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { Complex, Rational } from "../../ast/values.js";
import { hasRawBytes, rawByteValue } from "../../source/encoding/bytes.js";
import type { Range } from "../../source/range.js";
import { CHUNK_LENGTH } from "../text/chunks.js";
import { fieldOf, rangesOf, requireWellFormed } from "../fields.js";
import { complexText, inspectFloat, rationalText } from "../text/inspect.js";
import { COMMENT_FLAGS, FORMAT_VERSION, type StoredTree } from "../stored-tree.js";

/** The lossless JSON of docs/formats.md, on one line, in pieces. */
export function* jsonChunks(tree: StoredTree): Generator<string, void> {
  const pending: (Node | string)[] = ["}", tree.ast ?? "null"];
  let text = `{${fileMembers(tree).join(",")},"ast":`;
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") text += piece;
    else for (const inner of nodePieces(piece).reverse()) pending.push(inner);
    if (text.length >= CHUNK_LENGTH) {
      yield text;
      text = "";
    }
  }
  yield text;
}

function fileMembers(tree: StoredTree): string[] {
  const comments = tree.comments.map((comment) =>
    located(
      comment,
      [
        `"kind":"${comment.kind}"`,
        ...COMMENT_FLAGS.map((flag) => `"${flag}":${comment[flag] ?? false}`),
        `"text":${jsonText(comment.text)}`,
      ].join(","),
    ),
  );
  const magicComments = tree.magicComments.map((comment) =>
    located(comment, `"key":${jsonText(comment.key)},"value":${jsonText(comment.value)}`),
  );
  return [
    `"format":"rubyast"`,
    `"version":${FORMAT_VERSION}`,
    `"path":${jsonText(tree.path)}`,
    `"encoding":${jsonText(tree.encoding)}`,
    `"hasBom":${tree.hasBom}`,
    `"frozenStringLiteral":${tree.frozenStringLiteral}`,
    `"comments":[${comments.join(",")}]`,
    `"magicComments":[${magicComments.join(",")}]`,
    `"data":${tree.data && located(tree.data, `"text":${jsonText(tree.data.text)}`)}`,
  ];
}

function located({ start, end }: Range, members: string): string {
  return `{"start":${start},"end":${end},${members}}`;
}

/** The text of one node, with its child nodes in their places. */
function nodePieces(node: Node): (Node | string)[] {
  requireWellFormed(node);
  const pieces: (Node | string)[] = [];
  let text = nodeHead(node);
  const add = (before: string, child: Child): void => {
    text += before;
    if (!isNode(child)) return void (text += valueText(child));
    pieces.push(text, child);
    text = "";
  };
  for (const [name, kind] of fieldsOf(node.type)) {
    if (kind === "nodes" || kind === "symbols") {
      text += `,"${name}":[`;
      fieldOf<readonly Child[]>(node, name).forEach((item, index) => add(index > 0 ? "," : "", item));
      text += "]";
    } else {
      add(`,"${name}":`, fieldOf<Child>(node, name));
    }
  }
  pieces.push(`${text}}`);
  return pieces;
}

function nodeHead(node: Node): string {
  const { form, encoding } = node as Origin;
  let text = `{"type":"${node.type}"`;
  if (form) text += `,"form":"${form}"`;
  if (typeof encoding === "string") text += `,"encoding":${jsonText(encoding)}`;
  const ranges = rangesOf(node).map(([name, { start, end }]) => `"${name}":[${start},${end}]`);
  return `${text},"loc":{${ranges.join(",")}}`;
}

/** A number that JSON's readers would round or refuse is written as a string. */
function valueText(child: Exclude<Child, Node>): string {
  if (typeof child === "string") return jsonText(child);
  if (typeof child === "bigint") return `"${child}"`;
  if (child instanceof Rational) return `"${rationalText(child)}"`;
  if (child instanceof Complex) return `"${complexText(child)}"`;
  return child === null || (Number.isFinite(child) && !Object.is(child, -0)) ? `${child}` : `"${inspectFloat(child)}"`;
}

/** Most readers of JSON damage a lone surrogate, so bytes that are no characters are written as numbers. */
function jsonText(text: string): string {
  if (!hasRawBytes(text)) return JSON.stringify(text);
  const pieces = text
    .split(/([\udc80-\udcff])/u)
    .map((piece, index) => (index % 2 === 0 ? piece : rawByteValue(piece.charCodeAt(0))));
  return JSON.stringify({ pieces: pieces.filter((piece) => piece !== "") });
}
