import { describe, expect, test } from "vitest";
import { jsonLines, rubyast } from "./helpers.js";

const succeeds = (stdout) => ({ status: 0, stdout, stderr: "" });
const latin1 = (text) => Buffer.from(text, "latin1");

describe("parse", () => {
  // The expected texts are those of ruby-parse.
  test.each([
    [["-e", "__FILE__;__LINE__"], '(begin\n  (str "(fragment:0)")\n  (int 1))\n'],
    [["a.rb"], '(str "a.rb")\n'],
    [["empty.rb"], "\n"],
    [["--emit-json", "empty.rb"], "\n"],
    [["--emit-ruby", "empty.rb"], "nil\n"],
    [["-L", "empty.rb"], ""],
    [["--emit-json", "-e", "a(c: 1)"], '["send",null,"a",["kwargs",["pair",["sym","c"],["int",1]]]]\n'],
    [["--emit-ruby", "-e", "a(1)"], "s(:send, nil, :a,\n  s(:int, 1))\n"],
    [["--legacy", "-e", "a[1]"], "(send\n  (send nil :a) :[]\n  (int 1))\n"],
    [["--legacy-lambda", "-e", "->{}"], "(block\n  (send nil :lambda)\n  (args) nil)\n"],
    [["--legacy-arg-inside-procarg0", "-e", "a{|b|}"], "(block\n  (send nil :a)\n  (args\n    (procarg0 :b)) nil)\n"],
    [
      ["--rubocop", "-e", "a(b: 1) { |c| }"],
      "(block\n  (send nil :a\n    (hash\n      (pair\n        (sym :b)\n        (int 1))))\n  (args\n    (arg :c)) nil)\n",
    ],
    [["-e", "-1"], "(int -1)\n"],
    [["-e", "break"], "(break)\n"],
  ])("%j", (args, stdout) => {
    expect(rubyast(["parse", ...args], { files: { "a.rb": "__FILE__", "empty.rb": "" } })).toEqual(succeeds(stdout));
  });

  test("several files get a heading each, and a broken one does not stop the rest", () => {
    const files = { "a.rb": "1", "b.rb": "x = 1\n\t日本 = )\n", "c.rb": "3" };
    const { status, stdout, stderr } = rubyast(["parse", "."], { files });
    expect([status, stdout]).toEqual([1, "# a.rb\n(int 1)\n# c.rb\n(int 3)\n"]);
    expect(stderr).toMatch(/^b\.rb:2:7: error: .*\n {3}2 \| {9}日本 = \)\n {5}\| {16}\^\n$/);
  });

  test.each([["--27"], ["--ruby=2.7"], ["--ruby=2.7.8"]])("%s chooses the version", (flag) => {
    expect(rubyast(["parse", flag, "-e", "def a() = 1"]).stderr).toMatch(/Ruby 3\.0 \(parsing as 2\.7\)/);
  });

  test("--no-file-line-as-literals", () => {
    expect(rubyast(["parse", "--no-file-line-as-literals", "-e", "__LINE__"])).toEqual(succeeds("(--LINE--)\n"));
  });

  test("--tolerant prints what survives", () => {
    const { status, stdout } = rubyast(["parse", "--tolerant", "-e", "def a; end\nb = )"]);
    expect([status, stdout]).toEqual([1, expect.stringContaining("(def :a")]);
  });

  test("-w warns, and still succeeds", () => {
    const stderr = expect.stringMatching(/^-e:1:3: warning: /);
    expect(rubyast(["parse", "-w", "-e", "a -1"])).toEqual({
      status: 0,
      stdout: "(send nil :a\n  (int -1))\n",
      stderr,
    });
  });

  test("--comments", () => {
    const input = "a # one\n=begin\n=end\n";
    const listing = '1:3  inline    "# one"\n2:1  document  "=begin\\n=end\\n"\n';
    expect(rubyast(["parse", "--comments"], { input })).toEqual(succeeds(listing));
    const [first] = jsonLines(rubyast(["parse", "--comments", "--json"], { input }).stdout);
    expect(first).toMatchObject({ path: "(stdin)", text: "# one", start: 2, end: 7 });
  });

  test("--json is one object a file", () => {
    const { stdout } = rubyast(["parse", "--json", "."], { files: { "a.rb": "1", "b.rb": "" } });
    expect(jsonLines(stdout)).toMatchObject([
      { path: "a.rb", ast: { type: "int" } },
      { path: "b.rb", ast: null },
    ]);
  });

  test("--locate and --format tree", () => {
    expect(rubyast(["parse", "-L", "-e", "a + 1"]).stdout).toMatch(/~ selector/);
    expect(rubyast(["parse", "--format", "tree", "-e", "a + 1"]).stdout).toMatch(/receiver/);
  });
});

