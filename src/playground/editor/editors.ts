// What the editors of the page have in common.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";

/** Ruby reads CRLF as LF, and a lone CR as a space. With only LF in the editor, its offsets are the parser's. */
export function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** The Tab key is left to move the focus. */
export function editing(label: string): Extension {
  return [
    EditorState.lineSeparator.of("\n"),
    EditorView.clipboardInputFilter.of(withLineFeeds),
    EditorView.contentAttributes.of({ "aria-label": label }),
    highlightSpecialChars(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
  ];
}

export function editingFile(label: string): Extension {
  return [editing(label), lineNumbers(), keymap.of(searchKeymap)];
}

export function replaceText(view: EditorView, text: string): void {
  const insert = withLineFeeds(text);
  if (insert !== view.state.doc.toString()) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
