import { anyOf } from "../ast/groups.js";
import { BeginNode, MlhsNode, type Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Char } from "../lexer/characters.js";
import { Tok } from "../lexer/tokens.js";
import { parseLambda } from "./blocks.js";
import { parseConstant, parseIdentifier, parseSuper, parseTopConstant, parseYield } from "./calls.js";
import { closeBody } from "./closers.js";
import { parseArray, parseHash } from "./collections.js";
import { parseCase, parseFor, parseIf, parseLoop } from "./control.js";
import { parseClass, parseModule } from "./classes.js";
import { parseBegin } from "./exceptions.js";
import { parseRangeEnd } from "./expressions.js";
import { parseHeredoc } from "./heredocs.js";
import { parseJump, parseRedo, parseRetry } from "./jumps.js";
import { parseMethodDefinition } from "./methods.js";
import { Context, type Parser, Place } from "./parser.js";
import { parseRegexp } from "./regexp/literal.js";
import { NO_CLAUSES, parseStatements } from "./statements.js";
import { parseCommandString, parseString, parseWordList } from "./strings.js";
import { readQuotedSymbol, symbolAtToken } from "./symbols.js";
import { parseBang, parseDefined, parseParenthesizedNot, parseUnary } from "./unary.js";
import { variableAtToken } from "./variables.js";
import { parseNegativeNumber, parseNumber } from "./numbers.js";

function advancePast(parser: Parser, node: Node): Node {
  parser.next();
  return node;
}

/** What an expression starts with, prefix operators included. */
export function parsePrimary(parser: Parser, place: Place): Node {
  switch (parser.kind) {
    case Tok.Identifier:
    case Tok.MethodName:
      return parseIdentifier(parser, place);
    case Tok.Constant:
      return parseConstant(parser, null, null, place);
    case Tok.LeadingDoubleColon:
      return parseTopConstant(parser);
    case Tok.InstanceVariable:
    case Tok.ClassVariable:
    case Tok.GlobalVariable:
    case Tok.BackReference:
    case Tok.NumberedReference:
    case Tok.Nil:
    case Tok.True:
    case Tok.False:
    case Tok.Self:
    case Tok.File:
    case Tok.Line:
    case Tok.Encoding:
      return advancePast(parser, variableAtToken(parser));
    case Tok.Integer:
    case Tok.Float:
    case Tok.Rational:
    case Tok.Imaginary:
      return parseNumber(parser);
    case Tok.NumberMinus:
      return parseNegativeNumber(parser);
    case Tok.Symbol:
      return advancePast(parser, symbolAtToken(parser));
    case Tok.SymbolBegin:
      return advancePast(parser, readQuotedSymbol(parser));
    case Tok.Character:
    case Tok.StringBegin:
      return parseString(parser);
    case Tok.HeredocBegin:
      return parser.literal?.heredoc?.isCommand ? parseHeredoc(parser) : parseString(parser);
    case Tok.XStringBegin:
      return parseCommandString(parser);
    case Tok.RegexpBegin:
      return parseRegexp(parser);
    case Tok.WordsBegin:
    case Tok.SymbolsBegin:
      return parseWordList(parser);
    case Tok.OpenParen:
    case Tok.SpacedParen:
      return parseParentheses(parser, place);
    case Tok.OpenBracket:
      return parseArray(parser);
    case Tok.HashBrace:
      return parseHash(parser);
    case Tok.Arrow:
      return parseLambda(parser);
    case Tok.Bang:
      return parseBang(parser, place);
    case Tok.Tilde:
      return parseUnary(parser, "~", Precedence.Unary);
    case Tok.UnaryPlus:
      return parseUnary(parser, "+@", Precedence.Unary);
    case Tok.UnaryMinus:
      return parseUnary(parser, "-@", Precedence.UnaryMinus);
    case Tok.LeadingDot2:
    case Tok.LeadingDot3: {
      const isInclusive = parser.at(Tok.LeadingDot2);
      return parseRangeEnd(parser, null, parser.take(), isInclusive);
    }
    case Tok.Not:
      return parseParenthesizedNot(parser);
    case Tok.Defined:
      return parseDefined(parser);
    case Tok.If:
    case Tok.Unless:
      return parseIf(parser);
    case Tok.While:
    case Tok.Until:
      return parseLoop(parser);
    case Tok.Case:
      return parseCase(parser);
    case Tok.For:
      return parseFor(parser);
    case Tok.Begin:
      return parseBegin(parser);
    case Tok.Def:
      return parseMethodDefinition(parser, place);
    case Tok.Class:
      return parseClass(parser);
    case Tok.Module:
      return parseModule(parser);
    case Tok.Super:
      return parseSuper(parser, place);
    case Tok.Yield:
      return parseYield(parser, place);
    case Tok.Return:
    case Tok.Break:
    case Tok.Next:
      return parseJump(parser, place);
    case Tok.Redo:
      return parseRedo(parser);
    case Tok.Retry:
      return parseRetry(parser);
    default:
      return parser.fail("an expression");
  }
}

/** `(a; b)`, or at the start of a statement the targets `(a, b)` of a multiple assignment. */
function parseParentheses(parser: Parser, place: Place): Node {
  const { start, context } = parser;
  const isSpaced = parser.at(Tok.SpacedParen);
  parser.context = (context & ~Context.BlockLimits) | Context.AwaitsParen;
  const open = parser.take();
  const outerTargetsStart = parser.bareTargetsStart;
  parser.bareTargetsStart = place === Place.Statement ? parser.start : -1;

  const statements = parseStatements(parser, open, NO_CLAUSES);
  parser.context = context;
  parser.bareTargetsStart = outerTargetsStart;
  const close = closeBody(parser, open, Tok.CloseParen);
  const end = parser.previousEnd;
  if (isSpaced) {
    parser.spacedParenEnd = end;
    const hasSemicolon = parser.codes[end - 2] === Char.Semicolon;
    if (statements.length > 1 || hasSemicolon)
      parser.since(33, "statement lists in an argument's parentheses", start, end);
    else if (parser.version < 24 && statements.length === 1 && isOnlyStatement(parser, statements[0]))
      parser.since(24, "statements in an argument's parentheses", start, end);
  }
  const [first] = statements;
  if (first?.type !== "mlhs") return new BeginNode(start, end, statements, open, close);
  return (parser.complete = parser.completeStatement = new MlhsNode(start, end, first.targets, open, close));
}

const isStatementType = anyOf("masgn", "rescue", "while_post", "until_post", "alias", "undef", "postexe");

/** A statement that is no expression: `a rescue b`, `a, b = c`, `a = b c`. */
function isOnlyStatement(parser: Parser, node: Node): boolean {
  const hasModifier = "form" in node && /modifier$/i.test(node.form ?? "");
  return hasModifier || isStatementType(node) || node === parser.completeStatement;
}
