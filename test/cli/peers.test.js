// The flags that users of ruby-parse and Prism look for.
import { expect, test } from "vitest";
import { rubyast } from "./helpers.js";

const records = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("lex --parser prints types and values", () => {
  expect(rubyast(["lex", "--parser", "-e", "a 1.0, :b"]).stdout).toBe(
    '1:1  tIDENTIFIER  "a"\n1:3  tFLOAT       1.0\n1:6  tCOMMA       ","\n1:8  tSYMBOL      "b"\n',
  );
  const values = records(rubyast(["lex", "--parser", "--json", "-e", "1\n2r;18446744073709551616"])).map(
    ({ value }) => value,
  );
  expect(values).toEqual([1, null, "(2/1)", ";", "18446744073709551616"]);
});

test("lex --modes gives the stack in which each token is read", () => {
  const code = "f(<<A, /#@b/)\n#{%w[c].map { 1 }}\nA\n";
  const stacks = records(rubyast(["lex", "--modes", "--json", "-e", code])).map(({ text, modes }) =>
    `${text.trim()} ${modes.slice(1)}`.trim(),
  );
  expect(stacks).toEqual([
    "f",
    "(",
    "<<A",
    ",",
    "/",
    "# regexp",
    "@b regexp,embvar",
    "/ regexp",
    ")",
    "",
    "#{ heredoc",
    "%w[ heredoc,embexpr",
    "c heredoc,embexpr,list",
    "] heredoc,embexpr,list",
    ...[".", "map", "{", "1", "}", "}"].map((text) => `${text} heredoc,embexpr`),
    "heredoc",
    "A heredoc",
  ]);
});

test("--line, --locals and --frozen-string-literal", () => {
  const args = ["--line", "7", "--locals", "a, b", "--locals", "c"];
  expect(rubyast(["parse", ...args, "-e", "[b, c, __LINE__]"]).stdout).toBe(
    "(array\n  (lvar :b)\n  (lvar :c)\n  (int 7))\n",
  );
  expect(rubyast(["parse", "--ripper", ...args, "-e", "a"]).stdout).toContain('[:var_ref, [:@ident, "a", [7, 0]]]');
  expect(rubyast(["check", ...args, "-e", "a /1\n1 in ^d"]).stdout).toMatch(/^-e:8:\d+: error: [^\n]*`d`/);
  const frozen = (...flags) => records(rubyast(["parse", "--json", ...flags, "-e", "1"]))[0].frozenStringLiteral;
  expect([frozen(), frozen("--frozen-string-literal")]).toEqual([false, true]);
});

test.each([
  [["--locals", "a,B"], "`B` cannot be the name of a local variable"],
  [["--locals", "@a"], "`@a` cannot be the name of a local variable"],
  [["--line", "x"], "Give a whole number"],
  [["-E"], "run `rubyast lex --parser`"],
  [["--benchmark"], "run `time rubyast check PATH`"],
  [["--19"], "--20 takes nearly all code for 1.9"],
])("parse %j says what to do", (args, advice) => {
  expect(rubyast(["parse", ...args, "-e", "1"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(advice),
  });
});

test("parse -V prints the version", () => {
  expect(rubyast(["parse", "-V"])).toMatchObject({ status: 0, stdout: rubyast(["--version"]).stdout });
});
