// What the writer made of one edit, kept in such a way that another edit of its form can fill in its own captures.
import { equalTrees } from "../../ast/equality.js";
import { type Child, isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { equalValues } from "../../ast/values.js";
import { walk } from "../../ast/walk.js";
import { contains, type Range } from "../../source/range.js";
import { anyStartsIn, startingIn } from "../../source/support/bisect.js";
import type { Copy } from "../../source/text-edit.js";
import { bearsOnBinding } from "../verify/survivors.js";
import { repeatsKey } from "../verify/tree.js";
import type { Written } from "../write/text/output.js";
import type { Form } from "./form.js";

/** A place in a match: so many characters after the end of a capture, or with -1 after its own start. */
interface Anchor {
  readonly capture: number;
  readonly offset: number;
}

/** Text that is written, or a range of the match that is copied. */
type Part = string | readonly [start: Anchor, end: Anchor];

export class Precedent {
  private constructor(
    private readonly parts: readonly Part[],
    /** The tree that the text was verified to have. */
    private readonly result: Node,
    /** The nodes in that tree which are captures, with their indexes. */
    private readonly captures: ReadonlyMap<Node, number>,
  ) {}

  /** `range` is the edit's part of `written`, which parsed to `result`. Null unless each capture was only copied. */
  static of(form: Form, written: Written, range: Range, result: Node): Precedent | null {
    const copies = joined(startingIn(written.copies(), form.match).sort((first, second) => first.at - second.at));
    const parts: Part[] = [];
    const captureAt = new Map<number, number>();
    let position = range.start;
    for (const { start, end, at } of copies) {
      const anchors = [anchorOf(start, form), anchorOf(end, form)] as const;
      if (anchors[0] === null || anchors[1] === null || at < position) return null;
      parts.push(written.text.slice(position, at), anchors as Part);
      position = at + end - start;
      form.captures.forEach(
        ({ node }, index) => contains({ start, end }, node) && captureAt.set(at + node.start - start, index),
      );
    }
    parts.push(written.text.slice(position, range.end));
    // New braces are spaced as each file's own are.
    if (position > range.end || parts.some((part) => typeof part === "string" && /[{\n]/.test(part))) return null;
    const captures = new Map<Node, number>();
    let isPlain = true;
    walk(result, {
      enter(node) {
        const index = captureAt.get(node.start) ?? -1;
        const captured = index === -1 ? null : form.captures[index].node;
        if (captured?.type === node.type && captured.end - captured.start === node.end - node.start) {
          captures.set(node, index);
          return "skip";
        }
        // Whether a name is a local differs from place to place.
        isPlain &&= !bearsOnBinding(node) && node.type !== "lvar" && node.type !== "match_with_lvasgn";
      },
    });
    const indexes = [...captures.values()];
    const areCopied = form.captures.every(
      ({ uses }, index) => indexes.filter((other) => other === index).length === uses,
    );
    return isPlain && areCopied ? new Precedent(parts, result, captures) : null;
  }

  /** The new text for another edit of the form, with its copies of `source` in the order of that text. */
  textFor(form: Form, source: string): { readonly text: string; readonly copies: Copy[] } {
    const offsetOf = ({ capture, offset }: Anchor): number =>
      (capture === -1 ? form.match.start : form.captures[capture].node.end) + offset;
    const copies: Copy[] = [];
    let text = "";
    for (const part of this.parts) {
      if (typeof part === "string") {
        text += part;
      } else {
        const copy = { start: offsetOf(part[0]), end: offsetOf(part[1]), at: text.length };
        copies.push(copy);
        text += source.slice(copy.start, copy.end);
      }
    }
    return { text, copies };
  }

  /** Is it the precedent's tree, with the captures of this edit? */
  isResultFor(form: Form, actual: Node): boolean {
    return correspond(this.result, actual, (expected, node) => {
      const index = this.captures.get(expected);
      return index === undefined ? undefined : equalTrees(form.captures[index].node, node);
    });
  }
}

/** A capture may have been copied in several pieces. */
function joined(copies: readonly Copy[]): Copy[] {
  const whole: Copy[] = [];
  for (const copy of copies) {
    const last = whole.at(-1);
    const goesOn = last?.end === copy.start && last.at + last.end - last.start === copy.at;
    whole.push(goesOn ? { ...(whole.pop() as Copy), end: copy.end } : copy);
  }
  return whole;
}

/** Null inside a capture. */
function anchorOf(offset: number, { match, captures }: Form): Anchor | null {
  const capture = captures.findLastIndex(({ node }) => node.start < offset);
  const start = capture === -1 ? match.start : captures[capture].node.end;
  return offset < start ? null : { capture, offset: offset - start };
}

/** By match, the node that `after` has in its place. Null if the two trees differ anywhere else. */
export function resultsIn(before: Node | null, after: Node | null, matches: readonly Node[]): Map<Node, Node> | null {
  const results = new Map<Node, Node>();
  const wanted = new Set(matches);
  const isSame = correspond(before, after, (old, node) => {
    if (wanted.has(old)) return Boolean(results.set(old, node));
    return anyStartsIn(matches, old) ? undefined : equalTrees(old, node);
  });
  return isSame && results.size === matches.length ? results : null;
}

/** Compares two trees down to the nodes that `judge` has a verdict on. A key that is given twice counts as a difference. */
function correspond(first: Child, second: Child, judge: (one: Node, other: Node) => boolean | undefined): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const other = pending.pop() as Child;
    const one = pending.pop() as Child;
    const verdict = isNode(one) && isNode(other) ? judge(one, other) : !isNode(one) && equalValues(one, other);
    if (verdict === false) return false;
    if (verdict === true) continue;
    const { type, children } = one as Node;
    const others = (other as Node).children;
    if (type !== (other as Node).type || children.length !== others.length || repeatsKey(other as Node)) return false;
    for (let index = 0; index < children.length; index++) pending.push(children[index], others[index]);
  }
  return true;
}
