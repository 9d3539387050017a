// Between offsets in an indexed text and the editor's lines and columns.
import type * as Protocol from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Range } from "../source/range.js";
import { narrowed, type TextEdit } from "../source/text-edit.js";

export class Positions {
  /** What makes the editor's text of the indexed one: that may be the last good text, or have a byte-order mark. */
  private readonly difference: TextEdit;

  constructor(
    readonly document: TextDocument,
    indexed: string = document.getText(),
  ) {
    const text = document.getText();
    this.difference =
      indexed === text
        ? { start: Infinity, end: Infinity, text: "" }
        : indexed === `\ufeff${text}`
          ? { start: 0, end: 1, text: "" }
          : narrowed(indexed, { start: 0, end: indexed.length, text });
  }

  /** Null within what the indexed text lacks. */
  offsetAt(position: Protocol.Position): number | null {
    const { start, end, text } = this.difference;
    const offset = this.document.offsetAt(position);
    return offset < start ? offset : offset < start + text.length ? null : offset - start - text.length + end;
  }

  rangeOf({ start, end }: Range): Protocol.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  locationOf(range: Range): Protocol.Location {
    return { uri: this.document.uri, range: this.rangeOf(range) };
  }

  editsOf(edits: readonly TextEdit[]): Protocol.TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  private positionAt(offset: number): Protocol.Position {
    const { start, end, text } = this.difference;
    const shifted = offset < end ? Math.min(offset, start + text.length) : offset - end + start + text.length;
    return this.document.positionAt(shifted);
  }
}
