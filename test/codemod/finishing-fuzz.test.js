// Seeded inputs for `simplify`, `ensure` and `anyOrder`. The suite `programs` has Ruby run what `simplify` writes.
import { expect, test } from "vitest";
import * as library from "rubyast";
import { constantConditionIn, FLAG_RULES, programsWithFlags } from "../differential/programs/flags.js";
import { corpusCases } from "../support/corpus.js";
import { randomIntegers } from "../support/mutants.js";

const { find, hasErrors, parse, rewrite } = library;

test("no flag leaves a constant condition", () => {
  const totals = { programs: 0, applied: 0, refused: 0 };
  for (const source of programsWithFlags(library, 1)) {
    if (hasErrors(parse(source))) continue;
    const { code, applied, refused, overlapped } = rewrite(source, FLAG_RULES);
    const parsed = parse(code);
    expect([hasErrors(parsed), constantConditionIn(library, parsed.ast), overlapped], source).toEqual([
      false,
      null,
      [],
    ]);
    totals.applied += applied.length;
    totals.refused += refused.length;
    if (++totals.programs === 100) break;
  }
  expect(totals.refused).toBeLessThan(totals.applied / 50);
});

test("`ensure` only adds its code to each file of the corpus, and only once", () => {
  const rules = [
    { ensure: ["# typed: strict", 'require "zebra"'] },
    { pattern: "class $_; $$$; end", ensure: "include Zebra" },
  ];
  const options = { ruby: "4.0" };
  const words = (text) =>
    text.replace(/# typed: strict|require ["']zebra["']|include Zebra/g, "").replace(/[\s;]/g, "");
  for (const { name, source } of corpusCases().filter(({ source }) => source !== undefined)) {
    const { code, refused } = rewrite(source, rules, options);
    expect([refused, code.includes("# typed: strict"), words(code)], name).toEqual([[], true, words(source)]);
    expect(rewrite(code, rules, options).code, name).toBe(code);
  }
});

test("pairs match in any order exactly if they match in some order", () => {
  const random = randomIntegers(1);
  const pick = (list) => list[random(list.length)];
  const some = (make) => Array.from({ length: 1 + random(3) }, make);
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
  let matched = 0;
  for (let round = 0; round < 400; round++) {
    const wanted = some(() => `${pick([":a", ":b", ":c", "$K"])} => ${pick(["1", "$V", "$V", "$_"])}`);
    const pairs = [...some(() => `${pick([":a", ":b", ":c"])} => ${pick(["1", "2"])}`), ":a => 1"];
    const pattern = `f(${[...wanted, ...pick([[], ["$$$R"], ["$$$R"]])].join(", ")})`;
    const inSomeOrder =
      find(
        orders(pairs)
          .map((order) => `f(${order.join(", ")})`)
          .join("\n"),
        { pattern },
      ).matches.length > 0;
    expect(find(`f(${pairs.join(", ")})`, { pattern, anyOrder: true }).matches, `${pattern} on ${pairs}`).toHaveLength(
      Number(inSomeOrder),
    );
    matched += Number(inSomeOrder);
  }
  expect(matched).toBeGreaterThan(50);
});
