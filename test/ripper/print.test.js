import { expect, it } from "vitest";
import { joinChunks } from "../../src/formats/text/chunks.js";
import { ripperLex } from "../../src/ripper/lex.js";
import { inspectRipperToken, ripperJsonChunks, ripperTreeChunks } from "../../src/ripper/print.js";
import { ripperSexp } from "../../src/ripper/sexp.js";

const CODE = 'def a(**nil) = b.(-c, "\\t\\#@", d != 1)';
/** What `pp Ripper.sexp(CODE)` prints in Ruby 4.0. */
const PRINTED = String.raw`[:program,
 [[:def,
   [:@ident, "a", [1, 4]],
   [:paren, [:params, nil, nil, nil, nil, nil, :nil, nil]],
   [:bodystmt,
    [:method_add_arg,
     [:call,
      [:vcall, [:@ident, "b", [1, 15]]],
      [:@period, ".", [1, 16]],
      :call],
     [:arg_paren,
      [:args_add_block,
       [[:unary, :-@, [:vcall, [:@ident, "c", [1, 19]]]],
        [:string_literal,
         [:string_content, [:@tstring_content, "\\t\\\#@", [1, 23]]]],
        [:binary,
         [:vcall, [:@ident, "d", [1, 31]]],
         :!=,
         [:@int, "1", [1, 36]]]],
       false]]],
    nil,
    nil,
    nil]]]]`;

it("prints a token as pp does", () => {
  expect(inspectRipperToken(ripperLex('"é\\#@"')[1], "UTF-8")).toBe(
    String.raw`[[1, 1], :on_tstring_content, "é\\\#@", BEG]`,
  );
});

it("prints a tree as pp does", () => {
  expect(joinChunks(ripperTreeChunks(ripperSexp(CODE), "UTF-8"))).toBe(PRINTED);
});

it("writes JSON", () => {
  const tree = ripperSexp(CODE);
  expect(joinChunks(ripperJsonChunks(tree))).toBe(JSON.stringify(tree));
});

it("prints a long chain, with its indentation limited", () => {
  const tree = ripperSexp(`1${" + 1".repeat(20_000)}`);
  const lines = joinChunks(ripperTreeChunks(tree, "UTF-8")).split("\n");
  expect(lines.reduce((most, line) => Math.max(most, line.search(/\S/)), 0)).toBe(200);
  expect(joinChunks(ripperJsonChunks(tree)).split('"binary"')).toHaveLength(20_001);
});
