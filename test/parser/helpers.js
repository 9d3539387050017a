import { parse, toSexp } from "../../src/index.js";

export const errorsOf = (code, options) =>
  parse(code, options).diagnostics.filter(({ severity }) => severity === "error");

/** The tree on one line, or the first error. */
export function treeOf(code, options) {
  const { ast, diagnostics } = parse(code, options);
  return diagnostics[0]?.message ?? toSexp(ast).replace(/\n\s*/g, " ");
}
