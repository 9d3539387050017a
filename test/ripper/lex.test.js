import { describe, expect, it } from "vitest";
import { readRipperTokens, ripperLex } from "../../src/ripper/lex.js";
import { oddPrograms } from "../support/odd-programs.js";
import { tokenNotation } from "./notation.js";
import CASES from "./token-cases.js";

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(cases)("%j", (code, expected) => expect(tokenNotation(ripperLex(code))).toBe(expected));
});

describe("ripperLex", () => {
  it("gives plain arrays", () => {
    expect(ripperLex("a = 1")[4]).toEqual([[1, 4], "on_int", "1", "END"]);
    expect(ripperLex("")).toEqual([]);
  });

  it("counts columns in the bytes of the source's encoding", () => {
    const bytes = Buffer.from('# coding: euc-jp\n"\xa4\xa2";a', "latin1");
    expect(ripperLex(bytes).slice(2, 4)).toEqual([
      [[2, 1], "on_tstring_content", "あ", "BEG"],
      [[2, 3], "on_tstring_end", '"', "END"],
    ]);
  });

  it("takes the first line and the outer locals as options", () => {
    expect(ripperLex("a", { line: 7, scopes: [["a"]] })).toEqual([[[7, 0], "on_ident", "a", "END|LABEL"]]);
  });

  it("gives the tokens of broken code, and the error", () => {
    const { tokens, diagnostics } = readRipperTokens('a "b\nc', {});
    expect(tokenNotation(tokens)).toBe(
      '1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 tstring_beg‹"›CMDARG  1:3 tstring_content‹b\\nc›CMDARG',
    );
    expect(diagnostics.map(({ code }) => code)).toEqual(["unterminated-literal"]);
  });

  it("loses no text of a random program, valid or not", { tags: "slow" }, () => {
    // Ripper itself moves text around a heredoc, and drops what follows `__END__`.
    const programs = oddPrograms(1500, 1).filter((code) => !/<<|__END__/.test(code));
    expect(programs.length).toBeGreaterThan(500);
    for (const code of programs) {
      const texts = ripperLex(code).map(([, , text]) => text);
      expect(texts.join("")).toBe(code.replace(/^\ufeff/, ""));
    }
  });

  it("keeps its place on one long line", () => {
    const tokens = ripperLex(`[${"'é',".repeat(50_000)}]`);
    expect(tokens.at(-1)).toEqual([[1, 250_001], "on_rbracket", "]", "END"]);
  });
});
