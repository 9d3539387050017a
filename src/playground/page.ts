// Joins the panes: an edit leads to a parse, and that to the views and to a trial of the rule.
import type { Node, AnyRubyVersion } from "../index.js";
import type { Code, PageData } from "./data.js";
import { SourceEditor } from "./editor/source-editor.js";
import { showNodeTypes } from "./help.js";
import { languageHints, problemItems } from "./problems.js";
import { read, type Reading } from "./reading.js";
import { captureNamesOf, matchMarks } from "./rule/captures.js";
import { commandLineOf, ruleFileOf } from "./rule/export.js";
import { RuleForm } from "./rule/form.js";
import { patternOf } from "./rule/pattern-of.js";
import { isBegun } from "./rule/query.js";
import { ResultPanel } from "./rule/results.js";
import { Runner } from "./rule/runner.js";
import type { TrialOutcome, Trial } from "./rule/trial.js";
import { BLANK_RULE, languageOf, type State } from "./state.js";
import { ViewPanel } from "./views/panel.js";
import { byId, element } from "./widgets/dom.js";
import { copy } from "./widgets/messages.js";
import { Tabs } from "./widgets/tabs.js";

/** A source that takes longer than this to read is read only when the typing pauses. */
const FRAME_MS = 16;
const PAUSE_MS = 250;

/** A narrow window has room for the source and one of these. */
const HALVES = new Map([
  ["views", "Explore"],
  ["rule", "Rule"],
]);

export interface PageOwner {
  change(): void;
  /** The user's work is about to be replaced. */
  keepForBack(what: string): void;
}

export class Page {
  /** Null from an edit until it is read. */
  private reading: Reading | null = null;
  private file: Pick<Code, "path" | "encoding"> = {};
  private cautions: readonly string[] = [];
  private isOpen = false;
  private isSlow = false;
  private timer: number | undefined;
  private readonly ruby = byId<HTMLSelectElement>("ruby");
  private readonly language = byId<HTMLSelectElement>("language");
  private readonly editor = new SourceEditor(
    byId("source"),
    (isNewText) => {
      if (isNewText) this.setFile({});
      this.readSoon();
    },
    () => this.reading !== null && this.views.reveal(this.editor.selection),
  );
  private readonly form = new RuleForm(() => this.tryRule());
  private readonly results = new ResultPanel(this.editor);
  private readonly halves = new Tabs(byId("halves"), HALVES, (name) => this.showHalf(name));
  private readonly views: ViewPanel;
  private readonly runner: Runner;

  constructor(
    private readonly data: PageData,
    script: string,
    private readonly owner: PageOwner,
  ) {
    this.runner = new Runner(script, (outcome, trial) => this.showOutcome(outcome, trial));
    this.views = new ViewPanel(this.editor, data.schema, {
      explain: (type) => showNodeTypes(data.schema, type),
      searchFor: (node) => this.searchFor(node),
      changeView: owner.change,
    });
    this.ruby.append(...data.rubyVersions.toReversed().map((value) => element("option", { value }, `Ruby ${value}`)));
    for (const select of [this.ruby, this.language]) select.addEventListener("change", () => this.read());
    byId("copy-command").addEventListener("click", () => void copy("the command", this.commandLine));
    byId("copy-rule").addEventListener("click", () => {
      const text = ruleFileOf(this.form.draft, this.code, data.defaultRuby, this.cautions);
      void copy("the rule file", text, this.cautions.join(" "));
    });
  }

  get state(): State {
    const { code } = this;
    return { code: { ...code, text: this.editor.asSaved(code.text) }, rule: this.form.draft, view: this.views.name };
  }

  open({ code, rule, view }: State): void {
    const { text, ruby, template = "", path, encoding } = code;
    this.setFile({ path, encoding });
    this.ruby.value = ruby;
    this.language.value = template;
    if (this.isOpen) this.editor.setText(text);
    else this.editor.open(text);
    this.isOpen = true;
    this.form.fill(rule);
    this.views.select(view);
    this.showHalf(isBegun(rule) ? "rule" : "views");
    this.read();
  }

  private setFile(file: Page["file"]): void {
    const { path } = (this.file = file);
    byId("path").textContent = byId("path").title = path ?? "";
    document.title = path === undefined ? "rubyast playground" : `${path} · rubyast playground`;
  }

  private get code(): Code {
    const template = languageOf(this.language.value);
    return { text: this.editor.text, ruby: this.ruby.value as AnyRubyVersion, template, ...this.file };
  }

  private get commandLine(): string {
    return commandLineOf(this.form.draft, this.reading?.code ?? this.code, this.data.defaultRuby);
  }

  private readSoon(): void {
    this.reading = null;
    this.runner.run(null);
    this.results.setBusy(true);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), this.isSlow ? PAUSE_MS : 0);
  }

  private read(): void {
    clearTimeout(this.timer);
    const started = performance.now();
    const reading = (this.reading = read(this.code));
    this.tryRule();
    this.editor.show(reading);
    this.views.show(reading);
    const readAs = (language: string): void => {
      this.language.value = language;
      this.read();
      this.editor.focus();
    };
    const problems = problemItems(reading, (place) => this.editor.goTo(place));
    byId("problems").replaceChildren(...languageHints(reading, readAs), ...problems);
    this.isSlow = performance.now() - started > FRAME_MS;
  }

  private tryRule(): void {
    if (this.reading === null) return;
    this.results.setBusy(true);
    this.runner.run({ code: this.reading.code, rule: this.form.draft });
    this.owner.change();
  }

  private showOutcome(outcome: TrialOutcome, { rule }: Trial): void {
    if (this.reading === null) return;
    const captureNames = captureNamesOf(rule);
    this.cautions = outcome.cautions ?? [];
    this.form.show(outcome.fault);
    this.editor.markMatches(matchMarks(outcome, captureNames));
    this.results.show({ ...outcome, source: this.reading.source, captureNames });
    this.results.setBusy(false);
    const isSound = isBegun(rule) && outcome.fault === undefined;
    for (const id of ["copy-command", "copy-rule"]) byId<HTMLButtonElement>(id).disabled = !isSound;
    byId("command").textContent = isSound ? this.commandLine : "";
  }

  private searchFor(node: Node): void {
    if (this.reading === null) return;
    const { draft } = this.form;
    const blank = { ...BLANK_RULE, keepStyle: draft.keepStyle };
    if (isBegun(draft) || draft.replacement !== "" || draft.conditions.length > 0) this.owner.keepForBack("your rule");
    this.form.fill({ ...blank, ...patternOf(node, this.reading) });
    this.showHalf("rule");
    this.form.focus();
  }

  private showHalf(name: string): void {
    this.halves.select(name);
    byId("panes").dataset.half = name;
  }
}
