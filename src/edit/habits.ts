// How a text is laid out where Ruby leaves a choice. New code follows most of the first samples.
import type { Node } from "../ast/nodes.js";
import { walk } from "../ast/walk.js";
import { once } from "../source/support/once.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import type { Document } from "./document.js";

const SAMPLES = 25;
export const DEFAULT_STEP = "  ";

export class Habits {
  /** By how much a body is indented. */
  readonly step = this.usual(stepOf, DEFAULT_STEP);
  /** What a hash has inside its braces. */
  readonly hashPadding = this.usual(paddingOf, " ");
  /** The `end` of `x = if …` stands under the `if`, as RuboCop has it by default, and not under the `x`. */
  readonly alignsEnd = this.usual(isEndUnderKeyword, true);

  constructor(private readonly document: Document) {}

  private usual<Habit>(habitOf: (node: Node, document: Document) => Habit | null, fallback: Habit): () => Habit {
    return once(() => {
      const samples: Habit[] = [];
      walk(this.document.parsed.ast, {
        enter: (node) => {
          const habit = habitOf(node, this.document);
          return habit !== null && samples.push(habit) === SAMPLES ? "stop" : undefined;
        },
      });
      const countOf = (habit: Habit): number => samples.filter((other) => other === habit).length;
      return samples.toSorted((first, second) => countOf(second) - countOf(first))[0] ?? fallback;
    });
  }
}

function stepOf(node: Node, document: Document): string | null {
  const body = "body" in node ? node.body : node.type === "if" ? node.ifTrue : null;
  if (body === null || !("endSpan" in node) || node.endSpan === null || !document.beginsLine(body.start)) return null;
  const closer = spanStart(node.endSpan);
  const [outer, inner] = [document.indentationAt(closer), document.indentationAt(body.start)];
  return document.beginsLine(closer) && inner.length > outer.length ? inner.slice(outer.length) : null;
}

function paddingOf(node: Node, document: Document): string | null {
  if (node.type !== "hash" || node.beginSpan === null || node.pairs.length === 0) return null;
  const [opened, { start }] = [spanEnd(node.beginSpan), node.pairs[0]];
  return !document.onOneLine(opened, start) ? null : start === opened ? "" : " ";
}

export function hasEndToAlign(node: Node): node is Node & { readonly endSpan: Span } {
  return /^(?:if|case|case_match|while|until)$/.test(node.type) && Reflect.get(node, "endSpan") !== null;
}

/** Null for a node that does not tell. */
export function isEndUnderKeyword(node: Node, document: Document): boolean | null {
  if (!hasEndToAlign(node) || document.beginsLine(node.start) || !document.beginsLine(spanStart(node.endSpan)))
    return null;
  return document.columnOf(spanStart(node.endSpan)) === document.columnOf(node.start);
}
