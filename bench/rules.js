// The rules of the rows `rules` and `corrections`, as each tool takes them. JSON is YAML.
import { COPS } from "../test/differential/cops.js";

/** Ruby's own methods, some common and some rare, as in a team's rules. */
const NAMES = `
  sort_by inject each_with_index flatten uniq zip group_by min_by take_while each_slice
  gsub scan tr center unpack fetch dig merge! instance_variable_get const_get
`
  .trim()
  .split(/\s+/);

/** Each means the same to rubyast and to ast-grep. */
const SHAPES = [
  (name) => `$R.${name}($A)`,
  (name) => `$R.${name}($A, $B)`,
  (name) => `$R.${name}($$$A).first`,
  (name) => `$R.${name}($$$A).nil?`,
  (name) => `$V = $R.${name}($$$A)`,
];

const PATTERNS = NAMES.flatMap((name) => SHAPES.map((shape) => shape(name)));
const CHECKS = PATTERNS.map((pattern, index) => ({ id: `rule-${index}`, pattern, message: "found" }));

export const CHECK_COUNT = CHECKS.length;
export const OUR_CHECKS = JSON.stringify({ rules: CHECKS });
export const AST_GREP_CHECKS = CHECKS.map(({ id, pattern, message }) =>
  JSON.stringify({ id, message, language: "ruby", severity: "error", rule: { pattern } }),
).join("\n---\n");

export const COP_NAMES = Object.keys(COPS);
export const OUR_CORRECTIONS = JSON.stringify({
  rules: Object.values(COPS)
    .flatMap(({ rules }) => rules)
    .map((rule, index) => ({ id: `rule-${index}`, ...rule })),
});
export const RUBOCOP_CONFIG = JSON.stringify({
  plugins: ["rubocop-performance"],
  AllCops: { TargetRubyVersion: 3.3, NewCops: "enable", SuggestExtensions: false },
});
