import { rewrite } from "rubyast";
import { describe, expect, test } from "vitest";
import { mistakesOf, oneRule, rulesOf } from "./helpers.js";

describe("what YAML takes from Ruby is an error, with the spelling that works", () => {
  test.each([
    ['"#{$X}"', `'"#{$X}"'`, '"#{a}"'],
    ['"#{$X}-x"', `'"#{$X}-x"'`, '"#{a}-x"'],
    ['"id #{$X}"', `'"id #{$X}"'`, '"id #{a}"'],
    ['"id: #{$X}"', `'"id: #{$X}"'`, '"id: #{a}"'],
    ['"#fff"', `'"#fff"'`, '"#fff"'],
    ["! $X.blank?", "'! $X.blank?'", "! a.blank?"],
    ['puts "a #{$X}"', `'puts "a #{$X}"'`, 'puts "a #{a}"'],
    ['"$X =~ /\\bx/"', "'$X =~ /\\bx/'", "a =~ /\\bx/"],
  ])("replacement: %s", (typed, spelling, result) => {
    const [mistake, ...others] = mistakesOf(oneRule("pattern: f($X)", `replacement: ${typed}`));
    expect([mistake, others]).toEqual([expect.stringMatching(/^r\.yml:4:/), []]);
    expect(mistake).toContain(`write \`${spelling}\``);
    const { code } = rulesOf(oneRule("pattern: f($X)", `replacement: ${spelling}`), { keepStyle: false }).rewrite(
      "f(a)",
    );
    expect(code.replace("! ", "!")).toBe(result.replace("! ", "!"));
  });

  test.each([
    [["pattern: [$X]"], "3:14: YAML takes the brackets for a list of patterns"],
    [["pattern: f", "inside: [$$$A]"], "write `'[$$$A]'`"],
    [["pattern: ! $X"], "3:14: YAML takes the `!` for a tag"],
    [["pattern: f($X)", "replacement: &:a $X"], "4:18: YAML takes `&:a` for an anchor"],
    [
      ["pattern: f($X)", "replacement: &$X"],
      "4:5: `replacement` must be a text; YAML reads this as none, so write `'&$X'`",
    ],
    [["pattern: f($X)", "replacement: &blk || $X"], "not valid YAML"],
    [["pattern: f($X)", "replacement: &blk + $X"], "write `'&blk + $X'`"],
    [["ensure: # typed: true"], "write `'# typed: true'`"],
    [["pattern: f($X)", "replacement: [$X, 1]"], "does not read it: `'[$X, 1]'`"],
    [["pattern: f($X)", "replacement: g(a: 'b')"], "as in `'g(a: ''b'')'`, put it in quotes"],
    [["pattern: f($X)", 'replacement: g("a # b")'], "YAML takes the ` #` for a comment"],
    [["pattern: f($X)", "replacement: g # rubocop:disable A"], "write `'g # rubocop:disable A'`"],
    [["pattern: f($X)", "examples: [{ before: f(1, 2) }]"], "in braces a comma ends the value"],
    [["pattern: f($X)", "examples: [{ before: ! f(1) }]"], "write `'! f(1)'`"],
    [["pattern: f\r    message: a"], "a line ends in CR alone"],
    [["pattern: f", "\u00a0 message: a"], "4:5: not valid YAML: this is a no-break space"],
    [["pattern: f($X)", "replacement: !$X"], "not valid YAML"],
    [["pattern: f($X)", "replacement: !!$X"], "not valid YAML"],
    [["pattern: f($X)", "is: { X: ! nil }"], "write `'! nil'`"],
    [["pattern: f($X)", 'where: { X: "\\bid\\b" }'], "write `'\\bid\\b'`"],
    [['pattern: "id #{$X}"'], `write \`'"id #{$X}"'\``],
    [["pattern: f", "replacement:", "  save", "  reload"], "5:7: YAML joins these lines into one"],
    [["pattern: f($X)", "replacement: >", "  lock", "  $X.save"], "YAML joins these lines into one"],
    [["pattern: f($$$A)", "replacement: g($$$A)", "each: { A: { pattern: $S, replacement: ! $S } }"], "for a tag"],
  ])("%j", (lines, message) => {
    expect(mistakesOf(oneRule(...lines))).toEqual([expect.stringContaining(message)]);
  });

  test("brackets around one pattern may be either, and get a warning", () => {
    expect(rulesOf(oneRule("pattern: [$X.first]")).warnings).toMatchObject([
      { place: "r.yml:3:14", message: expect.stringContaining("write `'[$X.first]'`") },
    ]);
  });

  test("in a value that is merged in, the place is that of the anchor", () => {
    const text = "x-base: &base\n  replacement: ! $X\nrules:\n  - { <<: *base, id: a, pattern: f($X) }\n";
    expect(mistakesOf(text)).toEqual([expect.stringMatching(/^r\.yml:2:16: YAML takes the `!`/)]);
  });

  test.each([
    [["pattern: [f($X), $X.f]", "replacement: &new g($X) # as agreed"], "g(a)"],
    [["pattern: f($X)", "replacement: !!str g($X)"], "g(a)"],
    [["pattern: f($X)", "replacement: $X", "  .g"], "a.g"],
    [["pattern: f($X)", 'replacement: "g($X)\\nh"'], "g(a)\nh"],
    [["pattern: f($X)", "replacement: '# removed'"], "# removed"],
  ])("%j loses nothing", (lines, result) => {
    expect(
      rulesOf(oneRule(...lines))
        .rewrite("f(a)")
        .code.replace(" .", "."),
    ).toBe(result);
  });

  test.each(["#{$X}", "#$X", "#@x", "# $X", "# #{$X}", "#main", "g #{$X}"])(
    "%s is refused outside YAML too",
    (text) => {
      expect(() => rewrite("f(a)", { pattern: "f($X)", replacement: text })).toThrow(/a comment/);
    },
  );
});

