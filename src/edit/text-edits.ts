// The edits of a written text are what lies between the pieces that it copied from the source.
import type { Range } from "../source/range.js";
import { type Copy, editsAround, type TextEdit } from "../source/text-edit.js";
import type { Written } from "./write/text/output.js";

/** `written` takes the place of a range of `text`. */
export function editsOfWritten(text: string, range: Range, written: Pick<Written, "text" | "copies">): TextEdit[] {
  const copies = written.copies().filter(({ start, end, at }) => at + end - start <= written.text.length);
  return editsAround(stayingCopies(copies), text, range, written.text);
}

function follows(earlier: Copy, later: Copy): boolean {
  return earlier.end <= later.start && earlier.at + earlier.end - earlier.start <= later.at;
}

/** A copy, with the best run of copies that it ends. */
interface Chain {
  readonly last: Copy;
  readonly before: Chain | null;
  readonly length: number;
}

/** The copies that are in their old order, and hold the most text. The others have moved, and count as written. */
function stayingCopies(copies: readonly Copy[]): readonly Copy[] {
  if (copies.every((copy, index) => index === 0 || follows(copies[index - 1], copy))) return copies;
  // By their end in the new text, and ever longer. Code that is written twice ends no chain that it is in already.
  const chains: Chain[] = [];
  for (const last of copies) {
    let index = chains.length;
    while (index > 0 && !follows(chains[index - 1].last, last)) index--;
    const before = index === 0 ? null : chains[index - 1];
    const chain = { last, before, length: (before?.length ?? 0) + last.end - last.start };
    while (index < chains.length && chains[index].last.at < last.at) index++;
    if (index > 0 && chains[index - 1].length >= chain.length) continue;
    let end = index;
    while (end < chains.length && chains[end].length <= chain.length) end++;
    chains.splice(index, end - index, chain);
  }
  const staying: Copy[] = [];
  for (let chain: Chain | null = chains[chains.length - 1]; chain !== null; chain = chain.before)
    staying.push(chain.last);
  return staying.reverse();
}
