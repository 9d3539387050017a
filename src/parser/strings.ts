import { ArrayNode, DstrNode, type Node, StrNode, XstrNode } from "../ast/nodes.js";
import type { Literal } from "../lexer/literal.js";
import { Tok } from "../lexer/tokens.js";
import { span, type Span, spanEnd } from "../source/range.js";
import { parseHeredoc } from "./heredocs.js";
import type { Parser, Writable } from "./parser.js";
import { readPart, readParts, textPart } from "./string-parts.js";
import { symbolOf } from "./symbols.js";

function atString(parser: Parser): boolean {
  return parser.at(Tok.StringBegin) || (parser.at(Tok.HeredocBegin) && !parser.literal?.heredoc?.isCommand);
}

/** A string and those adjacent to it. For a label, `"a":`, gives its symbol and stays on the `":`. */
export function parseString(parser: Parser): Node {
  const first = parser.at(Tok.Character) ? parseCharacter(parser) : parseOneString(parser);
  if (!atString(parser)) return first;
  const parts = [first];
  while (atString(parser)) parts.push(parseOneString(parser));
  return new DstrNode(first.start, parser.previousEnd, parts);
}

function parseCharacter(parser: Parser): Node {
  const character: Writable<StrNode> = textPart(parser, parser.literal as Literal);
  character.beginSpan = span(character.start, character.start + 1);
  parser.next();
  return character;
}

function parseOneString(parser: Parser): Node {
  if (parser.at(Tok.HeredocBegin)) return parseHeredoc(parser);
  const literal = parser.literal as Literal;
  const { start } = literal;
  const mayBeLabel = parser.labelStart === start;
  // Before 2.2 there are no such labels, so `a ? b | "c": d` is a conditional.
  if (parser.version < 22) literal.allowsLabel &&= mayBeLabel;
  const open = span(start, literal.end);
  const first = readPart(parser, literal);
  const second = first === null ? null : readPart(parser, literal);

  // The gem's tree for an empty `%()` is a `dstr`, unlike that for `""`.
  const isPlain = first === null ? literal.end === start + 1 : second === null && first.type === "str";
  if (isPlain && !parser.at(Tok.LabelEnd)) return finishPlainString(parser, first as StrNode | null, start, open);

  const parts = first === null ? [] : second === null ? [first] : [first, second].concat(readParts(parser, literal));
  if (parts.some((part) => parser.startsLine(part.end))) parser.lastLongString = { start, end: parser.end };
  if (!parser.at(Tok.LabelEnd)) return new DstrNode(start, parser.end, parts, null, open, parser.take());
  if (!mayBeLabel) parser.fail("no label here");
  parser.since(22, "keys in quotes before a `:`", start, parser.end);
  return symbolOf(parser, parts, start, parser.end - 1, open, span(parser.start, parser.end - 1));
}

function finishPlainString(parser: Parser, text: StrNode | null, start: number, open: Span): Node {
  const string: Writable<StrNode> = text ?? new StrNode(start, start, "", null, parser.literalEncoding);
  string.start = start;
  string.end = parser.end;
  string.beginSpan = open;
  string.endSpan = parser.take();
  return string;
}

export function parseCommandString(parser: Parser): Node {
  const { start, end } = parser;
  const parts = readParts(parser, parser.literal as Literal);
  return new XstrNode(start, parser.end, parts, null, span(start, end), parser.take());
}

/** `%w`, `%W`, `%i` or `%I`. */
export function parseWordList(parser: Parser): Node {
  const literal = parser.literal as Literal;
  const words: Node[] = [];
  do {
    literal.forgetEscapes();
    const parts = readParts(parser, literal);
    if (parts.length === 0) continue;
    const { start } = parts[0];
    const { end } = parts[parts.length - 1];
    if (literal.kind === Tok.SymbolsBegin) words.push(symbolOf(parser, parts, start, end, null, null));
    else words.push(parts.length === 1 && parts[0].type === "str" ? parts[0] : new DstrNode(start, end, parts));
  } while (parser.at(Tok.WordSeparator));
  const close = parser.take();
  return new ArrayNode(literal.start, spanEnd(close), words, span(literal.start, literal.end), close);
}
