// How often, and how much of it, a change parses a file.
import { beforeEach, expect, test, vi } from "vitest";
import { rewrite } from "../../src/index.js";
import { parse } from "../../src/parser/parse.js";
import { repeat } from "../support/long-inputs.js";

vi.mock("../../src/parser/parse.js", { spy: true });
beforeEach(() => void vi.mocked(parse).mockClear());

const lengthsParsed = () => vi.mocked(parse).mock.calls.map(([input]) => input.length);
const parsesOfTheFile = () => lengthsParsed().filter((length) => length > 1000).length;

test("a file is parsed once, and then only the statements that change", () => {
  const examples = Array.from(
    { length: 200 },
    (_, index) => `  it do\n    a\n    ${index === 100 ? "f" : "g"}(1)\n  end\n`,
  );
  const source = `describe do\n${examples.join("")}end\n`;
  expect(rewrite(source, { pattern: "f($X)", replacement: "longer($X)", keepStyle: true }).applied).toHaveLength(1);
  expect(lengthsParsed().reduce((sum, length) => sum + length)).toBeLessThan(source.length + 100);
});

test("a thousand matches are verified by one parse", () => {
  expect(rewrite(repeat("f(a + b)\n", 1000), { pattern: "f($X)", replacement: "$X * 2" }).applied).toHaveLength(1000);
  expect(parsesOfTheFile()).toBe(2);
});

test("a thousand repairs and a thousand refusals take a few", () => {
  const { applied, refused } = rewrite(repeat("f(2.abs)\nf(*a)\n", 1000), { pattern: "f($X)", replacement: "-$X" });
  expect([applied.length, refused.length]).toEqual([1000, 1000]);
  expect(parsesOfTheFile()).toBeLessThan(15);
});

test("a result that nests too deeply is refused in few parses", () => {
  const { code, refused } = rewrite(repeat("a", 800, " + "), { pattern: "$A + $B", replacement: "f($A, $B)" });
  expect(refused[0].reason).toContain("nested too deeply");
  expect(parsesOfTheFile()).toBeLessThan(150);
  expect(parse(code).diagnostics).toEqual([]);
});
