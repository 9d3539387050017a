import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { parseInput, parseOptionsOf, parseScriptOrFragment, type ReadOptions } from "../../parser/input.js";
import type { EmitFlags } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import type { Comment } from "../../source/comment.js";
import { describePlace, type Diagnostic, isError } from "../../source/diagnostic.js";
import { once } from "../../source/support/once.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { applyEdits, composeEdits, type TextEdit } from "../../source/text-edit.js";
import { type RangeChange, type Content, draftChanges } from "./changes.js";
import { Document } from "../document.js";
import { EditConflictError, type EditPlace, InvalidEditError } from "../errors.js";
import type { Markup } from "../markup.js";
import { writeNodeEdits } from "./node-edits.js";
import { OwnNodes } from "./own-nodes.js";
import { sortChanges } from "./sort-changes.js";
import { editsOfWritten } from "../text-edits.js";
import { findClosedTag, findUnopenedTag } from "../verify/edited-tags.js";
import { markupCleanups } from "../regions/markup-cleanups.js";
import { writeText } from "../write/region.js";
import { type Written, writtenOffsetOf } from "../write/text/output.js";
import { inSpliceOrder } from "../write/text/splice.js";

const LEGACY = {
  lambda: false,
  procarg0: false,
  encoding: false,
  index: false,
  argInsideProcarg0: false,
  forwardArg: false,
  kwargs: false,
  matchPattern: false,
};

/** The trees that a node from another `parse` may be of. */
const OTHER_SHAPES: readonly Partial<EmitFlags>[] = [{}, LEGACY];

