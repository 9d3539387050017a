import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BINARY, folderWith, numbered, rubyast } from "./helpers.js";

/** The number of worker threads that a command line starts. */
function workersOf(args, files) {
  const probe = 'process.on("worker", () => require("fs").writeSync(2, "worker\\n"));';
  const cwd = folderWith({ ...files, "probe.cjs": probe });
  return rubyast(args, { cwd, env: { NODE_OPTIONS: "--require ./probe.cjs" } }).stderr.split("worker\n").length - 1;
}

test("little input starts no workers, much input or --jobs does", () => {
  expect(workersOf(["check", "."], numbered(50, String))).toBe(0);
  expect(workersOf(["check", "--jobs", "3", "."], numbered(50, String))).toBe(3);
  expect(
    workersOf(
      ["check", "--jobs", "1", "."],
      numbered(8, () => `# ${"x".repeat(2 ** 20)}`),
    ),
  ).toBe(1);
});

test.each(["parse", "check", "unparse"])("%s prints the same with workers as without", (command) => {
  const content = (index) => (index % 50 === 7 ? "a = )" : `puts ${index}\n`.repeat(index % 40 === 0 ? 3000 : 1));
  const cwd = folderWith(numbered(200, content));
  const [alone, shared] = ["1", "3"].map((jobs) => rubyast([command, "--jobs", jobs, ".", "missing.rb"], { cwd }));
  expect(alone.stdout + alone.stderr).toMatch(/007\.rb:1:5: error[^]*157\.rb:1:5: error[^]*missing\.rb/);
  expect(shared).toEqual(alone);
});

test("a worker that dies names its file, and the run goes on", () => {
  const files = numbered(60, (index) =>
    index === 20 ? "a.b(1)\n".repeat(1_500_000) : [1, 19, 21].includes(index) ? ")" : "1",
  );
  const env = { NODE_OPTIONS: "--max-old-space-size=32" };
  const { status, stdout, stderr } = rubyast(["check", "--jobs", "2", "."], { files, env });
  expect(stdout.match(/^\d+\.rb/gm)).toEqual(["001.rb", "019.rb", "021.rb"]);
  expect([status, stderr]).toEqual([2, "020.rb: error: ran out of memory\n59 files checked: 3 errors\n"]);
});

test("no file is rewritten twice when a worker dies", () => {
  const rule =
    '{ pattern: "a($X)", replacement: ({ captures }) => (captures.X.text === "20" ? process.exit(3) : "a($X).b") }';
  const files = numbered(60, (index) => `a(${index})`);
  const cwd = folderWith({ ...files, "rules.mjs": `export default [${rule}];` });
  const { status, stderr } = rubyast(["rewrite", "--load", "rules.mjs", "--write", "--jobs", "2", "."], { cwd });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^020\.rb: error: the worker thread exited\n.* 59 files/),
  ]);
  const contents = Object.keys(files).map((name) => readFileSync(join(cwd, name), "utf8"));
  expect(contents).toEqual(Object.values(files).map((code, index) => (index === 20 ? code : `${code}.b`)));
});

test("output far larger than a worker may hold passes a reader that starts late", async () => {
  const cwd = folderWith(numbered(4, () => `a${" + a".repeat(1500)}`.concat("\n").repeat(3)));
  const child = spawn(process.execPath, [BINARY, "parse", "--jobs", "2", "."], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  await new Promise((resolve) => setTimeout(resolve, 500));
  let output = "";
  for await (const chunk of child.stdout) output += chunk;
  expect(output.length).toBeGreaterThan(4 * 2 ** 23);
  expect(output === rubyast(["parse", "--jobs", "1", "."], { cwd }).stdout).toBe(true);
});
