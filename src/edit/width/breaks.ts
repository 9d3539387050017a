// Chooses where one long line breaks: at the outermost list or chain that brings it within the width.
import { anyOf, isBlock, isInterpolated, isLogical, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { List, shapeOf } from "../../ast/shape.js";
import {
  assignedValue,
  bracketsOf,
  hasDoKeyword,
  isOperatorSyntax,
  isStatementList,
  isWordList,
  predecessor,
} from "../../ast/spelling.js";
import { childNodes, walk } from "../../ast/walk.js";
import { anyStartsIn, startingIn } from "../../source/support/bisect.js";
import { contains, type Range, type Span, spanStart, toRange } from "../../source/range.js";
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import type { Document } from "../document.js";

/** The line breaks of one layout, in order. */
type Layout = readonly TextEdit[];

/** Those of a method break with the method, and those of a block never. */
const isParameterList = anyOf("args", "procarg0", "mlhs");

export function widthOf(line: string): number {
  return [...line].length;
}

/** None if no layout makes the line shorter. */
export function breaksOf(line: Range, document: Document, width: number): Layout {
  // A directive acts on its line, and the body of a heredoc follows the line of its opener.
  if (anyStartsIn(document.directives, line) || document.bodyAround(line.start) !== null) return [];
  if (document.markup?.allowsLineBreaks === false) return [];
  const limit = startingIn(document.heredocs, line).at(0)?.start ?? line.end;
  const text = document.textOf(line);
  const layouts = new Layouts(document, line, width);
  let [best, leastExcess]: [Layout, number] = [[], widthOf(text) - width];
  for (const layout of layouts.outermostFirst()) {
    if (layout.length === 0 || layout.some(({ start, end }) => start < line.start || end > limit)) continue;
    const inLine = layout.map(({ start, end, text }) => ({ start: start - line.start, end: end - line.start, text }));
    const lines = applyEdits(text, inLine).split(/\r?\n/);
    const excess = lines.reduce((sum, broken) => sum + Math.max(0, widthOf(broken) - width), 0);
    if (excess === 0) return layout;
    if (excess < leastExcess) [best, leastExcess] = [layout, excess];
  }
  return best;
}

class Layouts {
  private readonly indentation: string;
  private readonly deeper: string;

  constructor(
    private readonly document: Document,
    private readonly line: Range,
    private readonly width: number,
  ) {
    this.indentation = document.indentationAt(line.start);
    this.deeper = this.indentation + document.step;
  }

  *outermostFirst(): Generator<Layout> {
    const { document, line } = this;
    const links = new Set<Node>();
    const lastResorts: Layout[] = [];
    const nodes = document.parsed.ast === null ? [] : [document.parsed.ast];
    const statements = new Set(nodes);
    for (const node of nodes) {
      for (const part of shapeOf(node).parts)
        if (part instanceof List && part.role === "statements")
          for (const statement of startingIn(part.nodes, line)) statements.add(statement);
      if (statements.has(node)) yield this.ofModifier(node);
      const dots = links.has(node) ? [] : this.dotsOf(node, links);
      // In `a.b.c(d, e)` the list is what is long.
      const isChain = dots.filter(({ takesCode }) => takesCode).length > 1;
      if (isChain) yield* this.ofChain(node, dots);
      else lastResorts.push(...this.ofChain(node, dots));
      yield* this.ofList(node);
      yield this.ofOperator(node);
      const opened = this.ofBlock(node, statements.has(node));
      yield opened;
      // The lists in a block of one line break once the block is open.
      const children = isInterpolated(node) ? [] : opened.length > 0 && isBlock(node) ? [node.call] : childNodes(node);
      // The end of the line is what sticks out.
      for (const child of children.toReversed())
        if (child.start < line.end && child.end > line.start) nodes.push(child);
    }
    yield* lastResorts;
  }

  /** Of the chain that `last` ends, as far as it is on the line. Its calls are added to `links`. */
  private dotsOf(last: Node, links: Set<Node>): { readonly start: number; readonly takesCode: boolean }[] {
    const dots = [];
    let [block, isWhole]: [Node | null, boolean] = [null, true];
    for (let link: Node | null = last; link !== null; link = predecessor(link)) {
      links.add(link);
      if (isBlock(link)) block = link;
      if (!isSend(link) || link.dotSpan === null || !contains(this.line, toRange(link.dotSpan) as Range)) continue;
      const hasBlock = block !== null && predecessor(block) === link;
      // Later lines would have to move too.
      isWhole &&= (hasBlock ? (block as Node) : link).end <= this.line.end && assignedValue(link) === null;
      const start = spanStart(link.dotSpan);
      if (this.document.text[start] !== ":") dots.push({ start, takesCode: hasBlock || link.args.length > 0 });
    }
    return isWhole ? dots.reverse() : [];
  }

  /** A call a line: under the first dot, or else under the start of the chain. */
  private ofChain(node: Node, dots: readonly { readonly start: number }[]): Layout[] {
    const { document, line } = this;
    if (dots.length === 0) return [];
    const [first, ...others] = dots.map(({ start }) => start);
    const under = (indentation: string, starts: readonly number[]): Layout =>
      starts.map((start) => this.breakBefore(start, indentation));
    if (node.start < line.start)
      return [under(this.indentation, document.beginsLine(first) ? others : [first, ...others])];
    return [under(this.columnOf(first), others), under(this.continuationOf(node), [first, ...others])];
  }

  /** After `&&` or `||`, which binds least. */
  private ofOperator(node: Node): Layout {
    if (!isLogical(node) || !contains(this.line, node.right) || this.document.beginsLine(node.right.start)) return [];
    return [
      this.breakBefore(node.right.start, node.start < this.line.start ? this.indentation : this.continuationOf(node)),
    ];
  }

  /** `a if b` gets an `end`, which reads better than a modifier after several lines. */
  private ofModifier(node: Node): Layout {
    const { document, line, indentation, deeper } = this;
    const isAlone = node.start === line.start + indentation.length && node.end === line.end;
    if (node.type !== "if" || !node.form?.endsWith("Modifier") || !isAlone) return [];
    const [keyword, body] = [spanStart(node.keywordSpan as Span), (node.ifTrue ?? node.ifFalse) as Node];
    // The two change places, and so would the assignment and the read of a variable.
    if (assignsLocal(node)) return [];
    const lineBreak = document.lineBreakAt(node.start);
    return [
      { start: node.start, end: node.start, text: document.text.slice(keyword, node.end) + lineBreak + deeper },
      { start: body.end, end: node.end, text: `${lineBreak}${indentation}end` },
    ];
  }

  private ofBlock(node: Node, isStatement: boolean): Layout {
    if (!isBlock(node) || hasDoKeyword(node) || node.body === null || isStatementList(node.body)) return [];
    const [opener, closer] = [toRange(node.beginSpan), toRange(node.endSpan)] as Range[];
    if (!contains(this.line, { start: opener.start, end: closer.end })) return [];
    const [body, end] = [
      this.breakBefore(node.body.start, this.deeper),
      this.breakBefore(closer.start, this.indentation),
    ];
    // Anywhere but in a statement of its own, `do` could bind to another call.
    const takesDo =
      isStatement &&
      this.document.hasOwnLines(node) &&
      node.call.type !== "lambda" &&
      this.document.text[opener.start - 1] === " ";
    return takesDo
      ? [{ ...opener, text: "do" }, body, { start: end.start, end: closer.end, text: `${end.text}end` }]
      : [body, end];
  }

  /** Between brackets the items hang, all on one line or one a line. Otherwise they are aligned, and fill their lines. */
  private ofList(node: Node): Layout[] {
    const { document, line } = this;
    const list = shapeOf(node).parts.find(
      (part) => part instanceof List && part.role !== "statements" && part.role !== "clauses",
    );
    if (
      !(list instanceof List) ||
      isOperatorSyntax(node) ||
      isBlock(node) ||
      isParameterList(node) ||
      node.type === "kwargs" ||
      isWordList(node)
    )
      return [];
    const items = startingIn(list.nodes, line);
    if (items.length === 0 || items[items.length - 1].end > line.end) return [];
    const brackets = bracketsOf(node.type === "def" || node.type === "defs" ? node.params : node);
    if (brackets !== null && contains(line, { start: brackets.opener.start, end: brackets.closer.end })) {
      const hanging = (broken: readonly Node[]): Layout => [
        ...broken.map(({ start }) => this.breakBefore(start, this.deeper)),
        this.breakBefore(brackets.closer.start, this.indentation),
      ];
      return node.type === "hash" ? [hanging(items)] : [hanging(items.slice(0, 1)), hanging(items)];
    }
    const model = list.nodes.find(({ start }) => start >= line.start && document.beginsLine(start));
    const margin = model === undefined ? this.columnOf(items[0].start) : document.indentationAt(model.start);
    const eachOnItsLine = items.slice(1).map(({ start }) => this.breakBefore(start, margin));
    return [this.filled(items, margin, list.keywords), eachOnItsLine];
  }

  /** Keywords are aligned to the first of them. */
  private filled(items: readonly Node[], margin: string, keywords: Range | null): Layout {
    const breaks: TextEdit[] = [];
    let shift = 0;
    for (const [index, { start, end }] of items.entries()) {
      const column = start - this.line.start + shift;
      const reach = (index === items.length - 1 ? this.line.end : end + ",".length) - start;
      if (index > 0 && column + reach > this.width) {
        breaks.push(this.breakBefore(start, margin));
        shift += margin.length - column;
      }
      if (start === keywords?.start) margin = this.indentation.padEnd(start - this.line.start + shift);
    }
    return breaks;
  }

  private continuationOf({ start }: Node): string {
    return this.document.beginsLine(start) ? this.deeper : this.columnOf(start);
  }

  private columnOf(offset: number): string {
    return this.indentation.padEnd(offset - this.line.start);
  }

  private breakBefore(offset: number, indentation: string): TextEdit {
    const { document } = this;
    return { start: document.beforeBlanks(offset), end: offset, text: document.lineBreakAt(offset) + indentation };
  }
}

function assignsLocal(node: Node): boolean {
  let assigns = false;
  walk(node, { enter: ({ type }) => void (assigns ||= /^(?:lvasgn|match_var|match_with_lvasgn)$/.test(type)) });
  return assigns;
}
