import { expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { RUBY_VERSIONS } from "../../src/parser/options.js";
import { errorsOf, treeOf } from "./helpers.js";

// The first and the last version to accept each, by the parser gem up to 3.2 and by Prism from 3.3.
test.each([
  ["def area = 1", "3.0", "4.1"],
  ["size => width", "3.0", "4.1"],
  ["list in [*, 1, *]", "3.0", "4.1"],
  ["{ width: }", "3.1", "4.1"],
  ["def run(&) go(&) end", "3.1", "4.1"],
  ["def run ...\nend", "3.1", "4.1"],
  ["def run(times = 1, ...) end", "3.1", "4.1"],
  ["def run() = puts 1", "3.1", "4.1"],
  ["size in ^(1 + 2)", "3.1", "4.1"],
  ["size in ^@size", "3.1", "4.1"],
  ["pair in left, right", "3.1", "4.1"],
  ["def run(*, **) go(*, **) end", "3.2", "4.1"],
  ["size in ^(1\n)", "3.2", "4.1"],
  ["each { [_1 **2] }", "3.2", "4.1"],
  ["Shop::Cart { }", "3.3", "4.1"],
  ["puts (1; 2)", "3.3", "4.1"],
  ["def run(size = size) end", "3.4", "4.1"],
  ["ready\n  && go", "4.0", "4.1"],
  ["private def run = puts 1", "4.0", "4.1"],
  ["def run(&nil) end", "4.1", "4.1"],
  ["def run(size,) end", "4.1", "4.1"],
  ["_1 = 0", "2.7", "2.7"],
  ["grid[0, axis: 1] = 2", "2.7", "3.3"],
  ["grid[0, &pick] += 2", "2.7", "3.3"],
  ["each { |item| it }", "2.7", "3.3"],
  ["class << self; return; end", "2.7", "3.3"],
  ["END { break }", "2.7", "4.0"],
  ["size = (return; 1)", "2.7", "4.0"],
])("%j is Ruby %s to %s", (code, first, last) => {
  const accepting = RUBY_VERSIONS.filter((ruby) => errorsOf(code, { ruby }).length === 0);
  expect(accepting).toEqual(RUBY_VERSIONS.filter((ruby) => ruby >= first && ruby <= last));
});

test.each([
  ["def area = 1", "2.7", "endless methods need Ruby 3.0 (parsing as 2.7)"],
  ["grid[axis: 1] = 2", "3.4", "keywords in an index assignment need Ruby 3.3 or older (parsing as 3.4)"],
  ["each { it }", "3.3", "(block (send nil :each) (args) (send nil :it))"],
  ["each { it }", "3.4", "(itblock (send nil :each) :it (lvar :it))"],
  ["1 in size", "2.7", "(match-pattern (int 1) (match-var :size))"],
  ["1 in size", "3.0", "(match-pattern-p (int 1) (match-var :size))"],
])("%j as Ruby %s", (code, ruby, expected) => {
  expect(treeOf(code, { ruby })).toBe(expected);
});

test("an unknown version is the caller's mistake", () => {
  expect(() => parse("1", { ruby: "1.9" })).toThrow(/unknown Ruby version "1.9"/);
});

test("a jump takes no block argument in any Ruby, though the parser gem lets it pass", () => {
  expect(errorsOf("loop { break &a }", { ruby: "3.1" })).toHaveLength(1);
});
