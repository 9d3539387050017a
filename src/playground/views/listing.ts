import type { Target } from "../editor/source-editor.js";
import type { Content } from "../widgets/dom.js";

/** A row that stands nowhere in the source starts at -1. */
export interface Row extends Target {
  readonly depth: number;
}

/** A view as rows, each parent before its children. */
export interface Listing {
  readonly rows: readonly Row[];
  draw(index: number): Content[];
  /** For the clipboard. */
  text(): string;
}

/** Thrown by a view that has nothing to show, with the reason. */
export class NoView extends Error {}
