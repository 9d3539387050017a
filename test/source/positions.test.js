import { describe, expect, test } from "vitest";
import { Excerpt } from "../../src/source/excerpt.js";
import { printable } from "../../src/source/printable.js";
import { Source } from "../../src/source/source.js";

test("lines and columns", () => {
  const source = new Source("\ufeffa😀b\r\né😀c\n", "x.rb", "UTF-8", 10);
  const placeOf = (letter) => {
    const at = source.text.indexOf(letter);
    return [source.position(at), source.characterColumn(at), source.byteColumn(at), source.lineEnd(at)];
  };
  expect(placeOf("b")).toEqual([{ line: 10, column: 4 }, 3, 8, 5]);
  expect(placeOf("c")).toEqual([{ line: 11, column: 3 }, 3, 6, 11]);
});

test("byte offsets hold at every character of a long text", () => {
  const characters = [..."aé😀あ".repeat(100)];
  const source = new Source(characters.join(""));
  for (let count = characters.length; count >= 0; count--) {
    const before = characters.slice(0, count).join("");
    expect(source.byteOffset(before.length)).toBe(Buffer.byteLength(before));
  }
  expect(new Source("あｱa", "x.rb", "Shift_JIS").byteOffset(3)).toBe(4);
});

test("control characters are spelled out", () => {
  expect(printable("é\x1b[0m\n\x7f\x9b\u202e\udcff😀")).toBe(String.raw`é\e[0m\n\x7F\u009B\u202E\xFF😀`);
});

describe("an excerpt", () => {
  const draw = (text) => {
    const start = text.indexOf("XY");
    const excerpt = new Excerpt(new Source(text), start);
    return [excerpt.text, excerpt.underline({ start, end: start + 2 })];
  };

  test.each([
    ["a\nb XY\r\nc", "b XY", 2],
    ["\ufeffXY", "XY", 0],
    ["a\tXY", "a       XY", 8],
    ["日本😀e\u0301XY", "日本😀e\u0301XY", 7],
    ["\x1bXY", "\\eXY", 2],
    [`${"a".repeat(999)}XY${"b".repeat(999)}`, `...${"a".repeat(60)}XY${"b".repeat(98)}...`, 63],
  ])("lines up in case %#", (text, shown, indent) => {
    expect(draw(text)).toEqual([shown, { indent, width: 2 }]);
  });

  test("underlines an empty range with one cell, and a long one to the end of the line", () => {
    const excerpt = new Excerpt(new Source("abc\ndef"), 1);
    expect(excerpt.underline({ start: 3, end: 3 })).toEqual({ indent: 3, width: 1 });
    expect(excerpt.underline({ start: 1, end: 7 })).toEqual({ indent: 1, width: 2 });
  });
});
