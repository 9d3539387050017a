import { execFileSync } from "node:child_process";
import { chmodSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, folderWith, jsonLines, rubyast } from "./helpers.js";

const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, "1\n"]));

/** The paths that a command line reads, in order. */
function found(args, cwd) {
  const { stdout, stderr, status } = rubyast(["lex", "--json", ...args], { cwd });
  const paths = stdout === "" ? [] : [...new Set(jsonLines(stdout).map(({ path }) => path))];
  return { paths, stderr, status };
}

describe("a folder", () => {
  test("means its Ruby files, in the order of their names", () => {
    const ruby = [".hidden/a.rb", "Gemfile", "Rakefile", "a b/é.rb", "config.ru", "lib/t.rake", "x.gemspec"];
    const cwd = folderWith(filesNamed(...ruby, "README.md", "Gemfile.lock", "MyGemfile", ".git/hook.rb"));
    expect(found(["."], cwd)).toEqual({ paths: ruby, stderr: "", status: 0 });
  });

  test("less what git ignores, from above and from within", () => {
    const cwd = folderWith({
      ...filesNamed("app/a.rb", "app/a.gen.rb", "app/tmp/b.rb", "app/sub/keep.gen.rb", "app/mine.rb", "vendor/v.rb"),
      ".git/info/exclude": "mine.rb\n",
      ".gitignore": "*.gen.rb\r\n/app/tmp/\r\nvendor\r\n",
      "app/sub/.gitignore": "!keep.gen.rb\n",
    });
    const kept = ["app/a.rb", "app/sub/keep.gen.rb"];
    expect(found(["."], cwd).paths).toEqual(kept);
    expect(found(["app/"], cwd).paths).toEqual(kept);
    expect(found(["vendor", "app/a.gen.rb"], cwd).paths).toEqual(["vendor/v.rb", "app/a.gen.rb"]);
  });

  test("names broken links and loops, and reads each file once", () => {
    const cwd = folderWith(filesNamed("app/z.rb", "outside/o.rb"));
    const links = { "a.rb": "z.rb", "dangling.rb": "nothing", "self.rb": "self.rb", shared: "../outside", up: "." };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, "app", name));
    expect(found(["app", "app/z.rb", "outside"], cwd)).toEqual({
      paths: ["app/shared/o.rb", "app/z.rb"],
      stderr:
        "app/dangling.rb: error: the target of this symbolic link does not exist\n" +
        "app/self.rb: error: symbolic links form a loop\n",
      status: 2,
    });
  });
});

test.each([
  [["lib/**/*.rb"], ["lib/a.rb", "lib/deep/b_spec.rb"]],
  [["{lib,spec}/*.rb"], ["lib/a.rb", "spec/c_spec.rb"]],
  [
    ["[id].rb", "(x)"],
    ["[id].rb", "(x)/y.rb"],
  ],
  [["lib", "spec", "--ignore", "*_spec.rb"], ["lib/a.rb"]],
  [
    ["**/*.rb", "--ignore", "{lib,spec}/**", "--ignore", "./i.rb"],
    ["(x)/y.rb", "[id].rb"],
  ],
  [["lib", "--ignore", "deep/*.rb"], ["lib/a.rb"]],
  [["lib/a.rb", "i.rb", "--ignore", "lib"], ["i.rb"]],
  [
    ["i.rb", "-e", "2"],
    ["-e", "i.rb"],
  ],
])("%j reads %j", (args, paths) => {
  const cwd = folderWith(filesNamed("lib/a.rb", "lib/deep/b_spec.rb", "spec/c_spec.rb", "[id].rb", "i.rb", "(x)/y.rb"));
  expect(found(args, cwd)).toEqual({ paths, stderr: "", status: 0 });
});

test("--ignore takes absolute globs, and works outside the current folder", () => {
  const other = folderWith(filesNamed("a.rb", "gen/b.rb", "spec/c.rb"));
  const { paths } = found([other, "--ignore", `${other}/gen/**`, "--ignore", "spec/**"], folderWith());
  expect(paths).toEqual([join(other, "a.rb")]);
});

