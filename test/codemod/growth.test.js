// The cost follows the size of the input, and that of a change follows its matches. Both are counted in steps.
import { expect, test, vi } from "vitest";
import { shapeOf } from "../../src/ast/shape.js";
import { pushChildNodes } from "../../src/ast/walk.js";
import { find, rename, rewrite } from "../../src/index.js";
import { parse } from "../../src/parser/parse.js";
import { RuleSet } from "../../src/rules/rule-set.js";
import { sameCode } from "../../src/search/pattern/same-code.js";

vi.mock("../../src/ast/shape.js", { spy: true });
vi.mock("../../src/ast/walk.js", { spy: true });
vi.mock("../../src/parser/parse.js", { spy: true });
vi.mock("../../src/search/pattern/same-code.js", { spy: true });

const numbered = (count, textOf, separator = "") =>
  Array.from({ length: count }, (_, index) => textOf(index)).join(separator);
const charactersParsed = () => vi.mocked(parse).mock.calls.reduce((sum, [text]) => sum + text.length, 0);

/** Nodes that are looked at or compared, and characters that are parsed. */
function stepsOf(work) {
  vi.clearAllMocks();
  work();
  return [shapeOf, pushChildNodes, sameCode].reduce(
    (sum, spy) => sum + vi.mocked(spy).mock.calls.length,
    charactersParsed(),
  );
}

const rewriting = (pattern, replacement) => (source, count) =>
  expect(rewrite(source, { pattern, replacement, keepStyle: true }).applied).toHaveLength(count);

function fixingEach(source, count) {
  const definition = { id: "longer", pattern: "f($X)", replacement: "longer($X)" };
  const rules = new RuleSet([{ definition, origin: { name: "rules", kind: "data" } }], {});
  expect(rules.check(source, {}).findings.filter((finding) => finding.fix() !== null)).toHaveLength(count);
}

test.each([
  [
    "a chain under `rename`",
    (n) => `a${"\n  .b(1)".repeat(n)}`,
    (source, count) => expect(rename(source, { from: "b", to: "longer" }).applied).toHaveLength(count),
  ],
  ["a chain of operators", (n) => `a${" + a".repeat(n)}`, rewriting("$A + $B", "$A.plus($B)")],
  [
    "a repeated name after a sequence",
    (n) => numbered(n, (i) => `x${i} = 1\n`),
    (source) => expect(find(source, { pattern: "$X = $V; $$$M; $X" }).matches).toEqual([]),
  ],
  [
    "nested runs of statements",
    (n) => numbered(n, (i) => `x${i} = 1\n`) + numbered(n, (i) => `x${n - 1 - i}\n`),
    rewriting("$X = $V; $$$M; $X", "$$$M; $V"),
  ],
  ["refusals among repairs", (n) => "f(2.abs)\nf(*a)\n".repeat(n), rewriting("f($X)", "-$X")],
  ["the fix of each finding", (n) => `describe do\n${"  f(1)\n".repeat(n)}end\n`, fixingEach],
])("four times the size takes about four times the steps: %s", (_, sourceOf, work) => {
  const [small, large] = [100, 400].map((count) => stepsOf(() => work(sourceOf(count), count)));
  expect(large / small).toBeLessThan(4.5);
});

test("a file is parsed once, and then only the statements that change", () => {
  const source = `describe do\n${numbered(200, (i) => `  it do\n    a\n    ${i === 100 ? "f" : "g"}(1)\n  end\n`)}end\n`;
  stepsOf(() => rewriting("f($X)", "longer($X)")(source, 1));
  expect(charactersParsed()).toBeLessThan(source.length + 100);
});
