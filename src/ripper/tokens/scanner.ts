import { Char, NAME_START, startsWithCapital } from "../../lexer/characters.js";
import { KEYWORDS } from "../../lexer/keywords.js";
import { State } from "../../lexer/states.js";
import { type RecordedToken, Tok } from "../../lexer/tokens.js";
import { DATA_MARKER } from "../../lexer/trivia.js";
import { Cursor } from "./cursor.js";
import { EVENT_OF_KIND, EventList, On } from "./events.js";
import { readGap, readNewline } from "./gaps.js";
import { HeredocBody } from "./heredoc.js";
import { Signature } from "./signature.js";

/** White space about doubles the number of tokens. */
const EVENTS_PER_TOKEN = 2;

/** Turns our tokens, which are only those that the grammar needs, into Ripper's events for all of the text. */
export function scanEvents(text: string, tokens: readonly RecordedToken[]): EventList {
  const scanner = new Scanner(text, new EventList(tokens.length * EVENTS_PER_TOKEN));
  for (let index = 0; index < tokens.length; index++) scanner.read(tokens[index]);
  readGap(scanner, text.length);
  if (text.startsWith(DATA_MARKER, scanner.position)) scanner.emit(On.__end__, scanner.lineEnd(scanner.position));
  return scanner.events;
}

class Scanner extends Cursor {
  /** The brackets and literals that are open, and each `->` whose body has not begun. */
  private readonly openers: Tok[] = [];
  /** The state of the literal around each open `#{`. */
  private readonly literalStates: number[] = [];
  private readonly heredocs: HeredocBody[] = [];
  private readonly signature = new Signature();

  read(token: RecordedToken): void {
    const gapStart = this.events.length;
    if (this.position < token.start) readGap(this, token.start);
    if (token.kind === Tok.Newline) {
      readNewline(this, token, this.events.length > gapStart);
      this.state = State.Beg;
    } else {
      this.position = token.start;
      this.readToken(token);
    }
    this.state = this.signature.stateAfter(token, this.state);
  }

  /** Emits the token in the state that Ripper's lexer gives it, and leaves the state that Ruby's parser then sets. */
  private readToken(token: RecordedToken): void {
    const { kind, start, end } = token;
    switch (kind) {
      case Tok.Symbol:
        return this.readSymbol(token);
      case Tok.OperatorName:
        return this.readOperatorName(token);
      case Tok.LogicalAnd:
      case Tok.LogicalOr:
      case Tok.And:
      case Tok.Or:
        return this.readLogicalOperator(token);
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
      case Tok.SymbolBegin:
        this.openers.push(kind);
        return this.readPlain(token);
      case Tok.Do:
        if (this.openers.at(-1) === Tok.Arrow) this.openers.pop();
        return this.readPlain(token);
      case Tok.HashBrace:
      case Tok.BlockBrace:
        return this.readOpenBrace(token);
      case Tok.CloseParen:
        return this.readCloseParen(token);
      case Tok.CloseBrace:
        if (this.openers.pop() !== Tok.InterpolationBegin) return this.readPlain(token);
        this.emit(On.embexpr_end, end);
        this.state = this.literalStates.pop() as number;
        return;
      case Tok.CloseBracket:
      case Tok.StringEnd:
      case Tok.LabelEnd:
        this.openers.pop();
        return this.readPlain(token);
      case Tok.StringBegin:
      case Tok.XStringBegin:
      case Tok.RegexpBegin:
      case Tok.WordsBegin:
      case Tok.SymbolsBegin:
        this.openers.push(kind);
        return this.emit(openerEvent(kind, this.text, start), end);
      case Tok.HeredocBegin:
        return this.enterHeredoc(token);
      case Tok.StringContent:
        return this.readContent(start, end);
      case Tok.WordSeparator:
        return this.emit(On.words_sep, end);
      case Tok.InterpolatedVariable:
        this.heredoc()?.addInterpolation();
        return this.emit(On.embvar, end);
      case Tok.InterpolationBegin:
        this.heredoc()?.addInterpolation();
        this.openers.push(kind);
        this.literalStates.push(this.state);
        this.emit(On.embexpr_beg, end);
        this.state = State.Beg;
        return;
      case Tok.RegexpEnd:
        this.openers.pop();
        this.emit(On.regexp_end, end);
        this.state = State.End;
        return;
      case Tok.HeredocEnd:
        return this.leaveHeredoc(token);
      default:
        return this.readPlain(token);
    }
  }

