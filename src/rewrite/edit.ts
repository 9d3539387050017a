import type { Node } from "../ast/nodes.js";
import { bareNameOf } from "../ast/spelling.js";
import { anyStartsIn, firstFrom } from "../source/bisect.js";
import { outermostFirst, type Range } from "../source/range.js";
import { type Binding, type Found, soleNodeOf } from "./binding.js";
import type { Hole } from "./snippet.js";
import type { Template } from "./template.js";

/** What to try when the plain text of an edit does not read back as its rule means, in this order. */
export const enum Repair {
  None,
  WrapResult,
  WrapOperands,
  WrapAll,
}

/** A match and what is to take its place. */
export class Edit implements Range {
  readonly start: number;
  readonly end: number;
  repair = Repair.None;
  /** What was wrong with the text before any repair. */
  firstFault = "";
  /** Why the match is left as it is. */
  refusal: string | null = null;

  constructor(
    readonly found: Found,
    readonly template: Template,
  ) {
    this.start = found.start;
    this.end = found.end;
  }

  /** A bare name that replaces a call without a receiver is a call too, even where a local has that name. */
  isRenamedCall(node: Node): boolean {
    const matched = soleNodeOf(this.found);
    const isBare = node === this.template.parsed.ast && node.type === "send" && bareNameOf(node) !== null;
    return isBare && matched?.type === "send" && bareNameOf(matched) !== null;
  }

  bindingOf(hole: Hole): Binding {
    return this.found.bindings.get(hole.name as string) as Binding;
  }

  /** The hole that a node of the template is. `$K: 1` is one if `$K` was a key: `"a" => 1` must not become `a: 1`. */
  holeOf(node: Node): Hole | null {
    const label = node.type === "sym" && node.beginSpan === null ? this.template.nameHoleOf(node) : null;
    if (label === null) return this.template.holeOf(node);
    const { parent, start, name, list, from } = this.bindingOf(label);
    return name === null && parent?.type === "pair" && parent.start === start && list.nodes[from] === parent.key
      ? label
      : null;
  }
}

/** The edits of one file. */
export class Edits {
  /** In source order, outermost first. */
  readonly all: readonly Edit[];
  /** Captured calls that need `()`, since a local of their name is in scope where they land. In source order. */
  readonly shadowedCalls: Node[] = [];
  private readonly byFirstNode = new Map<Node, Edit[]>();

  constructor(edits: readonly Edit[]) {
    this.all = edits.toSorted(outermostFirst);
    for (const edit of this.all) {
      const first = edit.found.list.nodes[edit.found.from];
      const earlier = this.byFirstNode.get(first);
      if (earlier === undefined) this.byFirstNode.set(first, [edit]);
      else earlier.push(edit);
    }
  }

  /**
   * The edit that replaces `node` and up to `room - 1` statements after it. `within` is the edit that captured them,
   * which must not apply to its own capture again.
   */
  at(node: Node, room: number, within: Edit | null): Edit | null {
    const edits = this.byFirstNode.get(node);
    if (edits === undefined) return null;
    const applies = ({ refusal, found }: Edit): boolean => refusal === null && found.to - found.from <= room;
    return edits.slice(edits.indexOf(within as Edit) + 1).find(applies) ?? null;
  }

  touch(range: Range): boolean {
    return anyStartsIn(this.all, range) || anyStartsIn(this.shadowedCalls, range);
  }

  isShadowed(call: Node): boolean {
    return this.shadowedCalls[firstFrom(this.shadowedCalls, call.start)] === call;
  }
}
