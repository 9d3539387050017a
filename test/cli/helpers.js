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

/** The paths that a command line reads, in order. */
export function found(args, cwd, env) {
  const { stdout, stderr, status } = rubyast(["lex", "--json", ...args], { cwd, env });
  const paths = stdout === "" ? [] : [...new Set(jsonLines(stdout).map(({ path }) => path))];
  return { paths, stderr, status };
}

export const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, "1\n"]));

export function numbered(count, content) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${String(index).padStart(3, "0")}.rb`, content(index)]),
  );
}

/** Runs a line of `sh`, in which `rubyast` is the built command. */
export function shell(line, { cwd, env }) {
  const script = `node=$1 binary=$2; rubyast() { "$node" "$binary" "$@"; }; ${line}`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, BINARY], {
    cwd,
    env: { ...process.env, CI: undefined, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export const isSuperuser = process.getuid?.() === 0;

/** A module that rewrites `1` to `2`. Under the superuser, whom no permission stops, it first becomes user 4002. */
export function unprivilegedRules(groups = []) {
  const becomeUser = `process.setgroups([${groups}]); process.setgid(4002); process.setuid(4002);`;
  return `${isSuperuser ? becomeUser : ""} export default { pattern: "1", replacement: "2" };`;
}
