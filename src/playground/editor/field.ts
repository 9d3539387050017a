// A small editor for one text of a rule, with the place for what is wrong with it.
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import type { Range } from "../../index.js";
import { element, prose } from "../widgets/dom.js";
import { editing, replaceText } from "./editors.js";
import { type Mark, MarkLayer } from "./marks.js";

export class Field {
  private readonly problem = element("p", { class: "problem", role: "alert" });
  private readonly layer = new MarkLayer();
  private readonly mode = new Compartment();
  private readonly view: EditorView;
  private hint = "";
  private isLocked = false;
  readonly element: HTMLElement;

  constructor(label: string, text: string, onEdit: () => void) {
    const extensions = [
      editing(label),
      EditorView.lineWrapping,
      this.layer.extension,
      this.mode.of([]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
    this.view = new EditorView({ doc: text, extensions });
    this.element = element("div", { class: "field" }, this.view.dom, this.problem);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    replaceText(this.view, text);
  }

  /** `hint` is shown while the field is empty. */
  setMode(hint: string, isLocked: boolean = false): void {
    if (hint === this.hint && isLocked === this.isLocked) return;
    [this.hint, this.isLocked] = [hint, isLocked];
    this.element.classList.toggle("locked", isLocked);
    this.view.dispatch({ effects: this.mode.reconfigure([placeholder(hint), EditorState.readOnly.of(isLocked)]) });
  }

  show(marks: readonly Mark[], problem: (Range & { readonly message: string }) | null): void {
    this.problem.replaceChildren(...prose(problem?.message ?? ""));
    this.view.contentDOM.ariaInvalid = String(problem !== null);
    const underline = problem === null ? [] : [{ ...visiblePart(problem, this.text.length), className: "faulty" }];
    this.view.dispatch({ effects: this.layer.set([...underline, ...marks]) });
  }

  focus(): void {
    this.view.focus();
  }

  remove(): void {
    this.view.destroy();
  }
}

/** A fault at the end of the text is shown on the last character. */
function visiblePart({ start, end }: Range, length: number): Range {
  const first = Math.max(0, Math.min(start, length - 1));
  return { start: first, end: Math.min(length, Math.max(end, first + 1)) };
}
