import { describe, expect, test } from "vitest";
import { rewrite } from "../../src/index.js";

export const KEEP_STYLE = { keepStyle: true };

/** In a row, a whole query may stand for the pattern. */
export const queryOf = (pattern) => (typeof pattern === "string" ? { pattern } : pattern);

export const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

/** Two texts that stand side by side, parted by `│` and indented by four. */
export function beforeAndAfter(table) {
  const rows = table
    .split("\n")
    .slice(1)
    .map((row) => row.slice("    ".length).split(/│ ?/));
  return [0, 1].map(
    (side) =>
      `${rows
        .map((cells) => cells[side].trimEnd())
        .join("\n")
        .trimEnd()}\n`,
  );
}

/**
 * Each row is `[pattern, replacement, source, expected]`, or has the last two side by side. It is rewritten with no refusal.
 */
export function rewrites(title, rows, style = {}, options = {}) {
  const cases = rows.map((row) => (row.length === 3 ? [row[0], row[1], ...beforeAndAfter(row[2])] : row));
  describe(title, () => {
    test.each(cases)("%j to %j in %j", (pattern, replacement, source, expected) => {
      const { code, refused, diagnostics } = rewrite(source, { ...queryOf(pattern), replacement, ...style }, options);
      expect([...refused.map(({ reason }) => reason), ...diagnostics.map(({ message }) => message)].join()).toBe("");
      expect(code, JSON.stringify(code)).toBe(expected);
    });
  });
}

/** As `rewrites`, with the style kept. What stands side by side must hold with CRLF too. */
export function keepsStyle(title, rows, options = {}) {
  const withCrlf = rows
    .filter((row) => row.length === 3)
    .map(([pattern, replacement, table]) => [
      pattern,
      replacement,
      ...beforeAndAfter(table).map((text) => text.replaceAll("\n", "\r\n")),
    ]);
  rewrites(title, [...rows, ...withCrlf], KEEP_STYLE, options);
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
