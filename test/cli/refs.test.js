import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, jsonLines, rubyast } from "./helpers.js";

const files = {
  Gemfile: "",
  "lib/door.rb": "module House\n  class Door < Base\n    def open? = true\n  end\nend\n",
  "lib/shop.rb": "class Base < ActiveRecord::Base; end\nclass Shop\n  def open? = false\nend\n",
  "app/use.rb": "House::Door.new.open?\r\né = thing.open?\r\n",
  "app/views/a.html.haml": "%p= House::Door.name\n",
};

test("the records tell definitions from references, and sure from unsure", () => {
  const { stdout, status } = rubyast(["refs", "Door#open?", "--json"], { files });
  const told = jsonLines(stdout).map(({ path, line, column, text, role, sure, name }) => [
    path,
    line,
    column,
    text,
    role,
    sure,
    name,
  ]);
  expect(told).toEqual([
    ["app/use.rb", 1, 17, "open?", "reference", true, "House::Door#open?"],
    ["app/use.rb", 2, 11, "open?", "reference", false, "House::Door#open?"],
    ["lib/door.rb", 3, 9, "open?", "definition", true, "House::Door#open?"],
  ]);
  expect(status).toBe(0);
});

test("the whole project is indexed, and only what is named is listed", () => {
  const cwd = join(folderWith(files), "app");
  expect(rubyast(["refs", "House::Door", "views", "-c"], { cwd })).toEqual({
    status: 0,
    stdout: "views/a.html.haml:1\n",
    stderr: "0 definitions, 1 reference; 2 more in the rest of the project\n",
  });
  expect(rubyast(["refs", "House::Door", "-l", "-j", "2", "--no-cache"], { cwd }).stdout).toBe(
    "use.rb\nviews/a.html.haml\n../lib/door.rb\n",
  );
});

test.each([
  ["House::Dorr", "House::Door"],
  ["Dor", "Door"],
  ["Hall::Door", "House::Door"],
  ["Shop#opne?", "Shop#open?"],
  ["Shop.open?", "Shop#open?"],
])("an unknown name exits 1 with a suggestion: %s", (name, suggestion) => {
  const stderr = `The project has no \`${name}\`; did you mean \`${suggestion}\`?\n`;
  expect(rubyast(["refs", name], { files })).toEqual({ status: 1, stdout: "", stderr });
});

test("a broken file is reported if it has the name, and the rest is listed", () => {
  const cwd = folderWith({ ...files, "broken.rb": "Shop.new(\n" });
  const { status, stdout, stderr } = rubyast(["refs", "Shop"], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringContaining("lib/shop.rb:2:7:")]);
  expect(stderr).toMatch(/^broken\.rb:\d+:\d+: error/);
  expect(rubyast(["refs", "House"], { cwd }).status).toBe(0);
});

test("a path that is missing is trouble", () => {
  expect(rubyast(["refs", "Shop", "nowhere"], { files })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nowhere: error"),
  });
});

test("a broken link outside the named paths is a note for a query", () => {
  const cwd = folderWith(files);
  symlinkSync("nowhere", join(cwd, "gone.rb"));
  expect(rubyast(["find", "$C.new", "--means", "C=House::Door", "app", "-c"], { cwd })).toEqual({
    status: 0,
    stdout: "app/use.rb:1\n",
    stderr: "note: gone.rb is not indexed: the target of this symbolic link does not exist\n",
  });
});

test("rules ask the project in workers, and in a later pass", () => {
  const rules = `rules:
  - { id: touch, pattern: touch_up, replacement: touch, inherits: ActiveRecord::Base }
  - { id: base, pattern: Legacy, replacement: Base }
`;
  const more = {
    "r.yml": rules,
    "app/a.rb": "class A < Legacy; touch_up; end\n",
    "app/b.rb": "class B < Shop; touch_up; end\n",
  };
  const cwd = folderWith({ ...files, ...more });
  expect(rubyast(["rewrite", "--rules", "r.yml", "app", "-j", "2", "--write"], { cwd }).status).toBe(0);
  const texts = ["app/a.rb", "app/b.rb"].map((path) => readFileSync(join(cwd, path), "utf8"));
  expect(texts).toEqual(["class A < Base; touch; end\n", more["app/b.rb"]]);
});
