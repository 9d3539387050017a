import { excerpt, TreeFormatError } from "../error.js";

/** A place in the text of a stored tree. */
export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** Passes what the sticky `pattern` matches here, and gives it. */
  match(pattern: RegExp): string | null {
    const start = this.offset;
    return this.skip(pattern) ? this.text.slice(start, this.offset) : null;
  }

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  eat(expected: string): boolean {
    if (!this.text.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  fail(reason: string, offset = this.offset): never {
    throw new TreeFormatError(reason, offset, this.text);
  }

  expected(what: string): never {
    const found = /^\S[^\s(),]*/.exec(this.text.slice(this.offset, this.offset + 100))?.[0] ?? this.text[this.offset];
    return this.fail(`expected ${what}, found ${this.isAtEnd ? "the end of the input" : excerpt(found)}`);
  }
}
