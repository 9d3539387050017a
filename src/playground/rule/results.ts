// The pane with what a rule does: its diff, or its matches with their captures.
import type { Range, Source } from "../../index.js";
import type { SourceEditor } from "../editor/source-editor.js";
import { excerptOf, placeOf } from "../reading.js";
import { byId, element, plural, prose, span } from "../widgets/dom.js";
import { announce, copy } from "../widgets/messages.js";
import { RowList } from "../widgets/row-list.js";
import { Tabs } from "../widgets/tabs.js";
import { classOfCapture } from "./captures.js";
import type { DiffLine } from "./diff.js";
import { notesOf } from "./notes.js";
import type { FoundMatch, TrialOutcome } from "./trial.js";

const TITLES = new Map([
  ["diff", "Diff"],
  ["matches", "Matches"],
]);
const LINE_CLASSES = { " ": "", "-": "removed", "+": "added", "…": "gap" };

interface Shown extends TrialOutcome {
  readonly source: Source;
  readonly captureNames: readonly string[];
}

export class ResultPanel {
  private shown: Shown | null = null;
  private prefersDiff = true;
  private rows: readonly (DiffLine | FoundMatch)[] = [];
  private readonly tabs = new Tabs(byId("result-tabs"), TITLES, (name) => {
    this.prefersDiff = name === "diff";
    if (this.shown !== null) this.show(this.shown);
  });
  private readonly list = new RowList(byId("results"), {
    draw: (index) => this.draw(this.rows[index]),
    point: (index) => this.editor.point(index === null ? null : this.rangeOf(this.rows[index])),
    choose: (index) => {
      const range = this.rangeOf(this.rows[index]);
      this.editor.point(range);
      this.editor.scrollTo(range);
    },
  });

  constructor(private readonly editor: SourceEditor) {
    byId("copy-result").addEventListener("click", () => {
      void copy("the result", editor.asSaved(this.shown?.rewritten?.code ?? ""));
    });
    byId("apply").addEventListener("click", () => {
      if (this.shown?.rewritten === undefined || this.shown.source.text !== editor.text) return;
      editor.setText(editor.asSaved(this.shown.rewritten.code));
      // The button is about to hide.
      editor.focus();
      announce("Applied to the source on this page. No file is changed.");
    });
  }

  setBusy(isBusy: boolean): void {
    byId("result-pane").ariaBusy = String(isBusy);
  }

  show(shown: Shown): void {
    this.shown = shown;
    const { matches = [], rewritten, source } = shown;
    const showsDiff = rewritten !== undefined && this.prefersDiff;
    this.tabs.setHidden("diff", rewritten === undefined);
    this.tabs.select(showsDiff ? "diff" : "matches");
    this.rows = showsDiff ? rewritten.diff : matches;
    byId("results").hidden = this.rows.length === 0;
    this.list.setRows(this.rows.length);
    byId("summary").textContent = summaryOf(shown);
    byId("no-result").replaceChildren(...prose(this.rows.length === 0 ? reasonForNoRows(shown) : ""));
    const notes = rewritten === undefined ? [] : notesOf(rewritten, source, (place) => this.editor.goTo(place));
    if (this.rows.length > 0 && shown.obstacle !== undefined) notes.push(element("li", {}, ...prose(shown.obstacle)));
    byId("notes").replaceChildren(...notes);
    byId("apply").hidden = byId("copy-result").hidden = !rewritten?.diff.length;
  }

  private rangeOf(row: DiffLine | FoundMatch): Range {
    return "sign" in row ? this.editor.rangeOfLine(row.oldLine) : row;
  }

  private draw(row: DiffLine | FoundMatch): HTMLElement {
    if ("sign" in row) return drawLine(row);
    const { source, captureNames } = this.shown as Shown;
    const captures = row.captures.map(({ name, excerpt }) =>
      span("binding", span(classOfCapture(name, captureNames), `$${name}`), " ", excerpt || span("faint", "(empty)")),
    );
    const text = span("matched", excerptOf(source.text.slice(row.start, row.end)));
    return element(
      "div",
      { class: "row", role: "option" },
      span("place", placeOf(source, row.start)),
      text,
      ...(row.message === undefined ? captures : [span("binding", ...prose(row.message))]),
    );
  }
}

function drawLine({ sign, oldLine, newLine, parts }: DiffLine): HTMLElement {
  const words = parts.map((part, index) => (index % 2 === 0 ? part : element(sign === "-" ? "del" : "ins", {}, part)));
  const number = span("line-number", sign === "…" ? "" : String(sign === "+" ? newLine : oldLine));
  const attributes = { class: `row ${LINE_CLASSES[sign]}`, role: "option" };
  return element("div", attributes, number, span("sign", sign), span("text", ...words));
}

function summaryOf({ matches, rewritten }: TrialOutcome): string {
  if (matches === undefined) return "";
  const parts = [plural(matches.length, "match", "matches")];
  if (rewritten !== undefined && matches.length > 0)
    parts.push(`${rewritten.applied.length.toLocaleString("en")} rewritten`);
  if (rewritten?.refused.length) parts.push(`${rewritten.refused.length.toLocaleString("en")} refused`);
  return parts.join(", ");
}

function reasonForNoRows({ matches, fault, obstacle }: TrialOutcome): string {
  if (obstacle !== undefined) return obstacle;
  if (matches !== undefined) return matches.length === 0 ? "Nothing in the source matches." : "Nothing changes.";
  if (fault !== undefined) return "The rule has an error.";
  return "Write a pattern: Ruby in which `$A` stands for one node, and `$$$A` for any number of them.";
}
