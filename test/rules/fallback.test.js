import { expect, test } from "vitest";
import { reported, rulesOf } from "./helpers.js";

const rules = rulesOf(`rules:
  - { id: rest, pattern: pay($$$), fallback: true }
  - { id: all, pattern: $_($$$), fallback: true }
  - { id: one, pattern: pay(1), replacement: pay_one }
`);

test("a fallback reports what no other rule matches, and the first of two wins", () => {
  expect(reported(rules, "pay 1\npay 2\nship 3")).toEqual(["1 one", "2 rest", "3 all"]);
});

test("a match inside that of another rule is still reported", () => {
  expect(reported(rules, "ship(\npay(2))")).toEqual(["1 all", "2 rest"]);
});

test("a fallback does not stand in for a rule that is suppressed", () => {
  expect(reported(rules, "pay 1 # rubyast:disable one")).toEqual([]);
});
