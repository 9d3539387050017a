import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { listRubyFiles, parseFile } from "../../dist/node-files.js";
import { build, toSexp, VERSION } from "../../dist/node.js";
import { folderWith, rubyast } from "../cli/helpers.js";

const FILES = {
  ".gitignore": "tmp/\n",
  "a.rb": "__FILE__",
  Gemfile: "",
  "b.txt": "",
  "c/d.rb": "",
  "tmp/e.rb": "",
  "f.erb": "<%= 1 %>",
};

test("`listRubyFiles` lists what a command reads", () => {
  const folder = folderWith(FILES);
  execFileSync("git", ["init", "--quiet"], { cwd: folder });
  const list = (...args) =>
    listRubyFiles(...args)
      .map((path) => relative(folder, path))
      .sort();
  expect(list(folder)).toEqual(["Gemfile", "a.rb", "c/d.rb"]);
  expect(list([folder, join(folder, "*.rb")], { templates: true, ignore: ["c"] })).toEqual([
    "Gemfile",
    "a.rb",
    "f.erb",
  ]);

  const [missing, problems] = [join(folder, "none"), []];
  expect(() => list(missing)).toThrow(`${missing}: no such file or folder`);
  expect(list([missing, join(folder, "c")], { onError: (...problem) => problems.push(problem) })).toEqual(["c/d.rb"]);
  expect(problems).toEqual([[missing, "no such file or folder"]]);
});

test("`parseFile` names the file, knows a template, and uses the same copy of the library", () => {
  const folder = folderWith(FILES);
  const { ast } = parseFile(pathToFileURL(join(folder, "a.rb")));
  expect([ast.value, ast.constructor]).toEqual([join(folder, "a.rb"), build.str({ value: "" }).constructor]);
  expect(toSexp(parseFile(join(folder, "f.erb")).ast)).toBe("(erb-output\n  (int 1))");
});

test("a module of rules can import it", () => {
  const module =
    'import { parseFile } from "rubyast/node"; export default [{ pattern: "1", replacement: parseFile("g.rb").source.text }];';
  const cwd = folderWith({ "g.rb": "2", "rules.mjs": module });
  expect(rubyast(["rewrite", "--load", "rules.mjs", "-e", "1"], { cwd }).stdout).toBe("2\n");
});

test("the version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});
