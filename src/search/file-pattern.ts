// A rule without a pattern matches each file once. Its `has` and `notHas` are asked of the whole file.
import { NodePattern } from "./node-pattern/node-pattern.js";
import { type Found, NO_ITEMS } from "./pattern/binding.js";
import type { Selector } from "./selector.js";

export class FilePattern extends NodePattern {
  constructor() {
    super("_");
  }
}

/** Its match has no nodes, and stands on the first line. */
export const FILE_SELECTOR: Selector = {
  requiredTexts: [],
  isRun: false,
  isFile: true,
  types: [],
  name: null,
  operandName: null,
  matcherFor: ({ source }, accept) => ({
    forgetFailures() {},
    matchRun(): Found | null {
      const line = { start: 0, end: source?.lineEnd(0) ?? 0 };
      const found = { list: NO_ITEMS, from: 0, to: 0, parent: null, bindings: new Map(), sites: [], unmentioned: [] };
      return accept({ ...found, ...line });
    },
  }),
};
