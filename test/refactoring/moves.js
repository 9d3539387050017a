// Moves within the file a.rb.
import { expect } from "vitest";
import { moved } from "./refactoring.js";

export const BOOKS = { "books.rb": "module Books; end\nmodule Shop; RATE = 2; end\n" };

export function movedText(text, from, to, others = BOOKS) {
  const { files, refused } = moved({ "a.rb": text, ...others }, from, to);
  expect(refused).toEqual([]);
  return files["a.rb"];
}

/** And back again. */
export function exchanges(first, from, to, second, others) {
  expect(movedText(first, from, to, others)).toBe(second);
  expect(movedText(second, to, from, others)).toBe(first);
}
