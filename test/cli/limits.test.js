import { describe, expect, test } from "vitest";
import { folderWith, rubyast } from "./helpers.js";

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
