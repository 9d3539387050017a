import { importSources } from "./sources.js";

export const {
  SCHEMA,
  TEMPLATE_SCHEMA,
  NODE_SCHEMAS,
  FIRST_TEMPLATE_TAG,
  CHILD_TYPES,
  NODE_DESCRIPTIONS,
  FIELD_DESCRIPTIONS,
} = await importSources("ast/schema/schema", "ast/schema/child-types", "ast/schema/descriptions");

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
