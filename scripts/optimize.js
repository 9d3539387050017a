// Makes a bundle quicker for V8. Its names and its layout stay readable.
import { transform } from "esbuild";

const TOP_LEVEL_VARIABLE = /^var (?=([\w$]+) = )/gm;

/** Terser syntax is shorter bytecode, which counts until V8 has optimised it. */
export async function optimized(code, { target }) {
  return (await transform(await withConstants(code), { target, minifySyntax: true })).code;
}

/**
 * esbuild turns each top-level `const` and `class` into a `var`, which V8 must load and check at every use. This gives
 * `const` back to those that are never assigned again.
 */
async function withConstants(code) {
  const declared = (mutable) => code.replace(TOP_LEVEL_VARIABLE, (old, name) => (mutable.has(name) ? old : "const "));
  const { warnings } = await transform(declared(new Set()), { logLevel: "silent" });
  const assigned = warnings
    .filter(({ id }) => id === "assign-to-constant")
    .map(({ location: { lineText, column, length } }) =>
      String(Buffer.from(lineText).subarray(column, column + length)),
    );
  return declared(new Set(assigned));
}
