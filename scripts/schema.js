import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

const { code } = transformSync(readFileSync(new URL("../src/ast/schema.ts", import.meta.url), "utf8"), {
  loader: "ts",
});

/** The node schema, read without a build: the build needs the files that are generated from it. */
export const { SCHEMA, TEMPLATE_SCHEMA, NODE_SCHEMAS, FIRST_TEMPLATE_TAG } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

export const FIELD_TYPES = {
  node: "Node",
  "node?": "Node | null",
  "[node]": "Node | null",
  nodes: "readonly Node[]",
  symbol: "string",
  "symbol?": "string | null",
  "[symbol]": "string | null",
  symbols: "readonly string[]",
  string: "string",
  integer: "number | bigint",
  float: "number",
  rational: "Rational",
  complex: "Complex",
};
