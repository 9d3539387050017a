import { describe, expect, test } from "vitest";
import { rewrite } from "../../src/index.js";

/** Each row is `[pattern, replacement, source, expected]`, and is rewritten with no refusal. */
export function rewrites(title, rows) {
  describe(title, () => {
    test.each(rows)("%j to %j in %j", (pattern, replacement, source, expected) => {
      const { code, refused, diagnostics } = rewrite(source, { pattern, replacement });
      expect([...refused.map(({ reason }) => reason), ...diagnostics.map(({ message }) => message)].join()).toBe("");
      expect(code, JSON.stringify(code)).toBe(expected);
    });
  });
}

/** Each row is `[pattern, replacement, source, reason]`: one match is refused, and the text stays. */
export function refuses(title, rows) {
  describe(title, () => {
    test.each(rows)("%j to %j in %j", (pattern, replacement, source, reason) => {
      const { code, refused } = rewrite(source, { pattern, replacement });
      expect(code).toBe(source);
      expect(refused).toHaveLength(1);
      expect(refused[0].reason).toContain(reason);
    });
  });
}
