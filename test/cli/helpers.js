import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BINARY = fileURLToPath(new URL("../../bin/rubyast.js", import.meta.url));

/** A temporary folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "rubyast-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the built command in `cwd`, or in a new folder with `files`. Without `input`, standard input is no pipe. */
export function rubyast(args, { files, cwd = files && folderWith(files), input, env } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [BINARY, ...args], {
    cwd,
    input,
    env: { ...process.env, CI: undefined, ...env },
    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
  });
  if (error && error.code !== "EPIPE") throw error;
  const result = { status, stdout: stdout.toString(), stderr: stderr.toString() };
  return Object.defineProperty(result, "bytes", { value: stdout });
}

export function jsonLines(text) {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
