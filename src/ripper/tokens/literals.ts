import { Char } from "../../lexer/characters.js";
import { State } from "../../lexer/states.js";
import type { RecordedToken } from "../../lexer/token-log.js";
import { Tok } from "../../lexer/tokens.js";
import type { Cursor } from "./cursor.js";
import { EVENT_OF_KIND, On } from "./events.js";
import { HeredocBody } from "./heredoc.js";

interface OpenLiteral {
  readonly interpolates: boolean;
  readonly isList: boolean;
  readonly heredoc: HeredocBody | null;
  /** The state to go back to after `#{…}`. */
  state: number;
}

/** Reads the tokens from a literal's opener to its closer. Most of them leave the state as they find it. */
export class LiteralReader {
  private readonly open: OpenLiteral[] = [];

  constructor(private readonly cursor: Cursor) {}

  read(token: RecordedToken): void {
    const { cursor } = this;
    const { kind, end } = token;
    switch (kind) {
      case Tok.StringContent:
        return this.readContent(token);
      case Tok.WordSeparator:
        return cursor.emit(On.words_sep, end);
      case Tok.InterpolatedVariable:
      case Tok.InterpolationBegin:
        return this.openInterpolation(token);
      case Tok.StringEnd:
      case Tok.LabelEnd:
        this.open.pop();
        cursor.emitIn(token.state, EVENT_OF_KIND[kind], end);
        cursor.state = token.nextState;
        return;
      case Tok.RegexpEnd:
        return this.closeRegexp(token);
      case Tok.HeredocEnd:
        return this.closeHeredoc(end);
      case Tok.HeredocBegin:
        return this.openHeredoc(token);
      default:
        return this.openQuoted(token);
    }
  }

  private current(): OpenLiteral {
    return this.open[this.open.length - 1];
  }

  private openQuoted({ kind, start, end, state }: RecordedToken): void {
    const { cursor } = this;
    const { text } = cursor;
    const interpolates = text[start] === "%" ? !"qwis".includes(text[start + 1]) : text[end - 1] !== "'";
    this.open.push({
      interpolates,
      isList: kind === Tok.WordsBegin || kind === Tok.SymbolsBegin,
      heredoc: null,
      state,
    });
    if (kind === Tok.SymbolBegin) cursor.state = state;
    if (kind === Tok.WordsBegin && !interpolates) cursor.emit(On.qwords_beg, end);
    else if (kind === Tok.SymbolsBegin && !interpolates) cursor.emit(On.qsymbols_beg, end);
    else cursor.emit(EVENT_OF_KIND[kind], end);
  }

  private openHeredoc({ start, end, state }: RecordedToken): void {
    const { cursor } = this;
    const interpolates = cursor.text[end - 1] !== "'";
    this.open.push({ interpolates, isList: false, heredoc: new HeredocBody(cursor.text, start, end), state });
    cursor.emit(On.heredoc_beg, end);
    cursor.position = cursor.afterHeredocs === 0 ? cursor.lineEnd(end) : cursor.afterHeredocs;
    cursor.afterHeredocs = 0;
  }

  private closeHeredoc(end: number): void {
    const { cursor } = this;
    const heredoc = this.open.pop()?.heredoc;
    cursor.emit(On.heredoc_end, cursor.lineEnd(end));
    if (!heredoc) return;
    heredoc.dedent(cursor.events);
    cursor.afterHeredocs = cursor.position;
    cursor.position = heredoc.openerEnd;
    cursor.state = State.End;
  }

  /** A line end as the closer is an event of its own, apart from the options after it. */
  private closeRegexp({ start, end }: RecordedToken): void {
    const { cursor } = this;
    const { text, state } = cursor;
    this.open.pop();
    const isLineEnd = text[start] === "\n" || text.startsWith("\r\n", start);
    if (isLineEnd && cursor.lineEnd(start) < text.length)
      cursor.emitIn(State.End, On.regexp_end, cursor.lineEnd(start));
    if (cursor.position < end) cursor.emitIn(state, On.regexp_end, end);
    cursor.state = State.End;
  }

  private openInterpolation({ kind, end }: RecordedToken): void {
    const { cursor } = this;
    const literal = this.current();
    literal.heredoc?.addInterpolation();
    literal.state = cursor.state;
    cursor.emit(EVENT_OF_KIND[kind], end);
    cursor.state = State.Beg;
  }

  closeInterpolation(end: number): void {
    this.cursor.emit(On.embexpr_end, end);
    this.cursor.state = this.current().state;
  }

  /** Ripper's content runs on until something interrupts it, if only a `#$` or `#@` that turns out to be text. */
  private readContent(token: RecordedToken): void {
    const { cursor } = this;
    const { events, text } = cursor;
    const { heredoc, interpolates, isList } = this.current();
    while (cursor.position < token.end) {
      const start = cursor.position;
      const end = endOfPiece(text, start, token.end, interpolates);
      const mayJoin = cursor.lastEvent() === On.tstring_content && !(interpolates && isVariableMark(text, start));
      const isAdjacent = mayJoin && events.end(events.length - 1) === start;
      const runsOn = heredoc?.joinsLines ?? (isAdjacent || (start > token.start && !isList));
      if (!mayJoin || !runsOn) cursor.emit(On.tstring_content, end);
      else if (isAdjacent) cursor.extend(end);
      else this.resumeAfterHeredocs(end);
      heredoc?.addContent(events.length - 1, start, end);
    }
  }

  /** Content that goes on below the bodies of heredocs is one event if it ends on that line, and otherwise two. */
  private resumeAfterHeredocs(end: number): void {
    const { cursor } = this;
    const { events, text } = cursor;
    if (text[end - 1] === "\n" && !this.current().heredoc?.cutsAfter(cursor.position, end)) {
      events.lostToTree.add(events.length - 1);
      cursor.emit(On.tstring_content, end);
    } else {
      events.tails.set(events.length - 1, text.slice(cursor.position, end));
      cursor.moveTo(end);
    }
  }
}

function isVariableMark(text: string, position: number): boolean {
  if (text.charCodeAt(position) !== Char.Hash) return false;
  const sigil = text.charCodeAt(position + 1);
  return sigil === Char.Dollar || sigil === Char.At;
}

/** `\c` and its like take one more character. */
const ESCAPE = /(?:\\(?:c|[CM]-))+\\?[^\n]|\\[^\n]?/y;

/** The first place after `start` at which Ripper may cut the content. */
function endOfPiece(text: string, start: number, end: number, interpolates: boolean): number {
  for (let position = start; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code === Char.LineFeed) return position + 1;
    if (!interpolates) continue;
    if (position > start && isVariableMark(text, position)) return position;
    if (code !== Char.Backslash) continue;
    ESCAPE.lastIndex = position;
    ESCAPE.test(text);
    position = ESCAPE.lastIndex - 1;
  }
  return end;
}
