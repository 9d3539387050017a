// With `keepStyle`, each comment has an owner: it moves with that code, and goes when that goes.
import { expect, test } from "vitest";
import { build, parse, reprint, rewrite, ruby, transform } from "../../src/index.js";
import { beforeAndAfter, keepsStyle, lines } from "./helpers.js";

keepsStyle("the comments of deleted code go with it", [
  [
    "def legacy; $$$; end",
    "",
    `
    class Kiln               │ class Kiln
      # Warms the kiln.      │   def fire = 2
      def legacy             │ end
        # Slowly.            │
        warm(1) # one degree │
      end # old              │
                             │
      def fire = 2           │
    end                      │`,
  ],
  [
    "if fast? then $$$A else $$$B end",
    "$$$A",
    `
    # The total.                    │ # The total.
    if fast? # since May            │ # Cached.
      # Cached.                     │ quick
      quick                         │
    else # before that              │
      # Reads every row.            │
      slow # rubocop:disable Lint/A │
      # Never twice.                │
    end # fast?                     │`,
  ],
  [
    "if fast? then $$$A else $$$B end",
    "measure { $$$A }",
    `
    if fast?             │ measure {
      quick              │   quick
    else                 │ }
      # Reads every row. │
      slow # twice       │
    end                  │`,
  ],
  [
    "cache: $_",
    "",
    `
    OPTIONS = {                │ OPTIONS = {
      # Leaks.                 │   timeout: 5 # seconds
      cache: false, # for now  │ }
      timeout: 5 # seconds     │ run(tries: 2)
    }                          │ run a
    run(cache: 1, # cold       │ run(a) # nightly
        tries: 2)              │
    run a,                     │
        cache: 1 # cold        │
    run(a, cache: 1) # nightly │`,
  ],
  [
    "when 1",
    "",
    `
    case a        │ case a
    # One.        │ # Two.
    when 1 # rare │ when 2
      b           │   c
    # Two.        │ end
    when 2        │
      c           │
    end           │`,
  ],
  [
    "$R.all",
    "$R",
    `
    User            │ User
      # Everybody.  │   # By age.
      .all # really │   .order(:age)
      # By age.     │
      .order(:age)  │`,
  ],
]);

keepsStyle("a comment that is about more than the deleted code stays", [
  [
    "log($$$)",
    "",
    `
    def run              │ def run
      # == Steps ==      │   # == Steps ==
                         │
      log 1              │   work # hard
      work; log 2 # hard │   # Done.
      log 3              │ end
      # Done.            │
    end                  │`,
  ],
  [
    'require "a"',
    "",
    `
    # Copyright the authors. │ # Copyright the authors.
    # All rights reserved.   │ # All rights reserved.
    require "a"              │ require "b"
    require "b"              │`,
  ],
  [
    'require "a"',
    "",
    `
    # frozen_string_literal: true │ # frozen_string_literal: true
    # For the parser.             │ require "b"
    require "a"                   │
    require "b"                   │`,
  ],
  [
    "legacy",
    "",
    `
    # rubocop:disable Style/A │ a
    legacy                    │ # rubocop:disable Style/B
    # rubocop:enable Style/A  │ b
    a                         │ # rubocop:enable Style/B
    # rubocop:disable Style/B │
    legacy                    │
    b                         │
    # rubocop:enable Style/B  │`,
  ],
]);

keepsStyle("the comments of code that is only folded stay", [
  [
    "if $X; $X.$M; end",
    "$X&.$M",
    `
    if user              │ # Refresh.
      # Refresh.         │ user&.touch # cheap
      user.touch # cheap │
    end                  │`,
  ],
  [
    "lock; check",
    "lock_and_check",
    `
    # First.  │ # First.
    lock      │ # Second.
    # Second. │ lock_and_check
    check     │ finish
    finish    │`,
  ],
  [
    "$A.each { |$X| $$$B }; $A.each { |$X| $$$C }",
    "$A.each { |$X| $$$B; $$$C }",
    `
    rows.each do |row| │ rows.each do |row|
      check row        │   check row
    end                │   # In file order.
    # In file order.   │   store row
    rows.each do |row| │ end
      store row        │
    end                │`,
  ],
]);

keepsStyle("a comment moves with its owner", [
  [
    "class Bill; $$$B; end",
    "module Money\n  class Bill\n    $$$B\n  end\nend",
    `
    # One order.  │ module Money
    class Bill    │   # One order.
      def sum = 1 │   class Bill
    end           │     def sum = 1
                  │   end
                  │ end`,
  ],
  [
    "unless $C then $$$A else $$$B end",
    "if $C then $$$B else $$$A end",
    `
    unless paid    │ if paid
      remind       │   # in full
    else # in full │   thank
      thank        │ else
    end            │   remind
                   │ end`,
  ],
]);