/** Collects edits at the positions of one text, in any order, and then makes them all. */
export class Editor {
  readonly ast: Node | null;
  readonly comments: readonly Comment[];
  /** The syntax errors of the input. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
  readonly #input: ReturnType<typeof parseScriptOrFragment>;
  readonly #options: ReadOptions;
  readonly #nodes: OwnNodes;
  readonly #changes = new Map<string, RangeChange>();
  readonly #document = once(() => new Document(this.#input.parsed));

  constructor(input: string | Uint8Array, options: ReadOptions = {}) {
    this.#options = options;
    this.#input = parseScriptOrFragment(input, options);
    const { parsed } = this.#input;
    this.ast = parsed.ast;
    this.comments = parsed.comments;
    this.diagnostics = parsed.diagnostics.filter(isError);
    this.source = parsed.source;
    this.#nodes = new OwnNodes(parsed.ast, () =>
      OTHER_SHAPES.map((emit) => parse(parsed.source.text, { ...options, partial: true, emit }).ast),
    );
  }

  /** The ranges edited so far, in source order. */
  get edits(): readonly EditPlace[] {
    return Array.from(this.#changes.values(), ({ place }) => place).sort(inSpliceOrder);
  }

  /** Edits inside the target take effect where `content` uses that code again. */
  replace(target: Node | Range, content: Content): this {
    return this.#replace("replace", target, content);
  }

  /** A statement takes its `;` or its line with it, and any node the bodies of its heredocs. */
  remove(target: Node | Range): this {
    return this.#replace("remove", target, null);
  }

  insertBefore(target: Node | Range, content: Content): this {
    this.#changeAt("insertBefore", target).before.push(content);
    return this;
  }

  insertAfter(target: Node | Range, content: Content): this {
    this.#changeAt("insertAfter", target).after.push(content);
    return this;
  }

  /** A later insertion at the same target goes outside the earlier ones. */
  wrap(target: Node | Range, before: Content, after: Content): this {
    const change = this.#changeAt("wrap", target);
    change.before.push(before);
    change.after.push(after);
    return this;
  }

  /** The text with all edits. Throws an `EditConflictError` or an `InvalidEditError`. */
  apply(): string {
    return applyEdits(this.source.text, this.textEdits());
  }

  /** @internal What `apply` does to the text. */
  textEdits(): readonly TextEdit[] {
    if (this.#changes.size === 0) return [];
    const changes = [...this.#changes.values()].sort(inSpliceOrder);
    this.#refuseCrossings(changes);
    const verified = this.diagnostics.length === 0 ? this.#writeVerified(changes) : null;
    if (verified !== null) return verified;
    const { edits, parsed } = this.#writeAsText(changes);
    const error = parsed.diagnostics.find(isError);
    if (error !== undefined) throw new InvalidEditError(parsed.source, error);
    return edits;
  }

  /**
   * The edits of text come first, so that those of nodes are verified among them. Null if there are none of nodes, or
   * if the text does not parse without them, or no longer has their targets.
   */
  #writeVerified(changes: readonly RangeChange[]): readonly TextEdit[] | null {
    const source = this.#document();
    const { ofNodes, ofText } = sortChanges(changes, source, this.#nodes);
    if (ofNodes.length === 0) return null;
    const first = ofText.length === 0 ? null : this.#writeAsText(ofText);
    if (first?.parsed.diagnostics.some(isError)) return null;
    const edited = first === null ? source : new Document(first.parsed);
    const options = parseOptionsOf(this.#options, this.#input.isFragment);
    const second = writeNodeEdits(ofNodes, edited, options, (node) => {
      const own = this.#nodes.unchangedFor(node);
      const start = own && (first === null ? own.start : writtenOffsetOf(first.written, own.start));
      return own === null || start === null ? null : { type: own.type, start, end: start + own.end - own.start };
    });
    return second && composeEdits(source.text, first?.edits ?? [], second);
  }

  #writeAsText(changes: readonly RangeChange[]): { written: Written; edits: readonly TextEdit[]; parsed: ParseResult } {
    const source = this.#document();
    const { text, markup } = source;
    const written = this.#write(changes);
    if (markup !== null) this.#refuseBrokenTags(changes, written, markup);
    const whole = { start: 0, end: text.length };
    const edits = composeEdits(text, editsOfWritten(text, whole, written), markupCleanups(source, written));
    return { written, edits, parsed: parseInput(applyEdits(text, edits), this.#options, this.#input.isFragment) };
  }

  #write(changes: readonly RangeChange[]): Written {
    return writeText(draftChanges(this.#document(), this.#nodes, changes, this.#options));
  }

  #refuseBrokenTags(changes: readonly RangeChange[], all: Written, markup: Markup): void {
    const refuseIf = (error: Diagnostic | null, { text }: Written): void => {
      if (error !== null) throw new InvalidEditError(parseInput(text, this.#options, true).source, error);
    };
    const inTags = this.#write(changes.filter((change) => markup.isInOneTag(change)));
    refuseIf(findClosedTag(markup, inTags), inTags);
    refuseIf(findUnopenedTag(markup, all), all);
  }

  #replace(action: "replace" | "remove", target: Node | Range, content: Content | null): this {
    const change = this.#changeAt(action, target);
    const place = { action, start: change.start, end: change.end };
    if (change.replacement !== null && change.replacement.content !== content) {
      throw new EditConflictError(this.source, change.place, place);
    }
    change.place = place;
    change.replacement = { content, node: isNode(target) ? this.#nodes.targetFor(target) : null };
    return this;
  }

  #changeAt(action: EditPlace["action"], target: Range): RangeChange {
    const { start, end } = isNode(target) && target.type === "erb_output" ? this.#withLastTag(target) : (target ?? {});
    if (
      !Number.isInteger(start) ||
      !Number.isInteger(end) ||
      start < 0 ||
      start > end ||
      end > this.source.text.length
    ) {
      throw new RangeError(`\`${action}\` needs a node or a range of this text, and got ${start}-${end}`);
    }
    if (isNode(target) && this.#nodes.targetFor(target) === null) {
      throw new RangeError(
        `\`${action}\` got a \`${target.type}\` node of another text: ${describePlace(this.source, target)} has no such node`,
      );
    }
    const key = `${start}-${end}`;
    const change = this.#changes.get(key) ?? {
      start,
      end,
      place: { action, start, end },
      before: [],
      after: [],
      replacement: null,
    };
    this.#changes.set(key, change);
    return change;
  }

  /** Output that opens a block ends at its `end`. As a target it has the `%>` after that too. */
  #withLastTag({ start, end }: Range): Range {
    const tag = this.#document().markup?.template.tagAt(end - 1) ?? null;
    return { start, end: tag !== null && this.source.text.slice(end, tag.code.end).trim() === "" ? tag.end : end };
  }

  #refuseCrossings(changes: readonly RangeChange[]): void {
    const open: RangeChange[] = [];
    for (const change of changes) {
      while (open.length > 0 && open[open.length - 1].end <= change.start) open.pop();
      const outer = open.at(-1);
      if (outer !== undefined && change.end > outer.end)
        throw new EditConflictError(this.source, outer.place, change.place);
      open.push(change);
    }
  }
}
