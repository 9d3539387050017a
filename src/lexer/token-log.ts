import type { Complex, Rational } from "../ast/values.js";
import type { Range } from "../source/range.js";
import type { Tok } from "./tokens.js";
import { withRoomAt } from "../source/support/int-table.js";

/** A token as the lexer records it. */
export interface RecordedToken extends Range {
  readonly kind: Tok;
  /** The lexer's state just after the token. */
  readonly state: number;
  /** The state in which the next token of code was read: the parser may have changed it. */
  readonly nextState: number;
}

export type TokenValue = string | number | bigint | Rational | Complex | null;

const enum Field {
  Kind,
  Start,
  End,
  State,
  NextState,
  Count,
}

/** Most code has fewer tokens than its length divided by this. */
const DENSE_TOKEN_LENGTH = 5;

/** The tokens in the order read, so a heredoc's body follows its opener. They are too many to be an object each. */
export class TokenLog {
  length = 0;
  private fields: Int32Array;

  /** If asked for: what each token stands for, such as a number or text with its escapes resolved. */
  readonly values: TokenValue[] | null;

  constructor(textLength: number, keepsValues: boolean = false) {
    this.values = keepsValues ? [] : null;
    this.fields = new Int32Array(Field.Count * (1 + Math.floor(textLength / DENSE_TOKEN_LENGTH)));
  }

  add(kind: Tok, start: number, end: number, state: number): void {
    const base = this.length++ * Field.Count;
    const fields = (this.fields = withRoomAt(this.fields, base));
    fields[base + Field.Kind] = kind;
    fields[base + Field.Start] = start;
    fields[base + Field.End] = end;
    fields[base + Field.State] = fields[base + Field.NextState] = state;
  }

  /** Notes the state in which the token after the last one is read. */
  setNextState(state: number): void {
    if (this.length > 0) this.fields[(this.length - 1) * Field.Count + Field.NextState] = state;
  }

  kind(index: number): Tok {
    return this.fields[index * Field.Count + Field.Kind];
  }

  at(index: number): RecordedToken {
    const { fields } = this;
    const base = index * Field.Count;
    return {
      kind: fields[base + Field.Kind],
      start: fields[base + Field.Start],
      end: fields[base + Field.End],
      state: fields[base + Field.State],
      nextState: fields[base + Field.NextState],
    };
  }

  /** Only heredocs break the order, so the sort has little to do. */
  indexesInSourceOrder(): number[] {
    const startOf = (index: number): number => this.fields[index * Field.Count + Field.Start];
    return Array.from({ length: this.length }, (_, index) => index).sort((one, other) => startOf(one) - startOf(other));
  }

  *[Symbol.iterator](): Generator<RecordedToken, void> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}
