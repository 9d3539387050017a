import { describe, expect, test } from "vitest";
import { SCHEMA } from "../src/ast/schema/schema.js";
import * as library from "../src/index.js";
import { CHECKS } from "./support/checks.js";
import { corpusCases } from "./support/corpus.js";
import { compareMutants, describeDifferences } from "./support/mutants.js";
import { loadJudge } from "./support/prism.js";
import { snippetsOf } from "./support/snippets.js";

const cases = corpusCases();

/** The types of the nodes that reach out of their parent. */
function strays(node, bounds) {
  if (!node?.type) return [];
  const { expression, heredocBody, heredocEnd } = node.loc;
  const isOutside = expression && (expression.start < bounds.start || expression.end > bounds.end);
  // A heredoc's parts lie in its body.
  const inner = heredocBody ? { start: heredocBody.start, end: heredocEnd.end } : (expression ?? bounds);
  return [...(isOutside ? [node.type] : []), ...node.children.flatMap((child) => strays(child, inner))];
}

describe.each(cases)("$name", (record) => {
  const checks = Object.entries(CHECKS).filter(([, check]) => check.applies(record));
  test.each(checks)("%s", (_, check) => {
    expect(() => check.run(library, record, record.input)).not.toThrow();
  });

  test("ranges nest", () => {
    const { ast, source } = library.parse(record.input, record.options);
    expect(strays(ast, { start: 0, end: source.text.length })).toEqual([]);
  });
});

test("the corpus holds every type of node that valid Ruby 4.0 gives with the default flags", () => {
  const rows = cases.flatMap(({ locations = [] }) => locations);
  const seen = new Set(rows.map((row) => row.split(" ")[0]));
  const missing = Object.keys(SCHEMA).filter((type) => !seen.has(type));
  expect(missing.sort()).toEqual(["blocknilarg", "error", "forward_args", "in_match"]);
});

describe("mutants of the corpus", async () => {
  const prism = await loadJudge();
  const snippets = (await Promise.all(cases.map(({ input }) => snippetsOf(prism, input, "4.0")))).flat();

  test("get Prism's verdict, at least 99.9% of them", { tags: "slow" }, async () => {
    const count = 10_000;
    const differences = await compareMutants(library, prism, snippets, { count, seed: 1 });
    const report = await describeDifferences(library, prism, differences, 2);
    expect([...differences.values()].flat().length, report).toBeLessThanOrEqual(count / 1000);
  });

  test("expose a parser that accepts everything", async () => {
    const lenient = { lex: library.lex, parse: () => ({ diagnostics: [] }) };
    const differences = await compareMutants(lenient, prism, snippets, { count: 100, seed: 1 });
    expect([...differences.values()].flat().length).toBeGreaterThan(30);
  });
});
