import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/source/text-edit.js";
import { folderWith, jsonLines, rubyast } from "./helpers.js";

const TEAM = `rules:
  - id: find-by
    pattern: $R.where($$$A).first
    replacement: $R.find_by($$$A)
    message: use $R.find_by
    severity: warning
    examples:
      - { before: "a.where(b: 1).first", after: "a.find_by(b: 1)" }
      - { before: "a.where(b: 1).first(2)", unchanged: true }
  - id: debug/sleep
    pattern: sleep($_)
    files: [app/**]
    ignore: "*_job.rb"
    examples:
      - before: sleep 1
`;
const files = {
  "team.yml": TEAM,
  "app/a.rb":
    "User.where(a: 1)\n  .first\nsleep 1\nsleep 2 # rubyast:disable other, debug/sleep\nB.where(b).first # rubyast:disable\n",
  "app/a_job.rb": "sleep 1\n",
  "lib/b.rb": "sleep 1\n",
};

/** A rule file with a rule for each `[pattern, replacement]`, named r1, r2 and so on. */
const ruleFile = (...rules) =>
  JSON.stringify({
    rules: rules.map(([pattern, replacement], index) => ({ id: `r${index + 1}`, pattern, replacement })),
  });

describe("check --rules", () => {
  const check = (...args) => rubyast(["check", "--rules", "team.yml", ...args], { files });

  test.each(["1", "2"])("reports each match in the files of its rule, but for excused lines, with %s jobs", (jobs) => {
    const { status, stdout, stderr } = check(".", "-j", jobs);
    expect(stdout.match(/^\S.*/gm)).toEqual([
      "app/a.rb:1:1: warning: use User.find_by [find-by]",
      "app/a.rb:3:1: error: this matches the rule `debug/sleep` [debug/sleep]",
    ]);
    expect([status, stderr]).toEqual([1, "3 files checked: 1 error, 1 warning\n"]);
  });

  test("a warning alone exits 0", () => {
    expect([check(".", "--except", "debug").status, check(".", "--only", "debug/sleep").status]).toEqual([0, 1]);
    expect(check(".", "--only", "find-bye")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean `find-by`?"),
    });
  });

  test("as JSON and as annotations", () => {
    expect(jsonLines(check("app/a.rb", "--json").stdout)[0]).toMatchObject({
      rule: "find-by",
      code: "find-by",
      severity: "warning",
      endLine: 2,
    });
    expect(check("app/a.rb", "--format", "github").stdout).toContain(
      "::warning file=app/a.rb,line=1,endLine=2,title=find-by::use User.find_by\n",
    );
  });

  test.each(["1", "2"])("as one SARIF log, with the fixes, with %s jobs", (jobs) => {
    const { stdout } = rubyast(["check", "--rules", "team.yml", "--format", "sarif", ".", "-j", jobs], {
      files: { ...files, "é b.rb": "f(" },
    });
    const [{ tool, results, invocations }] = JSON.parse(stdout).runs;
    expect(tool.driver.rules.map(({ id }) => id)).toEqual(["find-by", "debug/sleep", results[2].ruleId]);
    for (const { shortDescription, fullDescription, help } of tool.driver.rules)
      expect([shortDescription.text, fullDescription.text, help.text]).toEqual(
        Array(3).fill(expect.stringMatching(/^[^$]+$/)),
      );
    expect(
      results.map(({ level, locations: [{ physicalLocation }] }) => [level, physicalLocation.artifactLocation.uri]),
    ).toEqual([
      ["warning", "app/a.rb"],
      ["error", "app/a.rb"],
      ["error", "%C3%A9%20b.rb"],
    ]);
    expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
      {
        deletedRegion: { startLine: 1, startColumn: 1, endLine: 2, endColumn: 9 },
        insertedContent: { text: "User.find_by(a: 1)" },
      },
    ]);
    expect([results[1].fixes, invocations]).toEqual([undefined, [{ executionSuccessful: true }]]);
  });

  test.each(["1", "2"])("what a module prints stays out of a SARIF log, with %s jobs", (jobs) => {
    const module =
      'console.log("loaded"); export default { id: "a", pattern: "sleep $N", where: () => !console.log("asked") };';
    const { stdout, stderr } = rubyast(["check", "--rules", "a.mjs", "--format", "sarif", ".", "-j", jobs], {
      files: { "a.mjs": module, "a.rb": "sleep 1", "b.rb": "sleep 2" },
    });
    expect(JSON.parse(stdout).runs[0].results).toHaveLength(2);
    expect(stderr).toMatch(/loaded\n[^]*asked\n/);
  });

  test("SARIF doubles braces, and names the file behind a link; JSON has the fix as edits", () => {
    const cwd = folderWith({ "r.yml": ruleFile(["age $N", "age { $N }"]), "real/a.rb": "age 3\n" });
    symlinkSync("real", join(cwd, "link"), "junction");
    const check = (...args) => JSON.parse(rubyast(["check", "--rules", "r.yml", "link/a.rb", ...args], { cwd }).stdout);
    const [{ tool, results }] = check("--format", "sarif").runs;
    expect(tool.driver.rules[0].shortDescription.text).toBe("write `age {{ … }}`");
    expect(results[0].message.text).toBe("write `age {{ 3 }}`");
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("real/a.rb");
    expect(results[0].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe("age { 3 }");
    expect(applyEdits("age 3\n", check("--json").edits)).toBe("age { 3 }\n");
  });

  test("a SARIF log without results is whole", () => {
    expect(JSON.parse(rubyast(["check", "--format", "sarif", "-e", "1"]).stdout).runs[0].results).toEqual([]);
  });

  test("code that is as its rule wants it is not reported", () => {
    const { stdout } = rubyast([
      "check",
      "--rules",
      "hash-labels",
      "--json",
      "-e",
      "f a: { :b => { c: <<~X } }\n  x\nX",
    ]);
    expect(jsonLines(stdout).map(({ column }) => column)).toEqual([8]);
  });

  test("a view is checked, and a comment tag excuses its line", () => {
    const views = { "r.yml": ruleFile(["a"]), "v.erb": "<%= a %>\n<%= a %><%# rubyast:disable r1 %>\n" };
    expect(
      jsonLines(rubyast(["check", "--rules", "r.yml", ".", "--json"], { files: views }).stdout).map(({ line }) => line),
    ).toEqual([1]);
  });
});

