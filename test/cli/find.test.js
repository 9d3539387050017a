import { describe, expect, test } from "vitest";
import { groupedLines } from "../../src/cli/codemod/match-lines.js";
import { PLAIN } from "../../src/cli/output/palette.js";
import { find } from "../../src/index.js";
import { folderWith, jsonLines, rubyast } from "./helpers.js";

const files = { "a.rb": "é = f(1) + f(\n  2)\n", "lib/b.rb": "\tf 3 # \x1b\n", "c.rb": "g(1)\n" };

test.each([
  [[], "a.rb:1:5:é = f(1) + f(\na.rb:1:12:é = f(1) + f(\nlib/b.rb:1:2:\tf 3 # \\e\n"],
  [["--count"], "a.rb:2\nlib/b.rb:1\n"],
  [["-l"], "a.rb\nlib/b.rb\n"],
  [["-c", "--json", "lib"], '{"path":"lib/b.rb","count":1}\n'],
  [["--where", "X=[23]", "--where", "X=[13]", "-c"], "lib/b.rb:1\n"],
  [["-c", "--jobs", "2"], "a.rb:2\nlib/b.rb:1\n"],
  [["--color", "-e", "x f(1)"], "\x1b[35m-e\x1b[39m:\x1b[32m1\x1b[39m:3:x \x1b[1m\x1b[31mf(1)\x1b[39m\x1b[22m\n"],
])("find with %j", (args, stdout) => {
  expect(rubyast(["find", "f($X)", ...args], { files })).toEqual({ status: 0, stdout, stderr: "" });
});

test("--json has ranges and captures", () => {
  const place = (column, endColumn) => ({
    line: 1,
    column,
    endLine: 1,
    endColumn,
    start: column - 1,
    end: endColumn - 1,
  });
  expect(jsonLines(rubyast(["find", "f($X)", "--json"], { input: "f(10)" }).stdout)).toEqual([
    { path: "(stdin)", ...place(1, 6), text: "f(10)", captures: { X: { text: "10", ...place(3, 5) } } },
  ]);
});

test("on a terminal, matches are grouped under their file", () => {
  const { source, matches } = find(files["a.rb"], { pattern: "f($X)" });
  expect(groupedLines("a.rb", source, matches, PLAIN)).toBe(
    "a.rb\n1:5:é = f(1) + f(\n1:12:é = f(1) + f(\n2-  -  2)\n\n",
  );
});

test("a very long line is cut around the match", () => {
  const { stdout } = rubyast(["find", "f"], { input: `[${"1,".repeat(5000)}f,${"2,".repeat(5000)}]` });
  expect(stdout).toMatch(/^\(stdin\):1:10002:\.\.\.(1,){30}f,(2,){219}\.\.\.\n$/);
});

test("no match exits 1", () => {
  expect(rubyast(["find", "-$X"], { files })).toEqual({ status: 1, stdout: "", stderr: "" });
});

test("a bad pattern is underlined before any file is read", () => {
  expect(rubyast(["find", "$$$A + b", "missing.rb"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^pattern:1:1: error: `\$\$\$A` stands only among .*\n {3}1 \| \$\$\$A \+ b\n {5}\| \^~~~\n$/,
    ),
  });
});

test("a broken file is reported if it could hold a match, and is otherwise not parsed", () => {
  const broken = { "a.rb": "foo(", "b.rb": "bar(", "c.rb": "foo", "wide.rb": Buffer.from("\ufefffoo", "utf16le") };
  const { status, stdout, stderr } = rubyast(["find", "foo"], { files: broken });
  expect([status, stdout, stderr.match(/^\S+\.rb(?=:.* error)/gm)]).toEqual([1, "c.rb:1:1:foo\n", ["a.rb", "wide.rb"]]);
});

