import type { ParseResult } from "../parser/result.js";
import type { SearchOptions } from "./input.js";
import { type Match, toMatch } from "./match.js";
import type { Found } from "./pattern/binding.js";
import { type CaptureFilters, Pattern } from "./pattern/pattern.js";
import { search } from "./scan.js";

export interface Query {
  readonly pattern: string;
  /** Keeps only some matches: by the text of their captures, or by any test. */
  readonly where?: CaptureFilters | ((match: Match) => boolean);
}

/** A query, ready for any number of files. */
export class CompiledQuery {
  readonly pattern: Pattern;
  private readonly test: ((match: Match) => boolean) | null;

  constructor({ pattern, where = {} }: Query, { ruby }: SearchOptions) {
    this.test = typeof where === "function" ? where : null;
    this.pattern = new Pattern(pattern, typeof where === "function" ? {} : where, { ruby });
  }

  search({ ast, source }: ParseResult): Found[] {
    const { test } = this;
    return search(this.pattern, ast, source.text, (found) => test === null || Boolean(test(toMatch(found, source))));
  }
}
