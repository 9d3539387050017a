import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, rubyast, shell } from "./helpers.js";

const OTHER_COPY = new URL("../../dist/node.js", import.meta.url);
const RUBY = { "a.rb": "x = 2ri\n", "b.rb": "x = 2ri\n" };
const UNCHANGED = Object.values(RUBY);

describe.each(["1", "2"])("with %s jobs", (jobs) => {
  /** Rewrites both files with the first of `modules`. */
  function rewrite(modules) {
    const cwd = folderWith({ ...RUBY, ...modules });
    const args = ["rewrite", "--load", Object.keys(modules)[0], "a.rb", "b.rb", "--write", "--jobs", jobs];
    const result = rubyast(args, { cwd });
    return { ...result, contents: Object.keys(RUBY).map((name) => readFileSync(join(cwd, name), "utf8")) };
  }
  const rewritten = (code) => ({ status: 0, contents: [code, code] });
  const VISITOR = '(editor) => ({ lvasgn: (node) => void editor.replace(node, unparse(s("array", node))) })';

  test.each([
    ["an import", { "rules.mjs": `import { s, unparse } from "rubyast"; export default ${VISITOR}` }],
    ["a require", { "rules.cjs": `const { s, unparse } = require("rubyast"); module.exports = ${VISITOR}` }],
    ["exports.default", { "rules.cjs": `const { s, unparse } = require("rubyast"); exports.default = ${VISITOR}` }],
    [
      "a helper's import, past an installed package",
      {
        "rules.mjs": `const { s, unparse } = await import("./lib/helper.mjs"); export default ${VISITOR}`,
        "lib/helper.mjs": 'export * from "rubyast";',
        "node_modules/rubyast/index.js": 'throw new Error("another copy");',
      },
    ],
    ["another copy", { "rules.mjs": `import { s, unparse } from "${OTHER_COPY}"; export default ${VISITOR}` }],
  ])("a module has the library by %s", (_, modules) => {
    expect(rewrite(modules)).toMatchObject(rewritten("[x = 2ri]\n"));
  });

  test("that library is the running one, with all exports", async () => {
    const { stdout } = rewrite({
      "rules.mjs": `import * as all from "rubyast";
        export default (editor) => console.log(editor instanceof all.Editor, Object.keys(all).join());`,
    });
    expect(stdout).toBe(`true ${Object.keys(await import(OTHER_COPY.href)).sort()}\n`.repeat(2));
  });

  test("all that a module prints reaches a slow reader, in the order of the files", () => {
    const module = `let seen = 0;
      process.on("exit", () => seen > 0 && console.error("seen", seen));
      export default ({ source }) => { seen++; for (let line = 0; line < 9000; line++) console.log(source.path, line); };`;
    const cwd = folderWith({ ...RUBY, "rules.mjs": module });
    const { stdout, stderr } = shell(`rubyast rewrite --load rules.mjs -j ${jobs} . | { sleep 1; cat; }`, { cwd });
    const lines = (path) => Array.from({ length: 9000 }, (_, line) => `${path} ${line}\n`).join("");
    expect(stdout === lines("a.rb") + lines("b.rb")).toBe(true);
    expect(stderr.match(/seen \d/g)).toEqual(jobs === "1" ? ["seen 2"] : ["seen 1", "seen 1"]);
  });

  test("an async visitor is waited for, a visit at a time", () => {
    const module = `import { setTimeout } from "node:timers/promises";
      export default async (editor) => {
        await setTimeout(5);
        const seen = [];
        return {
          async enter(node, ancestors) { await setTimeout(5); seen.push(node.type + ancestors.length); },
          async leave(node) { await setTimeout(5); editor.replace(node, seen.join(" + ")); return "stop"; },
        };
      };`;
    expect(rewrite({ "rules.mjs": module })).toMatchObject(rewritten("x = lvasgn0 + complex1\n"));
    const skipping = 'export default (editor) => ({ lvasgn: async () => "skip", complex: (n) => editor.remove(n) })';
    expect(rewrite({ "rules.mjs": skipping })).toMatchObject({ status: 0, contents: UNCHANGED });
  });

  test.each([
    ["\nexport default () => ({ complex: (node) => node.a.b })", /Cannot read properties .* \(at rules\.mjs:2:\d+\)/],
    ['\nexport default () => ({ async complex() { await 0; throw Error("no") } })', /no \(at rules\.mjs:2:\d+\)/],
    ['import { unparse } from "rubyast";\nexport default () => unparse(1)', /`unparse` takes .*rules\.mjs:2:\d+\)/],
    ['import fs from "fs";\nexport default () => fs.readFileSync("x")', /ENOENT.* 'x' \(at rules\.mjs:2:\d+\)/],
    ['\nexport default { pattern: "2ri", replacement: (m) => m.a.b }', /Cannot read .* \(at rules\.mjs:2:\d+\)/],
    [
      'export default { pattern: "2ri", replacement: async () => "1" }',
      /the `replacement` of a rule cannot be async.*/,
    ],
    ['export default { pattern: "2ri", replacement: "1", where: async () => false }', /the `where` of a rule cannot.*/],
    ["export default () => ({ complex: () => new Promise(() => {}) })", /the module waits for a promise that never.*/],
  ])("%j fails on each file, with its place or cause", (module, { source }) => {
    const stderr = expect.stringMatching(`^a\\.rb: error: ${source}\nb\\.rb: error: ${source}\nRewrote 0`);
    expect(rewrite({ "rules.mjs": module })).toMatchObject({ status: 2, stderr, contents: UNCHANGED });
  });

  test("a promise that fails with nothing waiting for it keeps the file from being written", () => {
    const module =
      'export default (editor) => ({ complex(node) { editor.replace(node, "1");\nPromise.reject(Error("late")); } })';
    const stderr = expect.stringMatching(/error: late \(at rules\.mjs:2:\d+\)\n/);
    expect(rewrite({ "rules.mjs": module })).toMatchObject({ status: 2, stderr, contents: UNCHANGED });
  });

  test("a rule that ends the process does not pass for a finished run", () => {
    const module = "export default () => ({ complex: () => process.exit(0) })";
    const stderr = expect.stringMatching(jobs === "1" ? /so no file was written/ : /^a\.rb: error: the worker/);
    expect(rewrite({ "rules.mjs": module })).toMatchObject({ status: 2, stderr, contents: UNCHANGED });
  });

  test("two edits that conflict are a finding, with the place of the second", () => {
    const module =
      'export default (editor) => ({ complex(node) { editor.remove(node);\neditor.replace(node, "1"); } })';
    const stderr = expect.stringMatching(/^a\.rb: error: `remove` .* \(at rules\.mjs:2:\d+\)\n/);
    expect(rewrite({ "rules.mjs": module })).toMatchObject({ status: 1, stderr });
  });
});

