export type Painter = (text: string) => string;

/** How the views colour their parts. */
export interface Painters {
  readonly type: Painter;
  readonly field: Painter;
  readonly value: Painter;
  readonly position: Painter;
  /** Taken in turn for the ranges of a node. */
  readonly ranges: readonly Painter[];
}

const plain: Painter = (text) => text;

export const PLAIN: Painters = { type: plain, field: plain, value: plain, position: plain, ranges: [plain] };
