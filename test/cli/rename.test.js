import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, jsonLines, rubyast } from "./helpers.js";

const files = {
  "a.rb": "class A\n  attr_reader :user\n  def b = @user # sets @user\nend\n",
  "b.html.erb": "<%= @user.name %>\n",
  "c.rb": "@user == @account\n",
  "d.html.haml": "= @user.name\n",
};

test.each(["1", "2"])(
  "it writes code and views, refuses a whole file, and lists what it left, with %s jobs",
  (jobs) => {
    const cwd = folderWith(files);
    const { status, stdout, stderr } = rubyast(["rename", "@user", "@account", ".", "--write", "-j", jobs], { cwd });
    expect([status, stdout]).toEqual([1, ""]);
    expect(Object.keys(files).map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([
      files["a.rb"].replace("= @user", "= @account"),
      "<%= @account.name %>\n",
      files["c.rb"],
      files["d.html.haml"],
    ]);
    expect(stderr.split("\n").filter((line) => !line.startsWith(" "))).toEqual([
      expect.stringMatching(/^a\.rb:2:15: note: left: an attribute.*: attr_reader :user$/),
      "a.rb:3:24: note: left: a comment: def b = @user # sets @user",
      "c.rb:1:1: error: not rewritten: `@account` is taken, on line 1, so the whole file is left as it is",
      expect.stringMatching(/^note: 1 place, a\.rb:2:15: left: an attribute/),
      expect.stringMatching(/^note: 1 place, a\.rb:3:24: left: a comment/),
      expect.stringMatching(/^note: 1 file, d\.html\.haml: not searched/),
      "Rewrote 2 matches in 2 files, 1 refused",
      "",
    ]);
  },
);

test("it has the flags of rewrite", () => {
  expect(rubyast(["rename", "a", "b", "-k"], { input: "x.a 1\n" }).stdout).toBe("x.b 1\n");
  expect(rubyast(["rename", "@user", "@u", "b.html.erb", "--check"], { files })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("+<%= @u.name %>"),
  });
  const [record] = jsonLines(rubyast(["rename", "@user", "@u", "a.rb", "--json"], { files }).stdout);
  expect(record).toMatchObject({
    applied: [{ line: 3, column: 11 }],
    notices: [{ kind: "attribute" }, { kind: "comment" }],
  });
});

test("names of two kinds are a usage error", () => {
  expect(rubyast(["rename", "user", "User", "."], { files })).toMatchObject({
    status: 2,
    stderr: "error: `user` names a method, but `User` a constant\n",
  });
});