describe("as in ripgrep", () => {
  const numbered = { "a.rb": "f 1\nb\nc\nd\ng(f(2), f(\n3))\nh\n", "b.rb": "i\nf 4" };
  const shown = (...args) => rubyast(["find", "f($X)", ...args], { files: numbered }).stdout.split("\n");

  test.each(["1", "2"])("each line of context stands once, and `--` parts the groups, with %s jobs", (jobs) => {
    expect(shown("-C", "1", "-j", jobs)).toEqual([
      ...["a.rb:1:1:f 1", "a.rb-2-b", "--"],
      ...["a.rb-4-d", "a.rb:5:3:g(f(2), f(", "a.rb:5:9:g(f(2), f(", "a.rb-6-3))", "a.rb-7-h", "--"],
      ...["b.rb-1-i", "b.rb:2:1:f 4", ""],
    ]);
  });

  test("groups that touch are one", () => {
    expect(shown("-A", "2", "-B", "1", "a.rb")).not.toContain("--");
    expect(shown("-B", "9", "b.rb")).toEqual(["b.rb-1-i", "b.rb:2:1:f 4", ""]);
  });

  test("-o shows the matched code alone, and all of it", () => {
    expect(shown("-o", "a.rb")).toEqual(["a.rb:1:1:f 1", "a.rb:5:3:f(2)", "a.rb:5:9:f(", "a.rb-6-3)", ""]);
  });

  test("--print lists a capture", () => {
    expect(shown("--print", "$X")).toEqual(["1", "2", "3", "4", ""]);
    expect(shown("--print", "${X}th", "b.rb")).toEqual(["4th", ""]);
  });

  test.each([
    [["--print", "$Y"], "`$Y`, which the pattern does not capture"],
    [["--print", ""], "names no capture"],
    [["-C", "x"], "Give a whole number"],
    [["--is", "dstr"], "as in S=dstr"],
    [["--not-inside", "a {"], "notInside:1:4: error:"],
  ])("%j is a usage error", (args, message) => {
    expect(rubyast(["find", "f($X)", ...args], { files: numbered })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test.each([
  [["f($X)", "--inside", "def $_; $$$; end"], ["2"]],
  [
    ["f($X)", "--not-inside-node", "def", "--not", "f(1)"],
    ['"#{a}"', ":b"],
  ],
  [["f($X)", "--is", "X=dstr"], ['"#{a}"']],
  [["f($X)", "--is", "X=literal?", "--is", "X=!int", "--not-has", "a"], [":b"]],
  [["g($X)", "--or", "f($X)", "--has", "2"], ["2"]],
])("the flags %j narrow a search", (args, expected) => {
  const { stdout } = rubyast(["find", ...args, "--print", "$X", "-e", 'f 1; def m = f(2); f "#{a}"; f :b']);
  expect(stdout.trimEnd().split("\n")).toEqual(expected);
});

test("--node takes a node pattern, whose captures have numbers", () => {
  expect(
    rubyast(["find", "--node", "(send _ $_ int)", "--where", "1=^g", "--print", "$1", "-e", "f 1; go 2"]).stdout,
  ).toBe("go\n");
});

test("--explain shows how the query is read", () => {
  const { status, stdout } = rubyast(["find", "--explain", "$R.size -1"]);
  expect([status, stdout.replace(/\s+/g, " ")]).toEqual([
    0,
    "pattern: $R.size -1 (send $R :size (int -1)) $R: one node only in files that have `size` ",
  ]);
});

test("each of several --where is a regex of its own", () => {
  const find = (...tests) =>
    rubyast(["find", "-o", "f($A)", ...tests.flatMap((test) => ["--where", `A=${test}`]), "-e", "f(abb); f(aba)"]);
  expect(find("(a)", String.raw`(.)\1`).stdout).toMatch(/^[^\n]*f\(abb\)\n$/);
  expect(find("a)(", "b").status).toBe(2);
});

test("a glob's Haml is not taken for Ruby", () => {
  const { stdout, stderr } = rubyast(["find", "-l", "a", "*"], { cwd: folderWith({ "a.haml": "a\n", "b.rb": "a\n" }) });
  expect([stdout, stderr]).toEqual(["b.rb\n", ""]);
});

test("a named folder is searched whole, though the folder above it ignores some of its files", () => {
  const cwd = folderWith({ ".gitignore": "x.rb\n", "lib/x.rb": "a\n" });
  expect(rubyast(["find", "-l", "a", ".", "lib"], { cwd }).stdout).toMatch(/^lib.x\.rb\n$/);
});
