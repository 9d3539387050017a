import { FIELD_TYPES, NODE_SCHEMAS, SCHEMA, TEMPLATE_SCHEMA } from "./schema.js";

const HEADER = `// Generated from schema.ts by \`npm run generate\`. Do not edit.
// The classes share no base class: its constructor would see every shape and turn megamorphic.
import { type Span, toRange } from "../source/range.js";
import { type Child, expressionOf, type Loc, type TargetLoc } from "./node.js";
import type { Complex, Rational } from "./values.js";
`;

const OPTIONAL_NODES_COMMENT = `/**
 * The nodes that \`Node\` has besides those of Ruby. It is published empty, so that a \`switch\` over every type of Ruby
 * stays complete. A program that reads templates declares \`interface OptionalNodes extends TemplateNodes {}\`.
 */`;

function className(type) {
  const words = type.toLowerCase().match(/[a-z0-9]+/g);
  return `${words.map((word) => word[0].toUpperCase() + word.slice(1)).join("")}Node`;
}

function childrenOf(fields) {
  if (fields.length === 1 && /^(nodes|symbols)$/.test(fields[0][1])) return `this.${fields[0][0]}`;
  const items = fields.map(([name, kind]) => {
    if (kind.startsWith("[")) return `...(this.${name} === null ? [] : [this.${name}])`;
    return kind === "nodes" ? `...this.${name}` : `this.${name}`;
  });
  return `[${items.join(", ")}]`;
}

function locOf({ ranges, derivedRanges }) {
  const names = ["expression", ...ranges];
  const entries = ["expression: expressionOf(this)", ...ranges.map((name) => `${name}: toRange(this.${name}Span)`)];
  if (derivedRanges === "target") return ["TargetLoc", ["...this.target.loc", ...entries]];
  if (derivedRanges === "name") {
    names.push("name");
    entries.push("name: expressionOf(this)");
  }
  return [`Loc<${names.map((name) => `"${name}"`).join(" | ")}>`, entries];
}

function classOf([type, schema]) {
  const fields = Object.entries(schema.fields);
  const [locType, locEntries] = locOf(schema);
  const parameters = [
    "readonly start: number",
    "readonly end: number",
    ...fields.map(([name, kind]) => `readonly ${name}: ${FIELD_TYPES[kind]}`),
    ...(schema.forms ? [`readonly form: ${schema.forms.map((form) => `"${form}"`).join(" | ")} | null = null`] : []),
    ...(schema.encoded ? ["readonly encoding: string | null = null"] : []),
    ...schema.ranges.map((name) => `/** @internal */ readonly ${name}Span: Span | null = null`),
  ];
  return `/** \`\` ${schema.example} \`\` */
    export class ${className(type)} {
      readonly type = "${type}";
      /** @internal */
      constructor(${parameters.join(", ")}) {}
      get children(): readonly Child[] { return ${childrenOf(fields)}; }
      get loc(): ${locType} { return { ${locEntries.join(", ")} }; }
    }
  `;
}

export function nodeClasses() {
  const classesIn = (schema) => Object.keys(schema).map((type) => `"${type}": ${className(type)}`);
  return [
    HEADER,
    ...Object.entries(NODE_SCHEMAS).map(classOf),
    `export interface TemplateNodes {${classesIn(TEMPLATE_SCHEMA).join("; ")}}\n`,
    OPTIONAL_NODES_COMMENT,
    `export interface OptionalNodes {\n${classesIn(TEMPLATE_SCHEMA)
      .map((entry) => `/** @internal */\n${entry};\n`)
      .join("")}}\n`,
    `export type Node = ${Object.keys(SCHEMA).map(className).join(" | ")} | OptionalNodes[keyof OptionalNodes];\n`,
    `/** @internal */\nexport const NODE_CLASSES = {${classesIn(NODE_SCHEMAS).join(", ")}};`,
  ].join("\n");
}
