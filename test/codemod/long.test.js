// Long is not deep: none of these may overflow the stack. growth.test.js counts their steps.
import { rewrite } from "rubyast";
import { expect, test } from "vitest";
import { LONG_REWRITES, repeat } from "../support/long-inputs.js";

test.each(LONG_REWRITES)("%s", (_, caseOf) => {
  const [pattern, replacement, source, expected] = caseOf(5000);
  expect(rewrite(source, { pattern, replacement }).code === expected).toBe(true);
  const styled = pattern === "f($X)" ? source.replaceAll("f", "g") : expected;
  expect(rewrite(source, { pattern, replacement, keepStyle: true }).code === styled).toBe(true);
});

test("a result that doubles at every level is refused", () => {
  const source = repeat("a", 100, " + ");
  const { code, refused } = rewrite(source, { pattern: "$A + $B", replacement: "$A + $A" });
  expect([code, refused[0].reason]).toEqual([source, "the result would be too large"]);
});