describe("rewrite --rules", () => {
  const rewritten = (source, ...rules) =>
    rubyast(["rewrite", "--rules", "r.yml"], { files: { "r.yml": ruleFile(...rules) }, input: source });

  test("keeps the style, obeys excuses, and tells what is left for a person", () => {
    const cwd = folderWith(files);
    const { status, stderr } = rubyast(["rewrite", "--rules", "team.yml", ".", "--write"], { cwd });
    expect(readFileSync(join(cwd, "app/a.rb"), "utf8")).toBe(
      files["app/a.rb"].replace("where(a: 1)\n  .first", "find_by(a: 1)"),
    );
    expect([status, stderr.split("\n")]).toEqual([
      0,
      [
        expect.stringMatching(/^note: 1 place, app\/a\.rb:3:1: left for a person \[debug\/sleep\]/),
        "  1  find-by",
        "Rewrote 1 match in 1 file, 0 refused",
        "",
      ],
    ]);
  });

  test("repeats while matches hide each other, and counts by rule", () => {
    const { stdout, stderr } = rewritten(
      "x.a.a.a.a\nf 1\n",
      ["$R.a.a", "$R.a"],
      ["f($X)", "g($X)"],
      ["$M(1)", "$M(2)"],
    );
    expect([stdout, stderr]).toEqual([
      "x.a\ng 2\n",
      "  3  r1\n  1  r2\n  1  r3\nRewrote 5 matches in 1 file, 0 refused\n",
    ]);
  });

  test("a refusal of a later pass has its place in the source", () => {
    const { status, stdout, stderr } = rewritten("long\nlong\nx = long\n", ["long", "s"], ["s", ""]);
    expect([status, stdout]).toEqual([1, "x = s\n"]);
    expect(stderr).toMatch(
      /^\(stdin\):3:5: error: not rewritten: only a statement can be deleted.* \[r2\]\n.*x = long\n.*\^~~~\n/,
    );
  });

  test.each([
    [
      [
        ["x", "y"],
        ["a", "b"],
        ["b", "a"],
      ],
      "the rules `r2` and `r3` undo each other",
    ],
    [[["a", "f(a)"]], "the rule `r1` matches its own result"],
    [[["a", "[a, a, a]"]], "the rule `r1` matches its own result"],
  ])("%j leave the file as it is", (rules, message) => {
    expect(rewritten("x\na\n", ...rules)).toMatchObject({
      status: 1,
      stdout: "x\na\n",
      stderr: expect.stringContaining(message),
    });
  });

  test("the bytes of a legacy encoding stay through every pass", () => {
    const source = Buffer.from("# encoding: iso-8859-1\na '\xe9'\n", "latin1");
    expect(rewritten(source, ["a($X)", "b($X)"], ["b($X)", "c($X)"]).bytes).toEqual(
      Buffer.from("# encoding: iso-8859-1\nc '\xe9'\n", "latin1"),
    );
  });

  test.each(["1", "2"])("takes a module and a recipe together, with %s jobs", (jobs) => {
    const module =
      'export default [{ pattern: "f($X)", replacement: ({ captures }) => `f${captures.X.text.length}($X)` }];';
    const args = ["rewrite", "--rules", "m.mjs", "--rules", "hash-labels", "-e", "f :a => 1", "-e", "1", "-j", jobs];
    expect(rubyast(args, { files: { "m.mjs": module } })).toMatchObject({
      stdout: "f7 a: 1\n1\n",
      stderr: expect.stringContaining("1  m/1\n"),
    });
  });
});