const load = (files) => rubyast(["rewrite", "--load", Object.keys(files)[0], "-e", "1"], { files });

test.each([
  [{ "r (1)/r.mjs": "\n\nexport default {," }, /^Unexpected token ',' \(at r \(1\)\/r\.mjs:3\)$/],
  [{ "r (1)/r.cjs": "\n\nnull.a" }, /^Cannot read .* \(at r \(1\)\/r\.cjs:3:\d+\)$/],
  [{ "r.mjs": 'import "./h.mjs";', "h.mjs": "\n)" }, /^Unexpected token '\)' \(at h\.mjs:2\)$/],
  [{ "r.mjs": '\nimport { prase } from "rubyast";' }, /export named 'prase' \(at r\.mjs:2\)$/],
  [{ "r.mjs": 'import "absent";' }, /^Cannot find package 'absent' imported from \S+r\.mjs$/],
  [{ "r.cts": 'const { s }: any = require("rubyast");' }, /cannot load TypeScript|only by `import`/],
  [{ "r.mjs": "await new Promise(() => {});" }, /never settles/],
  [{ "r.js": "export default {};", "package.json": '{ "type": "commonjs" }' }, /must end in \.mjs/],
  [{ "r.rb": "1" }, /^this is Ruby; --load takes a JavaScript module/],
  [{ Rakefile: "task :a do end" }, /^this is Ruby/],
  [{ "r.json": "{}" }, /is a JavaScript file/],
  [{ "r.txt": "" }, /is a JavaScript file/],
])("%j cannot be loaded", (files, problem) => {
  const { status, stdout, stderr } = load(files);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.split(`error: ${Object.keys(files)[0]}: `)[1].trimEnd()).toMatch(problem);
});

test("TypeScript works where Node strips types, and gets advice elsewhere", () => {
  const module = `import { type Editor, s } from "rubyast";
    export default (editor: Editor) => ({ int: (node: never) => void editor.replace(node, s("nil")) });`;
  const advice = { status: 2, stderr: expect.stringMatching(/cannot load TypeScript; use Node 22\.18 or later/) };
  expect(load({ "r.ts": module })).toMatchObject(process.features.typescript ? { status: 0, stdout: "nil\n" } : advice);
});

test("a module that ends the process does not pass a check", () => {
  const cwd = folderWith({
    ...RUBY,
    "r.mjs": 'export default { pattern: "x = $A", replacement: () => process.exit(0) };',
  });
  const { status, stderr } = rubyast(["rewrite", "--load", "r.mjs", "--check", "."], { cwd });
  expect([status, stderr]).toEqual([2, "error: the module of rules ended the run\n"]);
});

test("--load warns of a key that it does not read", () => {
  const cwd = folderWith({ "r.mjs": 'export default { pattern: "a", replacement: "b", notinside: "c", files: "d" };' });
  const { stderr } = rubyast(["rewrite", "--load", "r.mjs", "-e", "a"], { cwd });
  expect(stderr).toMatch(/does not read this key.*notInside[^]*does not read this key.*--rules does/);
});
