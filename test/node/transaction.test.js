import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Transaction } from "../../src/node/writing/transaction.js";
import { Source } from "../../src/source/source.js";
import { folderWith } from "../cli/helpers.js";

const FILES = { "a.rb": "a\n", "old/b.rb": "b\n", "old/deep/c.rb": "c\n" };

/** Folders are null. */
function contentsOf(folder) {
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, "utf8") : null);
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => [name.replaceAll("\\", "/"), read(join(folder, name))]),
  );
}

/** Each row is a path, its new first letter, and its new path. */
function staged(folder, rows) {
  const transaction = new Transaction();
  for (const [name, text, newName] of rows) {
    const path = join(folder, name);
    transaction.stage({
      path,
      source: text === null ? null : new Source(readFileSync(path, "utf8")),
      edits: text === null ? [] : [{ start: 0, end: 1, text }],
      newPath: newName === undefined ? null : join(folder, newName),
    });
  }
  return transaction;
}

const CHANGES = [
  ["a.rb", "A"],
  ["old/b.rb", "B", "new/er/b.rb"],
  ["old/deep/c.rb", null, "new/c.rb"],
];

test("edits and moves are made, and emptied folders go", () => {
  const folder = folderWith(FILES);
  staged(folder, CHANGES).commit();
  expect(contentsOf(folder)).toEqual({
    "a.rb": "A\n",
    new: null,
    "new/c.rb": "c\n",
    "new/er": null,
    "new/er/b.rb": "B\n",
  });
});

test("two files may exchange their names", () => {
  const folder = folderWith({ "a.rb": "a", "b.rb": "b" });
  staged(folder, [
    ["a.rb", "A", "b.rb"],
    ["b.rb", null, "a.rb"],
  ]).commit();
  expect(contentsOf(folder)).toEqual({ "a.rb": "b", "b.rb": "A" });
});

test.skipIf(process.platform === "win32")("a link stays one, and a moved script keeps its mode", () => {
  const folder = folderWith({ "a.rb": "a", run: "r" });
  symlinkSync("a.rb", join(folder, "link.rb"));
  chmodSync(join(folder, "run"), 0o755);
  staged(folder, [
    ["link.rb", "A"],
    ["run", "R", "go"],
  ]).commit();
  expect(contentsOf(folder)).toEqual({ "a.rb": "A", "link.rb": "A", go: "R" });
  expect([readlinkSync(join(folder, "link.rb")), statSync(join(folder, "go")).mode & 0o777]).toEqual(["a.rb", 0o755]);
});

test.each([
  ["a file changed meanwhile", { "old/b.rb": "other" }, /changed after it was read/],
  ["the last move would overwrite a file", { "new/c.rb": "mine" }, /would move over .*c\.rb, which exists/],
  ["a file has the name of a new folder", { "new/er": "mine" }, /er, which is no folder/],
])("nothing changes if %s", (_, meanwhile, message) => {
  const files = { ...FILES, "new/other.rb": "" };
  const folder = folderWith(files);
  const transaction = staged(folder, CHANGES);
  for (const [name, text] of Object.entries(meanwhile)) writeFileSync(join(folder, name), text);
  expect(() => transaction.commit()).toThrow(message);
  expect(contentsOf(folder)).toEqual(contentsOf(folderWith({ ...files, ...meanwhile })));
});

test("nothing changes if a new file is there meanwhile", () => {
  const folder = folderWith(FILES);
  const transaction = staged(folder, CHANGES);
  const [path, extractedFrom] = ["d.rb", "a.rb"].map((name) => join(folder, name));
  transaction.stage({
    path,
    source: new Source(""),
    edits: [{ start: 0, end: 0, text: "d" }],
    newPath: null,
    extractedFrom,
  });
  writeFileSync(path, "mine");
  expect(() => transaction.commit()).toThrow(/d\.rb, which exists/);
  expect(contentsOf(folder)).toEqual(contentsOf(folderWith({ ...FILES, "d.rb": "mine" })));
});

test("nothing changes if a later file cannot be written", () => {
  const folder = folderWith(FILES);
  const before = contentsOf(folder);
  chmodSync(join(folder, "old/b.rb"), 0o444);
  expect(() => staged(folder, CHANGES)).toThrow("the file is read-only");
  expect(contentsOf(folder)).toEqual(before);
});
