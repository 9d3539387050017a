import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { folderWith, jsonLines, rubyast, shell } from "./helpers.js";

const NAP = "rules:\n  - { id: no-nap, pattern: nap($_), replacement: rest(1) }\n";
const PROJECT = {
  ".rubyast.yml": "rules: [lint]\nignore: [vendor, db/schema.rb]\n",
  "lint/nap.yml": NAP,
  "lint/more/snack.yaml": "rules: [{ id: no-snack, pattern: snack, files: [app/**] }]",
  "app/a.rb": "nap 1\nsnack\n",
  "app/vendor/v.rb": "nap 1\n",
  "db/schema.rb": "nap 1\n",
  "lib/app/c.rb": "snack\n",
  "lib/db/schema.rb": "nap 1\nsnack\n",
};
const ALL = ["app/a.rb:1 no-nap", "app/a.rb:2 no-snack", "lib/db/schema.rb:1 no-nap"];

/** The findings of a text report, each as `path:line rule`. */
const findingsOf = ({ stdout }) => [...stdout.matchAll(/^(\S+?:\d+):\d+: .*\[(.*)\]$/gm)].map((m) => `${m[1]} ${m[2]}`);
const read = (cwd, path) => readFileSync(join(cwd, path), "utf8");

describe("the project file", () => {
  test.each([
    [".", [], ALL],
    [".", ["-j", "2"], ALL],
    ["app", [], ["a.rb:1 no-nap", "a.rb:2 no-snack"]],
    ["app", ["../db", "vendor/v.rb"], []],
    ["lib", ["."], ["db/schema.rb:1 no-nap"]],
    [".", ["--only", "no-snack"], [ALL[1]]],
    [".", ["db", "--ignore", "!db/schema.rb"], ["db/schema.rb:1 no-nap"]],
    [".", ["--rules", "lint/more"], [ALL[1]]],
    [".", [".", "--no-config"], []],
  ])("check in %s with %j", (folder, args, expected) => {
    const result = rubyast(["check", ...args], { cwd: join(folderWith(PROJECT), folder), input: "" });
    expect([findingsOf(result), result.status]).toEqual([expected, Math.min(expected.length, 1)]);
  });

  test("it is found from the input, and two are one too many", () => {
    const cwd = folderWith({
      "a/.rubyast.yml": "rules: ../r.yml",
      "a/x.rb": "nap 1",
      "b/.rubyast.yml": "",
      "r.yml": NAP,
    });
    expect(findingsOf(rubyast(["check", "a/x.rb"], { cwd }))).toEqual(["a/x.rb:1 no-nap"]);
    expect(rubyast(["check", "a", "b"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("two project files"),
    });
  });

  test("a path of `ignore` is from its folder alone, even in a project that repeats that folder's path", () => {
    const cwd = folderWith({ ".rubyast.yml": "ignore: [db/a.rb]", "db/a.rb": "1" });
    shell('mkdir -p ".$PWD" && cp -r db ".$PWD"', { cwd });
    expect(rubyast(["find", "1", "-l"], { cwd }).stdout).toBe(`${cwd.slice(1)}/db/a.rb\n`);
  });

  test("a flag wins over `ruby`", () => {
    const files = { ".rubyast.yml": "ruby: 2.7", "a.rb": "def a = 1" };
    const statuses = [[], ["--ruby", "3.0"], ["--30"]].map((args) => rubyast(["check", ...args], { files }).status);
    expect(statuses).toEqual([1, 0, 0]);
  });

  test("rewrite runs its rules on paths, and a pattern is still a pattern", () => {
    const cwd = folderWith(PROJECT);
    expect(rubyast(["rewrite", "app", "lbi", "lib", "--write"], { cwd }).stderr).toContain("`lbi` is none");
    rubyast(["rewrite", "snack", "fruit", "app", "--write"], { cwd });
    expect(read(cwd, "app/a.rb")).toBe("nap 1\nfruit\n");
    expect(rubyast(["rewrite", "app", "lib"], { cwd }).stderr).toContain("2 matches in 2 files");
    rubyast(["rewrite", "--write"], { cwd });
    expect([read(cwd, "app/a.rb"), read(cwd, "db/schema.rb")]).toEqual(["rest 1\nfruit\n", "nap 1\n"]);
  });

  test("without rules, two files are not taken for a pattern and a replacement", () => {
    const files = { "a.rb": "", "b.rb": "", "c.rb": "" };
    expect(rubyast(["rewrite", "--write", ...Object.keys(files)], { files }).status).toBe(2);
  });

  test("`width` breaks the lines of a change", () => {
    const files = { ".rubyast.yml": "width: 20" };
    const { stdout } = rubyast(["rewrite", "-k", "f($$$A)", "much_longer($$$A)"], {
      files,
      input: "f(first, second)\n",
    });
    expect(stdout).toMatch(/^much_longer\(\n {2}first,\s+second\n\)\n$/);
  });

  test("`names` teaches rename a macro", () => {
    const cwd = folderWith({
      ".rubyast.yml": "names:\n  - { calls: audited, refers: $N }\n",
      "a.rb": "class A\n  audited :total\n  def total = 1\nend\n",
    });
    expect(rubyast(["rename", "A#total", "sum", ".", "--write"], { cwd }).status).toBe(0);
    expect(read(cwd, "a.rb")).toBe("class A\n  audited :sum\n  def sum = 1\nend\n");
  });

  test("a module runs only with --allow-modules", () => {
    const module = 'console.log("ran"); export default { id: "m", pattern: "nap($_)" };';
    const files = { ".rubyast.yml": "rules: [m.mjs]", "m.mjs": module, "a.rb": "nap 1" };
    for (const command of ["check", "rewrite"])
      expect(rubyast([command], { files })).toEqual({
        status: 2,
        stdout: "",
        stderr: expect.stringContaining("--allow-modules"),
      });
    expect(findingsOf(rubyast(["check", "--allow-modules"], { files }))).toEqual(["a.rb:1 m"]);
  });

  test.each([
    ["rule: [a]", "1:1: error: unknown key `rule`; did you mean `rules`?"],
    ["ruby: 3.9", "1:7: error: `ruby` must be one of"],
    ["width: wide", "1:8: error: `width` must be a whole number"],
    ["rules: [hash-labels, lnt]", "1:22: error: no such rule file, folder or recipe"],
    ["rules:\n  - id: a\n    pattern: b", "2:5: error: `rules` names rule files"],
    ["ignore: [*.rb]", "1:10: error: not valid YAML"],
    ["names:\n  - { calls: a, args: '(', refers: $N }", "2:5: error: in `"],
  ])("%j is a mistake with a place", (text, message) => {
    const { status, stderr } = rubyast(["check"], { files: { ".rubyast.yml": text } });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`.rubyast.yml:${message}`)]);
  });

  test("the schema takes what the reader takes", () => {
    const isValid = new Ajv({ strict: false }).compile(JSON.parse(read(".", "project.schema.json")));
    expect(isValid({ ruby: 3.3, rules: ["lint"], ignore: [], width: 80, names: [{ calls: "a", refers: "$N" }] })).toBe(
      true,
    );
    expect([{ rule: [] }, { width: 0 }, { names: [{ calls: "a" }] }].map(isValid)).toEqual([false, false, false]);
  });
});