  private emitIn(state: number, event: number, end: number): void {
    this.state = state;
    this.emit(event, end);
  }

  private readPlain({ kind, end, state, nextState }: RecordedToken): void {
    this.emitIn(state, EVENT_OF_KIND[kind], end);
    // Our parser ends an expression after a pattern's variable, and after the names of `alias`; Ruby's does not.
    const endsName = (nextState & State.End) !== 0;
    if (!endsName) this.state = nextState;
  }

  private readOperatorName(token: RecordedToken): void {
    this.emitIn(token.state, this.text[token.start] === "`" ? On.backtick : On.op, token.end);
    this.state = token.nextState === State.End ? State.EndFn : token.nextState;
  }

  /** To Ripper `:name` is two tokens. */
  private readSymbol({ start, end, nextState }: RecordedToken): void {
    this.emitIn(State.Fname, On.symbeg, start + 1);
    const event = nameEvent(this.text.slice(start + 1, end));
    this.emitIn(event === On.op ? State.Arg : event === On.gvar ? State.End : State.EndFn, event, end);
    this.state = nextState;
  }

  /** One that goes on from the line before takes the indentation into its token. */
  private readLogicalOperator(token: RecordedToken): void {
    const { events } = this;
    const last = events.length - 1;
    const before = events.event(last - 1);
    const isIndented = this.lastEvent() === On.sp && (before === On.ignored_nl || before === On.comment);
    if (isIndented && (this.state & State.Fname) === 0 && this.text[token.start - 1] !== "\n") {
      this.position = events.start(last);
      events.length--;
    }
    this.readPlain(token);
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

  /** The heredoc that directly holds the current token. */
  private heredoc(): HeredocBody | undefined {
    return this.openers.at(-1) === Tok.HeredocBegin ? this.heredocs.at(-1) : undefined;
  }

  /** Our content comes a line at a time; Ripper's runs on until something interrupts it. */
  private readContent(start: number, end: number): void {
    const { events } = this;
    const heredoc = this.heredoc();
    const isAdjacent = this.lastEvent() === On.tstring_content && events.end(events.length - 1) === start;
    if (isAdjacent && (heredoc === undefined || heredoc.joinsLines)) {
      events.extendLast(end);
      this.moveTo(end);
    } else {
      this.emit(On.tstring_content, end);
    }
    heredoc?.addContent(events.length - 1, start, end);
  }

  private enterHeredoc({ kind, start, end }: RecordedToken): void {
    this.openers.push(kind);
    this.heredocs.push(new HeredocBody(this.text, start, end));
    this.emit(On.heredoc_beg, end);
    this.position = this.afterHeredocs === 0 ? this.lineEnd(end) : this.afterHeredocs;
    this.afterHeredocs = 0;
  }

  private leaveHeredoc({ end }: RecordedToken): void {
    const heredoc = this.heredocs.pop() as HeredocBody;
    this.openers.pop();
    heredoc.dedent(this.events);
    this.emit(On.heredoc_end, this.lineEnd(end));
    this.afterHeredocs = this.position;
    this.position = heredoc.openerEnd;
    this.state = State.End;
  }
}

function openerEvent(kind: Tok, text: string, start: number): number {
  if (kind === Tok.WordsBegin && text[start + 1] === "w") return On.qwords_beg;
  if (kind === Tok.SymbolsBegin && text[start + 1] === "i") return On.qsymbols_beg;
  return EVENT_OF_KIND[kind];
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
