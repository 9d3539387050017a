import { FIELD_TYPES, FIRST_TEMPLATE_TAG, NODE_SCHEMAS, SCHEMA, TEMPLATE_SCHEMA } from "./schema.js";

const INTRODUCTION = `<!-- Generated from src/ast/schema.ts by \`npm run generate\`. Do not edit. -->

# Nodes

The tree is that of the \`parser\` gem with every modern builder flag on. \`rubyast parse --format tree\` shows the fields
of any code, and \`rubyast parse --locate\` its ranges. [library.md](library.md) shows how to walk and change a tree.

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
beside its own. The tag stands for the type in the binary format of [formats.md](formats.md).
`;

function code(text) {
  const fence = text.includes("`") ? "`` " : "`";
  return fence + text.replaceAll("|", "\\|") + [...fence].reverse().join("");
}

function encodedTypes() {
  const types = Object.keys(SCHEMA).filter((type) => SCHEMA[type].encoded);
  return types.map(code).join(" and ");
}

function fieldText([name, kind]) {
  const type = FIELD_TYPES[kind].replace("readonly ", "");
  return code(kind.startsWith("[") ? `[${name}: ${type.replace(" | null", "")}]` : `${name}: ${type}`);
}

function tagOf(type) {
  const [schema, first] = type in SCHEMA ? [SCHEMA, 1] : [TEMPLATE_SCHEMA, FIRST_TEMPLATE_TAG];
  return first + Object.keys(schema).indexOf(type);
}

function row([type, { example, fields, ranges, derivedRanges, forms, note }]) {
  const rangeNames = ranges.map(code);
  if (derivedRanges) rangeNames.push(derivedRanges === "name" ? "(`name`)" : "(those of the target)");
  const notes = [note, forms && `Forms: ${forms.map(code).join(", ")}.`].filter(Boolean);
  const cells = [code(type), code(example), Object.entries(fields).map(fieldText).join(", "), rangeNames.join(", ")];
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

const TABLE_HEAD = "| Type | Example | Fields | Ranges | Notes | Tag |\n| --- | --- | --- | --- | --- | --- |";

export function nodeReference() {
  const lines = Object.entries(NODE_SCHEMAS).flatMap((entry) =>
    Object.hasOwn(SECTIONS, entry[0]) ? [`\n## ${SECTIONS[entry[0]]}\n\n${TABLE_HEAD}`, row(entry)] : [row(entry)],
  );
  return [INTRODUCTION, ...lines].join("\n");
}
