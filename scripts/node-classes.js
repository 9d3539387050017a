import {
  CHILD_TYPES,
  describeField,
  FIELD_TYPES,
  NODE_DESCRIPTIONS,
  NODE_SCHEMAS,
  SCHEMA,
  TEMPLATE_SCHEMA,
} from "./schema.js";

const HEADER = `// Generated from schema.ts by \`npm run generate\`. Do not edit.
// The classes share no base class: its constructor would see every shape and turn megamorphic.
import type { NarrowList } from "../source/support/narrow-list.js";
import { type Range, type Span, toRange } from "../source/range.js";
import { type Child, expressionOf, type Loc, type Only, sigilOf, type TargetLoc } from "./node.js";
import { equalSymbols, pairLists, pairNodes, pushList, pushNode, type Stack } from "./traversal.js";
import { type Complex, equalValues, type Rational } from "./values.js";
`;

const OPTIONAL_NODES_COMMENT = `/**
 * The nodes that \`Node\` has besides those of Ruby. It is published empty, so that a \`switch\` over every type of Ruby
 * stays complete. A program that reads templates declares \`interface OptionalNodes extends TemplateNodes {}\`.
 */`;

function className(type) {
  const words = type.toLowerCase().match(/[a-z0-9]+/g);
  return `${words.map((word) => word[0].toUpperCase() + word.slice(1)).join("")}Node`;
}

const SIGILS = { restarg: "*", kwrestarg: "**", blockarg: "&" };

/** What lets a program read `def.params.params` and `resbody.exceptions.elements` in every tree. */
const STAND_INS = {
  forward_args: `/** The \`...\`, as a modern tree has it. */
    get params(): NarrowList<ForwardArgNode, Node> {
      return [new ForwardArgNode(this.loc.begin?.end ?? this.start, this.loc.end?.start ?? this.end)];
    }`,
  error: `/** Always empty, for where the node stands in the place of \`args\`. */
    get params(): readonly never[] { return []; }
    /** Always empty, for where the node stands in the place of an \`array\`. */
    get elements(): readonly never[] { return []; }`,
};

function extraMembers(type) {
  if (!(type in SIGILS)) return STAND_INS[type] ?? "";
  return `/** The range of the \`${SIGILS[type]}\`, or null in a built node. */
    get operatorRange(): Range | null { return sigilOf(this, "${SIGILS[type]}"); }`;
}

function fieldType(type, name, kind) {
  const classes = CHILD_TYPES[type]?.[name]?.map(className).join(" | ");
  if (classes === undefined) return FIELD_TYPES[kind];
  if (kind === "nodes") return `NarrowList<Only<${classes}>, Node>`;
  return FIELD_TYPES[kind].replace("Node", `Only<${classes}>`);
}

/** A member on a line of its own, below its TSDoc. */
const documented = (text, member) => `\n/** ${text} */\n${member}`;

function childrenOf(fields) {
  if (fields.length === 1 && /^(nodes|symbols)$/.test(fields[0][1])) return `this.${fields[0][0]}`;
  const items = fields.map(([name, kind]) => {
    if (kind.startsWith("[")) return `...(this.${name} === null ? [] : [this.${name}])`;
    return kind === "nodes" ? `...this.${name}` : `this.${name}`;
  });
  return `[${items.join(", ")}]`;
}

/** `children` makes an array on each read, which would be most of the time of a walk or a comparison. */
function traversalsOf(type, fields) {
  const pushes = fields
    .filter(([, kind]) => kind.includes("node"))
    .map(([name, kind]) => `${kind === "nodes" ? "pushList" : "pushNode"}(this.${name}, stack);`);
  const tests = fields.map(([name, kind]) => {
    const [own, other] = [`this.${name}`, `other.${name}`];
    if (kind.includes("node")) return `${kind === "nodes" ? "pairLists" : "pairNodes"}(${own}, ${other}, stack)`;
    if (kind === "symbols") return `equalSymbols(${own}, ${other})`;
    return /symbol|string/.test(kind) ? `${own} === ${other}` : `equalValues(${own}, ${other})`;
  });
  const stack = pushes.length > 0 ? ["stack: Stack"] : [];
  const other = tests.length > 0 ? [`other: ${className(type)}`] : [];
  return `/** @internal */
    pushNodes(${stack}): void {${pushes.reverse().join(" ")}}
    /** @internal */
    pairWith(${[...other, ...stack]}): boolean { return ${tests.reverse().join(" && ") || "true"}; }`;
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
  const forms = schema.forms?.map((form) => `"${form}"`).join(" | ");
  const parameters = [
    documented("Where it starts in the source text, or -1 in a built node.", "readonly start: number"),
    documented("Where it ends in the source text, or -1 in a built node.", "readonly end: number"),
    ...fields.map(([name, kind]) =>
      documented(describeField(type, name), `readonly ${name}: ${fieldType(type, name, kind)}`),
    ),
    forms && documented("How it is spelled. Null is the plain way.", `readonly form: ${forms} | null = null`),
    schema.encoded &&
      documented(
        "Its encoding in a source that is not UTF-8, otherwise null.",
        "readonly encoding: string | null = null",
      ),
    ...schema.ranges.map((name) => `/** @internal */ readonly ${name}Span: Span | null = null`),
  ].filter(Boolean);
  const summary = [NODE_DESCRIPTIONS[type], schema.note].filter(Boolean).join(" ");
  return `/**
     * ${summary}
     *
     * \`\` ${schema.example} \`\`
     */
    export class ${className(type)} {
      ${documented("Tells the kinds of node apart.", `readonly type = "${type}";`)}
      /** @internal */
      constructor(${parameters.join(", ")}) {}
      /** The values of the fields in order, with lists spread out. */
      get children(): readonly Child[] { return ${childrenOf(fields)}; }
      /** The ranges of the whole and of its tokens. It is made on each read. */
      get loc(): ${locType} { return { ${locEntries.join(", ")} }; }
      ${extraMembers(type)}
      ${traversalsOf(type, fields)}
    }
  `;
}

export function nodeClasses() {
  const classesIn = (schema) => Object.keys(schema).map((type) => `"${type}": ${className(type)}`);
  return [
    HEADER,
    ...Object.entries(NODE_SCHEMAS).map(classOf),
    "/** The nodes that only a template has, by type. */",
    `export interface TemplateNodes {${classesIn(TEMPLATE_SCHEMA).join("; ")}}\n`,
    OPTIONAL_NODES_COMMENT,
    `export interface OptionalNodes {\n${classesIn(TEMPLATE_SCHEMA)
      .map((entry) => `/** @internal */\n${entry};\n`)
      .join("")}}\n`,
    "/** Any node. A test of `type` narrows it. */",
    `export type Node = ${Object.keys(SCHEMA).map(className).join(" | ")} | OptionalNodes[keyof OptionalNodes];\n`,
    `/** @internal */\nexport const NODE_CLASSES = {${classesIn(NODE_SCHEMAS).join(", ")}};`,
  ].join("\n");
}
