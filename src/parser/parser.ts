import type { Node } from "../ast/nodes.js";
import type { ErrorCode } from "../source/codes.js";
import { Lexer, type LexerSettings } from "../lexer/lexer.js";
import { Tok } from "../lexer/tokens.js";
import type { RelatedPlace } from "../source/diagnostic.js";
import { MAX_NESTING } from "../source/limits.js";
import { type Range, span, type Span, spanEnd, spanStart } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { EmitFlags } from "./options.js";

/** What surrounds the code being read. A construct sets its bits on entry and restores the old ones on exit. */
export const enum Context {
  None = 0,
  Method = 1 << 0,
  ClassBody = 1 << 1,
  SingletonClassBody = 1 << 2,
  /** A loop or block, which `break`, `next` and `redo` need. */
  Breakable = 1 << 3,
  Block = 1 << 4,
  Rescue = 1 << 5,
  Defined = 1 << 6,
  /** A `do` belongs to the command call that these are the arguments of: `a b do`. */
  CommandArguments = 1 << 7,
  /** A `do` belongs to the loop or lambda that this is the head of: `while a do`. */
  HeadBeforeDo = 1 << 8,
  /** A `{` opens the body of the lambda whose parameters these are: `-> a = b {}`. */
  NoBraceBlock = 1 << 9,
  /** The closers that enclosing constructs wait for. Recovery stops at these. */
  AwaitsEnd = 1 << 10,
  AwaitsBrace = 1 << 11,
  AwaitsParen = 1 << 12,
  AwaitsOutputEnd = 1 << 13,

  NoDo = CommandArguments | HeadBeforeDo,
  /** These end at any bracket, block or definition. */
  BlockLimits = NoDo | NoBraceBlock,
  Awaited = AwaitsEnd | AwaitsBrace | AwaitsParen | AwaitsOutputEnd,
}

/** Where an expression stands, which decides what it may be. Each place allows all that the one before it does. */
export const enum Place {
  /** No call without parentheses. */
  Operand,
  /** The only argument of a call: a command call, `a(b c)`. */
  Argument,
  /** The value of a jump or a multiple assignment: a command call with a `do` block too. */
  Command,
  /** A condition, or a side of `and`: a negated command call too, `!a b`. */
  Expression,
  /** The value of an assignment statement: another such assignment too, `a = b = c d`. */
  Assigned,
  /** Multiple assignment too. */
  Statement,
}

/** Thrown to leave a broken statement, after its diagnostic is recorded. It carries nothing, so one serves. */
export const BROKEN_STATEMENT = new Error("broken statement");
/** Thrown to end the whole parse. */
export const TOO_DEEP = new Error("nested too deeply");

export interface ParserSettings extends LexerSettings {
  readonly emit: EmitFlags;
  readonly partial: boolean;
  readonly pieces: boolean;
  readonly depth: number;
}

const LONGEST_QUOTED = 40;

/** The state of one parse. The grammar is in plain functions over it, one file for each area. */
export class Parser extends Lexer {
  /** The `encoding` of a `str` or `sym`, unless an escape changes it. */
  readonly literalEncoding: string | null;
  context: number = Context.None;
  depth = 0;
  /** The levels of `depth` that are `BEGIN` blocks, whose bodies still count as the top level. */
  beginDepth = 0;
  openBrackets = 0;

  /** The last node that no operator may follow, such as the command call `a b`. */
  complete: Node | null = null;
  /** The last node that is a whole statement, which not even `and` may follow: `a = b c`. */
  completeStatement: Node | null = null;
  /** Where the last `a (b)` argument ended. Only there may a command call take a `{}` block. */
  spacedParenEnd = -1;
  /** A statement that starts here may be mere targets, closed by `)`: `(a, b), c = d`. */
  bareTargetsStart = -1;
  /** A string that starts here may be a label: `"a": b`. */
  labelStart = -1;
  /** Starts of the last jump and the last range or regexp. A node that starts later holds none, and needs no search. */
  lastJump = -1;
  lastConditionLiteral = -1;
  /** Jumps outside any loop so far. A modifier may still make one: `break while a`. */
  readonly strayJumps: Node[] = [];

