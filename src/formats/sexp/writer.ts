// The three notations of `ruby-parse`: its default, `--emit-ruby` and `--emit-json`.
import { type Child, isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { Complex, Rational } from "../../ast/values.js";
import { CHUNK_LENGTH, joinChunks, lineBreak } from "../text/chunks.js";
import { complexText, inspectFloat, inspectValue, rationalText } from "../text/inspect.js";

/** `(send nil :a)`, `s(:send, nil, :a)` or `["send",null,"a"]`. */
export type SexpStyle = "sexp" | "ruby" | "json";

/** The options of `toSexp`. */
export interface SexpOptions {
  readonly style?: SexpStyle;
}

interface Notation {
  readonly emptyProgram: string;
  readonly close: string;
  open(type: string): string;
  beforeNode(depth: number): string;
  value(value: Exclude<Child, Node>, parent: Node): string;
}

const NOTATIONS: Readonly<Record<SexpStyle, Notation>> = {
  sexp: {
    emptyProgram: "",
    close: ")",
    open: (type) => `(${type.replaceAll("_", "-")}`,
    beforeNode: lineBreak,
    value: (value, parent) => ` ${inspectValue(value, parent)}`,
  },
  ruby: {
    emptyProgram: "nil",
    close: ")",
    open: (type) => `s(:${type}`,
    beforeNode: (depth) => `,${lineBreak(depth)}`,
    value: (value, parent) => `, ${inspectValue(value, parent)}`,
  },
  json: {
    emptyProgram: "",
    close: "]",
    open: (type) => `["${type}"`,
    beforeNode: () => ",",
    value: (value, parent) => `,${jsonValue(value, parent)}`,
  },
};

function jsonValue(value: Exclude<Child, Node>, parent: Node): string {
  if (value instanceof Rational) return `"${rationalText(value)}"`;
  if (value instanceof Complex) return `"${complexText(value)}"`;
  if (typeof value === "number" && parent.type === "float") {
    // `ruby-parse` fails on `1e999`, for which JSON has no number.
    return Number.isFinite(value) ? inspectFloat(value) : `"${value}"`;
  }
  return typeof value === "bigint" ? String(value) : JSON.stringify(value);
}

/** The tree as `ruby-parse` prints it, without the final line end. */
export function toSexp(node: Node | null, options?: SexpOptions): string {
  return joinChunks(sexpChunks(node, options));
}

/** `toSexp` in pieces. Indentation makes the text of a long chain quadratic in size. */
export function* sexpChunks(root: Node | null, { style = "sexp" }: SexpOptions = {}): Generator<string, void> {
  if (!Object.hasOwn(NOTATIONS, style)) throw new RangeError(`unknown style "${style}": choose sexp, ruby or json`);
  const notation = NOTATIONS[style];
  if (root === null) return yield notation.emptyProgram;
  const path = [{ node: root, children: root.children, next: 0 }];
  let text = notation.open(root.type);
  while (path.length > 0) {
    const parent = path[path.length - 1];
    if (parent.next === parent.children.length) {
      text += notation.close;
      path.pop();
      continue;
    }
    const child = parent.children[parent.next++];
    if (isNode(child)) {
      text += notation.beforeNode(path.length) + notation.open(child.type);
      path.push({ node: child, children: child.children, next: 0 });
    } else {
      text += notation.value(child, parent.node);
    }
    if (text.length >= CHUNK_LENGTH) {
      yield text;
      text = "";
    }
  }
  yield text;
}
