import { AliasNode, type Node, UndefNode } from "../ast/nodes.js";
import { State } from "../lexer/states.js";
import { isKeyword, Tok, tokenSet } from "../lexer/tokens.js";
import type { Parser } from "./parser.js";
import { symbolAtToken, readQuotedSymbol } from "./symbols.js";
import { variableAtToken } from "./variables.js";

const NAMES = tokenSet(Tok.Identifier, Tok.MethodName, Tok.Constant, Tok.OperatorName);
const GLOBALS = tokenSet(Tok.GlobalVariable, Tok.BackReference, Tok.NumberedReference);
const NAME_STATE = State.Fname | State.Fitem;

export function atMethodName({ kind }: Parser): boolean {
  return NAMES[kind] === 1 || isKeyword(kind);
}

/** Reads a method name or a symbol, and stays on its last token, so that the caller can say what state follows. */
function readMethodName(parser: Parser): Node {
  if (parser.at(Tok.SymbolBegin)) return readQuotedSymbol(parser);
  if (!atMethodName(parser) && !parser.at(Tok.Symbol)) parser.fail("a method name or a symbol");
  return symbolAtToken(parser);
}

function parseLastName(parser: Parser): Node {
  const name = readMethodName(parser);
  parser.state = State.End;
  parser.next();
  return name;
}

export function parseAlias(parser: Parser): Node {
  const { start } = parser;
  const keyword = parser.take();
  if (parser.at(Tok.GlobalVariable)) {
    const to = variableAtToken(parser);
    parser.next();
    if (GLOBALS[parser.kind] !== 1) parser.fail("a global variable");
    const from = variableAtToken(parser);
    if (from.type === "nth_ref") parser.refuse("invalid-alias", "a numbered reference cannot have an alias", from);
    parser.next();
    return new AliasNode(start, from.end, to, from, keyword);
  }
  const to = readMethodName(parser);
  parser.state = NAME_STATE;
  parser.next();
  const from = parseLastName(parser);
  return new AliasNode(start, from.end, to, from, keyword);
}

export function parseUndef(parser: Parser): Node {
  const { start } = parser;
  const keyword = parser.take();
  const names = [parseLastName(parser)];
  while (parser.at(Tok.Comma)) {
    parser.state = NAME_STATE;
    parser.next();
    names.push(parseLastName(parser));
  }
  return new UndefNode(start, parser.previousEnd, names, keyword);
}
