// The parser looks only at the kind of some tokens, never at their letters. One can take the place of another of its
// kind with nothing read back, and with nothing written around it unless a line or a column hangs on its width.
import type { Node } from "../../ast/nodes.js";
import { isSend, isVariable } from "../../ast/groups.js";
import { originalOf } from "../../ast/update.js";
import { KEYWORDS } from "../../lexer/keywords.js";
import { type Span, spanEnd, spanStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { TextEdit } from "../../source/text-edit.js";

const CONSTANT = [/^[A-Z]\w*$/];
const VARIABLE = [/^@[a-z]\w*$/i, /^@@[a-z]\w*$/i, /^\$[a-z]\w*$/i];
/** After a dot. Without one, a name could be that of a local. */
const METHOD = [/^[a-z]\w*$/, /^[a-z]\w*[?!]$/];

/** Null unless `tree` is the node with another name, and that is all there is to write. */
export function tokenEditOf(node: Node, tree: Node, source: Source): TextEdit | null {
  const [span, kinds] = tokenOf(node);
  if (span === null || originalOf(tree) !== node || tree.type !== node.type) return null;
  const [start, end] = [spanStart(span), spanEnd(span)];
  const [old, children, others] = [source.text.slice(start, end), node.children, tree.children];
  const index = children.indexOf(old);
  const text = others[index];
  if (typeof text !== "string" || KEYWORDS.has(text) || KEYWORDS.has(old)) return null;
  if (others.length !== children.length || children.some((child, at) => at !== index && child !== others[at]))
    return null;
  // The `A` of `f(A:)` is a label too.
  const isLabel = source.text[end] === ":" && source.text[end + 1] !== ":";
  if (isLabel || !kinds.some((kind) => kind.test(old) && kind.test(text))) return null;
  return text.length === old.length || !mayBeAlignedAfter(end, old.length, source) ? { start, end, text } : null;
}

function tokenOf(node: Node): [Span | null, readonly RegExp[]] {
  if (isSend(node)) return [node.dotSpan === null ? null : node.selectorSpan, METHOD];
  if (node.type === "const" || node.type === "casgn") return [node.nameSpan, CONSTANT];
  if (node.type === "ivasgn" || node.type === "cvasgn" || node.type === "gvasgn") return [node.nameSpan, VARIABLE];
  return [isVariable(node) ? node : null, VARIABLE];
}

const PADDING = /\S {2,}\S/;
const NEXT_CODE = /^[ \t]*(?=[^\s#])/gm;
/** How many lines above and below are looked at for a column. */
const COLUMN_REACH = 8;

/** After a name of some length. Errs on the side of yes. */
function mayBeAlignedAfter(offset: number, length: number, source: Source): boolean {
  const { text } = source;
  const [lineStart, lineEnd] = [source.lineStart(offset), source.lineEnd(offset)];
  NEXT_CODE.lastIndex = lineEnd;
  const column = offset - lineStart;
  if ((NEXT_CODE.exec(text)?.[0].length ?? 0) >= column) return true;
  const rest = text.slice(offset, lineEnd);
  // After a heredoc or a bracket, a line further down may be the aligned one.
  if (rest.includes("<<") || /[([{,]$/.test(rest)) return true;
  if (!rest.includes(" ")) return false;
  let [start, end] = [lineStart, lineEnd];
  const reaches = (inLine: number): boolean => source.lineEnd(inLine) - source.lineStart(inLine) > column - length;
  for (let count = 0; count < COLUMN_REACH && start > 0 && reaches(start - 1); count++)
    start = source.lineStart(start - 1);
  for (let count = 0, next; count < COLUMN_REACH && (next = text.indexOf("\n", end) + 1) > 0 && reaches(next); count++)
    end = source.lineEnd(next);
  return PADDING.test(text.slice(start, end));
}
