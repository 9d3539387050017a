// What Rails does with a name.
import { EACH_KEY, keyword, type NameRow } from "./row.js";

const combined = (heads: string, tails: string): string =>
  heads
    .split(" ")
    .flatMap((head) => tails.split(" ").map((tail) => `${head}_${tail}`))
    .join(" ");

const FILTERS = combined("before after around", "action filter");
const ACTION_CALLBACKS = `${FILTERS} ${combined("skip prepend append", FILTERS)}`;
const CALLBACKS = [
  ACTION_CALLBACKS,
  combined("before after around", "save create update destroy perform enqueue deliver"),
  combined("before after", "validation commit subscribe unsubscribe"),
  combined("after", "initialize find touch rollback create_commit update_commit destroy_commit save_commit"),
  "validate",
].join(" ");
const VALIDATIONS = ["presence absence acceptance confirmation exclusion format inclusion", "length size numericality"]
  .concat("comparison uniqueness")
  .flatMap((checks) => checks.split(" ").map((check) => `validates_${check}_of`))
  .concat("validates validates! validates_associated validates_each")
  .join(" ");
const SINGULAR = "belongs_to has_one";
const PLURAL = "has_many has_and_belongs_to_many";
const ASSOCIATIONS = `${SINGULAR} ${PLURAL}`;
const NAMES_ITS_CLASS = keyword("class_name anonymous_class polymorphic through", "$_");
const ACCESSORS = (type: string): string => combined("cattr mattr thread_cattr thread_mattr", type);
/** As `presence: { if: :a }`. */
const optionsOfOption = (keys: string): string[] => keyword(keys).map((pairs) => `$$$, $_ => { ${pairs} }, $$$`);
const DELEGATED = "$$$, :$T, $$$, to: :$N, $$$";

