import { Char, NAME_START, startsWithCapital } from "../../lexer/characters.js";
import { KEYWORDS } from "../../lexer/keywords.js";
import { State } from "../../lexer/states.js";
import type { RecordedToken, TokenLog } from "../../lexer/token-log.js";
import { Tok } from "../../lexer/tokens.js";
import { DATA_MARKER } from "../../lexer/trivia.js";
import { Cursor } from "./cursor.js";
import { EVENT_OF_KIND, EventList, On } from "./events.js";
import { readGap, readNewline, takeIndentation } from "./gaps.js";
import { LiteralReader } from "./literals.js";
import { Signature } from "./signature.js";

/** Turns our tokens, which are only those that the grammar needs, into Ripper's events for all of the text. */
export function scanEvents(text: string, tokens: TokenLog): EventList {
  const scanner = new Scanner(text, new EventList());
  for (let index = 0; index < tokens.length; index++) scanner.read(tokens.at(index));
  readGap(scanner, text.length);
  if (text.startsWith(DATA_MARKER, scanner.position)) scanner.emit(On.__end__, scanner.lineEnd(scanner.position));
  return scanner.events;
}

/** A token shows the state that Ruby's lexer left, and the space after it the state that Ruby's parser then set. */
class Scanner extends Cursor {
  /** The brackets that are open, and each `->` whose body has not begun. */
  private readonly openers: Tok[] = [];
  private readonly literals = new LiteralReader(this);
  private readonly signature = new Signature();

  read(token: RecordedToken): void {
    const gapStart = this.events.length;
    if (this.position < token.start) readGap(this, token.start);
    if (token.kind === Tok.Newline) {
      readNewline(this, token, this.events.length > gapStart);
      this.state = State.Beg;
    } else {
      this.position = token.start;
      if (this.events.length > gapStart + 1) takeIndentation(this, token.kind);
      if (token.kind >= Tok.StringBegin && token.kind <= Tok.HeredocEnd) this.readInLiteral(token);
      else this.readCode(token);
    }
    this.state = this.signature.stateAfter(token, this.state);
  }

  private readInLiteral(token: RecordedToken): void {
    if (token.kind === Tok.InterpolationBegin) this.openers.push(token.kind);
    this.literals.read(token);
  }

  private readCode(token: RecordedToken): void {
    const { kind, end } = token;
    switch (kind) {
      case Tok.Symbol:
        return this.readSymbol(token);
      case Tok.OperatorName:
        return this.readOperatorName(token);
      case Tok.GlobalVariable:
        return this.emitIn(State.End, On.gvar, end);
      case Tok.BackReference:
      case Tok.NumberedReference:
        // Where a name is due, as after `alias`, `$&` is a global like any other.
        return this.emitIn(State.End, token.state === State.EndFn ? On.gvar : On.backref, end);
      case Tok.Dot3:
      case Tok.LeadingDot3:
        // As a parameter it does not reach into the next line.
        return this.emitIn(token.nextState, On.op, end);
      case Tok.Arrow:
      case Tok.OpenParen:
      case Tok.CallParen:
      case Tok.SpacedParen:
      case Tok.OpenBracket:
      case Tok.IndexBracket:
        this.openers.push(kind);
        break;
      case Tok.Do:
        if (this.openers.at(-1) === Tok.Arrow) this.openers.pop();
        break;
      case Tok.HashBrace:
      case Tok.BlockBrace:
        return this.readOpenBrace(token);
      case Tok.CloseParen:
        return this.readCloseParen(token);
      case Tok.CloseBracket:
        this.openers.pop();
        break;
      case Tok.CloseBrace:
        if (this.openers.pop() === Tok.InterpolationBegin) return this.literals.closeInterpolation(end);
    }
    this.readPlain(token);
  }

  private readPlain({ kind, end, state, nextState }: RecordedToken): void {
    this.emitIn(state, EVENT_OF_KIND[kind], end);
    // Our parser ends an expression after a pattern's variable, and after the names of `alias`; Ruby's does not.
    if ((nextState & State.End) === 0) this.state = nextState;
  }

  private readOperatorName({ start, end, state, nextState }: RecordedToken): void {
    this.emitIn(state, this.text[start] === "`" ? On.backtick : On.op, end);
    this.state = nextState === State.End ? State.EndFn : nextState;
  }

  /** To Ripper `:name` is two tokens. */
  private readSymbol({ start, end, nextState }: RecordedToken): void {
    this.emitIn(State.Fname, On.symbeg, start + 1);
    // A backslash and a line end may stand between them.
    while (this.text[this.position] === "\\") this.emit(On.sp, this.lineEnd(this.position));
    const event = nameEvent(this.text.slice(this.position, end));
    this.emitIn(event === On.op ? State.Arg : event === On.gvar ? State.End : State.EndFn, event, end);
    this.state = nextState;
  }

  private readOpenBrace(token: RecordedToken): void {
    const opensLambda = this.openers.at(-1) === Tok.Arrow;
    if (opensLambda) this.openers.pop();
    this.openers.push(token.kind);
    if (opensLambda) this.emitIn(State.Beg, On.tlambeg, token.end);
    else this.readPlain(token);
  }

  private readCloseParen({ end, state, nextState }: RecordedToken): void {
    this.emitIn(state, On.rparen, end);
    const endsSpacedArgument = this.openers.pop() === Tok.SpacedParen;
    const endsParameters = nextState !== state;
    this.state = endsParameters ? State.Beg : endsSpacedArgument ? State.EndArg : state;
  }
}

/** The event for what follows a symbol's colon. */
function nameEvent(name: string): number {
  const first = name.charCodeAt(0);
  if (first === Char.At) return name[1] === "@" ? On.cvar : On.ivar;
  if (first === Char.Dollar) return On.gvar;
  if (first === Char.Backtick) return On.backtick;
  if (NAME_START[Math.min(first, Char.NonAscii)] !== 1) return On.op;
  if (KEYWORDS.has(name)) return On.kw;
  return startsWithCapital(name) && !/[?!=]$/.test(name) ? On.const : On.ident;
}
