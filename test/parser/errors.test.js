import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ERROR_CODES } from "../../src/source/codes.js";
import { MAX_NESTING, MAX_SOURCE_BYTES } from "../../src/source/limits.js";
import { errorsOf } from "./helpers.js";

const page = readFileSync(new URL("../../docs/diagnostics.md", import.meta.url), "utf8");
const ROWS = [...page.matchAll(/^\| `([a-z-]+)` +\| (?:`(.+?)`)? +\|/gm)].map(([, code, example]) => [code, example]);
const failing = () => JSON.parse("{");
const NOT_SHOWN = {
  "decoder-failed": () => Buffer.from("# encoding: sjis"),
  "too-deep": () => "[".repeat(MAX_NESTING + 1),
  "source-too-large": () => " ".repeat(MAX_SOURCE_BYTES + 1),
};

describe("docs/diagnostics.md", () => {
  test("has a row for every code", () => {
    expect(ROWS.map(([code]) => code)).toEqual(expect.arrayContaining([...ERROR_CODES]));
  });

  test.each(ROWS)("%s is the only error of its example", (code, example) => {
    const source = example?.replaceAll("⏎", "\n") ?? NOT_SHOWN[code]();
    const ruby = code === "circular-parameter" ? "3.3" : "4.0";
    expect(errorsOf(source, { ruby, decoder: failing }).map((error) => error.code)).toEqual([code]);
  });
});

// Prism refuses each. The marks stand around the place that we report.
test.each([
  "total = 1 + «)»",
  "def pay(amount, «amount») end",
  "def pay(«Amount») end",
  "def pay(*rest, «*more») end",
  "def pay(to:, «amount») end",
  "def pay; «Fee::RATE» = 1; end",
  "«nil», rest = list",
  "first, «list&.last» = pair",
  "«$1» = 2",
  "«ready?» = true",
  "send(to: 1, «extra»)",
  "price = if cheap then return else «next» end",
  "each { |item| «_1» }",
  "each { _1; each { «_1» } }",
  "each { it + «_1» }",
  "def log(*) = each { |*| puts(«*») }",
  "point in [x, { y: «x» }]",
  "point in «x» | 0",
  "point in { «X»: }",
  'name = "«\\u{110000}»"',
  "mode = «0o8»",
  "/a/«z»",
  "1..2«..»3",
  "ok ? 1\n«:»2",
  "Fee::Table «do» end",
  "def pay; yield(1,«)»; end",
  "limit = fetch :limit «and» go",
  "-> size = «{»} {}",
  "(left, right) «and» go",
  "loop { class << self; «break»; end }",
  "«%w »a b ",
])("%s", (marked) => {
  const start = marked.indexOf("«");
  expect(errorsOf(marked.replace(/[«»]/g, ""), { partial: /next/.test(marked) })[0]).toMatchObject({
    start,
    end: marked.indexOf("»") - 1,
  });
});

// Prism accepts each.
test.each([
  "def pay(_, _) end",
  "def pay; class << self; RATE = 1; end; end",
  "def pay; Fee::RATE ||= 1; end",
  "price = (cheap or return)",
  "break while true",
  "begin; rescue; begin; ensure; retry; end; end",
  "defined?(yield)",
  "class Shop; -> { return }; end",
  "BEGIN { BEGIN { } }",
  "alias $1 $first",
  "point in [_, _] | [_x]",
  "each { it; each { it } }",
  "-> range = 1.. { }",
  "def self # why\n  .pay; end",
])("%s is valid", (code) => {
  expect(errorsOf(code)).toEqual([]);
});

test.each(["yield", "break", "next", "redo"])("a fragment may hold a bare %s", (code) => {
  expect([errorsOf(code).length, errorsOf(code, { partial: true }).length]).toEqual([1, 0]);
});
