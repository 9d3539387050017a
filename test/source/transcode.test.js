import fc from "fast-check";
import iconv from "iconv-lite";
import { beforeAll, describe, expect, test, vi } from "vitest";

const hex = (text) => Buffer.from(text, "hex");

describe.each([
  ["iconv-lite", iconv],
  ["TextDecoder", null],
])("with %s", (_, library) => {
  let decode, transcode;
  const load = vi.fn(() => library);
  const encode = (text, encoding) => Buffer.from(transcode.encodeText(text, encoding));

  beforeAll(async () => {
    vi.resetModules();
    (await import("../../src/source/encoding/charset.js")).useCharsetLibrary(load);
    const { findEncoding } = await import("../../src/source/encoding/encodings.js");
    transcode = await import("../../src/source/encoding/transcode.js");
    decode = (bytes, encoding) => transcode.decodeBytes(bytes, findEncoding(encoding));
  });

  test("ASCII needs no table", () => {
    load.mockClear();
    expect(decode(hex("6162"), "KOI8-U")).toBe("ab");
    expect(load).not.toHaveBeenCalled();
  });

  // The characters are those of Ruby's String#encode.
  test.each([
    ["Shift_JIS", "955c8160b1", "表〜ｱ"],
    ["Windows-31J", "8160fbfc", "～髙"],
    ["EUC-JP", "a4a28eb18fb0a1", "あｱ丂"],
    ["EUC-JP", "a1c1a1c2a1bd", "〜‖—"],
    ["eucJP-ms", "a1c18ff3f3", "～ⅰ"],
    ["CP51932", "a1c1ade2f9a1", "～№纊"],
    ["EUC-JIS-2004", "a1dd8fa1a1", "−𠂉"],
    ["Windows-31J", "f040f9fc", "\ue000\ue757"],
    ["CP950", "c6a1", "\uf6b1"],
    ["GB18030", "a8bc", "\ue7c7"],
    ["GBK", "d6d0", "中"],
    ["Big5", "b35c", "許"],
    ["EUC-KR", "c7d1", "한"],
    ["ISO-8859-15", "a4", "€"],
    ["Windows-1251", "df", "Я"],
    ["macRoman", "8e", "é"],
    ["EUC-JP", "efbbbfa4a2", "\ufeffあ"],
    ["UTF-8", "61ffe382", "a\udcff\udce3\udc82"],
    ["UTF-8", "ffc3a9e38182f09f9280f48fbfbfeda080", "\udcfféあ💀\u{10ffff}\udced\udca0\udc80"],
    ["ASCII-8BIT", "c3a9", "\udcc3\udca9"],
    ["US-ASCII", "e9", "\udce9"],
    ["Shift_JIS", "9522", '\udc95"'],
  ])("%s %s is %j", (encoding, bytes, text) => {
    expect(decode(hex(bytes), encoding)).toBe(text);
    expect(encode(text, encoding)).toEqual(hex(bytes));
    expect(transcode.byteLength(text, encoding)).toBe(bytes.length / 2);
  });

  test("two codes of one character stay apart, and an unmapped code is still one character", () => {
    expect(decode(hex("81e08790"), "Windows-31J")).toBe("≒\u{f8790}");
    expect(decode(hex("c4a1"), "EUC-TW")).toBe("\u{fc4a1}");
  });

  test("the tilde of JIS X 0212, which Ruby converts to ASCII, is not the wave dash", () => {
    expect(decode(hex("8fa2b7"), "EUC-JP")).toMatch(/^[\u{f0000}-\u{fffff}]+$/u);
  });

  test("a stored tree with a stand-in for the wave dash gets its bytes back", () => {
    expect(encode("\u{fa1c1}", "EUC-JP")).toEqual(hex("a1c1"));
  });

  test.runIf(library)("so does one with a character that only iconv-lite's table has, which no rule may add", () => {
    expect([encode("①", "Big5"), transcode.canEncode("①", "Big5")]).toEqual([hex("c6a1"), false]);
  });

  test("a long text is not cut inside a character", () => {
    const [bytes, text] = [hex(`61${"955c".repeat(9000)}`), `a${"表".repeat(9000)}`];
    expect(decode(bytes, "Shift_JIS")).toBe(text);
    expect(encode(text, "Shift_JIS").equals(bytes)).toBe(true);
    expect(() => encode(`${text}😀`, "Shift_JIS")).toThrow(expect.objectContaining({ offset: 9001 }));
  });

  const ENCODINGS =
    "UTF-8 BINARY Windows-1252 Windows-1258 Shift_JIS CP932 EUC-JP EUC-TW CP949 GBK GB18030 CP951 Emacs-Mule";
  test.each(ENCODINGS.split(" "))("any bytes come back from %s", (encoding) => {
    const comesBack = (bytes) => encode(decode(bytes, encoding), encoding).equals(bytes);
    fc.assert(fc.property(fc.uint8Array({ minLength: 40, maxLength: 80 }), comesBack), { seed: 1, numRuns: 200 });
  });

  test.each([
    ["ISO-8859-2", "あ"],
    ["Shift_JIS", "¥"],
    ["Shift_JIS", "～"],
    ["EUC-JP", "～"],
    ["Shift_JIS", "\u{f0022}"],
  ])("%s refuses %j", (encoding, character) => {
    expect(transcode.canEncode(character, encoding)).toBe(false);
    expect(() => encode(`ab${character}`, encoding)).toThrow(
      expect.objectContaining({ name: "EncodingError", offset: 2 }),
    );
  });
});
