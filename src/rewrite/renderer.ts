import { s } from "../ast/build.js";
import type { Node } from "../ast/nodes.js";
import { READS, ungrouped } from "../ast/spelling.js";
import { startingIn } from "../source/bisect.js";
import { LABEL, PLAIN_SYMBOL } from "../unparser/names.js";
import { unparse } from "../unparser/unparse.js";
import { soleNodeOf } from "./binding.js";
import type { Anchored } from "./displaced-comments.js";
import type { Edit, Edits } from "./edit.js";
import type { Layout, Shift } from "./layout.js";
import type { Origin } from "./meaning.js";
import { Output, OutputTooLarge } from "./output.js";
import { nameIn } from "./same-code.js";
import { fits, type Slot } from "./slot.js";
import type { Hole } from "./snippet.js";
import type { Inset } from "./template.js";

/** The text being copied: the source, a capture from it, or the template of an edit. */
export interface Frame extends Origin {
  readonly layout: Layout;
  readonly shift: Shift;
  /** In a template: the comments of its match that are still to be placed. */
  readonly comments: Anchored[];
}

export type TemplateFrame = Frame & { readonly edit: Edit };

/** A capture that is printed twice doubles the edits inside it, at every level of nesting. */
const MOST_COPIES_OF_AN_EDIT = 4096;

/** The state of one attempt to write a file with its edits. */
export class Renderer {
  out = new Output<Edit>();
  /** How often each edit was written. One inside code that another edit drops is never reached. */
  readonly reached = new Map<Edit, number>();
  /** Set once an edit is refused: the text is then of no use. */
  hasRefused = false;

  constructor(
    readonly source: Layout,
    readonly edits: Edits,
  ) {}

  reach(edit: Edit): void {
    const copies = (this.reached.get(edit) ?? 0) + 1;
    if (copies > MOST_COPIES_OF_AN_EDIT) throw new OutputTooLarge();
    this.reached.set(edit, copies);
  }

  refuse(edit: Edit, reason: string): void {
    edit.refusal ??= reason;
    this.hasRefused = true;
  }

  /** Copies text that holds no node to replace. In a template, fills in the names. */
  copy({ layout, shift, edit, isTemplate }: Frame, start: number, end: number): void {
    if (isTemplate && edit !== null) {
      for (const inset of startingIn(edit.template.insets, { start, end })) {
        layout.copy(this.out, start, inset.start, shift);
        start = inset.end;
        if (inset.hole !== null) this.writeName(edit, inset.hole, inset.use);
      }
    }
    layout.copy(this.out, start, end, shift);
  }

  private writeName(edit: Edit, hole: Hole, use: Inset["use"]): void {
    const binding = edit.bindingOf(hole);
    const name = nameIn(binding);
    const node = soleNodeOf(binding);
    // `a.send(b)` calls the method that `b` holds, which is not `a.b`.
    const isComputed = use === "method" && node !== null && READS.has(ungrouped(node).type);
    if (name === null || isComputed)
      this.refuse(edit, `\`$${hole.name}\` stands for a name, but matched an expression`);
    else this.out.write(use === "symbol" ? symbolText(name).slice(":".length) : name);
  }

  fits(node: Node, origin: Origin, slot: Slot): boolean {
    const { edit, isTemplate } = origin;
    if (isTemplate) return edit === null || fits(node, edit.template.layout.text, slot, () => false);
    return fits(node, this.source.text, slot, (inner) => this.edits.at(inner, 1, edit) !== null);
  }

  breakLine(indentation: string, { start }: Edit): void {
    this.out.trimEnd();
    this.out.endLine(this.source.lineBreakAt(start));
    this.out.write(indentation);
  }
}

export function symbolText(name: string): string {
  return PLAIN_SYMBOL.test(name) ? `:${name}` : `:${stringText(name)}`;
}

export function labelText(name: string): string {
  return `${LABEL.test(name) ? name : stringText(name)}:`;
}

export function stringText(value: string): string {
  return unparse(s("str", value));
}
