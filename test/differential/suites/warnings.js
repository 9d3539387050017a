import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "../../support/corpus.js";
import { askRuby, inputOf, rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "we warn where Prism warns, and of the same thing, on the gem list and the corpus";

/** Our codes that differ from the types of Prism's warnings by more than dashes. */
const PRISM_TYPES = {
  "ambiguous-argument": /^ambiguous_(first|prefix|slash)/,
  "ambiguous-operator": /^ambiguous_binary/,
  "assignment-in-condition": /^equal_in_conditional/,
  "chained-comparison": /^comparison_after/,
  "duplicate-key": /^duplicated_hash_key/,
  "duplicate-when": /^duplicated_when/,
  "ignored-magic-comment": /^(ignored_frozen|invalid_magic|shareable)/,
  "literal-in-condition": /^(literal_in_condition|integer_in_flip_flop)/,
  "mismatched-indentation": /^indentation/,
  "range-at-line-end": /^dot_dot_dot/,
  "reference-too-large": /^invalid_numbered/,
  "unused-value": /^void_statement/,
  "unused-variable": /^unused_local/,
};

function codeOf(type) {
  return Object.keys(PRISM_TYPES).find((code) => PRISM_TYPES[code].test(type)) ?? type.replaceAll("_", "-");
}

/** The warnings that only one side gives. Two are the same if their code and their end are. */
export function warningDifferences({ diagnostics, source }, prismWarnings) {
  const ours = new Set(diagnostics.map(({ code, end }) => `${code} up to byte ${source.byteOffset(end)}`));
  const theirs = new Set(prismWarnings.map(([type, end]) => `${codeOf(type)} up to byte ${end}`));
  const only = (who, rows, others) => [...rows].filter((row) => !others.has(row)).map((row) => `only ${who}: ${row}`);
  return [...only("we", ours, theirs), ...only("Prism", theirs, ours)];
}

function* requests(folders, { ruby, name = "", sample }) {
  for (const folder of folders) {
    for (const file of rubyFiles(folder).filter((path, index) => index % sample === 0 && path.includes(name))) {
      yield { name: file, sourceBase64: readFileSync(join(folder, file), "base64"), options: { ruby, partial: true } };
    }
  }
}

export async function run({ library, options, tally }) {
  let total = 0;
  for await (const record of askRuby("warnings.rb", requests([await gemList(), CORPUS], options))) {
    total += record.warnings.length;
    const result = library.parse(inputOf(record), { ...record.options, warnings: true });
    const differences = warningDifferences(result, record.warnings);
    tally.record("warnings", record.name, differences.length === 0 ? null : differences.slice(0, 5).join("\n  "));
  }
  console.log(`Prism gave ${total} warnings.`);
}
