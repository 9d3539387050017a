// The path code under `path.win32`, on a disk where only these folders exist.
import { beforeEach, expect, test, vi } from "vitest";
import { isOutside, patchPath } from "../../src/cli/codemod/patch-path.js";
import { diffHeader } from "../../src/cli/codemod/patch.js";
import { Exclusions } from "../../src/node/files/exclusions.js";
import { filesInFolder } from "../../src/node/files/folder.js";
import { splitGlob } from "../../src/node/files/glob.js";
import { PLAIN } from "../../src/cli/output/palette.js";
import { githubAnnotation } from "../../src/cli/output/problems.js";
import { parse } from "../../src/index.js";

vi.mock("node:path", async (original) => ({ ...(await original()).win32 }));

vi.mock("../../src/node/files/file-system.js", async () => {
  const { resolve } = await import("node:path");
  const folders = {
    "C:\\p[1]": ["shop"],
    "C:\\p[1]\\shop": [".gitignore", "app"],
    "C:\\p[1]\\shop\\app": ["a.rb", "gen"],
    "C:\\p[1]\\shop\\app\\gen": ["b.rb", "c.rb"],
  };
  const kindOf = (path) => {
    const isFolder = resolve(path) in folders;
    return { isDirectory: () => isFolder, isFile: () => !isFolder, isSymbolicLink: () => false };
  };
  return {
    realPath: (path) => resolve(path),
    statsOf: (path) => (resolve(path) in folders ? kindOf(path) : null),
    readFolder: (path) => folders[resolve(path)].map((name) => ({ name, ...kindOf(resolve(path, name)) })),
    textOf: (path) => (path === "C:\\p[1]\\shop\\.gitignore" ? "/app/gen/b.rb\r\n" : null),
  };
});

beforeEach(() => {
  const cwd = vi.spyOn(process, "cwd").mockReturnValue("C:\\p[1]\\shop");
  return () => cwd.mockRestore();
});

test.each([
  ["app\\gen", true],
  ["app/gen", true],
  [".\\app\\gen\\", true],
  ["**\\gen\\*.rb", true],
  ["app\\{gen,tmp}", true],
  ["..\\shop\\app", true],
  ["C:\\p[1]\\shop\\app\\gen", true],
  ["C:/p[1]/*/app", true],
  ["c:\\*\\shop", true],
  ["D:\\*\\shop", false],
  ["\\gen", false],
  ["shop", false],
])("--ignore %s drops app\\gen\\b.rb: %s", (glob, isDropped) => {
  expect(new Exclusions([glob]).inFolder(".")("app\\gen\\b.rb", false)).toBe(isDropped);
});

test.each(["D:\\tmp\\shop", "\\\\server\\share\\tmp\\shop"])("--ignore matches in %s, and not above it", (folder) => {
  const isExcluded = new Exclusions(["tmp"]).inFolder(folder);
  expect([isExcluded(`${folder}\\a.rb`, false), isExcluded(`${folder}\\tmp\\a.rb`, false)]).toEqual([false, true]);
});

test("a glob starts with its drive and the folders that exist", () => {
  expect(splitGlob("C:/p[1]/shop/**/*.rb")).toEqual({ base: "C:/p[1]/shop/", pattern: "**/*.rb" });
});

test("a folder's files have backslashes, and a .gitignore has slashes", () => {
  const search = { isWanted: (name) => name.endsWith(".rb"), isNew: () => true, isExcluded: () => false };
  expect(Array.from(filesInFolder(".\\", search), ({ path }) => path)).toEqual(["app\\a.rb", "app\\gen\\c.rb"]);
});

test.each([
  ["app\\a.rb", "app/a.rb", 0],
  ["c:\\P[1]\\shop\\app\\a.rb", "app/a.rb", 0],
  ["..\\a.rb", "../a.rb", 1],
  ["D:\\a.rb", "D:/a.rb", 1],
])("a diff names %s as %s, with %i warnings", (path, name, warnings) => {
  const patched = patchPath(path);
  expect(diffHeader(patched, patched, PLAIN)).toBe(`--- a/${name}\n+++ b/${name}\n`);
  expect(isOutside(patched)).toBe(warnings === 1);
});

test("an annotation has slashes", () => {
  const { source, diagnostics } = parse(")");
  expect(githubAnnotation("app\\a.rb", source, diagnostics[0])).toMatch(/^::error file=app\/a\.rb,/);
});
