// One condition in the form.
import { Field } from "../editor/field.js";
import { type Condition, type ConditionKind, isRelation, testsCapture } from "../state.js";
import { button, element } from "../widgets/dom.js";

export const CONDITION_TEXTS: Readonly<Record<ConditionKind, { title: string; meaning: string; hint: string }>> = {
  where: { title: "where", meaning: "the text of a capture matches a regexp", hint: "^find_by_" },
  is: { title: "is", meaning: "a capture matches a node pattern", hint: "{str dstr}" },
  means: { title: "means", meaning: "a capture is this constant, as the source resolves it", hint: "Depot::Crate" },
  inside: { title: "inside", meaning: "some node around the code matches", hint: "class $_ < $_; $$$; end" },
  notInside: { title: "not inside", meaning: "no node around the code matches", hint: "transaction { $$$ }" },
  has: { title: "has", meaning: "some node in the code matches", hint: "params[$_]" },
  notHas: { title: "has not", meaning: "no node in the code matches", hint: "optional: $_" },
  not: { title: "not", meaning: "the code itself does not match", hint: "$_.first($_)" },
  inherits: { title: "inherits", meaning: "the class around the code has this ancestor", hint: "ActiveRecord::Base" },
  or: { title: "or", meaning: "another pattern to match", hint: "another pattern" },
  ensure: { title: "ensure", meaning: "code to add once where the rule matches", hint: 'require "set"' },
};

export class ConditionRow {
  private readonly kind: ConditionKind;
  private readonly capture = element("input", { list: "capture-names", "aria-label": "Capture", placeholder: "$A" });
  private readonly isNode = element("input", { type: "checkbox" });
  readonly field: Field;
  readonly element: HTMLElement;

  constructor({ kind, text, capture, isNode }: Condition, onEdit: () => void, onRemove: () => void) {
    const { title, meaning } = CONDITION_TEXTS[kind];
    this.kind = kind;
    this.capture.value = capture;
    this.capture.spellcheck = false;
    this.isNode.checked = isNode;
    this.field = new Field(title, text, onEdit);
    const controls = element("div", { class: "controls" }, this.field.element);
    if (testsCapture(kind)) controls.prepend(this.capture);
    else if (isRelation(kind))
      controls.append(element("label", { title: "It is a node pattern" }, this.isNode, "node"));
    controls.append(button("×", onRemove, { class: "quiet", "aria-label": `Remove ${title}` }));
    this.element = element("div", { class: "line" }, element("span", { title: meaning }, title), controls);
    this.capture.addEventListener("input", onEdit);
    this.isNode.addEventListener("input", onEdit);
  }

  get condition(): Condition {
    return { kind: this.kind, text: this.field.text, capture: this.capture.value, isNode: this.isNode.checked };
  }

  get hint(): string {
    return this.isNode.checked ? "any_block" : CONDITION_TEXTS[this.kind].hint;
  }

  remove(): void {
    this.field.remove();
    this.element.remove();
  }
}
