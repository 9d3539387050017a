import { afterEach, expect, test, vi } from "vitest";
import { copiedMethodsIn } from "../../../src/edit/verify/copied-methods.js";
import { writeProgram } from "../../../src/edit/write/file.js";
import { rewrite } from "../../../src/index.js";
import { parseInput } from "../../../src/search/input.js";
import { refuses } from "./helpers.js";

vi.mock("../../../src/edit/write/file.js", { spy: true });
vi.mock("../../../src/edit/verify/copied-methods.js", { spy: true });
vi.mock("../../../src/search/input.js", { spy: true });
afterEach(() => void vi.resetAllMocks());

const RULE = { pattern: "f($X)", replacement: "longer($X)" };

test.each([
  ["f(1)\ndef a\n  b # c\nend\n", ["a"]],
  ["class A\n  def self.a\n  end\n  def b\n    f(1)\n  end\nend\n", ["a"]],
  ["describe f(1) do\n  def a\n    <<~B\n      b\n    B\n  end\nend\n", ["a"]],
  ["f(1); x = 1\ndef x.a\nend\n", []],
  ["f(1)\ndef a = 1\ndef b; end\n", []],
  ["f(1)\nx = <<A; def a\nA\nend\n", []],
])("the methods of %j that are not parsed again are %j", (source, names) => {
  expect(rewrite(source, RULE).code).toBe(source.replace("f(", "longer("));
  const [{ value }] = vi.mocked(copiedMethodsIn).mock.results;
  expect([...value.twins.keys()].map(({ name }) => name)).toEqual(names);
  // The short reading was enough.
  expect(vi.mocked(parseInput).mock.calls.filter(([, , , skipped]) => skipped !== undefined)).toHaveLength(1);
});

refuses("a fault outside the copied methods is still found", [
  ["x = $V", "$V", "x = 1\ndef a\n  x\nend\nx\n", "would become a method call"],
]);

// No input is known that the writer gets wrong in these ways, so its text is spoilt here.
test.each([
  ["a change in the method", (text) => text.replace("  b\n", "  c\n")],
  ["a name that its `end` runs into", (text) => text.replace("end\n", "endx\n")],
  ["a heredoc that takes its lines", () => "<<A; def a\n  b\nend\nA\n", "<<A\n  b\nend\nA"],
])("%s is a fault", async (_, spoil, replacement = RULE.replacement) => {
  const { writeProgram: write } = await vi.importActual("../../../src/edit/write/file.js");
  vi.mocked(writeProgram).mockImplementation((...args) => {
    const written = write(...args);
    return { ...written, text: spoil(written.text) };
  });
  const source = "f(1); def a\n  b\nend\n";
  expect(rewrite(source, { ...RULE, replacement })).toMatchObject({ code: source, refused: [{ start: 0 }] });
});
