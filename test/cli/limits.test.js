import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, folderWith, jsonLines, rubyast } from "./helpers.js";

const LONG = {
  "sum.rb": `a${" + a".repeat(5000)}`,
  "calls.rb": `a${".b".repeat(5000)}`,
  "elsif.rb": `if a\n${"elsif b\n".repeat(5000)}end`,
  "strings.rb": '"a" '.repeat(5000),
  "list.rb": `[${"1,".repeat(150_000)}]`,
  "nested.rb": "[".repeat(500) + "]".repeat(500),
};

describe("long chains, long lists and 500 levels pass", () => {
  test.each([
    [["check", "-w"], /^6 files checked: 0 errors/m],
    [["roundtrip"], /^6 files: 6 ok/],
    [["unparse"], /^# sum\.rb\na \+/m],
    [["parse", "--ripper", "--json"], /^(\["program".*\n){6}$/],
    [["find", "--count", "$A.b"], /calls\.rb:5000/],
  ])("%j", (args, output) => {
    const { status, stdout, stderr } = rubyast([...args, "."], { files: LONG });
    expect([status, output.test(stdout + stderr)]).toEqual([0, true]);
  });
});

test.each([[[]], [["--jobs", "2"]]])("too deep is one error, with %j", (flags) => {
  const cwd = folderWith({ "a.rb": "[".repeat(100_000), "b.rb": "a { ".repeat(100_000) });
  const { status, stdout } = rubyast(["check", ...flags, "."], { cwd });
  expect(status).toBe(1);
  expect(stdout.match(/error: .*/g)).toEqual(Array(2).fill(expect.stringMatching(/nested too deeply.* 600 /)));
});

describe("the deepest nesting that is allowed", () => {
  const nest = (opener, closer) => `${opener.repeat(599)}1${closer.repeat(599)}\n`;
  const DEEP = {
    "a.rb": "1\n",
    "chain.rb": nest("a.b(1, k: ", ") { }"),
    "keywords.rb": nest("f(k: ", ")"),
    "operators.rb": nest("f(k: ", ") ** 2 * 2 + 2 << 2 & 2 | 2 < 2 == 2 && 2 || 2"),
    "z.rb": "1\n",
  };

  test.each(["1", "2"])("makes a round trip with %s jobs, each file once and in order", (jobs) => {
    const { status, stdout } = rubyast(["roundtrip", "--comments", "--json", "--jobs", jobs, "."], { files: DEEP });
    expect([status, jsonLines(stdout)]).toEqual([0, Object.keys(DEEP).map((path) => ({ path, result: "ok" }))]);
  });

  test("is unparsed from a pipe", () => {
    const { status, stdout } = rubyast(["unparse"], { input: DEEP["keywords.rb"] });
    expect([status, stdout.replace(/\s/g, "")]).toEqual([0, DEEP["keywords.rb"].replace(/\s/g, "")]);
  });

  test("passes a filter once where the main thread has a small stack", () => {
    const input = DEEP["keywords.rb"];
    const args = ["--stack-size=200", BINARY, "rewrite", "1", "3"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
    expect([status, stdout, stderr]).toEqual([0, input.replace("1", "3"), "Rewrote 1 match in 1 file, 0 refused\n"]);
  });

  test("is unparsed by a rule that catches errors", () => {
    const rules = `import { unparse } from "rubyast";
      export default (editor) => { try { unparse(editor.ast); editor.replace(editor.ast, "2"); } catch {} };`;
    const result = rubyast(["rewrite", "--load", "r.mjs"], { files: { "r.mjs": rules }, input: DEEP["keywords.rb"] });
    expect(result).toMatchObject({ status: 0, stdout: "2\n" });
  });

  test("is parsed and rewritten where the main thread has a small stack", () => {
    const cwd = folderWith(DEEP);
    const args = ["--stack-size=200", BINARY, "rewrite", "1", "3", ".", "--write"];
    expect(spawnSync(process.execPath, args, { cwd, encoding: "utf8" })).toMatchObject({ status: 0 });
    for (const [path, text] of Object.entries(DEEP)) {
      expect(readFileSync(join(cwd, path), "utf8")).toBe(text.replaceAll("1", "3"));
    }
  });
});
