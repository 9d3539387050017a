import { expect } from "vitest";
import { fromSexp, parse, s, toSexp, transform, unparse } from "../../src/index.js";

export function parsed(source, options = {}) {
  const result = parse(source, { partial: true, ...options });
  expect(result.diagnostics, source).toEqual([]);
  return result;
}

/** The same tree as a program would build it: no locations and no forms. */
export function rebuilt(tree) {
  return transform(tree, (node) => s(node.type, ...node.children));
}

/** Also without its grouping parentheses. */
export function bare(tree) {
  return transform(rebuilt(tree), (node, ancestors) => {
    const isSyntax = ["dstr", "dsym", "xstr", "regexp", "pin"].includes(ancestors.at(-1)?.type);
    return node.type === "begin" && node.statements.length === 1 && !isSyntax ? node.statements[0] : node;
  });
}

/** Prints `prepare(tree of source)`, and confirms that the output has that tree and prints as itself. */
export function reprinted(source, prepare = (tree) => tree, options = {}) {
  const tree = prepare(parsed(source, options).ast);
  const code = unparse(tree, options);
  const again = parsed(code, options).ast;
  expect(toSexp(prepare(again)), code).toBe(toSexp(tree));
  expect(unparse(again, options)).toBe(code);
  return code;
}

export function fromText(sexp, options) {
  return unparse(fromSexp(sexp), options);
}

/** Rows of `[input, output]`; a lone string is both. */
export function table(rows) {
  return rows.map((row) => (typeof row === "string" ? [row, row] : row));
}
