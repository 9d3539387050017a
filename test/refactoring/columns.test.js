import { describe, expect, test } from "vitest";
import { renamed } from "./refactoring.js";

const after = (text, from, to) => renamed({ "a.rb": text }, from, to).files["a.rb"];

describe("a column follows the width of a new name, and comes back", () => {
  test.each([
    ["assignments", "@a   = 1\n@bbb = 2\n", "@total = 1\n@bbb   = 2\n"],
    ["a name that fits", "@a       = 1\n@address = 2\n", "@total   = 1\n@address = 2\n"],
    ["two columns", "@a   = 10 # x\n@bbb = 2  # y\n", "@total = 10 # x\n@bbb   = 2  # y\n"],
    ["comments after two blanks", "f(@a)   # x\ng(1,2)  # y\n", "f(@total)  # x\ng(1,2)     # y\n"],
    ["beside another operator", "@bbb = 1\n@a   = []\n@a << 2\n", "@bbb   = 1\n@total = []\n@total << 2\n"],
    ["lines that all change", "@a   = 1\nbbbb = @a\n", "@total = 1\nbbbb   = @total\n"],
    ["keys", "f(@a   => 1,\n  :bbb => 2)\n", "f(@total => 1,\n  :bbb   => 2)\n"],
    ["modifiers", "f(@a)  if b\nf(123) if c\n", "f(@total) if b\nf(123)    if c\n"],
    ["operators", "@a    ||\nb.ccc ||\nd\n", "@total ||\nb.ccc  ||\nd\n"],
    ["Windows line breaks", "@a   = 1\r\n@bbb = 2\r\n", "@total = 1\r\n@bbb   = 2\r\n"],
  ])("%s", (_, short, long) => {
    const defined = (text, name) => `${name} = 0\n\n${text}`;
    expect(after(defined(short, "@a"), "@a", "@total")).toBe(defined(long, "@total"));
    expect(after(defined(long, "@total"), "@total", "@a")).toBe(defined(short, "@a"));
  });
});

describe("the other lines stay", () => {
  test("of a column with room to spare", () => {
    expect(after("@aa      = 1\n@b       = 2\n", "@aa", "@a")).toBe("@a       = 1\n@b       = 2\n");
    expect(after("@a     = 1\n@b     = 2\n", "@a", "@address")).toBe("@address = 1\n@b     = 2\n");
    expect(after("@address = 1\n@b     = 2\n", "@address", "@a")).toBe("@a     = 1\n@b     = 2\n");
  });

  test("of a long column, which the name joins again", () => {
    const rows = "@bbb = 2\n@c   = 3\n".repeat(5);
    expect(after(`@a   = 1\n${rows}`, "@a", "@total")).toBe(`@total = 1\n${rows}`);
    expect(after(`@total = 1\n${rows}`, "@total", "@a")).toBe(`@a   = 1\n${rows}`);
  });

  test("where a line hangs on one of them", () => {
    const rest = "@bbb = f(1,\n         2)\n";
    expect(after(`@a   = 1\n${rest}`, "@a", "@total")).toBe(`@total = 1\n${rest}`);
  });

  test("that stand in the column by chance", () => {
    const text = (rows) => `def f(x = 1)\n${rows}end\n`;
    expect(after(text("  @a    = 1\n  bbbbb = 2\n"), "@a", "@address")).toBe(text("  @address = 1\n  bbbbb    = 2\n"));
    const table = "f 1,    2\nf 1000, 2\n";
    expect(after(`@a = 1, 2\n${table}`, "@a", "@total")).toBe(`@total = 1, 2\n${table}`);
  });

  test("in a heredoc", () => {
    const text = (name) => `${name} = 0\n<<~A\n  #{${name}}   = 1\n  abcdefg = 2\nA\n`;
    expect(after(text("@a"), "@a", "@total")).toBe(text("@total"));
  });
});
