import { ClassNode, ConstNode, ModuleNode, type Node, SclassNode } from "../ast/nodes.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { Scope } from "../lexer/scope.js";
import { State } from "../lexer/states.js";
import { Tok } from "../lexer/tokens.js";
import { span, type Span, spanStart } from "../source/range.js";
import { awaitEnd, closeWithEnd, parseValueExpression } from "./control.js";
import { parseProtectedBody, protectedSequence } from "./exceptions.js";

import { Context, type Parser } from "./parser.js";
import { keepDefinition, recovering } from "./recovery.js";
import { parseTargetOperand } from "./targets.js";

export function parseClass(parser: Parser): Node {
  const { start } = parser;
  const outer = awaitEnd(parser);
  parser.context &= ~Context.HeadBeforeDo;
  const keyword = parser.take();
  if (parser.at(Tok.ShiftLeft)) return parseSingletonClass(parser, keyword, outer);
  const name = parseClassName(parser);
  let operator: Span | null = null;
  if (parser.at(Tok.Less)) {
    parser.state = State.Beg;
    parser.commandStart = true;
    operator = parser.take();
  }
  if (operator === null && !parser.atEndOfHead())
    parser.since(23, "class bodies on the line of the name", parser.start, parser.end);
  const superclass = operator === null ? null : recovering(parser, parseHeadExpression);
  const body = parseNamespaceBody(parser, keyword);
  const end = closeWithEnd(parser, keyword, outer);
  const nameSpan = span(name.start, name.end);
  return keepDefinition(
    parser,
    new ClassNode(start, parser.previousEnd, name, superclass, body, keyword, nameSpan, operator, end),
  );
}

export function parseModule(parser: Parser): Node {
  const { start } = parser;
  const outer = awaitEnd(parser);
  const keyword = parser.take();
  const name = parseClassName(parser);
  const body = parseNamespaceBody(parser, keyword);
  const end = closeWithEnd(parser, keyword, outer);
  return keepDefinition(
    parser,
    new ModuleNode(start, parser.previousEnd, name, body, keyword, span(name.start, name.end), end),
  );
}

function parseSingletonClass(parser: Parser, keyword: Span, outer: number): Node {
  const operator = parser.take();
  const definee = recovering(parser, parseHeadExpression);
  const body = parseBody(parser, keyword, Context.SingletonClassBody | (outer & (Context.Method | Context.Block)));
  const end = closeWithEnd(parser, keyword, outer);
  return keepDefinition(
    parser,
    new SclassNode(spanStart(keyword), parser.previousEnd, definee, body, keyword, operator, end),
  );
}

function parseHeadExpression(parser: Parser): Node {
  const expression = parseValueExpression(parser);
  if (!parser.atEndOfHead()) parser.fail("the end of the line");
  return expression;
}

function parseClassName(parser: Parser): Node {
  const name = recovering(parser, parseTargetOperand);
  const isConstant = name.type === "const" && name.nameSpan !== null;
  // In a pattern, `$C` reads as a local and `A::$C` as a call.
  const last = name.type === "lvar" ? name.name : name.type === "send" && name.args.length === 0 ? name.methodName : "";
  if (isConstant || isMetavariable(last)) return name;
  if (name.type !== "error")
    parser.refuse("invalid-class-name", "the name of a class or module must be a constant", name);
  // The types promise a constant here, in broken code too.
  return new ConstNode(name.start, name.end, name, "");
}

function parseNamespaceBody(parser: Parser, keyword: Span): Node | null {
  if (isInMethodBody(parser)) {
    parser.refuse("class-in-method", `a ${parser.textOf(keyword)} cannot be defined in a method`, keyword);
  }
  return parseBody(parser, keyword, Context.ClassBody | (parser.context & Context.Breakable));
}

/** `class << a` in a method opens a place for constants again. */
export function isInMethodBody({ context }: Parser): boolean {
  return (context & (Context.Method | Context.SingletonClassBody)) === Context.Method;
}

function parseBody(parser: Parser, keyword: Span, context: Context): Node | null {
  const { scope } = parser;
  parser.scope = new Scope(scope, false);
  // The first token of the body may have been read already, among the outer locals: `class A b end`.
  parser.isLocal &&= isMetavariable(parser.value);
  parser.context = (parser.context & Context.Awaited) | context;
  const body = protectedSequence(parseProtectedBody(parser, keyword));
  parser.scope = scope;

  return body;
}
