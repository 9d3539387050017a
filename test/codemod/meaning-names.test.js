import { applies, refuses } from "../edit/verify/helpers.js";

applies("a method stays a call", [
  ["self.$M", "$M", "def m(a) = [self.a, self.b]", "def m(a) = [a(), b]"],
  ["self.$M", "$M", "a = self.a", "a = a()"],
  ["self.$M", "$M", "self.A::B", "A()::B"],
  ["self.$M", "$M", "a { self.it }", "a { it() }"],
  ["self.a", "a", "b in { a: }; self.a", "b in { a: }; a()"],
  ["send(:$M)", "$M", "a = 1; send(:a); send(:A)", "a = 1; a(); A()"],
  ["before :$M", "before { $M }", "a = 1; before :a", "a = 1; before { a() }"],
]);

applies("a symbol or label stays a symbol", [
  ["alias $A $B", "alias_method $A, $B", "alias + if; alias !@ a=", "alias_method :+, :if; alias_method :!, :a="],
  ["undef $A", "undef_method $A", "undef a", "undef_method :a"],
  ["f($K: $V)", "$K.g($V)", 'f(a:); f("b c": 1)', ':a.g(a); :"b c".g(1)'],
  ["f(:$K)", "g($K, [$K], &$K)", "f(:a)", "g(:a, [:a], &:a)"],
  ["f(:$K)", "g($K => 1, b: $K)", "f(:a)", "g(:a => 1, b: :a)"],
  ["f(:$K)", "b = $K", "f(:a)", "b = :a"],
]);

applies("a symbol can name a variable or a constant", [
  ["let(:$N) { $V }", "$N = $V; p($N)", "let(:a) { 1 }", "a = 1; p(a)"],
  ["binding.local_variable_get(:$N)", "p($N)", "a = 1; binding.local_variable_get(:a)", "a = 1; p(a)"],
  ["instance_variable_get(:$N)", "p($N)", "instance_variable_get(:@a)", "p(@a)"],
  ["const_get(:$N)", "$N", "const_get(:A)", "A"],
]);

applies("a rule can name a variable after a method", [
  ["use($R.$M)", "$M = $R.$M; use($M)", "use(a.b)", "b = a.b; use(b)"],
  ["def $M($$$P) = $B", "$M = ->($$$P) { $B }", "def a(b) = b", "a = ->(b) { b }"],
]);

applies("code lends its name where its value is not lost", [
  ["set($K, $V)", "set($K: $V)", 'set(:a, 1); set("b", 2)', "set(a: 1); set(b: 2)"],
  ["f($X)", "g(:$X, $X)", "f(a)", "g(:a, a)"],
  ["f($X)", "g($X:)", "f(a)", "g(a:)"],
  ["-> { $M }", ":$M", "-> { a }", ":a"],
]);

refuses("a name would change its kind", [
  ["self.$M += $V", "$M += $V", "self.a += 1", "would become a variable"],
  ["self.$M", "$M", "self.class", "cannot stand alone"],
  ["self.$M", "$M", "self.nil", "cannot stand alone"],
  ["send(:$M)", "$M", "send(:@a)", "cannot stand alone"],
  ["set($K, $V)", "set($K: $V)", "set(key, 1)", "stands for a name"],
  ["set($K, $V)", "set($K: $V)", "set(KEY, 1)", "stands for a name"],
  ["$H[$K]", "$H[:$K]", "h[key]", "stands for a name"],
  ["alias_method $A, $B", "alias $A $B", "alias_method a, :b", "stands for a name"],
  ["undef_method $A", "undef $A", "undef_method NAME", "stands for a name"],
]);

applies("a target is no read", [
  ...["self.a += 1", "self.a ||= 1", "self.a, b = 1", "for self.a in b do end", "begin; rescue => self.a; end"].map(
    (source) => ["self.$M", "$M", source, source],
  ),
  ["self.$M", "$M", "self.a.b += 1; self.c[0] = 1", "a.b += 1; c[0] = 1"],
]);

applies("a block stays with the call that stands for the matched one", [
  ["open($P)", "File.open($P).read", "open(a) { |f| f }", "File.open(a) { |f| f }.read"],
  ["open($P)", "log(File.open($P))", "open(a) { it }", "log(File.open(a) { it })"],
  ["open($P)", "URI($P).open", "open(a) { b }", "URI(a).open { b }"],
  ["open($P)", "read($P) if $P", "open(a) { b }", "read(a) { b } if a"],
  ["$R.keys.each", "$R.each_key", "a.keys.each { b }", "a.each_key { b }"],
  ["$R.fetch($K)", "$R.get(key($K))", "a.fetch(1) { b }", "a.get(key(1)) { b }"],
  ["self.$M", "$M", "a = 1; self.a { b }", "a = 1; a { b }"],
  ["$X.stub($M)", "allow($X).to receive($M)", "a.stub(:b) { c }", "allow(a).to receive(:b) { c }"],
]);

const NO_TAKER = "the replacement has no call to take it";

refuses("no call stands for the matched one, or several could", [
  ["$R.fetch($K)", "$R[$K]", "a.fetch(1) { b }", NO_TAKER],
  ["$R.fetch($K)", "$R[$K].dup", "a.fetch(1) { b }", NO_TAKER],
  ["$R.any?", "!$R.empty?", "a.any? { b }", NO_TAKER],
  ["$R.detect", "$R.find.name", "a.detect { b }", NO_TAKER],
  ["open($P)", "Pathname($P).read", "open(a) { b }", NO_TAKER],
  ["open($P)", "check($P); read($P)", "open(a) { b }", NO_TAKER],
  ["open($P)", "$P", "open(a) { b }", NO_TAKER],
  ["open($P)", "", "open(a) { b }", NO_TAKER],
]);
