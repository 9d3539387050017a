import { isLiteralOrArray } from "../ast/groups.js";
import { ConstNode, DefNode, DefsNode, type Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Char } from "../lexer/characters.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { Scope } from "../lexer/scope.js";
import { State } from "../lexer/states.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { span, type Span, spanStart } from "../source/range.js";
import { atMethodName } from "./aliases.js";
import { parseFallback } from "./assignment.js";
import { closeBracket, enterBracket } from "./closers.js";
import { closeWithEnd, parseValueExpression } from "./control.js";
import { parseProtectedBody, parseRescueModifier, protectedSequence } from "./exceptions.js";
import { atLooseNot, parseLooseNot, parseOperand } from "./expressions.js";
import { refuseStrayJumps } from "./jumps.js";
import { parseMethodParameters } from "./parameter-lists.js";
import { Context, type Parser, Place } from "./parser.js";
import { keepDefinition, recovering } from "./recovery.js";
import { readName, refuseReservedName, variableAtToken } from "./variables.js";

const VARIABLES = tokenSet(
  ...[Tok.InstanceVariable, Tok.ClassVariable, Tok.GlobalVariable],
  ...[Tok.Self, Tok.Nil, Tok.True, Tok.False, Tok.File, Tok.Line, Tok.Encoding],
);
const COMPARISONS = new Set(["==", "===", "!=", "<=", ">="]);

export function parseMethodDefinition(parser: Parser, place: Place): Node {
  const { start, context, scope } = parser;
  const keyword = parser.take();
  const definee = parseDefinee(parser);
  let dot: Span | null = null;
  if (definee !== null) {
    if (!parser.at(Tok.Dot) && !parser.at(Tok.DoubleColon)) parser.fail("`.` and a method name");
    parser.state = State.Fname;
    dot = parser.take();
  }

  // The tree keeps the spelling of `def !@` and `def ~@`, though they define `!` and `~`.
  const name = parser.at(Tok.OperatorName) ? parser.textOf(parser) : parser.value;
  const nameSpan = span(parser.start, parser.end);
  parser.scope = new Scope(scope, false);
  parser.context = (context & Context.Awaited) | Context.Method | Context.AwaitsEnd;
  const params = recovering(parser, parseSignature);

  let body: Node | null;
  const assignment = parser.at(Tok.Assign) ? parser.take() : null;
  if (assignment === null) {
    body = protectedSequence(parseProtectedBody(parser, keyword));
  } else {
    parser.since(30, "endless methods", start, parser.previousEnd);
    if (name.endsWith("=") && !COMPARISONS.has(name))
      parser.refuse("endless-setter", "a setter cannot be an endless method", nameSpan);
    parser.context = (context & Context.Awaited) | Context.Method;
    body = parseEndlessBody(parser, place);
  }
  parser.scope = scope;
  parser.context = context;
  refuseStrayJumps(parser, spanStart(nameSpan));

  const close = assignment === null ? closeWithEnd(parser, keyword, context) : null;
  const end = parser.previousEnd;
  const form = assignment === null ? null : "endless";
  const definition =
    definee === null
      ? new DefNode(start, end, name, params, body, form, keyword, nameSpan, close, assignment)
      : new DefsNode(start, end, definee, name, params, body, form, keyword, dot, nameSpan, close, assignment);
  if (body !== null && body === parser.complete && form === "endless") {
    parser.complete = definition;
    if (place >= Place.Assigned) parser.completeStatement = definition;
  }
  return keepDefinition(parser, definition);
}

/** Takes the name, and gives the parameters. */
function parseSignature(parser: Parser): Node {
  if (!atMethodName(parser)) parser.fail("a method name");
  refuseReservedName(parser, parser.value, parser.start, parser.end);
  const { scope } = parser;
  if (parser.settings.ripper && isPossibleDefinee(parser)) parser.scope = scope.parent ?? scope;
  parser.state = State.EndFn;
  parser.next();
  parser.scope = scope;
  return parseMethodParameters(parser);
}

/** Ripper looks for a `.` after such a name, and so reads the next token among the outer locals. */
function isPossibleDefinee({ kind, value, tokens }: Parser): boolean {
  const isSetter = kind === Tok.MethodName && value.endsWith("=");
  const isName = isSetter || kind === Tok.Identifier || kind === Tok.Constant || VARIABLES[kind] === 1;
  return isName && tokens?.kind(tokens.length - 2) === Tok.Def;
}

/** The `self` of `def self.a`, or null if the method's name comes first. */
function parseDefinee(parser: Parser): Node | null {
  if (parser.at(Tok.OpenParen) || parser.at(Tok.CallParen)) return parseDefineeExpression(parser);
  const { kind, start, end, value: name } = parser;
  const isName = kind === Tok.Identifier || kind === Tok.Constant;
  if (!(isName || VARIABLES[kind] === 1) || (atMethodName(parser) && !dotFollows(parser))) return null;
  let definee: Node;
  if (kind === Tok.Constant) definee = new ConstNode(start, end, null, name, null, span(start, end));
  else if (isName) definee = readName(parser, name, start, end, parser.scope.sees(name) || isMetavariable(name));
  else definee = refuseLiteral(parser, variableAtToken(parser));
  parser.next();
  return definee;
}

const DOT_AHEAD = /(?:[ \t]|\\\r?\n)*(?:::|(?:(?:#.*)?\r?\n[ \t]*)*\.(?!\.))/y;

function dotFollows({ codes, end, text }: Parser): boolean {
  if (codes[end] === Char.OpenParen) return false;
  DOT_AHEAD.lastIndex = end;
  return DOT_AHEAD.test(text);
}

function parseDefineeExpression(parser: Parser): Node {
  const outer = enterBracket(parser);
  const open = parser.take();
  const definee = parseValueExpression(parser);
  closeBracket(parser, open, Tok.CloseParen, outer);
  return refuseLiteral(parser, definee);
}

function refuseLiteral(parser: Parser, definee: Node): Node {
  let value: Node | undefined = definee;
  while (value?.type === "begin") value = value.statements.at(-1);
  if (value !== undefined && isLiteralOrArray(value)) {
    parser.refuse("singleton-literal", "a literal cannot have a singleton method", definee);
  }
  return definee;
}

function parseEndlessBody(parser: Parser, place: Place): Node {
  const isArgument = place === Place.Argument || place === Place.Command;
  const allowsCommand = isArgument || place >= Place.Assigned;
  const isNegated = atLooseNot(parser);
  let body = isNegated
    ? parseLooseNot(parser)
    : parseOperand(parser, Precedence.Defined, allowsCommand ? Place.Argument : Place.Operand);
  const isCommand = body === parser.complete && !isNegated;
  if (isNegated) {
    parser.since(33, "`not` expressions as the body of an endless method", body.start, body.end);
  } else if (isCommand && (body.type === "def" || body.type === "defs")) {
    parser.refuse("unexpected-token", "an endless method with a command call needs parentheses here", body);
  } else if (isCommand && isArgument) {
    parser.since(40, "command calls in an endless method that is an argument", body.start, body.end);
  } else if (isCommand) {
    parser.since(31, "command calls as the body of an endless method", body.start, body.end);
  }
  // Before 3.2 a second modifier guards the whole definition.
  for (let left = parser.version < 32 ? 1 : Infinity; left > 0 && parser.at(Tok.RescueModifier); left--) {
    body = parseRescueModifier(parser, body, parseFallback);
  }
  if (parser.at(Tok.Do) && !isCommand && parser.version >= 33) parser.fail("no block after an endless method");
  parser.complete = isCommand ? body : null;
  return body;
}