describe("lex", () => {
  test("aligns its columns and escapes the text", () => {
    const lines = ['1:1   identifier  "long_name"', String.raw`1:11  comment     "# \e"`, ""];
    expect(rubyast(["lex", "-e", "long_name # \x1b"])).toEqual(succeeds(lines.join("\n")));
  });

  test("--json", () => {
    const place = { line: 2, column: 2, endLine: 2, endColumn: 3, start: 2, end: 3 };
    const tokens = jsonLines(rubyast(["lex", "--json", "-e", "\n é"]).stdout);
    expect(tokens.at(-1)).toEqual({ path: "-e", kind: "identifier", text: "é", ...place });
  });

  test("broken code gives its tokens and its error", () => {
    const stderr = expect.stringMatching(/^-e:1:3: error/);
    expect(rubyast(["lex", "-e", "a 'b"])).toEqual({ status: 1, stdout: expect.stringContaining('"a"'), stderr });
  });
});

// The expected texts are those of `pp` in Ruby.
describe("--ripper", () => {
  test("lex", () => {
    const lines = [
      '[[1, 0], :on_ident, "é", CMDARG]\n',
      '[[1, 2], :on_sp, " ", CMDARG]\n',
      '[[1, 3], :on_int, "1", END]\n',
    ];
    expect(rubyast(["lex", "--ripper"], { input: "é 1" })).toEqual(succeeds(lines.join("")));
    expect(rubyast(["lex", "--ripper", "--no-spaces"], { input: "é 1" }).stdout).toBe(lines[0] + lines[2]);
    expect(jsonLines(rubyast(["lex", "--ripper", "--json", "-e", "1"]).stdout)).toEqual([
      [[1, 0], "on_int", "1", "END"],
    ]);
  });

  test("parse", () => {
    expect(rubyast(["parse", "--ripper", "-e", "1"])).toEqual(succeeds('[:program, [[:@int, "1", [1, 0]]]]\n'));
    expect(jsonLines(rubyast(["parse", "--ripper", "--json", "-e", "1"]).stdout)).toEqual([
      ["program", [["@int", "1", [1, 0]]]],
    ]);
  });

  test.each([
    ["lex", "a )", /:on_ident/],
    ["parse", "a )", /^$/],
    ["parse", "def a; B = 1; end", /:error/],
  ])("%s of the invalid %j prints what there is", (command, code, output) => {
    const [stdout, stderr] = [output, /^-e:1:\d+: error/].map((pattern) => expect.stringMatching(pattern));
    expect(rubyast([command, "--ripper", "-e", code])).toEqual({ status: 1, stdout, stderr });
  });
});

describe("check", () => {
  test("judges whole scripts", () => {
    expect(rubyast(["check", "-e", "1"])).toEqual({ status: 0, stdout: "", stderr: "1 file checked: 0 errors\n" });
    expect(rubyast(["check", "-e", "break"])).toMatchObject({ status: 1, stderr: "1 file checked: 1 error\n" });
  });

  test("warns only with -w", () => {
    expect(rubyast(["check", "-e", "a -1"]).stdout).toBe("");
    expect(rubyast(["check", "-w", "-e", "a -1"])).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^-e:1:3: warning: /),
      stderr: "1 file checked: 0 errors, 1 warning\n",
    });
  });

  test("shows the related place", () => {
    const input = "def a\n  1\n";
    expect(rubyast(["check"], { input }).stdout).toMatch(/\(stdin\):1:1: note: .*\n {3}1 \| def a\n {5}\| \^~~\n$/);
    const [problem] = jsonLines(rubyast(["check", "--json"], { input }).stdout);
    expect(problem).toMatchObject({
      path: "(stdin)",
      severity: "error",
      related: { line: 1, column: 1, endColumn: 4 },
    });
  });

  test("no character of a file or its name reaches the terminal raw, or breaks an annotation", () => {
    const files = { "a,b:%\n\x1b.rb": ") # \x1b[2J\x9b\r" };
    expect(rubyast(["check", "."], { files }).stdout.replaceAll("\n", "")).toMatch(/^a,b:%\\n\\e\.rb:1:1: [ -~]*$/);
    expect(rubyast(["check", "--format", "github", "."], { files }).stdout).toMatch(
      /^::error file=a%2Cb%3A%25%0A\\e\.rb,line=1,col=1,endColumn=2,title=[\w-]+::[ -~]+\n$/,
    );
  });

  test("a very long line is shown as an excerpt", () => {
    const { stdout } = rubyast(["check"], { input: `${"a;".repeat(100_000)})${";a".repeat(100_000)}` });
    expect(stdout).toMatch(
      /^\(stdin\):1:200001: error: .*\n {3}1 \| \.\.\.(a;){30}\)(;a){49};\.\.\.\n {5}\| {64}\^\n$/,
    );
  });
});