keepsStyle("a Sorbet signature belongs to its method", [
  [
    "def legacy; $$$; end",
    "",
    `
    # The old way.           │ def label = "k"
    sig { returns(Integer) } │
    def legacy = 1           │
                             │
    def label = "k"          │`,
  ],
  [
    "def self.$M; $$$B; end",
    "class << self\n  def $M\n    $$$B\n  end\nend",
    `
    # A new kiln.  │ class << self
    sig { void }   │   # A new kiln.
    def self.build │   sig { void }
      new          │   def build
    end            │     new
                   │   end
                   │ end`,
  ],
  [
    "def a; $$$B; end",
    "private def a\n  $$$B\nend",
    `
    sig { void } │ sig { void }
    def a        │ private def a
      1          │   1
    end          │ end`,
  ],
]);

test("the result counts the comments that went", () => {
  const source = lines("# Why.", "debug # here", "run # on");
  const rule = { pattern: "debug", replacement: "" };
  expect(rewrite(source, { ...rule, keepStyle: true }).droppedComments).toBe(2);
  expect(rewrite(source, rule)).not.toHaveProperty("droppedComments");
});

test("in `reprint`, a doc comment stays on its class", () => {
  const [before, after] = beforeAndAfter(`
    # frozen_string_literal: true │ # frozen_string_literal: true
                                  │
    # Holds the cargo.            │ require "json"
    class Crate                   │
    end                           │ # Holds the cargo.
                                  │ class Crate
                                  │ end`);
  const parsed = parse(before);
  expect(reprint(parsed, build.statements([ruby`require "json"`, parsed.ast]))).toBe(after);
});

test("in `reprint`, the comments of a statement go with it", () => {
  const [before, after] = beforeAndAfter(`
    def run         │ def run
      # For now.    │   work # hard
      debug # noisy │ end
      work # hard   │
    end             │`);
  const parsed = parse(before);
  expect(
    reprint(
      parsed,
      transform(parsed.ast, (node) => (node.methodName === "debug" ? null : node)),
    ),
  ).toBe(after);
});

keepsStyle("only code that is gone counts as deleted", [
  [
    "def a; $B; end",
    "def a = $B",
    `
    # The answer.  │ # The answer.
    def a # cached │ def a = 1 # cached
      1            │
    end            │`,
  ],
  [
    "module Old; $$$B; end",
    "$$$B",
    `
    # The old namespace. │ # One order.
    module Old           │ class Bill
      # One order.       │ end
      class Bill         │
      end                │
    end                  │`,
  ],
  [
    "post $A, $H",
    "post $A, params: $H",
    `
    post :save, name: 1, # one │ post :save, params: { name: 1, # one
                # Two.         │                       # Two.
                size: 2        │                       size: 2 }`,
  ],
]);

keepsStyle("what an anonymous metavariable matched is deleted too", [
  [
    "f($A, $_, $C)",
    "g($A, $C)",
    `
    f(a, # first  │ g(a, # first
      b, # second │   c)
      c)          │`,
  ],
  [
    "def old; $$$; end",
    'def old\n  raise "gone"\nend',
    `
    # For version 1. │ # For version 1.
    def old          │ def old
      # Twice.       │   raise "gone"
      warm(2) # slow │ end
    end              │`,
  ],
]);

keepsStyle("a comment at `else` is about the whole branch", [
  [
    "log",
    "",
    `
    if a           │ if a
      b            │   b
    else # offline │ else # offline
      log          │   c
      c            │ end
    end            │`,
  ],
]);

keepsStyle("no blank line is left where comments went", [
  [
    "log",
    "",
    `
    def a                       │ def a
      b                         │   b
                                │ end
      # rubocop:disable Style/A │
      log                       │
      # rubocop:enable Style/A  │
    end                         │`,
  ],
]);

test("in a template, the comment of a deleted statement goes with its tag", () => {
  const rule = { pattern: "log", replacement: "", keepStyle: true };
  expect(rewrite(lines("<% log # noisy %>", "text"), rule, { template: "erb" }).code).toBe(lines("text"));
});

keepsStyle("a line that only loses a bracket keeps its comment", [
  [
    "$T.to($R).$LINK($$$A)",
    "$T.to $R.$LINK($$$A)",
    `
    api.to(get(:a)             │ api.to get(:a)
      .with("b")) # first page │   .with("b") # first page
      .twice                   │   .twice`,
  ],
]);
