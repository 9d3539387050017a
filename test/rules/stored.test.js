// The files of samples/ are frozen: what a released version wrote or read must keep working.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, rubyast } from "../cli/helpers.js";

function copyOfSample() {
  const cwd = folderWith();
  cpSync(new URL("samples/version-1", import.meta.url), cwd, { recursive: true });
  return cwd;
}

test("a project file, its rule files and its baseline of version 1 still know every finding", () => {
  expect(rubyast(["check", "--report-unused-disables"], { cwd: copyOfSample() })).toEqual({
    status: 0,
    stdout: "",
    stderr: "1 file checked: 0 errors, 0 warnings, 8 in the baseline\n",
  });
});

test("the same findings give the same bytes", () => {
  const cwd = copyOfSample();
  rubyast(["check", "--baseline", "new.json", "--update-baseline"], { cwd });
  expect(readFileSync(join(cwd, "new.json"), "utf8")).toBe(readFileSync(join(cwd, "baseline.json"), "utf8"));
});