describe("unparse", () => {
  const SCRIPT = "#!/usr/bin/env ruby\n# frozen_string_literal: true\n\nputs(__FILE__) # hi\n__END__\ndata\n";

  test("keeps all around the code", () => {
    const printed = rubyast(["unparse"], { input: SCRIPT }).stdout;
    expect(printed).toMatch(/^#!\/usr\/bin\/env ruby\n# frozen.*\n\nputs.__FILE__.? # hi\n__END__\ndata\n$/);
    expect(rubyast(["unparse", "--no-comments"], { input: SCRIPT }).stdout).toBe(printed.replace(" # hi", ""));
  });

  test.each([['# encoding: Shift_JIS\n"\x95\x5c"\n'], ['# encoding: cp932\n"\x87\x90"\n'], ["1 # \xff\n"]])(
    "writes the bytes of %j",
    (text) => expect(rubyast(["unparse"], { input: latin1(text) }).bytes).toEqual(latin1(text)),
  );

  test.each([
    [["--format", "sexp"], "a + 1\n"],
    [["--emit-ruby"], "a + 1\n"],
    [["--emit-json"], "a + 1\n"],
    [["--format", "json"], "a + 1 # c\n"],
    [["--format", "binary"], "a + 1 # c\n"],
  ])("reads what parse %j prints", (flags, code) => {
    expect(rubyast(["unparse"], { input: rubyast(["parse", ...flags, "-e", "a+1 # c"]).bytes })).toEqual(
      succeeds(code),
    );
  });

  test("a Ruby file name or --from settles what could be either", () => {
    expect(rubyast(["unparse", "-e", "(nil)"]).stdout).toBe("nil\n");
    expect(rubyast(["unparse", "--from", "ruby", "-e", "(nil)"]).stdout).toBe("(nil)\n");
    expect(rubyast(["unparse", "a.rb"], { files: { "a.rb": "(nil)" } }).stdout).toBe("(nil)\n");
  });

  test("--json", () => {
    const records = jsonLines(rubyast(["unparse", "--json", "-e", "1+1"]).stdout);
    expect(records).toEqual([{ path: "-e", encoding: "UTF-8", code: "1 + 1\n" }]);
  });

  test.each([
    [[], "(send nil :a\n  (itn 1))", /^\(stdin\):2:\d: error: .*itn.*\n {3}2 \|/],
    [[], "(lvasgn :Foo (int 1))", /^\(stdin\): error: .*Foo/],
    [["--from", "binary"], "puts 1", /^\(stdin\): error: byte 0: /],
  ])("a bad tree gets a place and a cause: %j %j", (flags, input, message) => {
    const stderr = expect.stringMatching(message);
    expect(rubyast(["unparse", ...flags], { input })).toEqual({ status: 1, stdout: "", stderr });
  });
});

describe("roundtrip", () => {
  const files = { "a.rb": "a { |b| b } # c", "b.rb": "def", "c.rb": "" };

  test("tells a syntax error from a mismatch, and ends with counts and time", () => {
    expect(rubyast(["roundtrip", "--legacy", ".", "missing.rb"], { files })).toEqual({
      status: 2,
      stdout: expect.stringMatching(
        /^4 files: 2 ok, 0 mismatches, 1 with syntax errors, 1 not checked \([\d.]+ s\)\n$/,
      ),
      stderr: expect.stringMatching(/^b\.rb:1:4: error: [^]*missing\.rb: error/),
    });
  });

  test("a call with no name is on the line of no directive", () => {
    const source =
      "first_receiver.(\n  first_long_argument, second_long_argument, third_long_argument, fourth_long_argument, last\n) # :nocov:\n";
    expect(rubyast(["roundtrip", "--comments", "a.rb"], { files: { "a.rb": source } }).stdout).toMatch(/^1 file: 1 ok/);
  });

  test.each([[[]], [["--jobs", "2"]]])("--fail-fast with %j", (flags) => {
    const { status, stdout } = rubyast(["roundtrip", "--fail-fast", "--json", ...flags, "."], { files });
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toEqual([
      { path: "a.rb", result: "ok" },
      { path: "b.rb", result: "syntax-error" },
    ]);
  });
});

describe("valid-name", () => {
  test("reads operators as names", () => {
    const names = ["foo=", "-", "-@", "[]=", "__proto__"];
    expect(rubyast(["valid-name", ...names])).toEqual(succeeds(names.map((name) => `${name}: valid\n`).join("")));
  });

  test("says why not", () => {
    const { status, stdout } = rubyast(["valid-name", "-@", "--json", "self.foo", "--", "--x"]);
    const invalid = { valid: false, reason: expect.any(String) };
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toEqual([
      { name: "-@", valid: true, reason: null },
      { name: "self.foo", ...invalid },
      { name: "--x", ...invalid },
    ]);
  });

  test("--quiet", () => {
    expect(rubyast(["valid-name", "--quiet", "ok", "!@"])).toEqual({ status: 1, stdout: "", stderr: "" });
  });
});