describe("standard input", () => {
  test.each([
    ["app/new.rb", "snack", ["app/new.rb:1 no-snack"]],
    ["lib/new.rb", "snack", []],
    ["app/new.html.erb", "<p>\n<%= snack %>", ["app/new.html.erb:2 no-snack"]],
    ["app/vendor/new.rb", "snack", []],
  ])("is the file %s", (path, input, expected) => {
    expect(findingsOf(rubyast(["check", "--stdin-path", path], { files: PROJECT, input }))).toEqual(expected);
  });

  test("rewrite stays a filter, and leaves the file of that path", () => {
    const cwd = folderWith(PROJECT);
    const filtered = (path) => rubyast(["rewrite", "--stdin-path", path], { cwd, input: "nap 9\n" }).stdout;
    expect([filtered("app/a.rb"), filtered("db/schema.rb")]).toEqual(["rest 1\n", "nap 9\n"]);
    expect(rubyast(["rewrite", "--stdin-path", "app/a.rb", "--write"], { cwd, input: "nap 9\n" }).status).toBe(2);
    expect(read(cwd, "app/a.rb")).toBe(PROJECT["app/a.rb"]);
  });
});

describe("a baseline", () => {
  function adopted(files) {
    const cwd = folderWith({
      ".rubyast.yml": "rules: [r.yml]\nbaseline: ci/known.json\n",
      "ci/.keep": "",
      "r.yml": NAP,
      ...files,
    });
    expect(rubyast(["check", "--update-baseline"], { cwd })).toMatchObject({ status: 0, stdout: "" });
    const check = (changes, ...args) => {
      for (const [path, text] of Object.entries(changes)) writeFileSync(join(cwd, path), text);
      return rubyast(["check", ...args], { cwd });
    };
    const entries = () =>
      JSON.parse(read(cwd, "ci/known.json")).entries.flatMap(({ file, count }) => (file ? `${file} ${count}` : []));
    return { cwd, check, entries };
  }

  test("knows a finding by its code, whatever its line and layout, as often as it counts", () => {
    const { check } = adopted({ "a.rb": "nap 'a' => x\nnap __LINE__\n", "b.rb": "" });
    const moved = 'x = 1\ndef m\n  nap(__LINE__)\nend\nnap(\r\n  "a" => (x), # why\r\n)\n';
    expect(check({ "a.rb": moved })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/, 2 in the baseline\n$/),
    });
    const more = check({ "a.rb": `${moved}nap "a" => x\nnap 3\n`, "b.rb": "nap __LINE__" }, "-j", "2");
    expect(findingsOf(more)).toEqual(["a.rb:8 no-nap", "a.rb:9 no-nap", "b.rb:1 no-nap"]);
    expect(findingsOf(check({}, "--no-baseline"))).toHaveLength(5);
  });

  test("says what is no longer needed, and an update touches only what was checked", () => {
    const { cwd, check, entries } = adopted({
      "a.rb": "nap 1\nnap 1\n",
      "b.rb": "nap 1\n",
      "c.rb": "nap 1\n",
      "d.rb": "nap 1\n",
    });
    shell("rm d.rb", { cwd });
    expect(check({ "a.rb": "nap 1\n", "b.rb": "" }).stderr).toContain("3 entries of the baseline are no longer needed");
    expect(check({ "c.rb": "nap(" }, "a.rb", "c.rb", "--update-baseline").status).toBe(1);
    expect(entries()).toEqual(["../a.rb 1", "../b.rb 1", "../c.rb 1"]);
    check({ "other.yml": "rules: [{ id: other, pattern: zzz }]" }, "--rules", "other.yml", "--update-baseline");
    expect(entries()).toHaveLength(3);
  });

  test("a merge conflict is an error, which an update resolves", () => {
    const { cwd, check, entries } = adopted({ "a.rb": "nap 1\n" });
    const conflicted = read(cwd, "ci/known.json").replace(
      /^.*"file".*\n/m,
      "<<<<<<< ours\n$&=======\n$&>>>>>>> theirs\n",
    );
    expect(check({ "ci/known.json": conflicted }).stderr).toContain(
      "ci/known.json:5: the baseline has a merge conflict",
    );
    expect([check({}, "--update-baseline").status, entries()]).toEqual([0, ["../a.rb 1"]]);
  });

  test("one that is missing or is something else is an error, and is not written over", () => {
    const cwd = folderWith({ "r.yml": NAP, "package.json": "{}" });
    expect(rubyast(["check", "--rules", "r.yml", "--baseline", "none.json"], { cwd }).status).toBe(2);
    const { status } = rubyast(["check", "--rules", "r.yml", "--baseline", "package.json", "--update-baseline"], {
      cwd,
    });
    expect([status, read(cwd, "package.json")]).toEqual([2, "{}"]);
  });

  test("a fingerprint of SARIF stays when its code moves, and tells equal findings apart", () => {
    const prints = (code) =>
      JSON.parse(
        rubyast(["check", "--rules", "r.yml", "--format", "sarif"], { files: { "r.yml": NAP, "a.rb": code } }).stdout,
      ).runs[0].results.map(({ partialFingerprints }) => partialFingerprints["rubyast/v1"]);
    const before = prints("nap 1\nnap 1\nnap 2\n");
    expect([new Set(before).size, prints("\ngo\nnap(1); nap(1); nap(2)")]).toEqual([3, before]);
  });
});

