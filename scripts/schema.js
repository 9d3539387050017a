import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const contents = ["schema", "child-types", "descriptions"].map((name) => `export * from "./${name}.ts";`).join("");
const resolveDir = fileURLToPath(new URL("../src/ast/schema", import.meta.url));
const [{ text }] = buildSync({
  stdin: { contents, resolveDir },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

/** The node schema, read without a build: the build needs the files that are generated from it. */
export const {
  SCHEMA,
  TEMPLATE_SCHEMA,
  NODE_SCHEMAS,
  FIRST_TEMPLATE_TAG,
  CHILD_TYPES,
  NODE_DESCRIPTIONS,
  FIELD_DESCRIPTIONS,
} = await import(`data:text/javascript,${encodeURIComponent(text)}`);

const undescribed = Object.keys(NODE_SCHEMAS).find((type) => NODE_DESCRIPTIONS[type] === undefined);
if (undescribed) throw new Error(`say what \`${undescribed}\` is in src/ast/schema/descriptions.ts`);

export function describeField(type, name) {
  return FIELD_DESCRIPTIONS[`${type}.${name}`] ?? FIELD_DESCRIPTIONS[name];
}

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
