// The pane with the views of the source.
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { lex, type Node, type Range, unparseFile } from "../../index.js";
import type { Schema } from "../data.js";
import { syntaxMarks } from "../editor/colours.js";
import { editingFile, replaceText } from "../editor/editors.js";
import { MarkLayer } from "../editor/marks.js";
import type { SourceEditor } from "../editor/source-editor.js";
import { nodeMeant, offsetMeant, type Reading } from "../reading.js";
import { FIRST_VIEW, optionsOf } from "../state.js";
import { byId, prose } from "../widgets/dom.js";
import { announce, copy } from "../widgets/messages.js";
import { Tabs } from "../widgets/tabs.js";
import { inspectorContent, type InspectorOwner } from "./inspector.js";
import { type Listing, NoView, type Row } from "./listing.js";
import { sexpListing, treeListing } from "./nodes.js";
import { EMPTY_LISTING, Outline } from "./outline.js";
import { ripperTokenListing, ripperTreeListing } from "./ripper.js";
import { tokenListing } from "./tokens.js";

interface View {
  readonly title: string;
  /** What the clipboard gets. */
  readonly copied: string;
  /** Rows, or Ruby. */
  make(reading: Reading, schema: Schema): Listing | string;
}

const VIEWS = new Map<string, View>([
  [FIRST_VIEW, { title: "Tree", copied: "the tree as JSON", make: treeListing }],
  ["sexp", { title: "S-expression", copied: "the s-expression", make: sexpListing }],
  ["tokens", { title: "Tokens", copied: "the tokens", make: tokenListing }],
  ["ripper-sexp", { title: "Ripper.sexp", copied: "Ripper's tree as JSON", make: ripperTreeListing }],
  ["ripper-lex", { title: "Ripper.lex", copied: "Ripper's tokens as JSON", make: ripperTokenListing }],
  ["unparsed", { title: "Unparsed", copied: "the unparsed code", make: unparsed }],
]);

function unparsed(reading: Reading): string {
  if (reading.template !== undefined) throw new NoView("Only Ruby is unparsed, not templates.");
  if (reading.hasErrors) throw new NoView("Code with a syntax error cannot be unparsed.");
  return unparseFile(reading, { ruby: reading.code.ruby });
}

export class ViewPanel {
  name = FIRST_VIEW;
  private reading: Reading | null = null;
  private content: Listing | string = EMPTY_LISTING;
  /** What the source and the inspector return to when the pointer leaves. */
  private chosen: Row | null = null;
  private selectedNode: Node | null = null;
  private readonly folds = new Map([...VIEWS.keys()].map((name) => [name, new Set<number>()]));
  private readonly syntax = new MarkLayer();
  private readonly extensions = [editingFile("Unparsed code"), EditorState.readOnly.of(true), this.syntax.extension];
  private readonly printed = new EditorView({ parent: byId("unparsed"), extensions: this.extensions });
  private readonly tabs: Tabs;
  private readonly outline: Outline;

  constructor(
    private readonly editor: SourceEditor,
    private readonly schema: Schema,
    private readonly owner: InspectorOwner & { changeView(): void },
  ) {
    const titles = [...VIEWS].map(([name, { title }]) => [name, title] as const);
    this.tabs = new Tabs(byId("view-tabs"), titles, (name) => {
      this.name = name;
      if (this.reading !== null) this.show(this.reading);
      owner.changeView();
    });
    this.outline = new Outline(byId("outline"), {
      point: (row) => this.point(row),
      open: (row) => row.start >= 0 && editor.goTo(row),
      choose: (row) => {
        [this.chosen, this.selectedNode] = [row, row.node ?? null];
        this.point(row);
        editor.scrollTo(row);
      },
    });
    byId("fold-all").addEventListener("click", () => this.outline.foldAll(true));
    byId("unfold-all").addEventListener("click", () => this.outline.foldAll(false));
    byId("copy-view").addEventListener("click", () => this.copyContent());
  }

  /** Takes effect with the next `show`. */
  select(name: string): void {
    this.name = VIEWS.has(name) ? name : FIRST_VIEW;
    this.tabs.select(this.name);
  }

  show(reading: Reading): void {
    this.reading = reading;
    let reason = "";
    try {
      this.content = this.view.make(reading, this.schema);
    } catch (error) {
      const { message } = error as Error;
      [this.content, reason] = [EMPTY_LISTING, error instanceof NoView ? message : `This view failed: ${message}`];
    }
    const [listing, code] = typeof this.content === "string" ? [EMPTY_LISTING, this.content] : [this.content, null];
    byId("no-view").replaceChildren(...prose(reason));
    byId("outline").hidden = listing === EMPTY_LISTING;
    byId("unparsed").hidden = code === null;
    byId("inspector").hidden = listing.rows[0]?.node === undefined;
    byId("fold-all").hidden = byId("unfold-all").hidden = !listing.rows[1]?.depth;
    byId("copy-view").hidden = reason !== "";
    this.outline.show(listing, this.folds.get(this.name) ?? new Set());
    // An editor that was hidden draws all the lines that a change brings, but only the first of a new state.
    if (this.printed.state.doc.length > 0) replaceText(this.printed, code ?? "");
    else this.printed.setState(EditorState.create({ doc: code ?? "", extensions: this.extensions }));
    this.printed.dispatch({ effects: this.syntax.set(syntaxMarks(lex(code ?? "", optionsOf(reading.code)))) });
    this.reveal(this.editor.selection);
  }

  reveal(selection: Range): void {
    if (this.reading === null) return;
    [this.chosen, this.selectedNode] = [null, nodeMeant(this.reading, selection) ?? this.reading.ast];
    this.outline.reveal(this.selectedNode, offsetMeant(this.reading.source.text, selection));
    this.point(null);
  }

  private get view(): View {
    return VIEWS.get(this.name) as View;
  }

  private point(row: Row | null): void {
    if (this.reading === null) return;
    this.editor.point(row ?? this.chosen);
    const node = row?.node ?? this.selectedNode;
    byId("inspector").replaceChildren(...inspectorContent(node, this.reading.source, this.schema, this.owner));
  }

  private copyContent(): void {
    try {
      void copy(this.view.copied, typeof this.content === "string" ? this.content : this.content.text());
    } catch (error) {
      announce(`Could not copy ${this.view.copied}: ${(error as Error).message}`, "failure");
    }
  }
}