describe("a mistake in a rule file has its place, and a suggestion", () => {
  const mistakesIn = (text) => {
    const { status, stderr } = rubyast(["check", "--rules", "r.yml", "-e", "1"], { files: { "r.yml": text } });
    return [status, ...stderr.match(/^r\.yml.*/gm)];
  };

  test.each([
    ["patern: a", "3:5: error: unknown key `patern`; did you mean `pattern`?"],
    ["pattern: a\n    fix: b", "4:5: error: unknown key `fix`; did you mean `replacement`?"],
    ["pattern: f($A))", "3:19: error: unexpected `)`"],
    ['pattern: "f(\\"a\\", ])"', "3:24: error: unexpected `]`"],
    ["pattern: |\n      if a\n        b)\n      end", "5:10: error: unexpected `)`"],
    ["pattern: [a, 'b(]']", "3:21: error: unexpected `]`"],
    ["pattern: f($ARG)\n    replacement: g($ARGS)", "4:20: error: the pattern has no `$ARGS`; did you mean `$ARG`?"],
    ["pattern: f($ARG)\n    message: not $AGR", "4:18: error: the pattern has no `$AGR`; did you mean `$ARG`?"],
    [
      "pattern: f($ARG)\n    where: { AR: x }",
      "4:18: error: `where` names `AR`, which the pattern does not capture; did you mean `ARG`?",
    ],
    ["pattern: f($A)\n    is: { A: dsrt }", /^r\.yml:4:14: error: .*did you mean `dstr`/],
    ["pattern: a\n    inside: { node: (sned) }", /^r\.yml:4:22: error: .*did you mean `send`/],
    [
      "pattern: a\n    severity: warnign",
      "4:15: error: `severity` must be `error` or `warning`; did you mean `warning`?",
    ],
    ["pattern: a\n    replacement:", '4:5: error: `replacement` must be a text; for an empty one, write ""'],
    ["pattern: { a: 1 }", "3:14: error: `pattern` must be a text; put Ruby in quotes"],
    ["pattern: f(a: 1)", /^r\.yml:3:\d+: error: not valid YAML: .*put it in quotes$/],
    ["pattern: *$A", /^r\.yml:3:14: error: not valid YAML: .*put it in quotes$/],
    ["pattern: !!js/function f", /^r\.yml:3:14: error: not valid YAML/],
    ['pattern: f("a #{b}")', /YAML takes the ` #` for a comment/],
    ["message: a", "2:5: error: a rule needs a `pattern` or a `node`"],
    ["pattern: a\n  - id: a\n    pattern: b", "4:9: error: the id `a` is repeated: r.yml:2:9 has it too"],
  ])("%j", (lines, message) => {
    const expected =
      typeof message === "string" ? expect.stringContaining(`r.yml:${message}`) : expect.stringMatching(message);
    expect(mistakesIn(`rules:\n  - id: a\n    ${lines}\n`)).toEqual([2, expected]);
  });

  test("all are shown at once", () => {
    expect(mistakesIn("rules:\n  - { id: a, pattern: ) }\n  - { id: b, nod: c }\n")).toHaveLength(3);
    expect(mistakesIn("")).toEqual([2, expect.stringContaining("must have keys, such as `rules:`")]);
  });

  test("a file that is missing", () => {
    expect(rubyast(["rewrite", "--rules", "rspec", "-e", "1"]).stderr).toContain("rspec: no such rule file or recipe");
    expect(rubyast(["rewrite", "--rules", "hash-label", "-e", "1"]).stderr).toContain("did you mean `hash-labels`?");
  });

  test("a value that YAML would take for a number or for null is Ruby", () => {
    const text = "rules:\n  - { id: a, pattern: 1.0, replacement: null }\n";
    expect(rubyast(["rewrite", "--rules", "r.yml", "-e", "[1, 1.0]"], { files: { "r.yml": text } }).stdout).toBe(
      "[1, null]\n",
    );
  });
});

