// What stands between our tokens: white space, comments, documents and line ends.
import { BLANK, Char } from "../../lexer/characters.js";
import { State } from "../../lexer/states.js";
import type { RecordedToken } from "../../lexer/token-log.js";
import { Tok } from "../../lexer/tokens.js";
import type { Cursor } from "./cursor.js";
import { On } from "./events.js";

/** The states in which a line end is passed over whatever follows it. */
const AWAITS_MORE = State.Beg | State.Class | State.Fname | State.Dot | State.Labeled;
const DOCUMENT_END = /=end(?![^ \t-\r\0\x04\x1a])/y; // eslint-disable-line no-control-regex

/** The CR of a CRLF belongs to the line end. */
function blanksEnd(text: string, position: number): number {
  const start = position;
  while (position < text.length && BLANK[Math.min(text.charCodeAt(position), Char.NonAscii)] === 1) position++;
  const endsInReturn = position > start && text.charCodeAt(position - 1) === Char.CarriageReturn;
  return endsInReturn && text[position] === "\n" ? position - 1 : position;
}

/** Reads up to `limit`, or to the first character that is code. A comment takes its line end, even past `limit`. */
export function readGap(cursor: Cursor, limit: number): void {
  const { text } = cursor;
  while (cursor.position < limit) {
    const { position } = cursor;
    const end = blanksEnd(text, position);
    if (end > position) {
      cursor.emit(On.sp, end);
      continue;
    }
    switch (text.charCodeAt(position)) {
      case Char.Hash:
        cursor.emit(On.comment, cursor.lineEnd(position));
        break;
      case Char.CarriageReturn:
      case Char.LineFeed:
        cursor.emit(On.ignored_nl, cursor.lineEnd(position));
        break;
      case Char.Backslash:
        cursor.emit(On.sp, cursor.lineEnd(position));
        break;
      case Char.Equals:
        readDocument(cursor);
        break;
      default:
        return;
    }
  }
}

function readDocument(cursor: Cursor): void {
  const { text } = cursor;
  cursor.emit(On.embdoc_beg, cursor.lineEnd(cursor.position));
  while (cursor.position < text.length && cursor.lastEvent() !== On.embdoc_end) {
    DOCUMENT_END.lastIndex = cursor.position;
    cursor.emit(DOCUMENT_END.test(text) ? On.embdoc_end : On.embdoc, cursor.lineEnd(cursor.position));
  }
}

/**
 * A line end that ends a statement. Ruby first looks past any comment lines for a leading `.`, in the state that it
 * had; what it finds decides the event.
 */
export function readNewline(cursor: Cursor, token: RecordedToken, isSpaced: boolean): void {
  const { text, events, state } = cursor;
  const index = events.length;
  const isInComment = cursor.position > token.start;
  if (!isInComment) cursor.emit(On.ignored_nl, token.end);
  if ((state & State.Labeled) !== 0) return;

  let next = blanksEnd(text, cursor.position);
  while (next < text.length && text.charCodeAt(next) === Char.Hash) {
    readGap(cursor, next + 1);
    next = blanksEnd(text, cursor.position);
  }
  if (next === text.length) readGap(cursor, next);
  const code = next < text.length ? text.charCodeAt(next) : Char.Null;
  if (isInComment || code === Char.Dot || code === Char.Ampersand) return;
  const joinsSpaces = isSpaced && next === text.length && events.length === index + 1;
  events.relabel(index, joinsSpaces ? On.sp : On.nl, joinsSpaces ? state : State.Beg);
}

/** A logical operator that goes on from the line before takes the indentation into its token. */
export function takeIndentation(cursor: Cursor, kind: Tok): void {
  const { events } = cursor;
  if ((cursor.state & AWAITS_MORE) !== 0 || kind === Tok.Dot || kind === Tok.SafeDot) return;
  const last = events.length - 1;
  const before = events.event(last - 1);
  if (events.event(last) !== On.sp || (before !== On.ignored_nl && before !== On.comment)) return;
  cursor.position = events.start(last);
  events.length--;
}
