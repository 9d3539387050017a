import type { Tok } from "./tokens.js";

export interface Heredoc {
  readonly terminator: string;
  /** `<<-` and `<<~` allow white space before the terminator. */
  readonly allowsIndent: boolean;
  /** `<<~` strips the common indentation. */
  readonly dedents: boolean;
  readonly isCommand: boolean;
}

/** What the lexer must remember inside a quoted literal. The parser holds it, so nested literals need no stack. */
export class Literal {
  /** Unclosed inner brackets: `%w(a (b))`. */
  nesting = 0;
  allowsLabel = false;
  heredoc: Heredoc | null = null;
  /** The last content ended in a backslash and a line end, so the next line cannot end the heredoc. */
  continues = false;
  /** A `\u` escape beyond ASCII, which makes the literal UTF-8 in any source. */
  hasUnicodeEscape = false;
  /** An escape for a byte beyond ASCII. */
  hasByteEscape = false;

  constructor(
    /** The kind and range of the token that opened it. */
    readonly kind: Tok,
    readonly start: number,
    readonly end: number,
    /** The opening bracket, or `NO_DELIMITER` where the literal does not nest. */
    readonly open: number,
    readonly close: number,
    readonly interpolates: boolean,
  ) {}

  /** Each word, and each run of text between interpolations, has an encoding of its own. */
  forgetEscapes(): void {
    this.hasUnicodeEscape = this.hasByteEscape = false;
  }
}

export const NO_DELIMITER = -1;
