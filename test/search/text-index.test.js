import fc from "fast-check";
import { expect, test } from "vitest";
import { presenceIn } from "../../src/search/text-index.js";

const textOf = (letters, size) => fc.string({ unit: fc.constantFrom(...letters), ...size });

test("a text and its bytes hold exactly the needles that `includes` finds, however many are asked for", () => {
  const needles = fc.array(textOf("ab_?A", { minLength: 1, maxLength: 5 }), { minLength: 20, maxLength: 40 });
  fc.assert(
    fc.property(textOf("ab_?A é😀", { minLength: 50, maxLength: 400 }), needles, (text, sought) => {
      const expected = sought.map((needle) => text.includes(needle));
      expect(sought.map(presenceIn(text))).toEqual(expected);
      expect(sought.map(presenceIn(Buffer.from(text)))).toEqual(expected);
    }),
    { seed: 1 },
  );
});
