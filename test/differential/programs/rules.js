// Rules that keep the meaning of a generated program, as long as its variables and jumps keep theirs.

const LOCAL = /^\w+$/;
/** `redo` would test the condition again. */
const hasNoRedo = ({ text }) => !text.includes("redo");

export const RULES = [
  // Loops
  ["while true do $$$B end", "loop do\n  $$$B\nend"],
  ["loop do $$$B end", "while true\n  $$$B\nend"],
  ["while $C do $$$B end", "loop do\n  break unless $C\n  $$$B\nend", hasNoRedo],
  ["until $C do $$$B end", "while !$C\n  $$$B\nend"],
  ["for $I in $X do $$$B end", "$X.each do |$I|\n  $$$B\nend"],
  ["$X.each { |$I| $$$B }", "for $I in $X\n  $$$B\nend"],
  ["$X.each { $$$B }", "$X.each_entry { $$$B }"],
  // Names
  ["self.$M", "$M"],
  ["self.$M($$$A)", "$M($$$A)"],
  ["self.a", "a"],
  ["send(:$M)", "$M"],
  ["alias $A $B", "alias_method $A, $B"],
  // Scopes that come and go
  ["once { $$$B }", "$$$B"],
  ["show($X)", "once { show($X) }"],
  ["show($X)", "-> { show($X) }.call"],
  ["show($X)", "$X.then { |b| show(b) }"],
  ["pair($A, $B)", "$A.then { pair(it, $B) }"],
  ["pair($A, $B)", "$A.then { |c| pair(c, $B) }"],
  ["begin; $$$B; end", "once do\n  $$$B\nend"],
  ["$X.then { |$V| $$$B }", "$V = $X\n$$$B"],
  ["lambda { $$$B }.call", "once { $$$B }"],
  ["proc { $$$B }.call", "begin\n  $$$B\nend"],
  ["lambda { $$$B }", "-> { $$$B }"],
  ["-> { $$$B }", "lambda { $$$B }"],
  ["proc { $$$B }", "Proc.new { $$$B }"],
  ["later { $$$B }", "keep(proc { $$$B })"],
  ["def $M($$$P); $$$B; end", "define_method(:$M) do |$$$P|\n  $$$B\nend"],
  ["define_method(:$M) { |$$$P| $$$B }", "def $M($$$P)\n  $$$B\nend"],
  // The order of the text, which decides where a variable starts
  ["if $C then $B end", "$B if $C"],
  ["$B if $C", "if $C\n  $B\nend"],
  ["$B unless $C", "unless $C\n  $B\nend"],
  ["$B while $C", "while $C\n  $B\nend"],
  ["$C ? $A : $B", "!$C ? $B : $A"],
  ["if $C then $$$A else $$$B end", "unless $C\n  $$$B\nelse\n  $$$A\nend"],
  ["$A rescue $B", "begin\n  $A\nrescue\n  $B\nend"],
  ["if false then $$$B end", "nil"],
  // Symbol procs
  ["$R.map(&:$M)", "$R.map { it.$M }"],
  ["$R.map(&:$M)", "$R.map { _1.$M }"],
  ["$R.map(&:$M)", "$R.map { |a| a.$M }"],
  ["$R.map { |$V| $V.$M }", "$R.map(&:$M)"],
  ["$R.map { it.$M }", "$R.map(&:$M)"],
  // Assignments, captures and patterns
  ["$X ||= $V", "$X || $X = $V", { X: LOCAL }],
  ["$X &&= $V", "$X = $X && $V", { X: LOCAL }],
  ["$X -= $V", "$X = $X - $V"],
  ["$X = $X - $V", "$X -= $V"],
  ["$R =~ $S", "$R.match?($S) ? 0 : nil"],
  ["$R =~ $S", "$S =~ $R"],
  ["/(?<a>\\d)/", "Regexp.new('(?<a>\\d)')"],
  ["$X => $V", "($V = $X; nil)", { V: LOCAL }],
  ["case $X; in $V then $$$B; end", "$V = $X\n$$$B"],
  ["case $X; in $V then $$$B; end", "[$X].map { |$V| $$$B }.first"],
  // Temporaries
  ["pair($A, $B)", "(d = $A; flipped($B, d))"],
  ["show($X)", "(for c in [$X] do show(c) end).first"],
  ["$A rescue $B", "begin\n  $A\nrescue => a\n  $B\nend"],
  ["$A || $B", "(e = $A) ? e : $B"],
  // A block or a keyword that the pattern does not mention
  ["visit($X)", "[self.visit($X)].first"],
  ["visit($X)", "true && relay($X)"],
  ["options($$$A)", "options($$$A, step: 1)"],
].map(([pattern, replacement, where]) => ({ pattern, replacement, where }));
