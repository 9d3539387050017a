// With `keepStyle`, new code has the punctuation that a person would write.
import { keepsStyle } from "./helpers.js";

keepsStyle("the parentheses of an operator go with it", [
  [
    "$X + 1",
    "$X.succ",
    `
    (count + 1).times { ring } │ count.succ.times { ring }
    puts (a + 1).to_s          │ puts a.succ.to_s
    puts((a + 1))              │ puts((a.succ))
    return(a + 1).abs          │ return a.succ.abs`,
  ],
  [
    "$A == $B",
    "$A.eql?($B)",
    `
    x = (a == b) && c │ x = a.eql?(b) && c
    x = !(a == b)     │ x = !a.eql?(b)
    y if (a == b)     │ y if (a.eql?(b))`,
  ],
  [
    "fresh? ? $A : $B",
    "$A",
    `
    list << (fresh? ? a : b) │ list << a
    (fresh? ? a + b : c) * 2 │ (a + b) * 2`,
  ],
]);

keepsStyle("statements that are a value get `begin` and `end`", [
  [
    "if fresh? then $$$A else $$$B end",
    "$$$A",
    `
    rate = if fresh? │ rate = begin
             # Slow. │   # Slow.
             warm    │   warm
             read    │   read
           else      │ end
             0       │
           end       │`,
  ],
  [
    "read($X)",
    "warm\nload($X)",
    `
    rate = read(1) │ rate = begin
                   │   warm
                   │   load(1)
                   │ end`,
  ],
]);

keepsStyle("a first argument that Ruby would warn about gets the parentheses of its call", [
  [
    "assert_equal $A, $B",
    "assert_equal $B, $A",
    `
    assert_equal a, -1       │ assert_equal(-1, a)
    assert_equal a, /b/      │ assert_equal(/b/, a)
    assert_equal a, -b.c + 1 │ assert_equal(-b.c + 1, a)
    assert_equal a, -> { 1 } │ assert_equal -> { 1 }, a`,
  ],
  [
    "$X.negated",
    "-$X",
    `
    assert_equal a.negated, 1 │ assert_equal(-a, 1)`,
  ],
  [
    "puts($A)",
    "puts $A",
    `
    puts(*lines) │ puts(*lines)
    puts(line)   │ puts line`,
  ],
]);

keepsStyle("a block goes to the call that took its name, in braces", [
  [
    "fake($X).$M()",
    "allow($X).to receive(:$M)",
    `
    fake(clock).now { noon } │ allow(clock).to receive(:now) { noon }`,
  ],
  [
    "fake($X).$M() { $$$B }",
    "allow($X).to receive(:$M) { $$$B }",
    `
    fake(clock).now do │ allow(clock).to receive(:now) {
      noon             │   noon
    end                │ }`,
  ],
]);

keepsStyle("a new keyword goes before `**options`", [
  [
    "f($$$A)",
    "f($$$A, k: 1)",
    `
    f(a, **options)            │ f(a, k: 1, **options)
    f(b: 1, **options, &block) │ f(b: 1, k: 1, **options, &block)
    f(**options, b: 1)         │ f(**options, b: 1, k: 1)`,
  ],
  [
    "f($$$A, old: $V)",
    "f($$$A, fresh: $V)",
    `
    f(**options, old: 1) │ f(**options, fresh: 1)`,
  ],
]);

keepsStyle("new braces are spaced as the file's others are", [
  [
    "get $A, $$$P",
    "get $A, params: { $$$P }",
    `
    user = {id: 1}   │ user = {id: 1}
    get :show, id: 1 │ get :show, params: {id: 1}`,
  ],
  [
    "get $A, $P",
    "get $A, params: $P",
    `
    user = {id: 1}   │ user = {id: 1}
    get :show, id: 1 │ get :show, params: {id: 1}`,
  ],
]);

keepsStyle("parentheses that only set an operator off go too", [
  [
    "$X.size > 0",
    "$X.any?",
    `
    x = (a.size > 0)      │ x = a.any?
    check (a.size > 0), 1 │ check a.any?, 1`,
  ],
]);

keepsStyle("`&.` is an operator too", [
  [
    "$X && $X.id",
    "$X&.id",
    `
    n = (user && user.id) || 0 │ n = (user&.id) || 0
    n = (user && user.id) + 1  │ n = user&.id + 1`,
  ],
]);
