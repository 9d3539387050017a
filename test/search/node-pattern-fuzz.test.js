// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import { expect, test } from "vitest";
import { find, parse, PatternError, rewrite, walk } from "../../src/index.js";
import { NodePattern } from "../../src/search/node-pattern/node-pattern.js";
import { SearchedTree } from "../../src/search/tree.js";
import { seededRandom } from "../formats/mutations.js";
import { RANDOM_TARGET, randomPattern, readAnswers } from "../support/node-patterns.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TOKENS = [...'()[]{}<>|$!^`*+?,:"/\\#%_-.0 \n\0é\ud800', "", "...", "_x", "%0", "nil?", "between?(", "send", "A"];
const SAMPLES = readAnswers();

function* cases() {
  const random = seededRandom(SEED);
  for (let run = 0; run < RUNS; run++) {
    let { pattern, source } = SAMPLES[random(SAMPLES.length)];
    if (random(2) === 0) [pattern, source] = [randomPattern(random), RANDOM_TARGET];
    for (let changes = random(3); changes > 0; changes--) {
      const at = random(pattern.length + 1);
      pattern = pattern.slice(0, at) + TOKENS[random(TOKENS.length)] + pattern.slice(at + random(3));
    }
    yield { pattern, source };
  }
}

function compiled(text) {
  try {
    return new NodePattern(text);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const { start, end } = error.diagnostic;
    expect(0 <= start && start <= end && end <= text.length, text).toBe(true);
    return null;
  }
}

/** Tries every node, each as if in a tree of its own, so that no filter and no earlier finding has a say. */
function matchesOneByOne(pattern, parsed) {
  const tree = SearchedTree.of(parsed);
  const found = [];
  walk(parsed.ast, {
    enter(node) {
      const captures = pattern.match(
        node,
        Object.assign(SearchedTree.of(parsed), { parentOf: (child) => tree.parentOf(child) }),
      );
      if (captures !== null && node.start >= 0)
        found.push([node.start, node.end, ...captures.map((capture) => tree.textOf(capture))]);
    },
  });
  return found;
}

test("any text is a PatternError, or finds what matches node by node", () => {
  const counts = { refused: 0, matched: 0 };
  const lines = (rows) => [...new Set(rows.map((row) => JSON.stringify(row)))].sort();
  for (const { pattern: node, source } of cases()) {
    const pattern = compiled(node);
    if (pattern === null) {
      counts.refused++;
      continue;
    }
    const parsed = parse(source, { partial: true });
    const found = find(parsed, { node }).matches.map(({ start, end, captures }) => {
      return [start, end, ...Object.values(captures).map(({ text }) => text)];
    });
    expect(lines(found), node).toEqual(lines(matchesOneByOne(pattern, parsed)));
    if (found.length > 0) counts.matched++;
  }
  expect(Math.min(counts.refused, counts.matched)).toBeGreaterThan(RUNS / 10);
});

test("any capture in a replacement gives valid Ruby or a refusal", () => {
  let applied = 0;
  for (const { pattern: node, source } of cases()) {
    const captures = compiled(node)?.captures ?? [];
    if (captures.length === 0) continue;
    const replacement = `g(${captures.map((_, index) => `$${index + 1}`).join(", ")})`;
    const result = rewrite(source, { node, replacement, keepStyle: true });
    expect(parse(result.code, { partial: true }).diagnostics, node).toEqual([]);
    applied += result.applied.length;
  }
  expect(applied).toBeGreaterThan(RUNS / 20);
});
