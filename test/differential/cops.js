// Cops of RuboCop whose correction some rules can state. `needs` tells the files that are worth asking about.
const cop = (needs, ...rules) => ({
  needs,
  rules: rules.map(([pattern, replacement, where]) => ({ pattern, replacement, where })),
});

/** The rule for a call with a block, and for one with `&block`. */
const withAnyBlock = (before, after) => [
  [before("{ |$$$P| $$$B }"), after("{ |$$$P| $$$B }")],
  [before("(&$B)"), after("(&$B)")],
];

const joined = (first, second, both) =>
  withAnyBlock(
    (block) => `$R.${first}${block}.${second}`,
    (block) => `$R.${both}${block}`,
  );

export const COPS = {
  "Performance/FlatMap": cop(
    /flatten\(1\)/,
    ...joined("map", "flatten(1)", "flat_map"),
    ...joined("collect", "flatten(1)", "flat_map"),
  ),
  "Performance/Detect": cop(
    /(select|find_all)[^]*\.first/,
    ...joined("select", "first", "find"),
    ...joined("find_all", "first", "find"),
  ),
  "Performance/MapCompact": cop(
    /\.compact\b/,
    ...joined("map", "compact", "filter_map"),
    ...joined("collect", "compact", "filter_map"),
  ),
  "Performance/Count": cop(
    /select[^]*\.(size|count|length)/,
    ...["size", "count", "length"].flatMap((name) => joined("select", name, "count")),
  ),
  "Performance/ReverseEach": cop(/reverse\s*\.each/, ["$R.reverse.each($$$A)", "$R.reverse_each($$$A)"]),
  "Lint/DeprecatedClassMethods": cop(
    /exists\?|ENV\.(dup|clone)|iterator\?/,
    ["File.exists?($P)", "File.exist?($P)"],
    ["Dir.exists?($P)", "Dir.exist?($P)"],
    ["ENV.dup", "ENV.to_h"],
    ["ENV.clone", "ENV.to_h"],
  ),
  "Style/PreferredHashMethods": cop(/has_key\?/, ["$R.has_key?($K)", "$R.key?($K)"]),
  "Style/ClassCheck": cop(/kind_of\?/, ["$R.kind_of?($C)", "$R.is_a?($C)"]),
  "Style/HashEachMethods": cop(
    /(keys|values)\s*\.each\b/,
    ["$R.keys.each($$$A)", "$R.each_key($$$A)"],
    ["$R.values.each($$$A)", "$R.each_value($$$A)"],
  ),
  "Style/NilComparison": cop(/== nil/, ["$A == nil", "$A.nil?"]),
  "Style/NegatedIf": cop(/if !/, ["$B if !$C", "$B unless $C"], ["if !$C then $$$B end", "unless $C then $$$B end"]),
  "Style/Not": cop(/(if|unless|and|or|while) not\b/, ["not $A", "!$A"]),
  "Style/InfiniteLoop": cop(/while true/, ["while true do $$$B end", "loop do $$$B end"]),
  "Style/For": cop(/^\s*for .* in /m, ["for $V in $R do $$$B end", "$R.each do |$V| $$$B end"]),
  "Style/Proc": cop(/Proc\.new/, ["Proc.new", "proc"]),
  "Style/RaiseArgs": cop(/raise[ (][\w:]+\.new/, ["raise $C.new($M)", "raise $C, $M"]),
  "Style/SelfAssignment": cop(/(\S+) = \1 [+-]/, ["$X = $X + $V", "$X += $V"], ["$X = $X - $V", "$X -= $V"]),
  "Style/SymbolProc": cop(/\|(\w+)\|\s*\1\.\w+\??\s*(\}|end)/, ["$R.$M { |$X| $X.$N }", "$R.$M(&:$N)"]),
};
