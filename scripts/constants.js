// esbuild turns each `const` and `class` of a bundle's top level into a `var`, which V8 must load and check at every use.
// As constants, the lexer's tables and the node classes are compiled into the code that uses them.
import { transform } from "esbuild";

const TOP_LEVEL_VARIABLE = /^var (?=([\w$]+) = )/gm;

/** The bundle, with `const` for each top-level variable that is never assigned again. */
export async function withConstants(code) {
  const declaredBut = (names) => code.replace(TOP_LEVEL_VARIABLE, (old, name) => (names.has(name) ? old : "const "));
  const { warnings } = await transform(declaredBut(new Set()), { logLevel: "silent" });
  const assignments = warnings.filter(({ id }) => id === "assign-to-constant").map(({ location }) => location);
  return declaredBut(new Set(assignments.map(({ lineText, column, length }) => lineText.slice(column, column + length))));
}
