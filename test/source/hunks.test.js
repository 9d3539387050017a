import { structuredPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hunksOf } from "../../src/source/hunks.js";
import { Source } from "../../src/source/source.js";
import { applyEdits } from "../../src/source/text-edit.js";

const linesOf = (text) => text.match(/.*\n|.+/g) ?? [];

/** Applies the hunks as `patch` would, with no tolerance. */
function patched(text, hunks) {
  const [old, result] = [linesOf(text), []];
  let next = 0;
  for (const { oldLine, newLine, parts } of hunks) {
    expect(oldLine - 1).toBeGreaterThanOrEqual(next);
    result.push(...old.slice(next, (next = oldLine - 1)));
    expect(newLine).toBe(result.length + 1);
    for (const { mark, lines } of parts) {
      if (mark !== "+") expect(old.slice(next, (next += lines.length))).toEqual(lines);
      if (mark !== "-") result.push(...lines);
    }
  }
  return [...result, ...old.slice(next)];
}

test("the hunks of any edits give the edited text", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "\n", "\n"), maxLength, size: "max" });
  const steps = fc.array(fc.tuple(text(14), text(3), text(3)), { maxLength: 6 });
  fc.assert(
    fc.property(steps, text(10), fc.nat(3), (steps, rest, context) => {
      let before = "";
      const edits = steps.map(([kept, removed, text]) => {
        before += kept + removed;
        return { start: before.length - removed.length, end: before.length, text };
      });
      before += rest;
      const hunks = hunksOf(new Source(before), edits, context);
      expect(patched(before, hunks)).toEqual(linesOf(applyEdits(before, edits)));
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) },
  );
});

test.each([
  ["changes six lines apart share a hunk", [2, 9]],
  ["those seven apart do not", [2, 10]],
  ["neighbours are one change", [4, 5, 6]],
  ["the first and the last line", [0, 19]],
])("%s", (_, changed) => {
  const before = Array.from({ length: 20 }, (_, index) => `line ${index}\n`).join("");
  const edits = changed
    .map((index) => before.indexOf(`line ${index}\n`))
    .map((start) => ({ start, end: start + 4, text: "row" }));
  const ours = hunksOf(new Source(before), edits).map(({ oldLine, newLine, parts }) => ({
    oldStart: oldLine,
    newStart: newLine,
    lines: parts.flatMap(({ mark, lines }) => lines.map((line) => mark + line.trimEnd())),
  }));
  expect(structuredPatch("", "", before, applyEdits(before, edits), "", "", { context: 3 }).hunks).toMatchObject(ours);
});

test("a whole line that goes leaves the next one unmarked", () => {
  expect(hunksOf(new Source("a\nb\nc\n"), [{ start: 2, end: 4, text: "" }], 0)).toEqual([
    { oldLine: 2, newLine: 2, parts: [{ mark: "-", lines: ["b\n"] }] },
  ]);
});