test("--report-unused-disables", () => {
  const code = [
    "nap 1 # rubyast:disable no-nap",
    "nap 1 # rubyast:disable no-nap, no-snack",
    "go # rubyast:disable",
    "# rubyast:disable-next-line no-npa",
    "go",
  ];
  const files = { ...PROJECT, "app/a.rb": code.join("\n") };
  const reported = (...args) =>
    jsonLines(rubyast(["check", "app", "--report-unused-disables", "--json", ...args], { files }).stdout).map(
      ({ line, code, message }) => `${line} ${code}: ${message}`,
    );
  expect(reported()).toEqual([
    "2 unused-disable: `no-snack` does not match where this disables it; remove it",
    "3 unused-disable: no rule matches where this disables it; remove it",
    "4 unused-disable: this disables nothing, since no rule has the id `no-npa`; did you mean `no-nap`?",
  ]);
  expect(reported("--only", "no-snack")).toEqual([expect.stringMatching(/^2 /)]);
});

describe("a rule whose `files` match nothing", () => {
  const run = (command, globs, path = ".") =>
    rubyast([command, "--rules", "r.yml", path], {
      files: { "r.yml": NAP.replace(" }", `, files: ${globs} }`), "app/a.rb": "go" },
    }).stderr;

  test.each([
    ["check", "app/** lib/**", 'for several, write `["app/**", "lib/**"]`'],
    ["rewrite", '["!spec/**"]', "use `ignore`"],
    ["check", "ap/**", ""],
  ])("is named: %s with %s", (command, globs, advice) => {
    const stderr = run(command, globs);
    expect(stderr).toContain("no file that was searched is among the `files` of `no-nap`");
    expect(stderr).toContain(advice);
  });

  test("but not if they match a file without a finding, or a file was named", () => {
    expect(run("rewrite", "app/**") + run("check", "lib/**", "app/a.rb")).not.toContain("note");
  });
});

