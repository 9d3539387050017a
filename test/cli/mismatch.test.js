// The real unparser gives no mismatch to look at, so these tests put a faulty one in its place.
import { expect, test, vi } from "vitest";
import { createTask } from "../../src/cli/commands/roundtrip.js";
import { loadPalette } from "../../src/cli/output/palette.js";
import { Report } from "../../src/cli/run/report.js";
import { UnparseError } from "../../src/unparser/error.js";
import { unparseFile } from "../../src/unparser/file.js";

vi.mock("../../src/unparser/file.js");

async function roundtrip(source, unparser, options = {}) {
  vi.mocked(unparseFile).mockImplementation(unparser);
  const palette = await loadPalette(options.color);
  let output = "";
  const report = new Report("a.rb", { write: (_, text) => (output += text) }, palette);
  createTask(options, { palette })({ path: "a.rb", bytes: Buffer.from(source) }, report);
  expect(report).toMatchObject({ status: 1, counts: { mismatch: 1 } });
  return output;
}

const SOURCE = "def a\n  b(1 - 2)\nend\n";
const wrongOperator = () => "def a\n\n  b(1 + 2)\nend\n";

test("another tree: the smallest node, a diff and the generated Ruby", async () => {
  expect(await roundtrip(SOURCE, wrongOperator))
    .toBe(`a.rb:2:5: error: round trip mismatch: the generated Ruby has another tree
   2 |   b(1 - 2)
     |     ^~~~~
--- original tree
+++ tree of the generated Ruby
 (send
-  (int 1) :-
+  (int 1) :+
   (int 2))
generated Ruby:
   3 |   b(1 + 2)

`);
});

test("in colour and as JSON", async () => {
  expect(await roundtrip(SOURCE, wrongOperator, { color: true })).toContain("\x1b[32m+  (int 1) :+\x1b[39m");
  const record = JSON.parse(await roundtrip(SOURCE, wrongOperator, { json: true }));
  expect(record).toMatchObject({ path: "a.rb", result: "mismatch", line: 2, column: 5 });
});

const refuse = ({ ast }) => {
  throw new UnparseError("no way", ast.body, [2]);
};

test.each([
  [SOURCE, () => "def a\n  b(1 - ]\nend\n", /does not parse: [^]*generated Ruby:\n {3}2 \| {3}b\(1 - \]/],
  [SOURCE, () => "", /^a\.rb:1:1: .* another tree[^]*\n-\(def :a/],
  [SOURCE, refuse, /^a\.rb:2:3: .* cannot be printed: no way/],
  ["# x\n1 # x\n", () => "1 # x\n", /^a\.rb:2:3: .* this comment is missing/],
  ["A:: # :nocov:\nB # :nodoc:\n", () => "A::B # :nocov: # :nodoc:\n", /^a\.rb:1:5: .* is joined to another/],
  ["1 # x\n", () => "# x\n1 # x\n", /a comment too many/],
  ["1 # rubocop:disable A\n", () => "# rubocop:disable A\n1\n", /this comment does not follow code/],
  ["a; b # :nocov:\n", () => "a\nb # :nocov:\n", /this directive is not on the line of its code/],
  ["1\n# frozen_string_literal: true\n", () => "# frozen_string_literal: true\n1\n", /magic comment acts otherwise/],
  ["1\n# encoding: binary\n", () => "# encoding: binary\n1\n", /^a\.rb:2:1: .* magic comment acts otherwise/],
])("other ways to fail, case %#", async (source, unparser, message) => {
  expect(await roundtrip(source, unparser, { comments: true })).toMatch(message);
});
