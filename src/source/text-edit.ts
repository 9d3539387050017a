import type { Range } from "./range.js";
import { lastUpTo } from "./support/bisect.js";

/** `text` takes the place of a range of the source. */
export interface TextEdit extends Range {
  readonly text: string;
}

/** `edits` are sorted and apart. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, position] = ["", 0];
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Where the character at an offset is once the edits are made. One that an edit replaces is at its start. */
export function characterAfter(edits: readonly TextEdit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < end) return Math.min(start, offset) + shift;
    shift += text.length - (end - start);
  }
  return offset + shift;
}

/** Gives the range of the source that a range of the edited text was copied from, or was written for. */
export function originsOfEdits(edits: readonly TextEdit[]): (range: Range) => Range {
  let shift = 0;
  const written = edits.map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: edit.end + shift, edit };
  });
  const characterAt = (offset: number): Range => {
    const last = lastUpTo(written, offset);
    if (last !== undefined && offset < last.end) return last.edit;
    const start = last === undefined ? offset : offset - last.end + last.edit.end;
    return { start, end: start + 1 };
  };
  return ({ start, end }) => {
    const first = characterAt(start);
    return { start: first.start, end: start === end ? first.start : characterAt(end - 1).end };
  };
}

/** A piece of a text that another has too, where it starts `at`. */
export interface Copy extends Range {
  readonly at: number;
}

/** The edits that make `result` of a range of `text`. `copies` are apart and in the order of both. */
export function editsAround(copies: readonly Copy[], text: string, range: Range, result: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let [start, at] = [range.start, 0];
  for (const copy of [...copies, { start: range.end, end: range.end, at: result.length }]) {
    const written = result.slice(at, copy.at);
    if (written !== text.slice(start, copy.start))
      edits.push(narrowed(text, { start, end: copy.start, text: written }));
    [start, at] = [copy.end, copy.at + copy.end - copy.start];
  }
  return edits;
}

/** What `edits` leave of a text of some length. */
function copiesLeftBy(edits: readonly TextEdit[], length: number): Copy[] {
  let [start, at] = [0, 0];
  return [...edits, { start: length, end: length, text: "" }].map((edit) => {
    const copy = { start, end: edit.start, at };
    [start, at] = [edit.end, at + edit.start - start + edit.text.length];
    return copy;
  });
}

/** The edits of `text` that do what `first` does, and then `second` to its result. */
export function composeEdits(
  text: string,
  first: readonly TextEdit[],
  second: readonly TextEdit[],
): readonly TextEdit[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  const between = applyEdits(text, first);
  const [earlier, later] = [copiesLeftBy(first, text.length), copiesLeftBy(second, between.length)];
  const copies: Copy[] = [];
  for (let [one, other] = [0, 0]; one < earlier.length && other < later.length;) {
    const [made, kept] = [earlier[one], later[other]];
    const madeEnd = made.at + made.end - made.start;
    const [start, end] = [Math.max(made.at, kept.start), Math.min(madeEnd, kept.end)];
    const shift = made.start - made.at;
    if (start < end) copies.push({ start: start + shift, end: end + shift, at: kept.at + start - kept.start });
    if (madeEnd < kept.end) one++;
    else other++;
  }
  return editsAround(copies, text, { start: 0, end: text.length }, applyEdits(between, second));
}

/** No edit starts or ends between the two characters of one of these. */
const INSEPARABLE = /^(?:[\w\x80-\uffff]{2}|\r\n)$/;

/** The edit without the words and signs at its ends that `text` has already. */
export function narrowed(text: string, { start, end, text: written }: TextEdit): TextEdit {
  const old = text.slice(start, end);
  const isBreak = (side: string, at: number): boolean => !INSEPARABLE.test(side.charAt(at - 1) + side.charAt(at));
  const room = Math.min(old.length, written.length);
  let [head, tail] = [0, 0];
  while (head < room && old[head] === written[head]) head++;
  while (!isBreak(old, head) || !isBreak(written, head)) head--;
  while (head + tail < room && old[old.length - 1 - tail] === written[written.length - 1 - tail]) tail++;
  while (!isBreak(old, old.length - tail) || !isBreak(written, written.length - tail)) tail--;
  return { start: start + head, end: end - tail, text: written.slice(head, written.length - tail) };
}
