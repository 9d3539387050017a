import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { BINARY, folderWith, jsonLines, rubyast } from "./helpers.js";

const RULE = ["rewrite", "f($X)", "$X.g"];
const LIBRARY = new URL("../dist/node.js", pathToFileURL(BINARY));
const read = (folder, path) => readFileSync(join(folder, path), "latin1");
const bytes = (text) => Buffer.from(text, "latin1");

test("a diff is the default, and changes nothing", () => {
  const cwd = folderWith({ "a.rb": "1\n2\n3\n4\nf(a + b)", "b.rb": "f\n" });
  expect(rubyast([...RULE, "."], { cwd })).toEqual({
    status: 0,
    stdout:
      "--- a/a.rb\n+++ b/a.rb\n@@ -2,4 +2,4 @@\n 2\n 3\n 4\n-f(a + b)\n\\ No newline at end of file\n+(a + b).g\n\\ No newline at end of file\n",
    stderr: "Would rewrite 1 match in 1 file, 0 refused\n",
  });
  expect(read(cwd, "a.rb")).toBe("1\n2\n3\n4\nf(a + b)");
});

// As saved, a byte to a character.
const ODD_FILES = {
  "crlf.rb": ["a\r\nf(1)\r\n", "a\r\n1.g\r\n"],
  "mark.rb": ["\xef\xbb\xbff(1)", "\xef\xbb\xbf1.g"],
  "invalid.rb": ["f(1) # \xff\n__END__\n\xfe\0f(1)", "1.g # \xff\n__END__\n\xfe\0f(1)"],
  "sjis.rb": ["# encoding: Shift_JIS\nf('\x83\x5c')\n", "# encoding: Shift_JIS\n'\x83\x5c'.g\n"],
  "two words/é.rb": ["f(1)\n", "1.g\n"],
  'quote".rb': ["f(1)\n", "1.g\n"],
  "far.rb": [
    `f(1)\n${"a\n".repeat(9)}f(\n2)\n${"a\n".repeat(9)}f(3)\n`,
    `1.g\n${"a\n".repeat(9)}2.g\n${"a\n".repeat(9)}3.g\n`,
  ],
};
const oddFolder = () =>
  folderWith(Object.fromEntries(Object.entries(ODD_FILES).map(([path, [text]]) => [path, bytes(text)])));
const expectRewritten = (folder) => {
  for (const [path, [, text]] of Object.entries(ODD_FILES)) expect(read(folder, path), path).toBe(text);
};

test.each([["1"], ["2"]])("--write keeps every other byte, with %s jobs", (jobs) => {
  const cwd = oddFolder();
  const summary = "Rewrote 9 matches in 7 files, 0 refused\n";
  expect(rubyast([...RULE, ".", "--write", "-j", jobs], { cwd })).toEqual({ status: 0, stdout: "", stderr: summary });
  expectRewritten(cwd);
});

test.skipIf(spawnSync("git", ["--version"]).error)("`git apply` makes the same change from the diff", () => {
  const cwd = oddFolder();
  expect(spawnSync("git", ["apply"], { cwd, input: rubyast([...RULE, cwd], { cwd }).bytes }).status).toBe(0);
  expectRewritten(cwd);
});

test("the diff of thousands of changes is right", () => {
  const lines = (call) =>
    Array.from({ length: 3000 }, (_, index) => `${call(index)}\n${index % 7 ? "" : `x${index}\n`}`).join("");
  const before = lines((index) => (index % 3 ? `f(${index})` : `f(\n${index}\n)`));
  expect(applyPatch(before, rubyast([...RULE, "."], { files: { "a.rb": before } }).stdout)).toBe(
    lines((index) => `${index}.g`),
  );
});

test("--write keeps the mode, writes through a link, and touches no other file", () => {
  const cwd = folderWith({ "real/a.rb": "f(1)", "same.rb": "f(1, 2)" });
  chmodSync(join(cwd, "real/a.rb"), 0o751);
  symlinkSync("real/a.rb", join(cwd, "link.rb"));
  utimesSync(join(cwd, "same.rb"), 1, 1);
  expect(rubyast([...RULE, "link.rb", "same.rb", "--write"], { cwd }).status).toBe(0);
  expect([read(cwd, "real/a.rb"), statSync(join(cwd, "real/a.rb")).mode & 0o777]).toEqual(["1.g", 0o751]);
  expect([lstatSync(join(cwd, "link.rb")).isSymbolicLink(), statSync(join(cwd, "same.rb")).mtimeMs]).toEqual([
    true,
    1000,
  ]);
  expect(readdirSync(join(cwd, "real"))).toEqual(["a.rb"]);
});

