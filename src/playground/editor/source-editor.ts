import { isolateHistory } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, placeholder } from "@codemirror/view";
import type { Node, Range } from "../../index.js";
import { placeOf, type Reading } from "../reading.js";
import { prose, span } from "../widgets/dom.js";
import { namedRangesOf, syntaxMarks } from "./colours.js";
import { editingFile, withLineFeeds } from "./editors.js";
import { type Mark, MarkLayer } from "./marks.js";

/** What a row of a view stands for. */
export interface Target extends Range {
  readonly node?: Node;
}

export class SourceEditor {
  private readonly syntax = new MarkLayer();
  private readonly pointed = new MarkLayer();
  private readonly matches = new MarkLayer();
  private readonly view: EditorView;
  private hasCrlf = false;

  /** `onEdit` is told whether the user has replaced the whole text. */
  constructor(parent: HTMLElement, onEdit: (isNewText: boolean) => void, onMove: () => void) {
    const extensions = [
      editingFile("Source"),
      highlightActiveLineGutter(),
      placeholder("Type or paste Ruby here"),
      keymap.of(lintKeymap),
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      [this.syntax, this.pointed, this.matches].map(({ extension }) => extension),
      EditorView.domEventObservers({
        paste: ({ clipboardData }) => {
          const { start, end } = this.selection;
          if (end - start === this.view.state.doc.length) this.noteLineBreaks(clipboardData?.getData("text") ?? "");
        },
      }),
      EditorView.updateListener.of(({ docChanged, selectionSet, transactions }) => {
        if (docChanged) onEdit(transactions.some(replacesAll));
        else if (selectionSet) onMove();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** A text of the editor, with the line breaks that the source came with. */
  asSaved(text: string): string {
    return this.hasCrlf ? text.replaceAll("\n", "\r\n") : text;
  }

  get selection(): Range {
    const { from, to } = this.view.state.selection.main;
    return { start: from, end: to };
  }

  rangeOfLine(number: number): Range {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(number, doc.lines)));
    return { start: from, end: to };
  }

  /** One step of the undo history. */
  setText(text: string): void {
    this.noteLineBreaks(text);
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: withLineFeeds(text) },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  /** The first text, at which undoing stops. */
  open(text: string): void {
    this.noteLineBreaks(text);
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: withLineFeeds(text) },
      annotations: Transaction.addToHistory.of(false),
    });
  }

  show({ tokens, diagnostics, source }: Reading): void {
    const underlines = diagnostics.map(({ start, end, severity, message, code, related }) => {
      const text = related ? `${message}\n${placeOf(source, related.start)}: ${related.message}` : message;
      const renderMessage = (): HTMLElement => span("", ...prose(text));
      return { from: start, to: Math.min(end, source.text.length), severity, message, source: code, renderMessage };
    });
    this.view.dispatch(setDiagnostics(this.view.state, underlines), {
      effects: [this.syntax.set(syntaxMarks(tokens ?? [])), this.pointed.set([])],
    });
  }

  markMatches(marks: readonly Mark[]): void {
    this.view.dispatch({ effects: this.matches.set(marks) });
  }

  point(target: Target | null): void {
    const ranges = target?.node === undefined ? [] : namedRangesOf(target.node);
    const marks = ranges.map(({ start, end, hue }) => ({ start, end, className: `range ${hue}` }));
    if (target !== null) marks.unshift({ start: target.start, end: target.end, className: "pointed" });
    this.view.dispatch({ effects: this.pointed.set(marks) });
  }

  scrollTo({ start }: Range): void {
    if (start >= 0 && start <= this.view.state.doc.length)
      this.view.dispatch({ effects: EditorView.scrollIntoView(start, { yMargin: 60, xMargin: 60 }) });
  }

  /** Puts the cursor there. */
  goTo({ start }: Range): void {
    this.view.dispatch({ selection: { anchor: Math.min(start, this.view.state.doc.length) } });
    this.scrollTo(this.selection);
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  private noteLineBreaks(text: string): void {
    this.hasCrlf = text[text.indexOf("\n") - 1] === "\r";
  }
}

function replacesAll(transaction: Transaction): boolean {
  let keptLength = 0;
  transaction.changes.iterGaps((_from, _to, length) => (keptLength += length));
  return keptLength === 0 && ["input", "delete"].some((event) => transaction.isUserEvent(event));
}
