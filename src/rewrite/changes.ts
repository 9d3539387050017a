// Writes the text that the edits of an `Editor` make.
import { s } from "../ast/build.js";
import { isInterpolated } from "../ast/groups.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { hasLabel, isWordList } from "../ast/spelling.js";
import { withChildren } from "../ast/update.js";
import { walk } from "../ast/walk.js";
import type { ParseResult } from "../parser/result.js";
import { contains, type Range } from "../source/range.js";
import type { EditPlace } from "./errors.js";
import { parseInput, type SearchOptions } from "./find.js";
import { finishFile, Layout, type Shift, UNSHIFTED } from "./layout.js";
import { LineEnd, Output } from "./output.js";
import { printTree } from "./rule.js";
import { isExpression } from "./search.js";
import { Sheet, type Splice } from "./sheet.js";
import { callOf, fits, type Slot, slotOf, STATEMENT } from "./slot.js";
import { runTask, type Task } from "./tasks.js";

/** Text as it is, a tree to print, or a node or range of the edited text, which keeps its spelling and its own edits. */
export type Piece = string | Node | Range;
export type Content = Piece | readonly Piece[];

/** All that is done to one range. */
export interface Change extends Range {
  place: EditPlace;
  /** Innermost first. */
  readonly before: Content[];
  readonly after: Content[];
  replacement: { readonly content: Content | null; readonly node: Node | null } | null;
}

interface Position {
  readonly slot: Slot;
  /** Its text means the same anywhere. */
  readonly isMovable: boolean;
}

const PLACEHOLDER = "$rubyast_piece_";

export function writeChanges(parsed: ParseResult, changes: readonly Change[], options: SearchOptions): string {
  const writer = new ChangeWriter(parsed, changes, options);
  const { layout } = writer.sheet;
  const out = new Output();
  runTask(writer.sheet.write(out, { start: layout.start, end: layout.text.length }, UNSHIFTED));
  return finishFile(out, layout).text;
}

class ChangeWriter {
  readonly sheet: Sheet;
  private readonly positions: Map<Node, Position>;
  /** The splices being written, which must not apply inside themselves. */
  private readonly active = new Set<Splice>();

  constructor(
    parsed: ParseResult,
    changes: readonly Change[],
    private readonly options: SearchOptions,
  ) {
    const layout = new Layout(parsed);
    this.positions = positionsIn(parsed.ast);
    const splices = changes.map((change) => {
      // The byte-order mark stays first.
      const [start, end] = [change.start, change.end].map((offset) => Math.max(offset, layout.start));
      const splice: Splice = { start, end, write: (out, shift) => this.writeChange(out, change, splice, shift) };
      return splice;
    });
    this.sheet = new Sheet(layout, splices);
  }

  private *writeChange(out: Output, { before, after, replacement }: Change, splice: Splice, shift: Shift): Task {
    this.active.add(splice);
    for (const content of before.toReversed()) yield this.writeContent(out, content, splice);
    if (replacement === null) {
      yield this.sheet.write(out, splice, shift, (inner) => this.isInside(inner, splice));
    } else {
      const { content, node } = replacement;
      const slot = node === null ? undefined : this.positions.get(node)?.slot;
      if (content !== null) yield this.writeContent(out, content, splice, slot);
      else if (slot?.role === "statement" && before.length + after.length === 0) out.omitStatement();
      if (node === null) yield this.sheet.writeBodiesOf(out, splice);
    }
    for (const content of after) yield this.writeContent(out, content, splice);
    this.active.delete(splice);
  }

  /** An insertion at the very edge of a range is next to it, not in it. */
  private isInside(splice: Splice, { start, end }: Range): boolean {
    return !this.active.has(splice) && splice.start < end && splice.end > start;
  }