describe("standard input", () => {
  test.each([[[]], [["-"]], [["/dev/stdin"]]])("is read with %j", (args) => {
    const output = execFileSync("sh", ["-c", 'echo 42 | "$@"', "sh", process.execPath, BINARY, "parse", ...args]);
    expect(output.toString()).toBe("(int 42)\n");
  });

  test("is not waited for when it is no pipe", () => {
    expect(rubyast(["parse"])).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^error: no input/) });
  });
});

describe("a bad input is named and the rest still run", () => {
  const expectTrouble = (cwd, path, message) =>
    expect(found([path, "z.rb"], cwd)).toEqual({ paths: ["z.rb"], stderr: `${message}\n`, status: 2 });

  test.each([
    ["missing.rb", "missing.rb: error: no such file or folder"],
    ["lib/**/*.rb", "lib/**/*.rb: error: no file matches this glob"],
    ["\x1b[2J\n.rb", "\\e[2J\\n.rb: error: no file matches this glob"],
    ["/dev/zero", "/dev/zero: error: the file is larger than 64 MB, the most that is read"],
  ])("%j", (path, message) => expectTrouble(folderWith(filesNamed("z.rb")), path, message));

  test("a file above the limit", () => {
    const cwd = folderWith(filesNamed("big.rb", "z.rb"));
    truncateSync(join(cwd, "big.rb"), 64 * 2 ** 20 + 1);
    expectTrouble(cwd, "big.rb", "big.rb: error: the file is larger than 64 MB, the most that is read");
  });

  test.skipIf(process.getuid?.() === 0)("a file that may not be read", () => {
    const cwd = folderWith(filesNamed("secret.rb", "z.rb"));
    chmodSync(join(cwd, "secret.rb"), 0);
    expectTrouble(cwd, "secret.rb", "secret.rb: error: permission denied");
  });
});

describe("files as people save them", () => {
  const CLEAN = 'def café\n\t"naïve" # é\nend\n';
  const TREE = '(def :café\n  (args)\n  (str "naïve"))\n';

  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["no final newline", CLEAN.trimEnd()],
    ["a form feed", `\f\n${CLEAN}`],
    ["Windows-1252", Buffer.from(`# encoding: windows-1252\n${CLEAN}`, "latin1")],
    ["an invalid byte in a comment", Buffer.concat([Buffer.from("# \xff\n", "latin1"), Buffer.from(CLEAN)])],
  ])("%s", (_, content) => {
    const cwd = folderWith({ "a.rb": content });
    expect(rubyast(["parse", "a.rb"], { cwd })).toEqual({ status: 0, stdout: TREE, stderr: "" });
    expect(rubyast(["roundtrip", "--comments", "a.rb"], { cwd }).stdout).toMatch(/^1 file: 1 ok/);
  });

  test("line ends of CR alone, which Ruby reads as one line, get a warning", () => {
    const stderr = expect.stringMatching(/^\(stdin\):1:4: warning: .*; save it with LF or CRLF/);
    expect(rubyast(["parse"], { input: "# a\rputs 1\r" })).toEqual({ status: 0, stdout: "\n", stderr });
  });

  test("--encoding serves a file that declares none", () => {
    expect(rubyast(["parse", "--encoding", "cp1252"], { input: Buffer.from(CLEAN, "latin1") }).stdout).toBe(TREE);
  });

  test.each([
    [Buffer.from(CLEAN, "latin1"), /^a\.rb:1:8: error: byte 0xE9 is not valid UTF-8; save the file as UTF-8, or/],
    [Buffer.from(`\ufeff${CLEAN}`, "utf16le"), /^a\.rb:1:1: error: .* UTF-16, .*; save it as UTF-8\n$/],
    [Buffer.from("\x7fELF\x02\x01\x01\0\0\xff", "latin1"), /^a\.rb:1:8: error: this is a binary file[^:]*:[^:]*$/],
    [Buffer.from("\0\0\0\x01Bud1"), /^a\.rb:1:1: error: this is a binary file/],
  ])("what Ruby cannot read gets cause and cure, case %#", (content, message) => {
    const result = rubyast(["parse", "a.rb"], { files: { "a.rb": content } });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});