describe("ordinary YAML", () => {
  const RULE = "rules:\n  - id: a\n    pattern: old($X)\n    replacement: fresh($X)\n";

  test.each([
    ["a first and a last ---", `---\n${RULE}---\n`],
    ["an end mark", `${RULE}...\n`],
    ["an empty description", `description:\n${RULE}`],
    ["a byte-order mark and CRLF", `\ufeff${RULE.replaceAll("\n", "\r\n")}`],
    ["a directive", `%YAML 1.1\n---\n${RULE}`],
    [
      "shared anchors",
      "x-a: &a { pattern: old($X) }\nx-b: &b fresh($X)\nrules: [{ <<: [*a], id: a, replacement: *b }]",
    ],
    ["other empty keys", `include:\n${RULE}    message:\n    examples:\n`],
    ["keepStyle: TRUE", `${RULE}    keepStyle: TRUE\n`],
  ])("%s", (_, text) => {
    expect(rulesOf(text).rewrite("old 1").code).toBe("fresh 1");
  });

  test("keepStyle: False", () => {
    expect(rulesOf(`${RULE}    keepStyle: False\n`).rewrite("old 1").code).toBe("fresh(1)");
  });

  test("several documents are one file, and a mistake has its line", () => {
    const text = `${RULE}---\nrules:\n  - { id: b, pattern: fresh(1), replacement: done }\n`;
    expect(rulesOf(text).rewrite("old 1").code).toBe("done");
    expect(mistakesOf(text.replace("id: b", "id: a"))).toEqual([expect.stringMatching(/^r\.yml:7:11: .*r\.yml:2:9/)]);
  });

  test("an anchor may be used a thousand times, and a key wins over a merged one", () => {
    const rules = Array.from({ length: 1000 }, (_, n) => `  - { id: r${n}, pattern: old${n}, <<: *base }\n`);
    const text = `x-base: &base { pattern: other, replacement: fresh }\nrules:\n${rules.join("")}`;
    expect(rulesOf(text).rewrite("other; old999").code).toBe("other; fresh");
  });

  test.each([
    ["lists", (n) => `[*a${n}, *a${n}]`],
    ["merges", (n) => `{ <<: [*a${n}, *a${n}] }`],
  ])("%s that double 60 times meet the limit", (_, doubled) => {
    const lines = Array.from({ length: 60 }, (_, n) => `x-${n + 1}: &a${n + 1} ${doubled(n)}\n`);
    expect(mistakesOf(`x-0: &a0 { a: b }\n${lines.join("")}`)).toEqual([
      expect.stringContaining("more than 500000 values"),
    ]);
  });

  test("an anchor cannot hold itself", () => {
    expect(mistakesOf("rules: &a [*a]")).toEqual([expect.stringContaining("r.yml:1:12: not valid YAML")]);
  });
});
