import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, jsonLines, rubyast } from "./helpers.js";

const FILES = { "app/a.rb": "Set[1]\n", "lib/b.rb": "b\n" };

test("with --ensure, a path is no replacement", () => {
  const cwd = folderWith(FILES);
  expect(rubyast(["rewrite", "Set[$$$]", "--ensure", 'require "set"', "lib", "app", "--write"], { cwd }).status).toBe(
    0,
  );
  expect(Object.keys(FILES).map((path) => readFileSync(join(cwd, path), "utf8"))).toEqual([
    'require "set"\n\nSet[1]\n',
    "b\n",
  ]);
});

test.each([
  [["app", "lbi", "lib"], "`app` is a path, and `lbi` is none"],
  [["lbi", "app", "lib"], "`lbi` is no path"],
])("with --ensure, the mistyped path in %j is no rule", (args, message) => {
  const { status, stderr } = rubyast(["rewrite", "--ensure", "# typed: true", ...args, "--write"], { files: FILES });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("a mixin is not added to a class that has it from another file", () => {
  const files = {
    Gemfile: "",
    "box.rb": "class Box\n  include Loud\nend\n",
    "a.rb": "class A < Box\n  shout 1\nend\nclass B\n  shout 2\nend\n",
  };
  const { stdout } = rubyast(["rewrite", "shout($_)", "--ensure", "include Loud", "a.rb", "--json"], { files });
  expect(jsonLines(stdout)).toMatchObject([
    { code: files["a.rb"].replace("class B\n", "class B\n  include Loud\n\n") },
  ]);
});

test("find lists the keywords in another order", () => {
  const args = ["find", "f(a: $A, b: $B)", "-e", "f(b: 1, a: 2)"];
  expect(rubyast(args)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/-e:1:1: .*add --any-order/),
  });
  expect(rubyast([...args, "--any-order"])).toMatchObject({ status: 0, stdout: "-e:1:1:f(b: 1, a: 2)\n", stderr: "" });
});
