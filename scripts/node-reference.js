import {
  CHILD_TYPES,
  FIELD_TYPES,
  FIRST_TEMPLATE_TAG,
  NODE_DESCRIPTIONS,
  NODE_SCHEMAS,
  SCHEMA,
  TEMPLATE_SCHEMA,
} from "./schema.js";

const INTRODUCTION = `<!-- Generated from src/ast/schema/schema.ts by \`npm run generate\`. Do not edit. -->

# Nodes

The tree is that of the \`parser\` gem with every modern builder flag on. \`rubyast parse --format tree\` shows the fields
of any code, and \`rubyast parse --locate\` its ranges. [library.md](library.md) shows how to walk a tree, and
[building.md](building.md) how to make one.

Every node has these properties, and the fields in the table:

| Property | Holds |
| --- | --- |
| \`type\` | The name in the table. An s-expression prints it with dashes: \`op-asgn\`. |
| \`children\` | The values of the fields in order, with lists spread out. |
| \`start\`, \`end\` | Indexes into the source text. Both are -1 in a node that stands nowhere, such as a built one. |
| \`loc\` | The range \`expression\` and the ranges in the table, each \`{ start, end }\` or null. It is made on each read. |
| \`form\` | Only where the table lists forms: the spelling that was used. Null for the plain one and in a built node. |
| \`encoding\` | Only in ${encodedTypes()}: the literal's encoding in a source that is not UTF-8, otherwise null. |

A field in square brackets is null when absent, and then takes no place in \`children\`. Symbols and strings are both
JavaScript strings: only the \`value\` of \`str\` is a Ruby string. An integer is a \`bigint\` only where a \`number\` would
not be exact.

A range in parentheses is derived: \`name\` is then the whole node, and an operator assignment has its target's ranges
beside its own. \`restarg\`, \`kwrestarg\` and \`blockarg\` also have \`operatorRange\`, the range of their \`*\`, \`**\` or
\`&\`, which is not in \`loc\`. The tag stands for the type in the binary format of [formats.md](formats.md).
`;

function code(text) {
  const fence = text.includes("`") ? "`` " : "`";
  return fence + text.replaceAll("|", "\\|") + [...fence].reverse().join("");
}

function encodedTypes() {
  const types = Object.keys(SCHEMA).filter((type) => SCHEMA[type].encoded);
  return types.map(code).join(" and ");
}

/** A longer list of types would hide the other fields. */
const MOST_TYPES_SHOWN = 3;

function fieldText(owner, name, kind) {
  const held = CHILD_TYPES[owner]?.[name]?.filter((type) => type !== "error") ?? [];
  const union = held.length > 1 && kind === "nodes" ? `(${held.join(" | ")})` : held.join(" | ");
  const isShown = held.length > 0 && held.length <= MOST_TYPES_SHOWN;
  const type = FIELD_TYPES[kind].replace("readonly ", "").replace("Node", isShown ? union : "Node");
  return code(kind.startsWith("[") ? `[${name}: ${type.replace(" | null", "")}]` : `${name}: ${type}`);
}

function tagOf(type) {
  const [schema, first] = type in SCHEMA ? [SCHEMA, 1] : [TEMPLATE_SCHEMA, FIRST_TEMPLATE_TAG];
  return first + Object.keys(schema).indexOf(type);
}

function row([type, { example, fields, ranges, derivedRanges, forms, note }]) {
  const rangeNames = ranges.map(code);
  if (derivedRanges) rangeNames.push(derivedRanges === "name" ? "(`name`)" : "(those of the target)");
  const notes = [
    NODE_DESCRIPTIONS[type].replaceAll("|", "\\|"),
    note,
    forms && `Forms: ${forms.map(code).join(", ")}.`,
  ].filter(Boolean);
  const fieldTexts = Object.entries(fields).map(([name, kind]) => fieldText(type, name, kind));
  const cells = [code(type), code(example), fieldTexts.join(", "), rangeNames.join(", ")];
  return `| ${[...cells, notes.join(" "), tagOf(type)].join(" | ")} |`;
}

/** By the first type of each in the schema. */
const SECTIONS = {
  nil: "Literals",
  lvar: "Variables and constants",
  lvasgn: "Assignment",
  module: "Definitions",
  args: "Parameters",
  send: "Calls and blocks",
  and: "Control flow",
  case_match: "Pattern matching",
  error: "Others",
  erb_text: "[Templates](templates.md)",
};

const TABLE_HEAD = "| Type | Example | Fields | Ranges | What it is | Tag |\n| --- | --- | --- | --- | --- | --- |";

export function nodeReference() {
  const lines = Object.entries(NODE_SCHEMAS).flatMap((entry) =>
    Object.hasOwn(SECTIONS, entry[0]) ? [`\n## ${SECTIONS[entry[0]]}\n\n${TABLE_HEAD}`, row(entry)] : [row(entry)],
  );
  return [INTRODUCTION, ...lines].join("\n");
}
