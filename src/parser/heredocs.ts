import { DstrNode, type Node, StrNode, XstrNode } from "../ast/nodes.js";
import { enterHeredoc, leaveHeredoc } from "../lexer/heredocs.js";
import type { Heredoc, Literal } from "../lexer/literal.js";
import { span } from "../source/range.js";
import { heredocIndentation, removableIndentation } from "./indentation.js";
import type { Parser, Writable } from "./parser.js";
import { readPart, readParts } from "./string-parts.js";

/** Reads the body at once, then goes back to the rest of the opener's line. */
export function parseHeredoc(parser: Parser): Node {
  const literal = parser.literal as Literal;
  const { start, end } = literal;
  const { dedents, isCommand } = literal.heredoc as Heredoc;
  enterHeredoc(parser, literal);
  const bodyStart = parser.position;
  const parts = dedents ? readDedentedParts(parser, literal) : readParts(parser, literal);
  const body = span(bodyStart, parser.start);
  const terminator = span(parser.start, parser.end);
  leaveHeredoc(parser, literal);
  parser.next();

  if (isCommand) return new XstrNode(start, end, parts, "heredoc", null, null, body, terminator);
  const [first] = parts;
  if (parts.length !== 1 || first.type !== "str")
    return new DstrNode(start, end, parts, "heredoc", null, null, body, terminator);
  return new StrNode(start, end, first.value, "heredoc", first.encoding, null, null, body, terminator);
}

/** The parts of a `<<~` heredoc, less the indentation of its least indented line. */
function readDedentedParts(parser: Parser, literal: Literal): Node[] {
  const pieces: Node[] = [];
  const continued = new Set<Node>();
  let width = Infinity;
  for (let piece = readPart(parser, literal); piece !== null; piece = readPart(parser, literal)) {
    // An interpolated variable starts one character after its `#`.
    const pieceStart = piece.type === "str" || piece.type === "begin" ? piece.start : piece.start - 1;
    if (parser.startsLine(pieceStart)) width = Math.min(width, heredocIndentation(parser.text, pieceStart));
    if (literal.continues) continued.add(piece);
    pieces.push(piece);
  }

  const parts: Node[] = [];
  let open: Writable<StrNode> | null = null;
  for (const piece of pieces) {
    if (piece.type !== "str") {
      parts.push(piece);
      open = null;
      continue;
    }
    const text: Writable<StrNode> = piece;
    if (width !== Infinity && parser.startsLine(text.start))
      text.value = text.value.slice(removableIndentation(parser.text, text.start, width));
    if (open !== null) {
      open.value += text.value;
      open.end = text.end;
    } else if (text.value !== "") {
      parts.push(text);
    }
    open = continued.has(piece) && (open !== null || text.value !== "") ? (open ?? text) : null;
  }
  return parts;
}
