import { isKeyword, Tok } from "../../lexer/tokens.js";
import { withRoomAt } from "../../source/support/int-table.js";

/** Ripper's scanner events, each with the kinds of our tokens that always give it. */
const EVENTS = {
  op: [],
  kw: [],
  sp: [],
  nl: [],
  ignored_nl: [],
  comment: [],
  embdoc_beg: [],
  embdoc: [],
  embdoc_end: [],
  __end__: [],
  tlambeg: [],
  embexpr_end: [],
  qwords_beg: [],
  qsymbols_beg: [],
  parse_error: [Tok.Invalid],
  semicolon: [Tok.Semicolon],
  comma: [Tok.Comma],
  period: [Tok.Dot],
  tlambda: [Tok.Arrow],
  ident: [Tok.Identifier, Tok.MethodName],
  const: [Tok.Constant],
  label: [Tok.Label],
  ivar: [Tok.InstanceVariable],
  cvar: [Tok.ClassVariable],
  gvar: [Tok.GlobalVariable],
  backref: [Tok.BackReference, Tok.NumberedReference],
  int: [Tok.Integer],
  float: [Tok.Float],
  rational: [Tok.Rational],
  imaginary: [Tok.Imaginary],
  CHAR: [Tok.Character],
  symbeg: [Tok.SymbolBegin],
  tstring_beg: [Tok.StringBegin],
  backtick: [Tok.XStringBegin],
  regexp_beg: [Tok.RegexpBegin],
  words_beg: [Tok.WordsBegin],
  symbols_beg: [Tok.SymbolsBegin],
  heredoc_beg: [Tok.HeredocBegin],
  tstring_content: [Tok.StringContent],
  words_sep: [Tok.WordSeparator],
  embexpr_beg: [Tok.InterpolationBegin],
  embvar: [Tok.InterpolatedVariable],
  tstring_end: [Tok.StringEnd],
  label_end: [Tok.LabelEnd],
  regexp_end: [Tok.RegexpEnd],
  heredoc_end: [Tok.HeredocEnd],
  lparen: [Tok.OpenParen, Tok.CallParen, Tok.SpacedParen],
  rparen: [Tok.CloseParen],
  lbracket: [Tok.OpenBracket, Tok.IndexBracket],
  rbracket: [Tok.CloseBracket],
  lbrace: [Tok.HashBrace, Tok.BlockBrace],
  rbrace: [Tok.CloseBrace],
} satisfies Record<string, Tok[]>;

type EventName = keyof typeof EVENTS;

export const EVENT_NAMES = Object.keys(EVENTS) as EventName[];

/** Each event's number: its place in `EVENT_NAMES`. */
export const On = Object.fromEntries(EVENT_NAMES.map((name, event) => [name, event])) as Record<EventName, number>;

export const EVENT_OF_KIND = Uint8Array.from({ length: Tok.Count }, (_, kind) => {
  const event = Object.values<Tok[]>(EVENTS).findIndex((kinds) => kinds.includes(kind));
  return event !== -1 ? event : isKeyword(kind) ? On.kw : On.op;
});

const TRIVIA = new Set([On.sp, On.nl, On.ignored_nl, On.comment, On.embdoc_beg, On.embdoc, On.embdoc_end]);

export function isTrivia(event: number): boolean {
  return TRIVIA.has(event);
}

const enum Field {
  Event,
  Start,
  End,
  State,
  Indentation,
  Count,
}

/** Room for the events of most files. */
const sharedFields = new Int32Array(Field.Count << 14);

/**
 * Events in the order read, so a heredoc's body follows its opener. They are too many to be an object each. A list is
 * valid until the next is made.
 */
export class EventList {
  length = 0;
  /** Text from below the body of a heredoc that ends the event at an index. */
  readonly tails = new Map<number, string>();
  /** Where two events make one token for Ripper's parser, its tree has only the second. These are the first. */
  readonly lostToTree = new Set<number>();
  private fields: Int32Array = sharedFields;

  add(event: number, start: number, end: number, state: number): void {
    const base = this.length++ * Field.Count;
    const fields = (this.fields = withRoomAt(this.fields, base));
    fields[base + Field.Event] = event;
    fields[base + Field.Start] = start;
    fields[base + Field.End] = end;
    fields[base + Field.State] = state;
    fields[base + Field.Indentation] = 0;
  }

  event(index: number): number {
    return this.fields[index * Field.Count + Field.Event];
  }

  start(index: number): number {
    return this.fields[index * Field.Count + Field.Start];
  }

  end(index: number): number {
    return this.fields[index * Field.Count + Field.End];
  }

  state(index: number): number {
    return this.fields[index * Field.Count + Field.State];
  }

  /** The event's text from `start` on. */
  textOf(index: number, text: string, start: number): string {
    const own = text.slice(start, this.end(index));
    return this.tails.size === 0 ? own : own + (this.tails.get(index) ?? "");
  }

  /** How many leading characters a `<<~` heredoc takes from this content. */
  indentation(index: number): number {
    return this.fields[index * Field.Count + Field.Indentation];
  }

  setIndentation(index: number, length: number): void {
    this.fields[index * Field.Count + Field.Indentation] = length;
  }

  relabel(index: number, event: number, state: number): void {
    this.fields[index * Field.Count + Field.Event] = event;
    this.fields[index * Field.Count + Field.State] = state;
  }

  extendLast(end: number): void {
    this.fields[(this.length - 1) * Field.Count + Field.End] = end;
  }
}
