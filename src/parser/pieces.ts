// A pattern may be a piece of Ruby that is no program: `text: $T`, `*$A`, `rescue Exception`.
import { isBareHash } from "../ast/spelling.js";
import type { Node } from "../ast/nodes.js";
import { State } from "../lexer/states.js";
import { Tok } from "../lexer/tokens.js";
import { span } from "../source/range.js";
import { parseArguments } from "./arguments.js";
import { parseIfClause, parseIn, parseWhen } from "./control.js";
import { parseHandler } from "./exceptions.js";
import { type Parser, Place } from "./parser.js";
import { recover } from "./recovery.js";

const CLAUSE_RULES = new Map([
  [Tok.When, parseWhen],
  [Tok.In, parseIn],
  [Tok.Rescue, parseHandler],
]);

/** The first token is read as after `(`, where it can be a label. */
export function enterPieces(parser: Parser): void {
  parser.state = State.Beg | State.Label;
  parser.commandStart = false;
}

/** Arguments, with their pairs one by one, clauses of one sort, or one `elsif`. */
export function parsePieces(parser: Parser): Node[] {
  const { kind, start, context, scope, depth, openBrackets } = parser;
  const parseClause = CLAUSE_RULES.get(kind);
  const pieces: Node[] = [];
  try {
    if (kind === Tok.Elsif) {
      pieces.push(parseIfClause(parser, span(start, parser.end)));
    } else if (parseClause !== undefined) {
      while (parser.at(kind)) pieces.push(parseClause(parser, span(parser.start, parser.end)));
    } else if (!parser.at(Tok.EndOfInput)) {
      const args = parseArguments(parser, Tok.EndOfInput, Place.Operand);
      pieces.push(...args.flatMap((arg) => (isBareHash(arg) ? arg.pairs : arg)));
    }
    parser.skipTerminators();
    if (!parser.at(Tok.EndOfInput)) parser.fail("the end of the pattern");
  } catch (thrown) {
    pieces.push(recover(parser, thrown, { start, context, scope, depth, openBrackets }));
  }
  return pieces;
}
