import type { NarrowOrWide } from "./wide-types.js";

/** A list of `Item`s that can still be searched for, and joined with, anything of the wider type. */
export type NarrowList<Item extends Wide, Wide> = NarrowOrWide<SearchableList<Item, Wide>, readonly Wide[]>;

interface SearchableList<Item extends Wide, Wide> extends ReadonlyArray<Item> {
  includes(sought: Wide, fromIndex?: number): boolean;
  indexOf(sought: Wide, fromIndex?: number): number;
  lastIndexOf(sought: Wide, fromIndex?: number): number;
  concat(...items: (Item | ConcatArray<Item>)[]): Item[];
  concat<Other extends Wide>(...items: (Other | ConcatArray<Other>)[]): Wide[];
}
