// Shows a listing, and folds it.
import type { Node } from "../../index.js";
import { element, span } from "../widgets/dom.js";
import { RowList } from "../widgets/row-list.js";
import type { Listing, Row } from "./listing.js";

export const EMPTY_LISTING: Listing = { rows: [], draw: () => [], text: () => "" };
/** In pixels; the style sheet has it as `--indent`. */
const INDENT = 14;

export interface OutlineOwner {
  point(row: Row | null): void;
  choose(row: Row): void;
  /** By Enter or a double click. */
  open(row: Row): void;
}

export class Outline {
  private listing = EMPTY_LISTING;
  /** For each row, a hash of the way to it from the root, by which a fold outlasts an edit. */
  private keys = new Int32Array();
  private folded = new Set<number>();
  /** The rows that no fold hides. */
  private shown: number[] = [];
  private readonly list: RowList;

  constructor(
    private readonly box: HTMLElement,
    private readonly owner: OutlineOwner,
  ) {
    this.list = new RowList(box, {
      draw: (position) => this.draw(this.shown[position]),
      point: (position) => owner.point(position === null ? null : this.rowAt(position)),
      choose: (position) => owner.choose(this.rowAt(position)),
    });
    box.addEventListener("keydown", (event) => this.onKey(event));
    box.addEventListener("click", (event) => {
      const position = this.list.indexAt(event);
      if (position === null) return;
      if ((event.target as Element).matches(".twisty")) this.toggle(this.shown[position]);
      else if (event.detail === 2) owner.open(this.rowAt(position));
    });
  }

  /** `folded` is the view's own, and is changed. */
  show(listing: Listing, folded: Set<number>): void {
    [this.listing, this.folded, this.keys] = [listing, folded, keysOf(listing.rows)];
    this.layOut(-1);
  }

  /** Selects the row of a node, or in a view without nodes the token at an offset. */
  reveal(node: Node | null, offset: number): void {
    const { rows } = this.listing;
    const index = rows.findIndex((row) => (row.node ? row.node === node : row.start <= offset && offset < row.end));
    let wasHidden = false;
    for (let above = this.parentOf(index); above >= 0; above = this.parentOf(above))
      wasHidden = this.folded.delete(this.keys[above]) || wasHidden;
    if (wasHidden) this.layOut(index);
    this.list.select(this.shown.indexOf(index));
    if (index >= 0) this.scrollSideways(index);
  }

  /** Folding leaves the children of the root in view. */
  foldAll(isFolded: boolean): void {
    this.folded.clear();
    if (isFolded) for (const key of this.keys.subarray(1)) this.folded.add(key);
    this.layOut(-1);
  }

  private rowAt(position: number): Row {
    return this.listing.rows[this.shown[position]];
  }

  private hasChildren(index: number): boolean {
    const { rows } = this.listing;
    return index + 1 < rows.length && rows[index + 1].depth > rows[index].depth;
  }

  private isOpen(index: number): boolean {
    return this.hasChildren(index) && !this.folded.has(this.keys[index]);
  }

  private parentOf(index: number): number {
    const { rows } = this.listing;
    if (index < 0 || rows[index].depth === 0) return -1;
    let above = index - 1;
    while (rows[above].depth >= rows[index].depth) above--;
    return above;
  }

  private toggle(index: number): void {
    if (!this.folded.delete(this.keys[index])) this.folded.add(this.keys[index]);
    this.layOut(index);
  }

  private layOut(selected: number): void {
    this.shown = [];
    let hiddenBelow = Infinity;
    this.listing.rows.forEach(({ depth }, index) => {
      if (depth > hiddenBelow) return;
      this.shown.push(index);
      hiddenBelow = this.folded.has(this.keys[index]) ? depth : Infinity;
    });
    this.list.setRows(this.shown.length, this.shown.indexOf(selected));
  }

  private scrollSideways(index: number): void {
    const { scrollLeft, clientWidth } = this.box;
    const left = this.listing.rows[index].depth * INDENT;
    if (left < scrollLeft || left > scrollLeft + clientWidth / 2) this.box.scrollLeft = left - clientWidth / 4;
  }

  private onKey(event: KeyboardEvent): void {
    const position = this.list.selected;
    if (position < 0 || !["ArrowLeft", "ArrowRight", "Enter"].includes(event.key)) return;
    event.preventDefault();
    const index = this.shown[position];
    if (event.key === "Enter") return this.owner.open(this.rowAt(position));
    const opens = event.key === "ArrowRight";
    if (this.hasChildren(index) && this.isOpen(index) !== opens) return this.toggle(index);
    const next = opens ? (this.hasChildren(index) ? index + 1 : -1) : this.parentOf(index);
    if (next < 0) return;
    this.list.choose(this.shown.indexOf(next));
    this.scrollSideways(next);
  }

  private draw(index: number): HTMLElement {
    const { depth } = this.listing.rows[index];
    const margin = span("margin");
    margin.style.width = `${depth * INDENT}px`;
    const twisty = span(this.hasChildren(index) ? "twisty" : "no-twisty");
    const attributes = { class: "row", role: "treeitem", "aria-level": String(depth + 1) };
    const row = element("div", attributes, margin, twisty, ...this.listing.draw(index));
    if (this.hasChildren(index)) row.ariaExpanded = String(this.isOpen(index));
    return row;
  }
}

function keysOf(rows: readonly Row[]): Int32Array<ArrayBuffer> {
  const keys = new Int32Array(rows.length);
  // By depth: what the key of the next row there is made from, which is that of its elder sibling or its parent.
  const seeds = [1];
  rows.forEach(({ depth }, index) => {
    const mixed = Math.imul(seeds[depth] ^ (seeds[depth] >>> 15), 0x2c1b3c6d) + 1;
    keys[index] = seeds[depth] = mixed | 0;
    seeds[depth + 1] = Math.imul(mixed, 0x297a2d39) ^ 0x5bd1e995;
  });
  return keys;
}