  private *writeContent(out: Output, content: Content, at: Range, slot?: Slot): Task {
    if (Array.isArray(content)) {
      for (const piece of content as readonly Piece[]) yield this.writeContent(out, piece, at);
    } else if (typeof content === "string") {
      content.split(/\r?\n/).forEach((line, index) => {
        if (index > 0) out.endLine(this.sheet.layout.lineBreakAt(at.start), LineEnd.Literal);
        out.write(line);
      });
    } else if (isNode(content) && !this.positions.has(content)) {
      yield this.writeTree(out, content, at, slot);
    } else {
      const piece = content as Range;
      if (!Number.isInteger(piece?.start))
        throw new TypeError("the content of an edit is text, a node, a range or an array of them");
      yield inSlot(out, this.writeOriginal(out, piece, at), isNode(piece) ? piece : null, this.sheet.layout, slot);
    }
  }

  private writeOriginal(out: Output, piece: Range, at: Range): Task {
    const shift = { ...UNSHIFTED, from: this.sheet.layout.indentationAt(piece.start), to: out.indentation };
    // Two nodes that replace each other each give their old text.
    const isOwnEdit = (splice: Splice): boolean => contains(splice, piece) && !contains(at, piece);
    return this.sheet.write(out, piece, shift, (splice) => this.isInside(splice, piece) && !isOwnEdit(splice));
  }

  /** Prints a built tree around the text of the parsed nodes in it. */
  private writeTree(out: Output, tree: Node, at: Range, slot: Slot | undefined): Task {
    const originals: Node[] = [];
    const skeleton = withPlaceholders(tree, (node) => {
      return this.positions.get(node)?.isMovable ? s("gvar", PLACEHOLDER + (originals.push(node) - 1)) : null;
    });
    const printed = parseInput(printTree(skeleton, this.options), { ruby: this.options.ruby }, true);
    const splices: Splice[] = [];
    for (const [node, position] of positionsIn(printed.ast)) {
      if (node.type !== "gvar" || !node.name.startsWith(PLACEHOLDER)) continue;
      const original = originals[Number(node.name.slice(PLACEHOLDER.length))];
      splices.push({
        start: node.start,
        end: node.end,
        write: (out) => this.writeContent(out, original, at, position.slot),
      });
    }
    const layout = new Layout(printed);
    const shift = { from: "", to: out.indentation, lineBreak: this.sheet.layout.lineBreakAt(at.start) };
    const task = new Sheet(layout, splices).write(out, printed.ast ?? { start: 0, end: 0 }, shift);
    return inSlot(out, task, printed.ast, layout, slot);
  }
}

function* inSlot(out: Output, text: Task, node: Node | null, layout: Layout, slot: Slot | undefined): Task {
  const isWrapped = node !== null && slot !== undefined && !fits(node, layout.text, slot, () => false);
  if (isWrapped) out.write("(");
  yield text;
  if (isWrapped) out.write(")");
}

/** A copy of a built tree in which the outermost nodes that have a placeholder give way to it. */
function withPlaceholders(tree: Node, placeholderFor: (node: Node) => Node | null): Node {
  const copies = new Map<Node, Node>();
  walk(tree, {
    enter(node) {
      const placeholder = copies.get(node) ?? placeholderFor(node);
      if (placeholder === null) return;
      copies.set(node, placeholder);
      return "skip";
    },
    leave(node) {
      if (copies.has(node)) return;
      const children = node.children.map((child) => (isNode(child) ? (copies.get(child) ?? child) : child));
      copies.set(node, withChildren(node, children));
    },
  });
  return copies.get(tree) ?? tree;
}

function positionsIn(root: Node | null): Map<Node, Position> {
  const positions = new Map<Node, Position>();
  walk(root, {
    enter(node, ancestors) {
      const parent = ancestors.at(-1);
      if (parent === undefined)
        return void positions.set(node, { slot: STATEMENT, isMovable: isExpression(node, null) });
      const slot = slotOf(parent, node, positions.get(parent)?.slot ?? STATEMENT);
      const isPart = isWordList(parent) || isInterpolated(parent) || (hasLabel(parent) && node === parent.key);
      const isBlockCall = callOf(parent) === node;
      positions.set(node, {
        slot,
        isMovable: !isPart && !isBlockCall && slot.role !== "fixed" && isExpression(node, parent),
      });
    },
  });
  return positions;
}