test("a read-only or broken file is named and left, and the rest are written", () => {
  const cwd = folderWith({ "a.rb": "f(1)", "b.rb": "f(1", "c.rb": "f(1)" });
  chmodSync(join(cwd, "a.rb"), 0o444);
  const { status, stderr } = rubyast([...RULE, ".", "--write"], { cwd });
  expect(stderr).toMatch(
    /^a\.rb: error: not written: the file is read-only\nb\.rb:1:\d: error: [^]*Rewrote 1 match in 1 file/,
  );
  expect([status, ...["a.rb", "b.rb", "c.rb"].map((path) => read(cwd, path))]).toEqual([2, "f(1)", "f(1", "1.g"]);
});

test("a file that changed after it was read is left", () => {
  const rules = `import { writeFileSync } from "node:fs";
    export default { pattern: "f", replacement: ({ source }) => (writeFileSync(source.path, "newer"), "g") };`;
  const cwd = folderWith({ "a.rb": "f", "rules.mjs": rules });
  const { status, stderr } = rubyast(["rewrite", "--load", "rules.mjs", "a.rb", "--write"], { cwd });
  expect(stderr).toContain("a.rb: error: not written: the file changed after it was read");
  expect([status, read(cwd, "a.rb"), readdirSync(cwd)]).toEqual([2, "newer", ["a.rb", "rules.mjs"]]);
});

test.skipIf(process.platform === "win32")("a write that fails halfway leaves the old file", () => {
  const text = `f(1)\n${"# filler\n".repeat(1000)}`;
  const cwd = folderWith({ "a.rb": text });
  const limited = ["-c", 'ulimit -f 2; exec "$@"', "sh", process.execPath, BINARY, ...RULE, "a.rb", "--write"];
  const { status, stderr } = spawnSync("sh", limited, { cwd, encoding: "utf8" });
  expect([status, read(cwd, "a.rb"), readdirSync(cwd)]).toEqual([2, text, ["a.rb"]]);
  expect(stderr).toContain("a.rb: error: not written:");
});

test("--check exits 1 only if something would change", () => {
  expect(["f(1)", "g(1)"].map((text) => rubyast([...RULE, "--check"], { files: { "a.rb": text } }).status)).toEqual([
    1, 0,
  ]);
});

test.each([
  ["f(1)\r\n", 0, "1.g\r\n"],
  ["g(1)", 0, "g(1)"],
  ["f(1", 1, "f(1"],
])("standard input %j passes through", (input, status, stdout) => {
  expect(rubyast(RULE, { input })).toMatchObject({ status, stdout });
});

test("a refusal says where and why, and the others are applied", () => {
  const { status, stdout, stderr } = rubyast(["rewrite", "$_ = $V", "$V", "-e", "a = 1; b = 2; a"]);
  expect([status, stdout]).toEqual([1, "a = 1; 2; a\n"]);
  expect(stderr).toBe(
    "-e:1:1: error: not rewritten: the variable `a` on line 1 would become a method call\n" +
      "   1 | a = 1; b = 2; a\n     | ^~~~~\nRewrote 1 match in 1 file, 1 refused\n",
  );
});

test("--json has the places and the new code", () => {
  expect(
    jsonLines(rubyast([...RULE, "--json"], { files: { "a.rb": "f(1)\nf(*a)", "b.rb": "f" } }).stdout),
  ).toMatchObject([
    {
      path: "a.rb",
      applied: [{ line: 1, start: 0, end: 4 }],
      refused: [{ line: 2 }],
      overlapped: [],
      code: "1.g\nf(*a)",
    },
  ]);
});

test.each([
  [
    'export default [{ pattern: "f($X)", replacement: "g($X)", where: ({ captures }) => captures.X.text === "2" }]',
    "f(1); g(2)",
  ],
  [
    `import { s } from "${LIBRARY}"; export default (editor) => ({ int: (node) => void editor.replace(node, s("array", node)) })`,
    "f([1]); f([2])",
  ],
])("--load runs %s", (module, expected) => {
  const cwd = folderWith({ "a.rb": "f(1); f(2)", "b.rb": "f(1); f(2)", "rules.mjs": module });
  expect(rubyast(["rewrite", "--load", "rules.mjs", "a.rb", "b.rb", "--write", "-j", "2"], { cwd }).status).toBe(0);
  expect([read(cwd, "a.rb"), read(cwd, "b.rb")]).toEqual([expected, expected]);
});

