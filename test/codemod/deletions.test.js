// What becomes of the lines and comments of code that a rule drops, without `keepStyle`.
import { rewrites } from "./helpers.js";

rewrites("an empty replacement deletes a statement", [
  [
    "f",
    "",
    `
    def m │ def m
      f   │ end
    end   │`,
  ],
  ["f", "", "f\nf\n", ""],
  ["f", "", "a\nf", "a"],
  ["f", "", "\ufefff\na\n", "\ufeffa\n"],
  [
    "f",
    "",
    `
    a; f; b │ a; b
    f; a    │ a
    a; f    │ a
    f; f    │
      f;    │`,
  ],
  [
    "f",
    "",
    `
    a { f }       │ a { }
    a { b; f }    │ a { b }
    def m; f; end │ def m; end`,
  ],
  [
    "f",
    "",
    `
      f # why  │   # why
    a; f # why │ a # why`,
  ],
  [
    "f { $$$ }",
    "",
    `
    a            │ a
      f do # one │   # one
        b # two  │   # two
      end        │ c
    c            │`,
  ],
  [
    "f",
    "",
    `
    if a          │ if a
      f           │ else
    else          │   b
      b           │ end
    end           │ case a
    case a        │ when 1 then
    when 1 then f │ end
    end           │`,
  ],
  [
    "f",
    "",
    `
    begin  │ begin
      f    │ rescue
    rescue │ ensure
      f    │ end
    ensure │
      f    │
    end    │`,
  ],
  [
    "a; b",
    "",
    `
    x │ x
    a │ y
    b │
    y │`,
  ],
  ["f", "# gone", "  f\n", "  # gone\n"],
]);

rewrites("no comment is lost", [
  [
    "if $C then $B end",
    "$B if $C",
    `
      if a      │   # one
        # one   │   b if a # two
        b # two │
      end       │`,
  ],
  [
    "if $C then $B end",
    "$B if $C",
    `
    if a # one │ # one
      b # two  │ # two
      # three  │ # three
    end # four │ b if a # four`,
  ],
  [
    "if $C then $B end",
    "$B if $C",
    `
    if a   │ =begin
    =begin │ c
    c      │ =end
    =end   │ b if a
      b    │
    end    │`,
  ],
  [
    "f { $$$B }",
    "g do\n  $$$B\nend",
    `
    f do # one   │ g do # one
      # two      │   # two
                 │
      a          │   a
      b  # three │   b  # three
                 │
      # four     │   # four
    end          │ end`,
  ],
  [
    "f { |$V| $$$B }",
    "g { |$V| $$$B }",
    `
    f do |x| # one │ g { |x| # one
      # two        │   # two
      a            │   a
      b # three    │   b # three
      # four       │   # four
    end            │ }`,
  ],
  [
    "f { $$$B }",
    "g do\n  $$$B\nend",
    `
    f do        │ g do
      # nothing │   # nothing
    end         │ end`,
  ],
  [
    "if !$C then $$$A else $$$B end",
    "if $C\n  $$$B\nelse\n  $$$A\nend",
    `
    if !c     │ if c
      # one   │   # three
      a # two │   b
    else      │   # four
      # three │ else
      b       │   # one
      # four  │   a # two
    end       │ end`,
  ],
  [
    "f($A, $B)",
    "f($B, $A)",
    `
    x = f(a, # one │ x = f(b, a).c # one
          b).c     │`,
  ],
  [
    "f($A, $B)",
    "f($A)",
    `
    f(a, [     │ # one
      1, # one │ f(a)
    ])         │`,
  ],
  [
    "$X.a.b",
    "$X.c",
    `
    x          │ # one
      .a # one │ # two
      # two    │ x.c
      .b       │`,
  ],
  [
    "f($X)",
    "g($X)",
    `
    a = 'x  │ # one
    y' + \\  │ a = 'x
      f(    │ y' + \\
      # one │   g(1)
      1)    │`,
  ],
  [
    "f($X)",
    "g($X)",
    `
    <<A        │ # one
    #{f( # one │ <<A
    1)}        │ #{g(1)}
    A          │ A`,
  ],
  [
    "f($X)",
    "g($X) # new",
    `
    f(1).h     │ g(1).h # new
    f(2) # old │ # new
               │ g(2) # old`,
  ],
  [
    "f($X)",
    "# new\ng($X)",
    `
      x = f(1) │   # new
               │   x = g(1)`,
  ],
  [
    "a; b",
    "c",
    `
    a # one │ # two
    # two   │ c # one
    b       │`,
  ],
]);
