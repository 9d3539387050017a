// Node has no pseudo-terminal of its own, so these tests borrow that of `script`, where the system has it.
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, folderWith, rubyast } from "./helpers.js";

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");
const PROMPT = "[y,n,a,d,q,?]? ";

/** Answers each question with the next of `keys`. */
function onTerminal(args, files, keys) {
  const cwd = folderWith(files);
  const line = [process.execPath, BINARY, ...args].map((arg) => `'${arg.replaceAll("'", "'\\''")}'`).join(" ");
  const env = { ...process.env, SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: undefined };
  const child = spawn("script", ["--quiet", "--return", "--command", `exec ${line}`, "/dev/null"], { cwd, env });
  let [screen, answered] = ["", 0];
  child.stdout.on("data", (chunk) => {
    screen += chunk;
    while (answered < screen.split(PROMPT).length - 1) child.stdin.write(keys[answered++] ?? "\x04");
  });
  const texts = () =>
    readdirSync(cwd)
      .filter((name) => !name.endsWith(".yml"))
      .map((name) => readFileSync(join(cwd, name), "utf8"));
  return new Promise((resolve) =>
    child.on("close", (status) => resolve({ status, screen, asked: answered, texts: texts() })),
  );
}

const files = { "a.rb": "f 1\nf 2\nf 3\n", "b.rb": "f 4\nf 5\n" };
const REWRITE = ["rewrite", "-k", "f($X)", "g($X)", "-i"];

describe.skipIf(!hasScript)("on a terminal", () => {
  test.each([
    [["y", "n", "y", "n", "y"], "g 1\nf 2\ng 3\n", "f 4\ng 5\n"],
    [["n\n", "a\n", "d\n"], "f 1\ng 2\ng 3\n", "f 4\nf 5\n"],
    [["y", "q"], "g 1\nf 2\nf 3\n", "f 4\nf 5\n"],
    [["?", "x", "Y", "\x04"], "g 1\nf 2\nf 3\n", "f 4\nf 5\n"],
    // Up, in the two modes of the cursor keys, and Alt-a.
    [["\x1bOA\x1b[A\x1bay", "q"], "g 1\nf 2\nf 3\n", "f 4\nf 5\n"],
    [["no, wait", "y", "q"], "g 1\nf 2\nf 3\n", "f 4\nf 5\n"],
    // The second key is ahead of its question.
    [["na", "y", "q"], "f 1\ng 2\nf 3\n", "f 4\nf 5\n"],
  ])("the keys %j", async (keys, ...texts) => {
    expect(await onTerminal(REWRITE, files, keys)).toMatchObject({ status: 0, asked: keys.length, texts });
  });

  test("a change is shown in colour with its context, and the summary counts the declined", async () => {
    const { screen } = await onTerminal(REWRITE, files, ["?", "d", "a"]);
    expect(screen).toContain("\x1b[31m-f 1\x1b[39m\r\n\x1b[32m+g 1\x1b[39m\r\n f 2\r\n");
    expect(screen).toContain("d - do not make this change or any later one in the file");
    expect(screen).toContain("Rewrote 2 matches in 1 file, 0 refused, 3 declined");
  });

  test("Ctrl-C leaves the current file as it was", async () => {
    expect(await onTerminal(REWRITE, files, ["a", "y", "\x03"])).toMatchObject({
      status: 130,
      texts: ["g 1\ng 2\ng 3\n", files["b.rb"]],
    });
  });

  test("a rename", async () => {
    expect((await onTerminal(["rename", "f", "go", "b.rb", "-i"], files, ["n", "y"])).texts[1]).toBe("f 4\ngo 5\n");
  });

  test("under a rule file, an accepted change is finished and a declined one stays", async () => {
    const spec = { "a.rb": "a.stub(:b).with(1).once\nc.stub(:d).with(2)\n" };
    const { texts, screen } = await onTerminal(["rewrite", "--rules", "rspec-expect", "-i"], spec, ["y", "n"]);
    expect(screen).toContain("+allow(a).to receive(:b).with(1).once");
    expect(texts).toEqual(["allow(a).to receive(:b).with(1).once\nc.stub(:d).with(2)\n"]);
  });

  test("a match that cannot be rewritten is reported, and not asked about", async () => {
    const result = await onTerminal(["rewrite", "-k", "f($_)", "", "-i"], { "a.rb": "x = f 1\nf 2\n" }, ["y"]);
    expect(result).toMatchObject({
      status: 1,
      asked: 1,
      texts: ["x = f 1\n"],
      screen: expect.stringContaining("only a statement can be deleted"),
    });
  });
});

test("off a terminal it is a usage error", () => {
  expect(rubyast([...REWRITE, "."], { files })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("needs a terminal"),
  });
});
