// The pane in which a rule is written.
import { RECIPES } from "../../rules/index.js";
import { Field } from "../editor/field.js";
import { BLANK_CONDITION, type Condition, CONDITION_KINDS, type Draft, testsCapture } from "../state.js";
import { button, byId, element } from "../widgets/dom.js";
import { Tabs } from "../widgets/tabs.js";
import { captureNamesOf, metavariableMarks, nodeCaptureMarks } from "./captures.js";
import { CONDITION_TEXTS, ConditionRow } from "./condition-row.js";
import type { Fault } from "./trial.js";

const LANGUAGES = new Map([
  ["ruby", "Ruby pattern"],
  ["node", "Node pattern"],
]);

export class RuleForm {
  private isNode = false;
  private rows: ConditionRow[] = [];
  /** While the page fills the form in, its parts change one by one. */
  private isFilling = false;
  private readonly pattern = new Field("Pattern", "", () => this.edited());
  private readonly replacement = new Field("Replacement", "", () => this.edited());
  private readonly deletes = byId<HTMLInputElement>("deletes");
  private readonly keepStyle = byId<HTMLInputElement>("keep-style");
  private readonly anyOrder = byId<HTMLInputElement>("any-order");
  private readonly simplify = byId<HTMLInputElement>("simplify");
  private readonly recipe = byId<HTMLSelectElement>("recipe");
  private readonly languages = new Tabs(byId("pattern-languages"), LANGUAGES, (name) => {
    this.isNode = name === "node";
    this.edited();
  });

  constructor(private readonly onEdit: () => void) {
    byId("pattern").append(this.pattern.element);
    byId("replacement").append(this.replacement.element);
    this.recipe.append(...RECIPES.map((value) => element("option", { value }, `the recipe ${value}`)));
    for (const box of [this.deletes, this.keepStyle, this.anyOrder, this.simplify, this.recipe])
      box.addEventListener("input", () => this.edited());
    for (const kind of CONDITION_KINDS) {
      const { title, meaning } = CONDITION_TEXTS[kind];
      const add = (): void => {
        const [first] = captureNamesOf(this.draft);
        const capture = testsCapture(kind) && first !== undefined ? `$${first}` : "";
        this.addRow({ ...BLANK_CONDITION, kind, capture }).field.focus();
        this.edited();
      };
      byId("add-condition").append(button(title, add, { title: meaning, "aria-label": `Add ${title}` }));
    }
  }

  get draft(): Draft {
    return {
      pattern: this.pattern.text,
      isNode: this.isNode,
      replacement: this.replacement.text,
      deletes: this.deletes.checked,
      keepStyle: this.keepStyle.checked,
      anyOrder: this.anyOrder.checked,
      simplify: this.simplify.checked,
      recipe: this.recipe.value,
      conditions: this.rows.map(({ condition }) => condition),
    };
  }

  fill(draft: Draft): void {
    this.isFilling = true;
    this.isNode = draft.isNode;
    this.languages.select(draft.isNode ? "node" : "ruby");
    this.pattern.text = draft.pattern;
    this.replacement.text = draft.replacement;
    this.deletes.checked = draft.deletes;
    this.keepStyle.checked = draft.keepStyle;
    this.anyOrder.checked = draft.anyOrder;
    this.simplify.checked = draft.simplify;
    this.recipe.value = draft.recipe;
    for (const row of this.rows.splice(0)) row.remove();
    for (const condition of draft.conditions) this.addRow(condition);
    this.isFilling = false;
    this.edited();
  }

  focus(): void {
    this.pattern.focus();
  }

  /** Colours the captures, and shows the fault at its field. */
  show(fault: Fault | undefined): void {
    const names = captureNamesOf(this.draft);
    const show = (field: Field, name: Fault["field"], isNode: boolean): void => {
      const marks = isNode ? nodeCaptureMarks(field.text) : metavariableMarks(field.text, names);
      field.show(marks, fault?.field === name ? fault : null);
    };
    show(this.pattern, "pattern", this.isNode);
    show(this.replacement, "replacement", false);
    this.rows.forEach(({ field, condition }, index) => show(field, index, this.isNode && condition.kind === "or"));
    byId("capture-names").replaceChildren(...names.map((name) => element("option", { value: `$${name}` })));
  }

  private addRow(condition: Condition): ConditionRow {
    const remove = (): void => {
      this.rows = this.rows.filter((other) => other !== row);
      row.remove();
      this.focus();
      this.edited();
    };
    const row = new ConditionRow(condition, () => this.edited(), remove);
    this.rows.push(row);
    byId("conditions").append(row.element);
    return row;
  }

  private edited(): void {
    if (this.isFilling) return;
    const deletes = this.deletes.checked;
    byId("own-rule").hidden = byId("pattern-languages").inert = this.recipe.value !== "";
    this.pattern.setMode(this.isNode ? "(send $_ :first)" : "$R.where($$$ARGS).first");
    this.replacement.setMode(deletes ? "The matches are deleted" : "Leave empty to only search", deletes);
    for (const { field, hint } of this.rows) field.setMode(hint);
    this.onEdit();
  }
}
