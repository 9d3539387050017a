import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test, vi } from "vitest";
import { decodeSource, invalidByteMessage } from "../../src/source/encoding/decode.js";
import { MAX_SOURCE_BYTES } from "../../src/source/limits.js";

const bytes = (text) => Buffer.from(text, "latin1");
const decode = (input, options = {}) => decodeSource(input, options);

describe("encoding comments", () => {
  test.each([
    ["# coding: euc-jp", "EUC-JP"],
    ["#coding:eucJP", "EUC-JP"],
    ["# coding=euc-jp", "EUC-JP"],
    ["  # ENCODING : BINARY\r", "ASCII-8BIT"],
    ['# encoding: "sjis"', "Windows-31J"],
    ["# encoding: ANSI_X3.4-1968", "US-ASCII"],
    ["# encoding: Big5-HKSCS:2008", "Big5-HKSCS"],
    ["# -*- mode: ruby; coding: iso8859-15-unix -*-", "ISO-8859-15"],
    ["# -*- coding: euc-jp; coding: cp1252-*-", "Windows-1252"],
    ["# coding: utf-8-mac", "UTF-8"],
    ["# coding: utf8-mac", "UTF8-MAC"],
    ["# vim: set fileencoding=koi8-r :", "KOI8-R"],
    ["# coding: euc-jp coding: sjis", "EUC-JP"],
    ["#!/usr/bin/env ruby\n# coding: gbk", "GBK"],
    ["\ufeff# coding: euc-jp", "EUC-JP"],
  ])("%j declares %s", (comment, encoding) => {
    for (const input of [`${comment}\n1`, Buffer.from(`${comment}\n1`)]) {
      expect(decode(input)).toMatchObject({ source: { encoding, text: `${comment}\n1` }, problem: null });
    }
  });

  test.each([
    "\n# coding: sjis",
    "# a\n# coding: sjis",
    "#!ruby coding: sjis",
    "#!ruby\n\n# coding: sjis",
    "\ufeff#!ruby\n# coding: sjis",
    "1 # coding: sjis",
    "# encoding: ",
    "# transcoding: sjis",
    "# the coding is: sjis",
    "# -*- fileencoding: sjis -*-",
    "# -*- mode: ruby -*- coding: sjis",
  ])("%j declares nothing", (comment) => {
    expect(decode(`${comment}\n1`)).toMatchObject({ source: { encoding: "UTF-8" }, problem: null });
  });

  test("the comment wins over the option", () => {
    expect(decode(bytes("\xe9"), { encoding: "cp1252" }).source).toMatchObject({ text: "é", encoding: "Windows-1252" });
    expect(decode(bytes("# coding: koi8-r\n\xe9"), { encoding: "cp1252" }).source.text.at(-1)).toBe("И");
  });

  test.each(["locale", "external", "FileSystem"])("%s is the encoding of the option, or UTF-8", (name) => {
    const input = bytes(`# encoding: ${name}\n\xc3\xa9`);
    expect(decode(input)).toMatchObject({ source: { encoding: "UTF-8" }, problem: null });
    expect(decode(input, { encoding: "cp1252" }).source.text.slice(-2)).toBe("Ã©");
    expect(decode(input, { encoding: name }).source.encoding).toBe("UTF-8");
  });

  test("a string is already decoded", () => {
    expect(decode("# coding: binary\né").source.text.at(-1)).toBe("é");
  });
});

describe("problems", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    [bytes("# coding: utf8\n"), "unknown-encoding", /unknown encoding "utf8"/, 10, 14],
    [bytes("# coding: internal\n"), "unknown-encoding", /"internal"/, 10, 18],
    [bytes("# coding: __proto__\n"), "unknown-encoding", /"__proto__"/, 10, 19],
    [bytes("# coding: utf-16le\n"), "incompatible-encoding", /UTF-16LE.*not ASCII-compatible/, 10, 18],
    [utf16("\ufeffputs 1"), "incompatible-encoding", /UTF-16.*save it as UTF-8/, 0, 0],
    [utf16("\ufeffputs 1").swap16(), "incompatible-encoding", /UTF-16/, 0, 0],
    [utf16("puts 1"), "incompatible-encoding", /UTF-16/, 0, 0],
    [utf16("puts 1").swap16(), "incompatible-encoding", /UTF-16/, 0, 0],
    [iconv.encode("puts 1", "utf-32le"), "incompatible-encoding", /UTF-32/, 0, 0],
    [iconv.encode("\ufeffputs 1", "utf-32be"), "incompatible-encoding", /UTF-32/, 0, 0],
  ])("case %#", (input, code, message, start, end) => {
    expect(decode(input).problem).toEqual({
      severity: "error",
      code,
      message: expect.stringMatching(message),
      start,
      end,
    });
  });

  test("too large", () => {
    expect(decode(new Uint8Array(MAX_SOURCE_BYTES + 1)).problem.code).toBe("source-too-large");
  });

  test("a NUL that ends a program is not UTF-16", () => {
    expect(decode(bytes("1\0 rest!")).problem).toBeNull();
  });

  test("an invalid byte gets cause and cure", () => {
    expect(invalidByteMessage(decode(bytes("a\xe9")).source, 1)).toMatch(
      /^byte 0xE9 is not valid UTF-8; .*# encoding:/,
    );
  });

  test("a comment never makes decoding throw", () => {
    const part = fc.constantFrom("#", " ", "coding", ":", "=", "-*-", ";", '"', "sjis", "\n", "\xff", "#!", "\r");
    const isInside = (parts) => {
      const { source, problem } = decode(bytes(parts.join("")));
      return problem === null || (problem.start <= problem.end && problem.end <= source.text.length);
    };
    fc.assert(fc.property(fc.array(part, { maxLength: 12 }), isInside), { seed: 1, numRuns: 3000 });
  });
});

test("the decoder option is asked first, and may decline", () => {
  const decoder = vi.fn((_, encoding) => (encoding === "homemade" ? "2 + 2" : undefined));
  expect(decode(bytes("# coding: homemade\n"), { decoder }).source).toMatchObject({
    text: "2 + 2",
    encoding: "homemade",
  });
  expect(decode(bytes("# coding: cp1252\n\x80"), { decoder }).source.text.at(-1)).toBe("€");
  decode(bytes("# coding: utf-8\n"), { decoder });
  expect(decoder.mock.calls.map(([, encoding]) => encoding)).toEqual(["homemade", "Windows-1252"]);
});
