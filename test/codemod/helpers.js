import { describe, expect, test } from "vitest";
import { rewrite } from "../../src/index.js";

export const KEEP_STYLE = { keepStyle: true };

/** In a row, a whole query may stand for the pattern. */
export const queryOf = (pattern) => (typeof pattern === "string" ? { pattern } : pattern);

export const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

/** Each row is `[pattern, replacement, source, expected]`, and is rewritten with no refusal. */
export function rewrites(title, rows, style = {}) {
  describe(title, () => {
    test.each(rows)("%j to %j in %j", (pattern, replacement, source, expected) => {
      const { code, refused, diagnostics } = rewrite(source, { ...queryOf(pattern), replacement, ...style });
      expect([...refused.map(({ reason }) => reason), ...diagnostics.map(({ message }) => message)].join()).toBe("");
      expect(code, JSON.stringify(code)).toBe(expected);
    });
  });
}

/** Each row is `[pattern, replacement, source, reason]`: one match is refused, and the text stays. */
export function refuses(title, rows, style = {}) {
  describe(title, () => {
    test.each(rows)("%j to %j in %j", (pattern, replacement, source, reason) => {
      const { code, refused } = rewrite(source, { ...queryOf(pattern), replacement, ...style });
      expect(code).toBe(source);
      expect(refused).toHaveLength(1);
      expect(refused[0].reason).toContain(reason);
    });
  });
}