describe("rules test", () => {
  test("passes quietly", () => {
    expect(rubyast(["rules", "test", "team.yml"], { files })).toEqual({
      status: 0,
      stdout: "",
      stderr: "3 examples of 2 rules: 3 passed, 0 failed\n",
    });
  });

  test("shows a diff for each example that fails", () => {
    const broken = TEAM.replace('after: "a.find_by', 'after: "a.find')
      .replace("first(2)", "first")
      .replace("before: sleep 1", "before: sleep");
    const { status, stdout } = rubyast(["rules", "test", "team.yml"], { files: { "team.yml": broken } });
    expect([status, stdout.split("\n").filter((line) => !/^(@@|--- |\+\+\+ )/.test(line))]).toEqual([
      1,
      [
        ...["team.yml:8:9: failed: the result differs [find-by]", "-a.find(b: 1)", "+a.find_by(b: 1)"],
        ...["team.yml:9:9: failed: the result differs [find-by]", "-a.where(b: 1).first", "+a.find_by(b: 1)"],
        ...["team.yml:15:9: failed: nothing matches [debug/sleep]", ""],
      ],
    ]);
  });
});

test("`rules list` shows the recipes, and which rules of one fix", () => {
  const names = jsonLines(rubyast(["rules", "list", "--json"]).stdout).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["factory-bot", "hash-labels", "rails", "rails-8.1", "ruby-3.2"]));
  expect(names.filter((name) => name.includes("shared"))).toEqual([]);
  const { stdout } = rubyast(["rules", "list", "rails-5.1", "frozen-string-literal"]);
  expect(stdout).toMatch(/^rails-5\.0\/redirect-back +reports +`redirect_to :back` is gone/m);
  expect(stdout).toMatch(/^frozen-string-literal +fixes /m);
});

test.each([
  ["must be UTF-8", [], Buffer.from(TEAM.replace("find_by", "caf\xe9"), "latin1")],
  ["leave no rule", ["--only", "find-by", "--except", "find-by"], TEAM],
])("a run that would not be the one that was meant fails: %s", (message, flags, rules) => {
  const { status, stderr } = rubyast(["check", "--rules", "r.yml", ...flags, "-e", "a"], {
    cwd: folderWith({ "r.yml": rules }),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