  /** Finished definitions, which survive in the error node if the statement around them turns out broken. */
  readonly definitions: Node[] = [];
  /** When asked for, the starts of the constructs whose `end` is missing or less indented than they are. */
  suspectOpeners: number[] | null = null;
  missingEnds = 0;
  /** The suspects of an earlier parse: these end where their indentation ends. */
  closedByIndentation: ReadonlySet<number> | null = null;
  /** An unterminated literal took the rest of the text, closers and all. */
  swallowedRest = false;
  inPatternBraces = false;
  /** The last string in quotes that spans lines. */
  lastLongString: Range | null = null;
  private lastSyntaxError = -1;

  constructor(
    source: Source,
    override readonly settings: ParserSettings,
  ) {
    super(source, settings);
    this.depth = settings.depth;
    this.literalEncoding = source.encoding === "UTF-8" ? null : source.encoding;
  }

  awaitsLambdaBody(): boolean {
    return (this.context & Context.NoBraceBlock) !== 0;
  }

  at(kind: Tok): boolean {
    return this.kind === kind;
  }

  atTerminator(): boolean {
    return this.kind === Tok.Newline || this.kind === Tok.Semicolon;
  }

  /** The end of the input or of an output tag counts, since a missing `end` is the better thing to report there. */
  atEndOfHead(): boolean {
    return this.atTerminator() || this.kind === Tok.EndOfInput || this.kind === Tok.OutputEnd;
  }

  /** Moves past the current token and gives its range. */
  take(): Span {
    const taken = span(this.start, this.end);
    this.next();
    return taken;
  }

  accept(kind: Tok): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: Tok, expected: string): Span {
    if (this.kind !== kind) this.fail(expected);
    return this.take();
  }

  skipTerminators(): void {
    while (this.atTerminator()) this.next();
  }

  /** Counts a level of nesting. The caller decrements `depth` when it leaves. */
  descend(): void {
    if (++this.depth > MAX_NESTING) throw TOO_DEEP;
  }

  refuse(code: ErrorCode, message: string, place: Range | Span): void {
    this.error(code, message, spanStart(place), spanEnd(place));
  }

  textOf(place: Range | Span): string {
    return this.source.text.slice(spanStart(place), spanEnd(place));
  }

  /** Reports that the current token is not what the grammar needs, and leaves the statement. */
  fail(expected: string): never {
    this.syntaxError("unexpected-token", `expected ${expected}`);
    throw BROKEN_STATEMENT;
  }

  /** Reports the current token, unless it already has a diagnostic. */
  syntaxError(code: ErrorCode, explanation: string, related?: RelatedPlace): void {
    if (this.isTokenReported() || this.muted) return;
    this.lastSyntaxError = this.start;
    this.errorAtToken(code, explanation, related ?? this.suspectString());
  }

  isTokenReported(): boolean {
    return this.start === this.lastSyntaxError || this.kind === Tok.Invalid;
  }

  /** A string that lacks its closing quote ends at the next string's opening quote, and the fault shows only there. */
  private suspectString(): RelatedPlace | undefined {
    const string = this.lastLongString;
    if (string?.end !== this.start) return undefined;
    return {
      message: "this string runs over several lines; is its closing quote missing?",
      start: string.start,
      end: string.start + 1,
    };
  }

  errorAtToken(code: ErrorCode, explanation: string, related?: RelatedPlace): void {
    const message = `unexpected ${this.describeToken()}; ${explanation}`;
    if (this.kind !== Tok.EndOfInput) return this.error(code, message, this.start, this.shownEnd(), related);
    const end = this.source.text.slice(0, this.start).trimEnd().length;
    this.error(code, message, end, end, related);
  }

  giveUpAtEnd(): never {
    this.lastSyntaxError = this.start;
    this.swallowedRest = true;
    throw BROKEN_STATEMENT;
  }

  private describeToken(): string {
    if (this.kind === Tok.EndOfInput) return "end of input";
    if (this.kind === Tok.Newline) return "end of line";
    if (this.kind === Tok.Text) return "text outside a tag";
    if (this.start === this.end)
      return this.kind === Tok.Do || this.kind === Tok.End ? "nested lines" : "end of the code";
    const text = this.source.text.slice(this.start, this.shownEnd());
    return `\`${text.slice(0, LONGEST_QUOTED)}${text.length > LONGEST_QUOTED ? "…" : ""}\``;
  }

  /** The `;` that ends the code of a tag stands for all of its `%>`. */
  private shownEnd(): number {
    const tag = this.template?.tagAt(this.start);
    return tag?.code.end === this.start ? tag.end : this.end;
  }
}

/** For the few places where a node is completed after it was built. */
export type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };
