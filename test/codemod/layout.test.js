import { rewrites } from "./helpers.js";

rewrites("the body of a heredoc goes where its opener goes", [
  [
    "f($X)",
    "g($X)",
    `
    f(<<~A) │ g(<<~A)
      a     │   a
    A       │ A
    b       │ b`,
  ],
  [
    "f($A, $B)",
    "f($B, $A)",
    `
    f(<<A, <<B) │ f(<<B, <<A)
    a           │ b
    A           │ B
    b           │ a
    B           │ A`,
  ],
  [
    "f($A, $B)",
    "f($A)",
    `
    g(<<X, f(1, <<A), <<Y) │ g(<<X, f(1), <<Y)
    x                      │ x
    X                      │ X
    a                      │ y
    A                      │ Y
    y                      │
    Y                      │`,
  ],
  [
    "f($X)",
    "g($X, $X)",
    `
    f(<<A) │ g(<<A, <<A)
    a      │ a
    A      │ A
           │ a
           │ A`,
  ],
  [
    "f($X)",
    "g do\n  h($X)\nend",
    `
    f(<<A) # c │ g do
    a          │   h(<<A)
    A          │ a
               │ A
               │ end # c`,
  ],
  [
    "f { $B }",
    "g($B)",
    `
    f do   │ g(<<~A).h
      <<~A │     a
        a  │   A
      A    │
    end.h  │`,
  ],
  [
    "f($X)",
    "g do\n  $X\nend",
    `
    h(<<A, f(1)) │ h(<<A, g do
    a            │ a
    A            │ A
                 │   1
                 │ end)`,
  ],
  [
    "f($X)",
    "g($X)",
    `
    <<A       │ <<A
    #{f(<<B)} │ #{g(<<B)}
    b         │ b
    B         │ B
    #{f(1)}   │ #{g(1)}
    A         │ A`,
  ],
  [
    "f($X)",
    "[$X]",
    `
    f(<<A)  │ [<<A]
    #{f(1)} │ #{[1]}
    A       │ A`,
  ],
  [
    "f($X)",
    "g(<<~SQL)\n  a #{$X}\nSQL",
    `
    x = f(1).h │ x = g(<<~SQL).h
    y          │   a #{1}
               │ SQL
               │ y`,
  ],
  ["f($X)", "g($X)", "f(<<A)\na\nA", "g(<<A)\na\nA"],
  ["f($X)", "g", "f(<<A)\na\nA", "g"],
  [
    "f($X)",
    "g($X)",
    `
    f(<<A) │ g(<<A)
    A      │ A`,
  ],
  [
    "f($_)",
    "",
    `
    a      │ a
    f(<<A) │ b
    a      │
    A      │
    b      │`,
  ],
  [
    '"a\\n"',
    "A",
    `
    f(<<~X) │ f(A)
      a     │
    X       │`,
  ],
  [
    "$X.strip_heredoc",
    "$X",
    `
    f(<<-A.strip_heredoc, 1) │ f(<<-A, 1)
      a                      │   a
      A                      │   A`,
  ],
  [
    "$X.a.b",
    "$X.c",
    `
    <<A  │ <<A.c
    a    │ a
    A    │ A
      .a │ d
      .b │
    d    │`,
  ],
  [
    "if $C then $B end",
    "$B if $C",
    `
    if a(<<A) │ b(<<B) if a(<<A)
    a         │ b
    A         │ B
      b(<<B)  │ a
    b         │ A
    B         │
    end       │`,
  ],
]);

rewrites("lines are indented anew, and the content of literals never", [
  [
    "f($X)",
    "if $X\n  g\nend",
    `
    def m  │ def m
      f(1) │   if 1
    end    │     g
           │   end
           │ end`,
  ],
  ["f($X)", "\n    if $X\n      g\n    end\n  ", "\tf(1)\n", "\tif 1\n\t  g\n\tend\n"],
  [
    "f { $$$B }",
    "$$$B",
    `
    def m    │ def m
      f do   │   a
        a    │
             │   if b
        if b │     c
          c  │   end
        end  │ end
      end    │
    end      │`,
  ],
  [
    "f { $$$B }",
    "g do\n  h do\n    $$$B\n  end\nend",
    `
    f do      │ g do
      a 'x    │   h do
      y', <<A │     a 'x
      z       │   y', <<A
    A         │   z
      b %w[   │ A
        c     │     b %w[
      ]       │       c
    =begin    │     ]
     d        │ =begin
    =end      │  d
      e       │ =end
    end       │     e
              │   end
              │ end`,
  ],
  [
    "f($X)",
    "g('a\nb', $X)",
    `
      f(1) │   g('a
           │ b', 1)`,
  ],
  [
    "f { |$V| $$$B }",
    "g { |$V| $$$B }",
    `
      f do |x| │   g { |x|
        a      │     a
        b      │     b
      end      │   }`,
  ],
  ["f { $$$B }", "def m; $$$B; end", "f do\n\ta\n\tb\nend\n", "def m\n\ta\n\tb\nend\n"],
  [
    "f { $$$B }",
    "g { $$$B }",
    `
    f do       │ g { a }
      a        │ g { a; b }
    end        │
    f { a; b } │`,
  ],
  [
    "$B if $C",
    "if $C\n  $B\nend",
    `
    a do     │ if c
      b      │   a do
    end if c │     b
             │   end
             │ end`,
  ],
  [
    "f { $$$B }",
    "g do\n  $$$B\nend",
    `
    f do   │ g do
      f do │   g do
        a  │     a
      end  │   end
    end    │ end`,
  ],
  [
    "$R.where($X).first",
    "$R.find_by($X)",
    `
    a           │ a.find_by(1)
      .where(1) │
      .first    │`,
  ],
  [
    "$R.where($X).first",
    "$R.find_by($X)",
    `
    a           │ a
      .b        │   .b
      .where(1) │   .find_by(1)
      .first    │`,
  ],
  [
    "f { $$$B }",
    "g do\n  $$$B\nend",
    `
    f do     │ g do
      a      │   a
    rescue E │ rescue E
      b      │   b
    end      │ end`,
  ],
  [
    "f { $$$B }",
    "g { $$$B }",
    `
    f do   │ g {
      a    │   begin
    ensure │     a
      b    │   ensure
    end    │     b
           │   end
           │ }`,
  ],
  [
    "f { $$$B }",
    "$$$B",
    `
    f do   │ begin
      a    │   a
    rescue │ rescue
      b    │   b
    end    │ end`,
  ],
  ["f { $$$B }", "$$$B", "x = f { a; b }", "x = (a; b)"],
  [
    "f { $$$B }",
    "begin\n  $$$B\nend",
    `
    f do   │ begin
      a    │   a
    rescue │ rescue
      b    │   b
    end    │ end`,
  ],
  [
    "f { $$$B }",
    "$$$B",
    `
    def m    │ def m
      f do   │   a
        a    │ rescue
      rescue │   b
        b    │ end
      end    │
    end      │`,
  ],
  [
    "f($X)",
    'g(<<A, "b\na\nA\n#{$X}")',
    `
    f(1) │ g(<<A, "b
         │ a
         │ A
         │ #{1}")`,
  ],
]);

rewrites("line ends and the ends of the file stay", [
  ["f($X)", "a\nb($X)", "x\r\nf(1)\r\n", "x\r\na\r\nb(1)\r\n"],
  ["f($X)", "a\nb($X)", "x\r\nf(1)", "x\r\na\r\nb(1)"],
  ["f($X)", "a\r\nb($X)", "x\r\ny\nf(1)\n", "x\r\ny\na\nb(1)\n"],
  ["f($A, $B)", "f($B, $A)", "f(<<A, <<B)\r\na\r\nA\r\nb\r\nB\r\n", "f(<<B, <<A)\r\nb\r\nB\r\na\r\nA\r\n"],
  ["f", "", "a\r\n  f\r\nb\r\n", "a\r\nb\r\n"],
  ["if $C then $B end", "$B if $C", "\ufeffif a\r\n  # c\r\n  b\r\nend\r\n", "\ufeff# c\r\nb if a\r\n"],
  ["f", "g", "f  \n\n\f\n__END__\nf \r\n\\", "g  \n\n\f\n__END__\nf \r\n\\"],
  ["f", "g", "f # c", "g # c"],
  ["f", "g", "f\r\n\r\n  ", "g\r\n\r\n  "],
  ["f($X)", "g($X, __LINE__)", "f(__FILE__)", "g(__FILE__, __LINE__)"],
]);
