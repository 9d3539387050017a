/** For each code of ours, the start of the types of Prism's warnings that it stands for. */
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

/** The warnings that only one of our result and Prism's has. Two are the same in code and in where they end. */
export function warningDifferences({ diagnostics, source }, prismResult) {
  const ours = diagnostics.map(({ code, end }) => `${code} up to byte ${source.byteOffset(end)}`);
  const theirs = prismResult.warnings.map(
    ({ type, location }) => `${codeOf(type)} up to byte ${location.startOffset + location.length}`,
  );
  const only = (who, rows, others) => rows.filter((row) => !others.has(row)).map((row) => `only ${who}: ${row}`);
  return [...only("we", ours, new Set(theirs)), ...only("Prism", theirs, new Set(ours))];
}
