import type { Range } from "./range.js";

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
