import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, filesNamed, folderWith, found, rubyast, shell } from "./helpers.js";

describe("a folder", () => {
  test("means its Ruby files, in the order of their names", () => {
    const ruby = [
      ".hidden/a.rb",
      "Gemfile",
      "Rakefile",
      "a b/é.rb",
      "config.ru",
      "lib/t.rake",
      "x.atom.rsb",
      "x.gemspec",
    ];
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

  test("passes over an editor's locks, and links that lead up or nowhere", () => {
    const cwd = folderWith(filesNamed("app/a.rb", "app/.#b.rb", "beside.rb", "shared/s.rb"));
    const links = { "app/.#a.rb": "me@host.123", "app/up": "..", "app/loop": "loop", "app/shared": "../shared" };
    for (const [path, target] of Object.entries({ ...links, "shared/back": "../app", "shared/top": ".." })) {
      symlinkSync(target, join(cwd, path));
    }
    expect(found(["app"], cwd)).toEqual({ paths: ["app/a.rb", "app/shared/s.rb"], stderr: "", status: 0 });
    expect(found(["app/{*,.*}.rb"], cwd)).toEqual({ paths: ["app/a.rb"], stderr: "", status: 0 });
  });
});

describe.runIf(process.platform === "linux")("a name that is not UTF-8", () => {
  // Node would read both as `caf\ufffd.rb`.
  const [ACUTE, GRAVE, FOLDER] = ["caf\\351.rb", "caf\\350.rb", "d\\377"].map((name) => `"$(printf '${name}')"`);
  const run = (line) => {
    const cwd = folderWith();
    return { cwd, ...shell(`mkdir ${FOLDER}; echo 1 | tee ${ACUTE} ${GRAVE} > ${FOLDER}/a.rb; ${line}`, { cwd }) };
  };
  const ALL = "caf\\xE8.rb\ncaf\\xE9.rb\nd\\xFF/a.rb\n";

  test.each([
    [".", ALL],
    [". --jobs 2", ALL],
    ["'**/*.rb'", ALL],
    [ACUTE, "caf\\xE9.rb\n"],
    [`${FOLDER}/'*.rb'`, "d\\xFF/a.rb\n"],
    [`. --ignore ${GRAVE} --ignore ${FOLDER}`, "caf\\xE9.rb\n"],
  ])("is read from %s", (args, stdout) => {
    expect(run(`rubyast find -l 1 ${args}`)).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  test("is written, and has its bytes in a diff", () => {
    const { cwd, stdout } = run(`rubyast rewrite 1 2 ${FOLDER}; rubyast rewrite 1 2 ${ACUTE} ${FOLDER} --write`);
    expect(stdout).toContain('--- "a/d\\377/a.rb"\n');
    const read = (name) => readFileSync(Buffer.from(`${cwd}/${name}`, "latin1"), "utf8");
    expect(["caf\xe9.rb", "caf\xe8.rb", "d\xff/a.rb"].map(read)).toEqual(["2\n", "1\n", "2\n"]);
  });
});

test.each([
  ["proj (copy)/*.rb", ["proj (copy)/a (1).rb", "proj (copy)/b.rb"]],
  ["*/* (1).rb", ["proj (copy)/a (1).rb"]],
  ["{proj (copy),p[1]}/b.*", ["p[1]/b.rb", "proj (copy)/b.rb"]],
  ["p[1]/**/*.rb", ["p[1]/b.rb"]],
  ["p[12]/*.rb", ["p1/b.rb"]],
  ["{a,b}/*.rb", ["{a,b}/b.rb"]],
  ["!x/*.rb", ["!x/b.rb"]],
  ["(p1|none)/*.rb", ["p1/b.rb"]],
  ["./p1/*.rb", ["./p1/b.rb"]],
])("the glob %s takes a folder that exists by its name", (glob, paths) => {
  const files = ["proj (copy)", "p[1]", "p1", "{a,b}", "!x"].map((folder) => `${folder}/b.rb`);
  const cwd = folderWith(filesNamed(...files, "proj (copy)/a (1).rb"));
  expect(found([glob], cwd)).toEqual({ paths, stderr: "", status: 0 });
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

describe("--ignore, beside the current folder and under one named p[1]", () => {
  const ALL = ["a.rb", "b.rb", "gen/g.rb", "tmp/t.rb"];
  const without = (...names) => ALL.filter((name) => !names.includes(name));

  test.each([
    ["../tmp/proj", ["tmp"], without("tmp/t.rb")],
    ["ROOT/tmp/proj", ["tmp", "p*", "!proj"], without("tmp/t.rb")],
    ["../tmp/proj/**/*.rb", ["tmp"], without("tmp/t.rb")],
    ["../tmp/proj/a.rb", ["tmp"], ["a.rb"]],
    ["../tmp/proj/a.rb", ["a.*"], []],
    ["../tmp/proj/gen", ["gen"], []],
    ["../tmp/proj", ["/tmp"], without("tmp/t.rb")],
    ["../tmp/proj", ["/tmp/**"], without("tmp/t.rb")],
    ["../tmp/proj", ["../tmp/proj/gen"], without("gen/g.rb")],
    ["../tmp/proj", ["./../tmp/*/gen/"], without("gen/g.rb")],
    ["../tmp/proj", ["ROOT/tmp/proj/{a.rb,gen/}"], without("a.rb", "gen/g.rb")],
    ["../tmp/proj", ["ROOT/link/gen"], without("gen/g.rb")],
    ["../tmp/proj/gen/g.rb", ["ROOT/tmp/proj/gen"], []],
    ["../tmp/proj", ["ROOT"], []],
    ["../tmp/proj", ["*.rb", "!{a,b}.rb"], ["a.rb", "b.rb"]],
    ["../tmp/proj", ["*.rb", "!../tmp/proj/b.rb"], ["b.rb"]],
    ["../tmp/proj", ["gen", "!g.rb"], without("gen/g.rb")],
    ["..", ["p*", "!proj", "link"], ALL],
  ])("%s less %j", (path, globs, kept) => {
    const root = join(folderWith(filesNamed("p[1]/here/.keep", ...ALL.map((name) => `p[1]/tmp/proj/${name}`))), "p[1]");
    symlinkSync("tmp/proj", join(root, "link"));
    const args = [path, ...globs.flatMap((glob) => ["--ignore", glob])].map((arg) => arg.replace("ROOT", root));
    const { paths, ...rest } = found(args, join(root, "here"));
    expect({ kept: paths.map((one) => one.split("proj/")[1]), ...rest }).toEqual({ kept, stderr: "", status: 0 });
  });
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
