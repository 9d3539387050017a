import { describe, expect, test } from "vitest";
import { rewrite } from "../../../src/index.js";

const inBothModes = (rows) => rows.flatMap((row) => [false, true].map((keepStyle) => [keepStyle, ...row]));
const TITLE = "keepStyle %s: %j to %j in %j";

/** Each row is `[pattern, replacement, source, expected]`. The two modes may differ in what parts statements. */
export function applies(title, rows) {
  const withoutLayout = (code) => code.replace(/(?:;|\n) */g, "\n");
  describe(title, () => {
    test.each(inBothModes(rows))(TITLE, (keepStyle, pattern, replacement, source, expected) => {
      const { code, refused, diagnostics } = rewrite(source, { pattern, replacement, keepStyle });
      expect([...refused, ...diagnostics]).toEqual([]);
      expect(withoutLayout(code)).toBe(withoutLayout(expected));
    });
  });
}

/** Each row is `[pattern, replacement, source, reason]`, and may end in options: its one match is refused. */
export function refuses(title, rows) {
  describe(title, () => {
    test.each(inBothModes(rows))(TITLE, (keepStyle, pattern, replacement, source, reason, options = {}) => {
      const { code, refused } = rewrite(source, { pattern, replacement, keepStyle }, options);
      expect(code).toBe(source);
      expect(refused.map(({ reason }) => reason)).toEqual([expect.stringContaining(reason)]);
    });
  });
}
