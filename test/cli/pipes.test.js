import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, numbered, rubyast, shell } from "./helpers.js";

describe.each(["1", "2"])("with %s jobs", (jobs) => {
  // Their records and warnings are many times what a pipe holds.
  const LINES = 100;
  const files = numbered(100, () => "puts -1\n".repeat(LINES));
  const run = (line) => {
    const cwd = folderWith(files);
    const result = shell(line, { cwd });
    const contents = new Set(Object.keys(files).map((name) => readFileSync(join(cwd, name), "utf8")));
    return { ...result, contents: [...contents] };
  };
  const WRITE = `rubyast rewrite --write --json -j ${jobs} -- -1 2 .`;
  const SUMMARY = "Rewrote 10,000 matches in 100 files, 0 refused\n";
  const contents = ["puts 2\n".repeat(LINES)];

  test("--write finishes after its reader has gone", () => {
    expect(run(`{ ${WRITE}; echo $? >&2; } | head -c 1`)).toMatchObject({ contents, stderr: `${SUMMARY}0\n` });
    expect(run(`{ ${WRITE} 2>&1; echo $? >&2; } | head -c 1`)).toMatchObject({ contents, stderr: "0\n" });
  });

  test.runIf(existsSync("/dev/full"))("--write finishes when its output fails, and then says so", () => {
    const stderr = `${SUMMARY}error: cannot write the output: no space left on the disk\n`;
    expect(run(`${WRITE} > /dev/full`)).toMatchObject({ contents, status: 2, stderr });
  });

  test("a closed standard error leaves standard output whole", () => {
    const { stdout } = run(
      `{ rubyast parse -w -j ${jobs} . 2>&1 > trees; } | head -c 1 > /dev/null; grep -c '^# ' trees`,
    );
    expect(stdout).toBe("100\n");
  });

  test.runIf(existsSync("/dev/full"))("so does a failed one, with exit code 2", () => {
    const { stdout } = run(`rubyast parse -w -j ${jobs} . 2> /dev/full > trees; echo $?; grep -c '^# ' trees`);
    expect(stdout).toBe("2\n100\n");
  });

  test("a run that a closed pipe cut short gives no counts", () => {
    expect(run(`rubyast check -w -j ${jobs} . | head -c 1`).stderr).toBe("");
  });
});

describe("an empty pipe", () => {
  const files = { "a.rb": "binding.pry\n" };
  const REWRITE = ["rewrite", "binding.pry", ""];
  const WARNING = /^\(stdin\): warning: the input is empty/;

  test.each([
    [[...REWRITE, "--check"], undefined],
    [[...REWRITE, "--check"], "true"],
    [REWRITE, "true"],
    [["find", "binding.pry"], "1"],
    [["check"], "true"],
    [[...REWRITE, "--write"], "true"],
  ])("is no pipe for %j when CI is %s", (args, CI) => {
    const result = rubyast(args, { files, input: "", env: { CI } });
    expect(result).toEqual(rubyast(args, { files }));
    expect(result.stdout + result.stderr).toMatch(/a\.rb|^error: (no input|--write needs files)/);
  });

  test.each([
    [REWRITE, undefined, 0],
    [REWRITE, "false", 0],
    [["find", "binding.pry"], "", 1],
    [["check"], undefined, 0],
  ])("is read, with a warning, by %j when CI is %j", (args, CI, status) => {
    const result = rubyast(args, { files, input: "", env: { CI } });
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(WARNING) });
  });

  test("is read without a warning when it is named", () => {
    const result = rubyast([...REWRITE, "--check", "-"], { files, input: "", env: { CI: "true" } });
    expect(result).toEqual({ status: 0, stdout: "", stderr: "Would rewrite 0 matches in 0 files, 0 refused\n" });
  });

  test("is not one that has code, also in CI", () => {
    const result = rubyast(["find", "binding.pry"], { files, input: "1; binding.pry", env: { CI: "true" } });
    expect(result).toEqual({ status: 0, stdout: "(stdin):1:4:1; binding.pry\n", stderr: "" });
  });
});
