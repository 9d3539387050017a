// The splices of a string, symbol or regexp. New text goes between the quotes that are there, if it needs no escapes.
import type { NodeIn } from "../../../ast/groups.js";
import { heredocExtent } from "../../../ast/node-at.js";
import type { Loc, NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { List, type Part } from "../../../ast/shape.js";
import { type Range, spanEnd, spanStart, toRange } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { Draft, DraftPart } from "../../draft.js";
import { symbolText } from "../../syntax/literal-text.js";
import { FIXED, GROUP } from "../../syntax/position.js";
import { statementSplices } from "../lists/statements.js";
import { type Splice, textSplice } from "../text/splice.js";
import type { NodeWriting } from "./node.js";

export function literalSplices(writing: NodeWriting): Splice[] {
  const { writer, frame, base, old, parts } = writing;
  const texts = (textChanges(frame.document, base, old, parts) ?? []).map((change) =>
    textSplice(writer, change, change.text),
  );
  const code = old.flatMap((part, index) => {
    if (!(part instanceof List)) return [];
    const isEmbedded = part.nodes.length === 1 && frame.document.text[part.nodes[0].start - 1] === "#";
    const slice = { list: part, from: 0, to: part.nodes.length, parent: base };
    return statementSplices(
      writer,
      frame,
      slice,
      parts[index] as readonly Draft[],
      isEmbedded ? { ...FIXED, role: "embedded" } : GROUP,
    );
  });
  return [...texts, ...code];
}

interface TextChange extends Range {
  readonly text: string;
}

/** What makes the text of the literal that of `parts`. Null if its quotes cannot hold that. */
export function textChanges(
  document: Document,
  literal: Node,
  old: readonly Part[],
  parts: readonly DraftPart[],
): TextChange[] | null {
  if (old.every((part, index) => part instanceof List || part === parts[index])) return [];
  if (literal.type === "sym" && literal.endSpan === null) {
    const name = parts[0] as string;
    return [{ start: literal.start, end: literal.end, text: literal.beginSpan === null ? name : symbolText(name) }];
  }
  if (literal.type === "regexp" && old.at(-1) !== parts.at(-1)) return null;
  const changes: (TextChange | null)[] = [];
  textRunsOf(literal).forEach((pieces, run) => {
    const text = parts[2 * run] as string;
    if (text === old[2 * run]) return;
    const lines = pieces.length === 1 ? [text] : text.split(/(?<=\n)/);
    if (lines.length !== pieces.length) return void changes.push(null);
    pieces.forEach((piece, index) => changes.push(respelled(document, piece, lines[index])));
  });
  return changes.every((change) => change !== null) ? changes : null;
}

/** Text up to a line end, and the literal whose quotes are around it. */
interface QuotedText {
  readonly node: NodeOf<"str" | "sym">;
  readonly quoted: Node;
}

/** The pieces before, between and after the interpolations. */
function textRunsOf(literal: Node): QuotedText[][] {
  const runs: QuotedText[][] = [[]];
  const add = (node: Node, outer: Node): void => {
    const quoted = node.type !== "begin" && "beginSpan" in node && node.beginSpan !== null ? node : outer;
    if (node.type === "str" || node.type === "sym") runs[runs.length - 1].push({ node, quoted });
    else if (node === literal || node.type === "dstr")
      for (const part of (node as NodeIn<"interpolated">).parts) add(part, quoted);
    else runs.push([]);
  };
  add(literal, literal);
  return runs;
}

/** Changes only the letters that differ, where the old ones stand as they are. */
function respelled(document: Document, { node, quoted }: QuotedText, value: string): TextChange | null {
  const old = node.type === "str" ? node.value : node.name;
  const content = contentOf(node);
  if (content === null) return null;
  const isHeredoc = heredocExtent(quoted) !== null;
  const isVerbatim = isHeredoc ? document.textOf(content).endsWith(old) : document.textOf(content) === old;
  if (!isVerbatim && isHeredoc && value !== old) return null;
  let [before, after] = [0, 0];
  const shortest = isVerbatim || value === old ? Math.min(old.length, value.length) : 0;
  while (before < shortest && old[before] === value[before]) before++;
  while (before + after < shortest && old.at(-1 - after) === value.at(-1 - after)) after++;
  const text = value.slice(before, value.length - after);
  if (value === old) return { start: content.start, end: content.start, text };
  const start = isVerbatim ? content.end - old.length + before : content.start;
  const changesIndentation =
    isHeredoc &&
    /^\s*$/.test(value.slice(0, before)) &&
    /^\s/.test(value.slice(before) + old.slice(before, before + 1));
  const crossesLines = !document.onOneLine(start, content.end - after);
  return needsNoEscapes(document, quoted, text, value) && !changesIndentation && !crossesLines
    ? { start, end: content.end - after, text }
    : null;
}

function contentOf(node: NodeOf<"str" | "sym">): Range | null {
  if (node.type === "str" && node.heredocBodySpan !== null) return toRange(node.heredocBodySpan);
  if (node.beginSpan === null) return node;
  return node.endSpan === null ? null : { start: spanEnd(node.beginSpan), end: spanStart(node.endSpan) };
}

function needsNoEscapes(document: Document, quoted: Node, text: string, value: string): boolean {
  const { begin, end } = quoted.loc as Partial<Loc<"begin" | "end">>;
  const opener = begin ? document.textOf(begin) : "";
  const isWord = !begin && heredocExtent(quoted) === null;
  const delimiters = isWord ? " []{}()<>|/!" : opener.slice(-1) + (end ? document.textOf(end) : "");
  const interpolates = !/^(?::?'|%[qs])/.test(opener);
  if (/[\p{Cc}\p{Cs}]/u.test(text) || [...delimiters].some((delimiter) => text.includes(delimiter))) return false;
  return (
    (quoted.type === "regexp" || !text.includes("\\")) &&
    !(interpolates && /#[{$@]/.test(value)) &&
    !(isWord && value === "")
  );
}
