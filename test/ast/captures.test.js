import { expect, test } from "vitest";
import { capturedLocals, namedCaptures } from "../../src/ast/scopes/captures.js";
import { parse } from "../../src/index.js";

const raw = String.raw;

// The names are what Ruby's `Regexp#names` gives.
test.each([
  ["(?<a>.)(?'b'(?<C>.))(?<a>.)", false, ["a", "b", "C"]],
  ["(?<=a>)(?<!b>)(?<é>.)", false, ["é"]],
  [raw`\(?<a>\\(?<b>.)`, false, ["b"]],
  [raw`\c(?<a>\C-[(?<b>.)`, false, ["b"]],
  ["[(?<a>)](?<b>.)", false, ["b"]],
  ["[](?<a>)][^](?<b>)](?<c>.)", false, ["c"]],
  [raw`[a[b](?<a>)\](?<b>)][[:alpha:]](?<c>.)`, false, ["c"]],
  [raw`(?#(?<a>\))(?<b>.)`, false, ["b"]],
  ["# (?<a>.)\n(?<b>.)", false, ["a", "b"]],
  ["# (?<a>.)\n(?<b>.)", true, ["b"]],
  [raw`[#](?<a>.)\#(?<b>.)`, true, ["a", "b"]],
  ["(?x:# (?<a>.)\n)#(?<b>.)", false, ["b"]],
  ["((?x)# (?<a>.)\n)#(?<b>.)", false, ["b"]],
  ["(?-x:#(?<a>.))#(?<b>.)", true, ["a"]],
])("namedCaptures(%j, %s)", (pattern, extended, names) => {
  expect(namedCaptures(pattern, extended)).toEqual(names);
});

test.each([
  ["/(?<a>.)(?<B>.)(?<É>.)(?<é>.)(?<nil>.)(?<c d>.)(?<_e>.)/", ["a", "é", "_e"]],
  ["/(?<a>.) # (?<b>.)\n(?<c>.)/x", ["a", "c"]],
  ["/(?<a>.)#{b}/", []],
  ["'(?<a>.)'", []],
])("capturedLocals of %j", (code, names) => {
  expect(capturedLocals(parse(code).ast)).toEqual(names);
});
