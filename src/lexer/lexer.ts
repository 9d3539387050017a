import type { Complex, Rational } from "../ast/values.js";

import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Diagnostic, RelatedPlace } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import type { Mark, Template } from "../templates/template.js";
import { Char, codesOf } from "./characters.js";
import type { ErrorCode, LexerWarningCode } from "../source/codes.js";
import type { Literal } from "./literal.js";
import type { Metavariables } from "./metavariables.js";
import { readToken } from "./scan.js";
import { Scope } from "./scope.js";
import { State } from "./states.js";
import { TokenLog } from "./token-log.js";
import { Tok } from "./tokens.js";

export interface LexerSettings {
  /** 20 to 41. */
  readonly version: number;
  readonly warnings: boolean;
  readonly tokens: boolean;
  readonly tokenValues: boolean;
  readonly metavariables: Metavariables;
  readonly ripper: boolean;
  /** Null for Ruby. */
  readonly template: Template | null;
}

const NO_MARKS: readonly Mark[] = [];

/** The current token lives in these fields. The parser pulls tokens, and sets `state` where only it knows better. */
export abstract class Lexer {
  readonly template: Template | null;
  /** The tokens of a template that are no Ruby, and the index of the next. */
  readonly marks: readonly Mark[];
  markIndex = 0;
  /** Of a template only the Ruby is here, at the same offsets as in `source`. */
  readonly text: string;
  readonly codes: Uint8Array;
  readonly version: number;
  /** Where the first line starts: after a byte-order mark. */
  readonly origin: number;

  kind = Tok.Newline;
  start = 0;
  end = 0;
  /** A name, an operator, or the text of string content with its escapes resolved. */
  value = "";
  number: number | bigint | Rational | Complex | null = null;
  /** The literal that the current token opens. */
  literal: Literal | null = null;
  /** The current identifier was a local when it was read. */
  isLocal = false;
  previousEnd = 0;

  position: number;
  state: number = State.Beg;
  /** The next token starts a statement, so it is no label. */
  commandStart = true;
  labelEndsLine = false;
  /** Where the next line starts when heredoc bodies follow the current one, otherwise 0. */
  afterHeredocs = 0;
  /** A line end before this offset is known to be followed by a leading `.` or logical operator, which stands here. */
  continuedUntil = -1;
  /** Before 2.3: an `a <<~B` was read as a shift, or, in a second parse, is read as the heredoc that was meant. */
  hasSquigglyShift = false;
  squigglyOpensHeredoc = false;
  scope = new Scope(null, false);

  readonly diagnostics: Diagnostic[] = [];
  /** The start and end of each comment, in turn. Few callers want comments, so their objects are made on demand. */
  readonly commentOffsets: number[] = [];
  readonly tokens: TokenLog | null;
  /** Where the `__END__` line starts. */
  dataStart = -1;
  /** Where the code ends: at the end of the text, `__END__`, or a NUL, ^D or ^Z. */
  codeEnd: number;
  /** Set while broken code is skipped, whose further faults would be noise. */
  muted = false;

  constructor(
    readonly source: Source,
    readonly settings: LexerSettings,
  ) {
    this.template = settings.template;
    this.marks = settings.template?.marks ?? NO_MARKS;
    this.text = settings.template?.masked ?? source.text;
    this.codes = codesOf(this.text);
    this.version = settings.version;
    this.position = this.origin = source.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.tokens = settings.tokens ? new TokenLog(this.text.length, settings.tokenValues) : null;
    this.codeEnd = source.text.length;
  }

  /** Is a `{` now the body of a lambda, though an operand could begin here: `-> a: { }`? */
  abstract awaitsLambdaBody(): boolean;

  next(): void {
    readToken(this);
  }

  /** Moves past a label. A line end after one is mostly ignored, but `def a b:` and `in b:` end there. */
  nextAfterLabel(endsLine: boolean): void {
    this.labelEndsLine = endsLine;
    this.next();
    this.labelEndsLine = false;
  }

  /** What a few tokens need once they are read. */
  followUp(): void {
    const { kind, tokens } = this;
    if (tokens !== null && kind !== Tok.EndOfInput) {
      tokens.add(kind, this.start, this.end, this.state);
      tokens.values?.push(kind >= Tok.Integer && kind <= Tok.Imaginary ? this.number : this.value);
    }
    // Any token that ends a line, be it a line end or string content, is followed by that line's heredoc bodies.
    if (this.afterHeredocs !== 0 && this.codes[this.end - 1] === Char.LineFeed && this.end <= this.afterHeredocs) {
      this.position = this.nextLine(this.end - 1);
    }
  }

  /** Ends a token of fixed length. */
  emit(kind: Tok, length: number, state: number): Tok {
    this.position = this.start + length;
    this.state = state;
    return kind;
  }

  /** Where reading goes on after the line feed at `offset`: past the heredoc bodies that its line opened. */
  nextLine(offset: number): number {
    const afterHeredocs = this.afterHeredocs;
    if (afterHeredocs === 0) return offset + 1;
    this.afterHeredocs = 0;
    return afterHeredocs;
  }

  /** The offset of the next line feed, or the end of the text. */
  lineEnd(offset: number): number {
    const found = this.source.text.indexOf("\n", offset);
    return found === -1 ? this.text.length : found;
  }

  /** The length of the line break at `offset`: 1 for LF, 2 for CRLF, 0 for none. */
  lineBreakAt(offset: number): number {
    const code = this.codes[offset];
    if (code === Char.LineFeed) return 1;
    return code === Char.CarriageReturn && this.codes[offset + 1] === Char.LineFeed ? 2 : 0;
  }

  startsLine(offset: number): boolean {
    return offset === this.origin || this.codes[offset - 1] === Char.LineFeed;
  }

  error(code: ErrorCode, message: string, start: number, end: number, related?: RelatedPlace): void {
    if (this.muted) return;
    const limit = this.text.length;
    const range = { start: Math.min(start, limit), end: Math.min(end, limit) };
    this.diagnostics.push({ severity: "error", code, message, ...range, ...(related && { related }) });
  }

  warn(code: LexerWarningCode, message: string, start: number, end: number): void {
    if (this.settings.warnings && !this.muted)
      this.diagnostics.push({ severity: "warning", code, message, start, end });
  }

  /** Reports syntax that came with a later Ruby. `feature` is mostly a plural: "endless methods". */
  since(version: number, feature: string, start: number, end: number, verb: "need" | "needs" = "need"): void {
    if (this.version >= version) return;
    const message = `${feature} ${verb} Ruby ${versionName(version)} (parsing as ${versionName(this.version)})`;
    this.error("ruby-version", message, start, end);
  }

  /** Reports syntax that `version` was the last to have. */
  until(version: number, feature: string, start: number, end: number): void {
    if (this.version <= version) return;
    const message = `${feature} need Ruby ${versionName(version)} or older (parsing as ${versionName(this.version)})`;
    this.error("ruby-version", message, start, end);
  }
}

function versionName(version: number): string {
  return (version / 10).toFixed(1);
}
