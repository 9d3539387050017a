import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BINARY, folderWith, rubyast } from "./helpers.js";

const COMMANDS = [
  "parse",
  "lex",
  "check",
  "unparse",
  "roundtrip",
  "find",
  "refs",
  "rewrite",
  "rename",
  "move",
  "rules",
  "lsp",
  "playground",
  "valid-name",
];

test("--help lists every command", () => {
  const { stdout, status } = rubyast(["--help"]);
  expect(status).toBe(0);
  expect([...stdout.matchAll(/^ {2}([a-z-]+) {2,}/gm)].map(([, name]) => name).sort()).toEqual(
    [...COMMANDS, "help"].sort(),
  );
});

test.each(COMMANDS)("%s --help has examples", (name) => {
  expect(rubyast([name, "--help"]).stdout).toMatch(new RegExp(`Examples:\n {2}#.*\n {2}.*rubyast ${name} `));
});

test("help COMMAND is that command's help", () => {
  expect(rubyast(["help", "check"]).stdout).toContain("--warnings");
});

test("--version", () => {
  expect(rubyast(["--version"]).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each([
  [[], /^Usage: rubyast/],
  [["prase"], /unknown command 'prase'\n\(Did you mean parse\?\)/],
  [["constructor"], /unknown command 'constructor'/],
  [["\x1b[2J"], /unknown command '\\e\[2J'/],
  [["check", "a.rb", "--warnigns"], /unknown option '--warnigns'\n\(Did you mean --warnings\?\)/],
  [["valid-name", "-@", "--quite"], /Did you mean --quiet\?/],
  [["valid-name"], /missing required argument/],
  [["parse", "--ruby", "1.9"], /Choose one of 2\.7, 3\.0/],
  [["parse", "--jobs", "0"], /whole number from 1/],
  [["parse", "--encoding", "latin-9000"], /Ruby's names/],
  [["parse", "--format", "xml"], /Allowed choices are sexp, ruby, json, tree, binary/],
  [["parse", "--emit-json", "-L"], /cannot be used with/],
  [["parse", "--format", "binary", "-e", "1", "-e", "2"], /holds one tree/],
])("%j is wrong usage", (args, message) => {
  expect(rubyast(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test.each([
  [[], false],
  [["--color"], true],
  [["--color=always"], true],
  [["--color", "always"], true],
  [["--color", "never"], false],
  [["--color=auto"], false],
  [["--color", "--no-color"], false],
])("colour in a pipe with %j", (flags, colored) => {
  const { stdout } = rubyast(["check", ...flags, "a.rb"], { files: { "a.rb": ")" }, env: { NO_COLOR: "1" } });
  expect(stdout).toContain(colored ? "\x1b[31merror:" : "a.rb:1:1: error:");
});

describe.each([[[]], [["--jobs", "2"]]])("output with %j", (flags) => {
  const shell = (line) => {
    const cwd = folderWith({ "a.rb": "a\n".repeat(50_000), "b.rb": "b\n" });
    const command = [process.execPath, BINARY, "lex", ...flags, "a.rb", "b.rb"];
    return spawnSync("sh", ["-c", line, "sh", ...command], { cwd, encoding: "utf8" });
  };

  test("a closed pipe ends the run quietly", () => {
    expect(shell('{ "$@"; echo $? >&2; } | head -1')).toMatchObject({ stdout: "# a.rb\n", stderr: "0\n" });
  });

  test("a closed pipe does not hide a finding", () => {
    expect(shell('{ "$@" -e ")" 2>&1; echo $? >&2; } | head -1').stderr).toBe("1\n");
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is an error", () => {
    const stderr = "error: cannot write the output: no space left on the disk\n";
    expect(shell('"$@" > /dev/full')).toMatchObject({ status: 2, stderr });
  });
});
