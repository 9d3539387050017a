import { expect, test } from "vitest";
import { parserTokens, Rational } from "../../src/index.js";

const typesOf = (code) =>
  parserTokens(code, { partial: true })
    .map(({ type }) => type)
    .join(" ");

// The answers are those of the parser gem 3.3.
test.each([
  ["<<A\nA\n# b\n1", "tSTRING_BEG tSTRING_END tCOMMENT tNL tINTEGER"],
  ["a b do end", "tIDENTIFIER tIDENTIFIER kDO_BLOCK kEND"],
  ["a(b) do end", "tIDENTIFIER tLPAREN2 tIDENTIFIER tRPAREN kDO kEND"],
  ["while a do end", "kWHILE tIDENTIFIER kDO_COND kEND"],
  ["-> do end; -> {}", "tLAMBDA kDO_LAMBDA kEND tSEMI tLAMBDA tLAMBEG tRCURLY"],
  ["a (1) { || }", "tIDENTIFIER tLPAREN_ARG tINTEGER tRPAREN tLBRACE_ARG tPIPE tPIPE tRCURLY"],
  ["def a?; b?; end", "kDEF tIDENTIFIER tSEMI tFID tSEMI kEND"],
  ["def []=; end; a.*", "kDEF tASET tSEMI kEND tSEMI tIDENTIFIER tDOT tSTAR2"],
  ["def a ...\nend", "kDEF tIDENTIFIER tBDOT3 tNL kEND"],
  ["[+1, - 1, -a]", "tLBRACK tUNARY_NUM tINTEGER tCOMMA tUNARY_NUM tINTEGER tCOMMA tUMINUS tIDENTIFIER tRBRACK"],
  ["a if defined? __FILE__", "tIDENTIFIER kIF_MOD kDEFINED k__FILE__"],
  ['"a" "#{}#@b"', "tSTRING tSTRING_BEG tSTRING_DBEG tSTRING_DEND tSTRING_DVAR tIVAR tSTRING_END"],
  [
    '{ "a": /b/ }',
    "tLBRACE tSTRING_BEG tSTRING_CONTENT tLABEL_END tREGEXP_BEG tSTRING_CONTENT tSTRING_END tREGEXP_OPT tRCURLY",
  ],
  ["%w[ a\n b]", "tQWORDS_BEG tSTRING_CONTENT tSPACE tSTRING_CONTENT tSPACE tSTRING_END"],
  ["a # b\n# c\n\n# d\ne", "tIDENTIFIER tCOMMENT tCOMMENT tNL tCOMMENT tIDENTIFIER"],
  ["<<A # b\nc\nA\n", "tSTRING_BEG tSTRING_CONTENT tSTRING_END tCOMMENT tNL"],
])("%j", (code, types) => expect(typesOf(code)).toBe(types));

test("values and ranges", () => {
  const tokens = parserTokens("a ||= f(b: :c, 1r => <<~D)\n  e\\t\\\n  f\nD\n").map(({ value, start, end }) => [
    value,
    start,
    end,
  ]);
  expect(tokens).toEqual([
    ["a", 0, 1],
    ["||", 2, 5],
    ["f", 6, 7],
    ["(", 7, 8],
    ["b", 8, 10],
    ["c", 11, 13],
    [",", 13, 14],
    [new Rational(1n), 15, 17],
    ["=>", 18, 20],
    ['<<"', 21, 25],
    ["e\tf\n", 27, 38],
    ["D", 38, 39],
    [")", 25, 26],
    [null, 26, 27],
  ]);
});

test("broken code gives its tokens and its errors", () => {
  const codes = [];
  expect(parserTokens('a("b#{', { onError: ({ code }) => codes.push(code) }).at(-1).type).toBe("tSTRING_DBEG");
  expect(codes).not.toEqual([]);
});