test("a visitor whose result does not parse changes nothing", () => {
  const cwd = folderWith({
    "a.rb": "1 + 2",
    "rules.mjs": "export default (editor) => ({ int: (node) => void editor.remove(node) })",
  });
  const { status, stderr } = rubyast(["rewrite", "--load", "rules.mjs", "a.rb", "--write"], { cwd });
  expect([status, read(cwd, "a.rb")]).toEqual([1, "1 + 2"]);
  expect(stderr).toContain("a.rb: error: the edited code does not parse");
});

test.each([
  [["f"], "give a pattern and a replacement"],
  [["f($X)", "g($Y)", "missing.rb"], "replacement:1:3: error: the pattern has no `$Y`"],
  [["f", "g", "--write"], "--write needs files"],
  [["f", "g", "--where", "x"], "name of a capture"],
  [["--load", "missing.mjs"], "missing.mjs: no such file"],
  [["--load", "empty.mjs"], "empty.mjs: the default export must be"],
  [["--load", "broken.mjs"], "broken.mjs: Unexpected"],
])("%j is wrong usage", (args, message) => {
  const { status, stdout, stderr } = rubyast(["rewrite", ...args], {
    files: { "empty.mjs": "", "broken.mjs": "export {" },
  });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("-k keeps the style, and a run without it says when it would have", () => {
  const rule = ["rewrite", "f($X)", "g($X)"];
  const summary = "Rewrote 1 match in 1 file, 0 refused\n";
  expect(rubyast([...rule, "-k", "-e", "f 1"])).toEqual({ status: 0, stdout: "g 1\n", stderr: summary });
  expect(rubyast([...rule, "-e", "f(1)"]).stderr).toBe(summary);
  const { stdout, stderr } = rubyast([...rule, "-e", "f 1"]);
  expect(stdout).toBe("g(1)\n");
  expect(stderr).toMatch(/^note: [^\n]*-k \(--keep-style\)[^\n]*\nRewrote/);
});

test("-k applies to the rules of a module that do not say", () => {
  const rules = `export default [
    { pattern: "f($X)", replacement: "g($X)" },
    { pattern: "h($X)", replacement: "i($X)", keepStyle: false },
  ];`;
  const args = ["rewrite", "-k", "--load", "rules.mjs", "-e", "f 1; h 2"];
  expect(rubyast(args, { files: { "rules.mjs": rules } }).stdout).toBe("g 1; i(2)\n");
});

test.each([["1"], ["2"]])("the summary has a line for each kind of surprise, with %s jobs", (jobs) => {
  const files = { "a.rb": "a.count\nb.count { 1 }\n", "b.rb": "c&.count\n", "c.rb": "d.count do end\n" };
  const args = ["rewrite", "-k", "$R.count", "$R.size", ".", "-j", jobs];
  expect(rubyast(args, { files }).stderr.split("\n")).toEqual([
    "note: 2 places, first a.rb:2:1: rewritten with a block that the pattern does not mention; " +
      "to exclude, add --not '$R.count { |$$$| $$$ }'",
    "note: 1 place, b.rb:1:1: left because the call has `&.`; to include, write `$$$R` for `$R`",
    "Would rewrite 3 matches in 2 files, 0 refused",
    "",
  ]);
  const records = jsonLines(rubyast([...args, "--json"], { files }).stdout);
  expect(records.map(({ notices }) => notices.map(({ kind, places }) => [kind, places[0].line]))).toEqual([
    [["block", 2]],
    [["safe-navigation", 1]],
    [["block", 1]],
  ]);
});

test("the flags of a query narrow a rule", () => {
  const args = ["rewrite", "-k", "f $$$A", "f $$$A, k: true", "--not-has", "k: $_", "-e", "f(1); f 2, k: false"];
  expect(rubyast(args).stdout).toBe("f(1, k: true); f 2, k: false\n");
});

test("a metavariable in a string gets one warning", () => {
  const files = { "a.rb": "f(a)\n", "b.rb": "g(b)\n" };
  const { status, stderr } = rubyast(["rewrite", "f($A)", 'h("$A")', "--or", "g($A)", ".", "-j", "2"], { files });
  expect([status, stderr.match(/^replacement:1:4: warning: .*`\$\{A\}`$/gm)?.length]).toEqual([0, 1]);
});
