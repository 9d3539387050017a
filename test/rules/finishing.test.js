// `ensure`, `simplify`, `each` and filters in rule files: what `check` finds, and what its fixes are.
import { expect, test } from "vitest";
import { applyEdits } from "../../src/source/text-edit.ts";
import { mistakesOf, oneRule, reported, rulesOf } from "./helpers.js";

const fixesOf = (rules, code) => rules.check(code).findings.map((finding) => applyEdits(code, finding.fix()));

test("a rule without a pattern reports the first line of a file that lacks its comment", () => {
  const rules = rulesOf(oneRule('ensure: "# frozen_string_literal: true"'));
  expect(rules.check("a\nb\n").findings).toMatchObject([
    { start: 0, end: 1, message: "add `# frozen_string_literal: true`" },
  ]);
  expect(fixesOf(rules, "a\n")).toEqual(["# frozen_string_literal: true\n\na\n"]);
  expect(reported(rules, "# frozen_string_literal: true\na\n")).toEqual([]);
  expect(reported(rules, "a # rubyast:disable a\n")).toEqual([]);
  expect(reported(rules, "<%= a %>", { template: "erb" })).toEqual([]);
});

test("each match is reported while its class lacks the statement", () => {
  const rules = rulesOf(oneRule("pattern: shout", "ensure: include Loud"));
  expect(reported(rules, "class A\nshout\nshout\nend\nclass B\ninclude Loud\nshout\nend")).toEqual(["2 a", "3 a"]);
});

test("the fix of a finding has its folds and additions, and no other match", () => {
  const rules = rulesOf(oneRule("pattern: flag", 'replacement: "true"', "simplify: true", 'ensure: require "new"'));
  expect(fixesOf(rules, "a if flag\nb unless flag\n")).toEqual([
    'require "new"\n\na\nb unless flag\n',
    'require "new"\n\na if flag\n',
  ]);
});

test("a later pass is simplified, and its notes have their places in the source", () => {
  const rules = rulesOf(`rules:
  - { id: alias, pattern: older?, replacement: flag? }
  - { id: flag, pattern: flag?, replacement: "false", simplify: true }
`);
  const source = "older?\ndef a\n  b if older?\nend\n";
  const { code, notices } = rules.rewrite(source);
  expect(code).toBe("def a\nend\n");
  expect(notices).toMatchObject([{ topic: "empty-method", places: [{ start: 11, end: 12 }] }]);
});

test("another value is listed once, however many passes there are", () => {
  const rules = rulesOf(`rules:
  - { id: frozen, ensure: "# frozen_string_literal: true" }
  - { id: b, pattern: a, replacement: b }
`);
  expect(rules.rewrite("# frozen_string_literal: false\na\n").notices).toMatchObject([{ places: [{ start: 0 }] }]);
});

test("a message takes filters", () => {
  const rules = rulesOf(oneRule("pattern: make($N)", "message: write ${N|camelize}.new"));
  expect(rules.check("make(:wooden_box)").findings[0].message).toBe("write WoodenBox.new");
});

test.each([
  [["pattern: a", "simplify: true"], /4:5.*`simplify` needs a `replacement`/],
  [["pattern: a($$$A)", "each: { A: { pattern: b, replacement: c } }"], /4:5.*`each` needs a `replacement`/],
  [["pattern: a($$$A)", "replacement: b", "each: { A: { pattern: b, replacement: $Z } }"], /5:43.*has no `\$Z`/],
  [["ensure: include A"], /3:13.*needs a pattern/],
  [["ensure: require 'a'", "replacement: b"], /needs a `pattern`/],
  [["ensure: # frozen_string_literal: true"], /3:5.*write `'# frozen_string_literal: true'`/],
  [["pattern: a($N)", "message: ${N|camel}"], /4:14.*no filter `camel`/],
])("%j is a mistake", (lines, message) => {
  expect(mistakesOf(oneRule(...lines)).join()).toMatch(message);
});
