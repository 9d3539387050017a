import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BINARY, filesNamed, folderWith, isSuperuser, numbered, rubyast, unprivilegedRules } from "./helpers.js";

const read = (folder, path) => readFileSync(join(folder, path), "utf8");

describe("a user who is not the superuser", () => {
  const [OWNER, GROUP] = [4001, 4000];

  function write({ folderMode, fileMode, groups }) {
    const cwd = folderWith({ "d/a.rb": "1", "rules.mjs": unprivilegedRules(groups) });
    const [folder, file] = [join(cwd, "d"), join(cwd, "d/a.rb")];
    if (isSuperuser) chownSync(file, OWNER, GROUP);
    for (const [path, mode] of [
      [cwd, 0o755],
      [folder, folderMode],
      [file, fileMode],
    ])
      chmodSync(path, mode);
    const { status, stderr } = rubyast(["rewrite", "--load", "rules.mjs", "d", "--write"], { cwd });
    chmodSync(folder, 0o755);
    expect(readdirSync(folder)).toEqual(["a.rb"]);
    const { gid, mode } = statSync(file);
    return { status, message: stderr.split("\n")[0], text: read(folder, "a.rb"), gid, mode: mode & 0o7777 };
  }

  test.runIf(isSuperuser)("keeps the group of another's file, and does not make it run as the writer", () => {
    const result = write({ folderMode: 0o777, fileMode: 0o6770, groups: [GROUP] });
    expect(result).toMatchObject({ status: 0, text: "2", gid: GROUP, mode: 0o2770 });
  });

  test("is told of a read-only folder", () => {
    const message = expect.stringMatching(/^d\/a\.rb: error: not written: its folder is read-only/);
    expect(write({ folderMode: 0o555, fileMode: 0o666 })).toMatchObject({ status: 2, text: "1", message });
  });

  test.runIf(isSuperuser)("is told of a sticky folder", () => {
    const message = expect.stringMatching(/not written: its folder has the sticky bit/);
    expect(write({ folderMode: 0o1777, fileMode: 0o666 })).toMatchObject({ status: 2, text: "1", message });
  });
});

const canMount = spawnSync("unshare", ["--mount", "true"]).status === 0;

test.runIf(canMount)("a bind-mounted file is named as such", () => {
  const cwd = folderWith(filesNamed("a.rb", "b.rb"));
  const command = [process.execPath, BINARY, "rewrite", "1", "2", "b.rb", "--write"];
  const args = ["--mount", "sh", "-c", 'mount --bind a.rb b.rb && "$@"', "sh", ...command];
  const { status, stderr } = spawnSync("unshare", args, { cwd, encoding: "utf8" });
  expect(stderr).toMatch(/^b\.rb: error: not written: the file is bind-mounted/);
  expect([status, read(cwd, "a.rb"), readdirSync(cwd)]).toEqual([2, "1\n", ["a.rb", "b.rb"]]);
});

describe.skipIf(process.platform === "win32").each(["1", "2"])("a signal, with %s jobs", (jobs) => {
  /** Sends the signal once the command has written to its standard error. */
  async function interrupt(signal, cwd, nodeFlags, args) {
    const command = [...nodeFlags, BINARY, "rewrite", ...args, ".", "--write", "--jobs", jobs];
    const child = spawn(process.execPath, command, { cwd, stdio: ["ignore", "ignore", "pipe"] });
    onTestFinished(() => child.kill("SIGKILL"));
    child.stderr.once("data", () => child.kill(signal));
    const [, endedBy] = await once(child, "close");
    return endedBy;
  }

  // It holds each temporary file open for a while, and tells when one is.
  const SLOW_DISK = `const fs = require("fs");
    fs.fsyncSync = () => { fs.writeSync(2, "."); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300); };`;

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s stops the run between two files", async (signal) => {
    const files = numbered(40, () => "1");
    const cwd = folderWith({ ...files, "slow.cjs": SLOW_DISK });
    expect(await interrupt(signal, cwd, ["--require", "./slow.cjs"], ["1", "2"])).toBe(signal);
    expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), "slow.cjs"]);
    expect(new Set(Object.keys(files).map((name) => read(cwd, name)))).toEqual(new Set(["1", "2"]));
  });

  test("stops a rule that never returns", async () => {
    const replacement = '({ source }) => { if (source.path === "002.rb") for (console.error("."); ; ); return "2"; }';
    const rules = `export default { pattern: "1", replacement: ${replacement} };`;
    const cwd = folderWith({ ...numbered(3, () => "1"), "rules.mjs": rules });
    expect(await interrupt("SIGINT", cwd, [], ["--load", "rules.mjs"])).toBe("SIGINT");
  });
});

test("a diff of files outside the current folder gets one warning", () => {
  const root = folderWith(filesNamed("here/a.rb", "here/..b.rb", "beside/c.rb", "beside/d.rb"));
  symlinkSync("../beside/d.rb", join(root, "here/link.rb"));
  const run = (...args) => rubyast(["rewrite", "1", "2", ...args], { cwd: join(root, "here") });
  const stderr = expect.stringMatching(
    /^warning: this diff cannot be applied, since it names 2 files outside.*\nWould/,
  );
  expect(run(".", "../beside/c.rb")).toMatchObject({ status: 0, stderr });
  expect(run("../here/a.rb", "..b.rb").stderr).toMatch(/^Would rewrite 2/);
  expect(run("../beside", "--write").stderr).toMatch(/^Rewrote 2/);
});

test("an annotation of several lines has no columns", () => {
  const { stdout } = rubyast(["check", "--format", "github", "a.rb"], { files: { "a.rb": ' "a\nb" = 1' } });
  expect(stdout).toMatch(/^::error file=a\.rb,line=1,endLine=2,title=/);
});
