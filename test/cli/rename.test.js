import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, folderWith, jsonLines, rubyast } from "./helpers.js";

const files = {
  "a.rb": "class A\n  attr_reader :user\n  def b = @user # sets @user\nend\n",
  "b.html.erb": "<%= @user.name %>\n",
  "d.html.haml": "= @user.name\n",
};

function textsIn(cwd) {
  const entries = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  return Object.fromEntries(paths.map((path) => [path.slice(cwd.length + 1), readFileSync(path, "utf8")]));
}

test("it writes code and views, and lists once what it left", () => {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = rubyast(["rename", "@user", "@account", ".", "--write"], { cwd });
  expect([status, stdout]).toEqual([0, ""]);
  expect(textsIn(cwd)).toEqual({
    "a.rb": "class A\n  attr_reader :account\n  def b = @account # sets @user\nend\n",
    "b.html.erb": "<%= @account.name %>\n",
    "d.html.haml": "= @account.name\n",
  });
  expect(stderr.split("\n")).toEqual([
    "note: left: a comment; to write `@account` in these too, add --also comments",
    "a.rb:3:24:  def b = @user # sets @user",
    "Rewrote 4 matches in 3 files, 0 refused",
    "",
  ]);
});

test("one refusal keeps every file as it is, unless it is forced", () => {
  const all = { ...files, "c.rb": "@user(" };
  const cwd = folderWith(all);
  const run = (...flags) => rubyast(["rename", "@user", "@account", ".", ...flags], { cwd });
  const refusal = { status: 1, stdout: "", stderr: expect.stringMatching(/^c\.rb:1:\d+: error: .*cannot be parsed/m) };
  expect([run(), run("--write"), textsIn(cwd)]).toMatchObject([refusal, refusal, all]);
  expect([run("--write", "--force"), textsIn(cwd)]).toMatchObject([refusal, { "d.html.haml": "= @account.name\n" }]);
});

test("--receiver settles the unsure calls", () => {
  const code = (name) =>
    `class A; def ${name} = 1; end; class B; def go = 2; end\ndoor.${name}; shop.go; doors.each(&:${name})\n`;
  const run = (...flags) => rubyast(["rename", "A#go", "run", ...flags], { input: code("go") });
  expect(run()).toMatchObject({ status: 1, stdout: code("go"), stderr: expect.stringContaining("(stdin):2:6:") });
  expect(run("--receiver", "door")).toMatchObject({ status: 0, stdout: code("run") });
});

test("it has the flags of rewrite", () => {
  expect(rubyast(["rename", "a", "b", "-k"], { input: "x.a 1\n" }).stdout).toBe("x.b 1\n");
  expect(rubyast(["rename", "a", "b", "-e", "x.a"]).stdout).toBe("x.b\n");
  expect(rubyast(["rename", "@user", "@u", "b.html.erb", "--check"], { files })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("+<%= @u.name %>"),
  });
  const [record] = jsonLines(rubyast(["rename", "@user", "@u", "a.rb", "--json"], { files }).stdout);
  expect(record).toMatchObject({
    path: "a.rb",
    applied: [{ line: 2 }, { line: 3, column: 11 }],
    notices: [{ kind: "comment" }],
    edits: [{ text: "u" }, { text: "@u" }],
  });
});

test.each([
  [["rename", "user", "User", "."], 2, "`user` names a method, but `User` a constant"],
  [["rename", "a", "b", "--also", "keys", "."], 2, "Choose among code, comments, strings, symbols"],
  [["rename", "A#c", "d", "."], 1, "the project does not define `A#c`"],
  [["move", "A", "b"], 2, "`b` is no name of a class or module"],
  [["move", "A", "A::B"], 2, "`A` cannot move into itself"],
])("%j is an error", (args, status, message) => {
  expect(rubyast(args, { files })).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

const shop = {
  Gemfile: "",
  "lib/bill.rb": "class Bill\nend\n",
  "lib/bill/form.txt": "form\n",
  "lib/till.rb": 'require "bill"\nBill.new\n',
};
const shopAfter = {
  Gemfile: "",
  "lib/tab.rb": "class Tab\nend\n",
  "lib/tab/form.txt": "form\n",
  "lib/till.rb": 'require "tab"\nTab.new\n',
};

test("a move changes the whole project, from any folder of it", () => {
  const cwd = folderWith(shop);
  expect(rubyast(["move", "Bill", "Tab", "--write"], { cwd: join(cwd, "lib") })).toMatchObject({
    status: 0,
    stderr: "Rewrote 3 matches in 2 files, 0 refused, 2 files moved\n",
  });
  expect([textsIn(cwd), existsSync(join(cwd, "lib/bill"))]).toEqual([shopAfter, false]);
});

test.skipIf(spawnSync("git", ["--version"]).error)("git applies the diff of a move", () => {
  const cwd = folderWith(shop);
  expect(spawnSync("git", ["apply"], { cwd, input: rubyast(["move", "Bill", "Tab"], { cwd }).stdout }).status).toBe(0);
  expect(textsIn(cwd)).toEqual(shopAfter);
});

describe("a class that gets a file of its own", () => {
  const before = {
    Gemfile: "",
    "config/application.rb": "",
    "app/models/bill.rb": "class Bill\n  class Line; end\nend\n",
    "app/models/till.rb": "Bill::Line.new\n",
  };
  const after = {
    ...before,
    "app/models/bill.rb": "class Bill\nend\n",
    "app/models/entry.rb": "class Entry; end\n",
    "app/models/till.rb": "Entry.new\n",
  };
  const move = (cwd, ...flags) => rubyast(["move", "Bill::Line", "Entry", ...flags], { cwd });

  test("is written, from any folder", () => {
    const cwd = folderWith(before);
    expect([move(join(cwd, "app"), "--write").status, textsIn(cwd)]).toEqual([0, after]);
  });

  test.skipIf(spawnSync("git", ["--version"]).error)("is in the diff", () => {
    const cwd = folderWith(before);
    expect([spawnSync("git", ["apply"], { cwd, input: move(cwd).stdout }).status, textsIn(cwd)]).toEqual([0, after]);
  });

  test("has a record", () => {
    const [path, extractedFrom] = ["entry.rb", "bill.rb"].map((name) => join("app", "models", name));
    expect(jsonLines(move(folderWith(before), "--json").stdout)).toContainEqual(
      expect.objectContaining({ path, extractedFrom, code: "class Entry; end\n" }),
    );
  });
});

test("a note names a folder with one slash", () => {
  const files = { Gemfile: "", "app/mailers/post.rb": "class Post; end", "app/views/post/a.erb": "" };
  expect(rubyast(["move", "Post", "Mail"], { files }).stderr).toMatch(/^app.views.post\/$/m);
});

test("an interrupted move leaves every file as it was", async () => {
  // It holds each temporary file open for a while, and tells when one is.
  const slowDisk = `const fs = require("fs");
    fs.fsyncSync = () => { fs.writeSync(2, "."); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500); };`;
  const cwd = folderWith({ ...shop, "slow.cjs": slowDisk });
  const args = ["--require", "./slow.cjs", BINARY, "move", "Bill", "Tab", "--write", "--no-cache"];
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  child.stderr.once("data", () => child.kill("SIGINT"));
  expect(await new Promise((resolve) => child.on("close", (_, signal) => resolve(signal)))).toBe("SIGINT");
  expect(textsIn(cwd)).toEqual({ ...shop, "slow.cjs": slowDisk });
});
