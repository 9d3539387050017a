import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { indexProject } from "../../src/index.js";
import { openProject } from "../../src/node/index.js";
import { ProjectFolder } from "../../src/node/project/folder.js";
import { folderWith } from "../cli/helpers.js";

describe("the folder of a project", () => {
  test.each([
    ["a project file, before a nearer Gemfile", [".rubyast.yml", "a/Gemfile"], ["a/b/c.rb"], ""],
    ["the nearest Gemfile or gemspec", ["Gemfile", "a/a.gemspec"], ["a/b"], "a"],
    ["the work tree, and nothing above it", ["Gemfile", "a/.git/HEAD"], ["a/b/c.rb"], "a"],
    ["that of a glob", ["a/Gemfile"], ["a/b/*.rb"], "a"],
    ["what holds two projects", ["a/Gemfile", "d/Gemfile"], ["a/b", "d"], ""],
  ])("is %s", (_, markers, named, root) => {
    const folder = folderWith(Object.fromEntries([...markers, "a/b/c.rb"].map((path) => [path, ""])));
    expect(ProjectFolder.around(named.map((path) => join(folder, path))).root).toBe(join(folder, root));
  });

  test("without a marker, has only what is named", () => {
    const folder = folderWith({ "a/b.rb": "", "a/c.rb": "", "d/e.rb": "", "d/f.html.haml": "", "d/g.txt": "" });
    expect(ProjectFolder.around([join(folder, "a/b.rb"), join(folder, "d")]).list()).toEqual([
      "a/b.rb",
      "d/e.rb",
      "d/f.html.haml",
    ]);
  });
});

describe("the cache", () => {
  let cache;
  const cacheFiles = () => readdirSync(cache).map((name) => join(cache, name));
  const filesWith = (project, name) => project.mentionsOf(name).map(({ path }) => path);
  /** A file that was written just now is not kept. */
  const settledFolder = async (files) => {
    const folder = folderWith(files);
    await setTimeout(statSync(join(folder, "a.rb")).ctimeMs % 1000 === 0 ? 2100 : 100);
    return folder;
  };
  /** The paths that are indexed, and not taken from the cache. */
  const indexedBy = (open) => {
    const spy = vi.spyOn(Object.getPrototypeOf(indexProject([])), "outlineOf");
    open();
    const paths = spy.mock.calls.map(([{ path }]) => path);
    spy.mockRestore();
    return paths;
  };

  beforeEach(() => {
    const home = folderWith();
    vi.stubEnv("XDG_CACHE_HOME", home);
    cache = join(home, "rubyast");
  });
  afterEach(() => vi.unstubAllEnvs());

  test("spares the files that have not changed, and sees a change that keeps the size and the time", async () => {
    const folder = await settledFolder({ "a.rb": "class Jar; end", "b.rb": "Jug.new" });
    const path = join(folder, "b.rb");
    utimesSync(path, 1000, 1000);
    await setTimeout(100);
    expect(filesWith(openProject(folder), "Jar")).toEqual(["a.rb"]);
    writeFileSync(path, "Jar.new");
    utimesSync(path, 1000, 1000);
    expect(indexedBy(() => expect(filesWith(openProject(folder), "Jar")).toEqual(["a.rb", "b.rb"]))).toEqual(["b.rb"]);
  });

  test("sees each of many quick changes", () => {
    const folder = folderWith();
    for (const letter of "ABCDEFGHIJKLMNOP") {
      writeFileSync(join(folder, "a.rb"), `class ${letter}; end`);
      expect(openProject(folder).definesConstant(letter)).toBe(true);
    }
  });

  test("gives the answers of a fresh index", async () => {
    const files = {
      "a.rb": "class A; def f = (b = c = A.new; c = b); def g = 1; end; class B; def g = 2; end",
      "b.rb": "A.new.f.g; B.new.g",
    };
    const folder = await settledFolder(files);
    const answers = (project) => [project.definitions(), project.usesOf(project.declarationsNamed("A#g")[0])];
    const fresh = answers(indexProject(Object.entries(files).map(([path, input]) => ({ path, input }))));
    openProject(folder);
    expect(indexedBy(() => expect(answers(openProject(folder))).toEqual(fresh))).toEqual([]);
  });

  test("is passed over with any byte changed, when cut short, and for another Ruby", async () => {
    const folder = await settledFolder({ "a.rb": "class Jar; end" });
    openProject(folder);
    const [file] = cacheFiles();
    const whole = readFileSync(file);
    const flipped = (at) => whole.map((byte, index) => (index === at ? byte ^ 1 : byte));
    for (const damaged of [flipped(3), flipped(whole.indexOf("Jar")), whole.subarray(0, 60), ""]) {
      writeFileSync(file, damaged);
      expect(indexedBy(() => expect(openProject(folder).definesConstant("Jar")).toBe(true))).toEqual(["a.rb"]);
    }
    expect(indexedBy(() => openProject(folder, { ruby: "2.7" }))).toEqual(["a.rb"]);
  });

  test.skipIf(process.platform === "win32")("is private", () => {
    openProject(folderWith({ "a.rb": "" }));
    expect([cache, ...cacheFiles()].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  });

  test("keeps 32 projects", () => {
    for (let count = 0; count < 40; count++) openProject(folderWith({ "a.rb": "" }));
    expect(cacheFiles()).toHaveLength(32);
  });

  test("can be left out, and need not be writable", () => {
    const folder = folderWith({ "a.rb": "class Jar; end" });
    openProject(folder, { cache: false });
    expect(existsSync(cache)).toBe(false);
    writeFileSync(cache, "a file in the place of its folder");
    expect(openProject(folder).definesConstant("Jar")).toBe(true);
  });

  test("a project that is open stays as it was", async () => {
    const folder = await settledFolder({ "a.rb": "class Jar; end" });
    openProject(folder);
    const project = openProject(folder);
    writeFileSync(join(folder, "a.rb"), "");
    expect(filesWith(project, "Jar")).toEqual(["a.rb"]);
  });
});

test("`openProject` names a folder that is missing", () => {
  expect(() => openProject("no/such")).toThrow("no/such: there is no such folder");
});