export const RAILS_ROWS: readonly NameRow[] = [
  { calls: CALLBACKS, args: "$$$N", refers: "$N" },
  {
    calls: "set_callback skip_callback",
    args: ["$_, :before, $$$N", "$_, :after, $$$N", "$_, :around, $$$N"],
    refers: "$N",
  },
  {
    calls: `${CALLBACKS} ${VALIDATIONS} validates_with set_callback skip_callback`,
    args: keyword("if unless"),
    refers: "$N",
  },
  { calls: "validates validates!", args: optionsOfOption("if unless"), refers: "$N" },
  { calls: ACTION_CALLBACKS, args: keyword("only except"), refers: "$N" },
  { calls: `${VALIDATIONS} helper_method`, args: "$$$N", refers: "$N" },
  { calls: "rescue_from", args: keyword("with"), refers: "$N" },
  { calls: "rescue_from retry_on discard_on", args: "$$$N", refers: "$N", kind: "constant", of: "nesting" },
  { calls: "helper", args: "$$$N", refers: "${N|camelize}Helper", kind: "constant", of: "top" },
  { calls: "observe", args: "$$$N", refers: "${N|camelize}", kind: "constant", of: "top" },
  { calls: "validates validates!", args: EACH_KEY, refers: "${N|camelize}Validator", kind: "constant", of: "nesting" },
  {
    calls: "omniauth provider",
    args: ":$N, $$$",
    refers: "OmniAuth::Strategies::${N|camelize}",
    kind: "constant",
    of: "top",
  },
  { calls: "layout", args: ":$N, $$$", refers: "$N" },

  { calls: "delegate", args: "$$$N, $_ => $_, $$$", unless: keyword("prefix", "$_"), defines: "$N" },
  { calls: "delegate", args: ["$$$N, to: $O, $$$", "$$$N, :to => $O, $$$"], refers: "$N", of: "target" },
  { calls: "delegate", args: "$$$N, prefix: :$P, $$$", defines: "${P}_$N" },
  {
    calls: "delegate",
    args: ["$$$N, to: :$P, $$$, prefix: true, $$$", "$$$N, prefix: true, $$$, to: :$P, $$$"],
    defines: "${P}_$N",
  },
  {
    calls: "delegate",
    args: [`${DELEGATED}, prefix: true, $$$`, "$$$, :$T, $$$, prefix: true, $$$, to: :$N, $$$"],
    defines: "${N}_$T",
  },
  { calls: "delegate", args: keyword("to"), refers: "$N" },
  { calls: "delegate", args: keyword("to"), refers: "$N", kind: "constant", of: "nesting" },
  { calls: "delegate_missing_to", refers: "$N" },
  { calls: "alias_attribute", args: "$N, $_", defines: "$N $N= $N?" },
  { calls: "alias_attribute", args: "$_, $N", refers: "$N" },
  { calls: "class_attribute", args: "$$$N", defines: "$N $N= $N?" },
  { calls: "class_attribute", args: "$$$N", defines: "$N $N= $N?", of: "receiver" },
  ...(["instances", "receiver"] as const).flatMap((of) => [
    { calls: ACCESSORS("reader"), args: "$$$N", defines: "$N", of },
    { calls: ACCESSORS("writer"), args: "$$$N", defines: "$N=", of },
    { calls: ACCESSORS("accessor"), args: "$$$N", defines: "$N $N=", of },
  ]),
  { calls: combined("cattr mattr", "reader writer accessor"), args: "$$$N", refers: "@@$N", of: "receiver" },
  { calls: "constantize safe_constantize", on: "$N", args: "", refers: "$N", kind: "constant", of: "top" },

  // In routes, `scope` takes no body as an argument.
  { calls: "scope", args: [":$N, $_", ":$N, $_, &$_"], unless: "$_, $_ => $_, $$$", defines: "$N", of: "receiver" },
  { calls: ASSOCIATIONS, defines: "$N $N=" },
  { calls: SINGULAR, defines: "build_$N create_$N create_$N! reload_$N" },
  { calls: PLURAL, defines: "${N|singularize}_ids ${N|singularize}_ids=" },
  { calls: SINGULAR, unless: NAMES_ITS_CLASS, refers: "${N|camelize}", kind: "constant", of: "nesting" },
  { calls: PLURAL, unless: NAMES_ITS_CLASS, refers: "${N|singularize|camelize}", kind: "constant", of: "nesting" },
  { calls: "belongs_to", unless: keyword("foreign_key", "$_"), refers: "${N|underscore}_id" },
  {
    calls: `${ASSOCIATIONS} composed_of embeds_one embeds_many embedded_in has_paper_trail`,
    args: [...keyword("class_name source_type"), ...optionsOfOption("class_name")],
    refers: "$N",
    kind: "constant",
    of: "nesting",
  },
  { calls: ASSOCIATIONS, args: keyword("through before_add after_add before_remove after_remove"), refers: "$N" },
  { calls: ASSOCIATIONS, args: keyword("inverse_of source"), refers: "$N", of: "unknown" },
  { calls: "accepts_nested_attributes_for", args: "$$$N", defines: "${N}_attributes=", refers: "$N" },
  { calls: "accepts_nested_attributes_for", args: keyword("reject_if"), refers: "$N" },

  {
    calls: "includes preload eager_load left_joins left_outer_joins",
    args: ["$$$N", ...EACH_KEY, "$$$, $_ => $N, $$$"],
    refers: "$N",
    of: "unknown",
  },
  { calls: "joins", args: ["$$$, :$N, $$$", ...EACH_KEY, "$$$, $_ => $N, $$$"], refers: "$N", of: "unknown" },
  { calls: "as_json to_json serializable_hash", args: keyword("methods"), refers: "$N", of: "unknown" },

  { calls: "assigns", args: "$N", refers: "@$N", of: "unknown" },
  { calls: "[]", on: ["assigns", "view_assigns", "$_.view_assigns"], args: "$N", refers: "@$N", of: "unknown" },
  { calls: "assign", args: ":$N, $_", refers: "@$N", of: "unknown" },
];
