import { BeginNode, type Node, StrNode } from "../ast/nodes.js";
import { nextInLiteral } from "../lexer/content.js";
import type { Literal } from "../lexer/literal.js";
import { State } from "../lexer/states.js";
import { Tok } from "../lexer/tokens.js";
import { decodeRaw, encodeUtf8, joinRawBytes } from "../source/encoding/bytes.js";
import { span } from "../source/range.js";
import { atBodyCloser } from "./closers.js";
import { Context, type Parser } from "./parser.js";
import { NO_CLAUSES, parseStatements } from "./statements.js";
import { confineToTag } from "./template.js";
import { variableAtToken } from "./variables.js";

/** Reads the text and interpolations of `literal`. Stays on the token after them: its closer, or a word separator. */
export function readParts(parser: Parser, literal: Literal): Node[] {
  const parts: Node[] = [];
  for (let part = readPart(parser, literal); part !== null; part = readPart(parser, literal)) parts.push(part);
  return parts;
}

/** Reads the next part, or gives null on the token after the last. */
export function readPart(parser: Parser, literal: Literal): Node | null {
  nextInLiteral(parser, literal);
  // A backslash and a line end alone are no part.
  if (parser.at(Tok.StringContent) && parser.value === "" && !literal.continues) nextInLiteral(parser, literal);
  if (parser.template !== null) confineToTag(parser, parser.template, literal);
  switch (parser.kind) {
    case Tok.StringContent:
      return textPart(parser, literal);
    case Tok.InterpolationBegin:
      literal.forgetEscapes();
      return readInterpolation(parser);
    case Tok.InterpolatedVariable:
      literal.forgetEscapes();
      parser.state = State.Beg;
      parser.next();
      return variableAtToken(parser);
    case Tok.EndOfInput:
      return refuseUnterminated(parser, literal);
    default:
      return null;
  }
}

/** The node for the current token's text, which is content of `literal` or a `?a` literal. */
export function textPart(parser: Parser, literal: Literal): StrNode {
  const { start, end, value } = parser;
  if (parser.literalEncoding !== null) return legacyTextPart(parser, literal);
  // Escapes may spell a character byte by byte: "\xC3\xA9" is "é".
  return new StrNode(start, end, literal.hasByteEscape ? joinRawBytes(value) : value);
}

const NON_ASCII = /[^\0-\x7f]/;

function legacyTextPart(parser: Parser, literal: Literal): StrNode {
  const { start, end, value, source } = parser;
  if (literal.hasUnicodeEscape) {
    if (literal.hasByteEscape || NON_ASCII.test(parser.text.slice(start, end))) {
      parser.error(
        "mixed-encoding",
        `a \`\\u\` escape makes this literal UTF-8, but it also holds ${source.encoding}`,
        start,
        end,
      );
    }
    return new StrNode(start, end, value, null, "UTF-8");
  }
  // A string that was handed in already decoded still means its bytes in a binary source.
  const isBinary = source.encoding === "ASCII-8BIT";
  const text = isBinary && NON_ASCII.test(value) ? decodeRaw(encodeUtf8(value)) : value;
  return new StrNode(start, end, text, null, source.encoding);
}

/** `#{…}`. Stays on its `}`, after which the literal goes on. */
function readInterpolation(parser: Parser): Node {
  const { start, context, state } = parser;
  parser.state = State.Beg;
  parser.commandStart = true;
  // Closers of constructs outside the literal cannot stand in here.
  parser.context = (context & ~(Context.Awaited | Context.BlockLimits)) | Context.AwaitsBrace;
  const open = parser.take();
  const statements = parseStatements(parser, open, NO_CLAUSES);
  parser.context = context;
  if (!atBodyCloser(parser, open, Tok.CloseBrace)) parser.giveUpAtEnd();
  parser.state = state;
  return new BeginNode(start, parser.end, statements, open, span(parser.start, parser.end));
}

function refuseUnterminated(parser: Parser, { start, end, heredoc, close }: Literal): never {
  const closer = heredoc === null ? `\`${String.fromCharCode(close)}\`` : `line \`${heredoc.terminator}\``;
  const opener = parser.text.slice(start, end);
  if (!parser.swallowedRest)
    parser.error("unterminated-literal", `this \`${opener}\` has no closing ${closer}`, start, end);
  return parser.giveUpAtEnd();
}