describe("--summary", () => {
  const files = { "r.yml": NAP, "a.rb": "nap 1\n", "b.rb": "nap(\n" };
  const typed = (args) => jsonLines(rubyast([...args, "--summary"], { files }).stdout).filter(({ type }) => type);

  test.each([
    [["check", "--rules", "r.yml", "."], { errors: 2, files: 2 }],
    [["find", "nap($_)", "."], { matches: 1 }],
    [
      ["rewrite", "--rules", "r.yml", ".", "-j", "2"],
      { applied: 1, changed: 1, written: false, rules: { "no-nap": 1 } },
    ],
  ])("%j keeps the records of --json, and ends with the totals", (args, totals) => {
    const records = jsonLines(rubyast([...args, "--summary"], { files }).stdout);
    expect(records.filter(({ type }) => !type)).toEqual(jsonLines(rubyast([...args, "--json"], { files }).stdout));
    expect(records.at(-1)).toMatchObject({ type: "summary", ...totals });
  });

  test.each([
    [["find", "nap($_)", "b.rb"], { type: "diagnostic", path: "b.rb", severity: "error" }],
    [["find", "nap(]", "."], { type: "diagnostic", path: "pattern", column: 5 }],
    [["find", "$X", "--where", "X=\\Ap", "a.rb"], { type: "diagnostic", code: "ruby-regexp", severity: "warning" }],
    [["check", "c.rb"], { type: "error", path: "c.rb", message: "no such file or folder" }],
    [["check", "--rules", "s.yml"], { type: "error", message: expect.stringContaining("s.yml: no such rule file") }],
    [
      ["rewrite", "1", "2", "--check", "--write"],
      { type: "error", message: expect.stringContaining("cannot be used") },
    ],
    [["rewrite", "$R.nap(1)", "2", "a.rb"], { type: "note", count: 1, first: "a.rb:1:1" }],
  ])("%j has a record of what standard error says", (args, record) => {
    expect(typed(args)[0]).toMatchObject(record);
  });
});
