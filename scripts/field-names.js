import { NODE_SCHEMAS } from "./schema.js";

/** A builder makes an empty list of parameters, or of a regexp's flags, where it is given none. */
const isOptional = ([name, kind]) => /^\[|\?$|s$/.test(kind) || name === "params" || name === "options";

const union = (fields) => fields.map(([name]) => `"${name}"`).join(" | ") || "never";

export function fieldNames() {
  const rows = Object.entries(NODE_SCHEMAS).map(([type, schema]) => {
    const fields = Object.entries(schema.fields);
    const required = fields.filter((field) => !isOptional(field));
    return `"${type}": { required: ${union(required)}; optional: ${union(fields.filter(isOptional))} };`;
  });
  return `// Generated from schema.ts by \`npm run generate\`. Do not edit.

    /** The fields of each type of node, by whether its builder needs them. */
    export interface FieldNames {\n${rows.join("\n")}}`;
}
