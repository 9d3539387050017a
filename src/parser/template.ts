// The statements that only a template has, and what else is special about parsing one.
import { isNamedParameter } from "../ast/groups.js";
import { ArrayNode, ErbLocalsNode, ErbOutputNode, ErbTextNode, HashNode, type Node } from "../ast/nodes.js";
import { childNodes } from "../ast/walk.js";
import type { Literal } from "../lexer/literal.js";
import { recordTemplateComments } from "../lexer/markup.js";
import { Scope } from "../lexer/scope.js";
import { State } from "../lexer/states.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { isError } from "../source/diagnostic.js";
import { span, type Span, spanStart } from "../source/range.js";
import { isFinalOverflow } from "../source/support/stack.js";
import { MarkKind, type Tag, type Template } from "../templates/template.js";
import { parseArguments, refuseBlockPass } from "./arguments.js";
import { parseValueList } from "./assignment.js";
import { finishExpression } from "./expressions.js";
import { parseMethodParameters } from "./parameter-lists.js";
import { BROKEN_STATEMENT, Context, Parser, Place, TOO_DEEP } from "./parser.js";
import { recovering } from "./recovery.js";
import { parseStatements, sequence } from "./statements.js";
import { requireValue } from "./void-values.js";

const MARKUP = tokenSet(Tok.Text, Tok.OutputBegin, Tok.Locals);

/** Rails makes a view the body of a method, whose parameters are those of the `locals:` comment. */
export function enterTemplate(parser: Parser, { isMethodBody, locals, marks }: Template): void {
  if (isMethodBody) parser.context = Context.Method;
  if (locals === null) return;
  const localsParser = new Parser(parser.source, parser.settings);
  localsParser.position = locals.start;
  localsParser.markIndex = marks.findIndex(({ kind }) => kind === MarkKind.Locals);
  localsParser.next();
  try {
    for (const param of childNodes(parseLocals(localsParser).params))
      if (isNamedParameter(param) && param.name !== null) parser.scope.declareOwn(param.name);
  } catch (thrown) {
    // The parse itself comes to the comment too, and reports it.
    if (thrown !== TOO_DEEP && !isFinalOverflow(thrown)) throw thrown;
  }
}

export function parseText(parser: Parser): Node {
  const text = new ErbTextNode(parser.start, parser.end, parser.value);
  parser.next();
  return text;
}

/** `# locals: (a:, b: 1)` */
export function parseLocals(parser: Parser): ErbLocalsNode {
  const { start, scope } = parser;
  const keyword = parser.take();
  parser.scope = new Scope(null, false);
  const params = recovering(parser, parseMethodParameters);
  parser.scope = scope;
  return new ErbLocalsNode(start, params.end, params, keyword);
}

/** Erubi assigns the code to the buffer: in parentheses, unless it opens a block. */
export function parseOutput(parser: Parser): Node {
  const { start, context } = parser;
  const { kind, isRaw } = parser.template?.tagAt(start) as Tag;
  const form = isRaw ? "raw" : null;
  if (kind === "block") {
    const open = parser.take();
    const value = parseValueList(parser, Place.Assigned);
    const output = new ErbOutputNode(start, value.end, value, form, open);
    return value === parser.complete ? output : finishExpression(parser, output);
  }
  parser.context = (context & ~(Context.Awaited | Context.BlockLimits)) | Context.AwaitsOutputEnd;
  if (kind === "list") {
    parser.state |= State.Label;
    parser.commandStart = false;
  }
  const open = parser.take();
  const body = kind === "list" ? parseAttributes(parser, open) : sequence(parseStatements(parser, open, MARKUP));
  parser.context = context;
  if (body !== null) requireValue(parser, body);
  if (parser.at(Tok.OutputEnd)) {
    parser.state = State.Beg;
    parser.commandStart = true;
    return new ErbOutputNode(start, parser.end, body, form, open, parser.take());
  }
  if (!parser.swallowedRest && !parser.isTokenReported()) {
    const message = `a comment hides the \`%>\` of this \`${parser.textOf(open)}\`; end the comment with a line break`;
    parser.refuse("missing-closer", message, open);
  }
  return new ErbOutputNode(start, parser.previousEnd, body, form, open);
}

/** Haml passes its `{a, b: 1}` on as arguments. Pairs alone are a hash, whose braces are those of the tag. */
function parseAttributes(parser: Parser, open: Span): Node | null {
  if (parser.at(Tok.OutputEnd)) return null;
  return recovering(parser, () => {
    const items = parseArguments(parser, Tok.OutputEnd, Place.Operand);
    refuseBlockPass(parser, items, open);
    parser.accept(Tok.Newline);
    if (!parser.at(Tok.OutputEnd)) parser.fail("`,` or the end of the attributes");
    const [first] = items;
    if (items.length > 1 || first.type === "splat")
      return new ArrayNode(first.start, items[items.length - 1].end, items);
    if (first.type !== "hash" || first.beginSpan !== null) return first;
    return new HashNode(spanStart(open), parser.end, first.pairs, open, span(parser.start, parser.end));
  });
}

/** Did text, an output tag or the `locals:` comment just end? They need no line end after them. */
export function endsStatementOfTemplate({ previousEnd }: Parser, template: Template): boolean {
  const tag = template.tagAt(previousEnd - 1);
  return tag === null || previousEnd === tag.end || previousEnd === template.locals?.end;
}

/** Text is never part of a string, so a literal must end in its tag. Parsing goes on at the end of that. */
export function confineToTag(parser: Parser, template: Template, literal: Literal): void {
  // The delimiter of a `%` at the end of its line is the line break, which is outside the tag.
  const tag = (template.tagAt(parser.previousEnd - 1) ?? template.tagAt(literal.start)) as Tag;
  if (parser.end <= tag.code.end && !parser.at(Tok.EndOfInput)) return;
  const message = `this \`${parser.textOf(literal)}\` is not closed before the end of its tag`;
  parser.refuse("unterminated-literal", message, literal);
  parser.position = parser.end = Math.max(tag.code.end, parser.previousEnd);
  parser.state = State.End;
  parser.next();
  throw BROKEN_STATEMENT;
}

/**
 * Is the current token an `end` that indentation implies, for a line above the one of `openerStart`? The engines let
 * any `end` close any block, so this counts only in the parse that looks for the cause of an error.
 */
export function endsOuterBlock(parser: Parser, openerStart: number): boolean {
  return parser.closedByIndentation !== null && (openerOfImpliedEnd(parser)?.end ?? Infinity) < openerStart;
}

/** Reports lines that are nested under code which opens no block, and passes over the `end` that they imply. */
export function skipNeedlessEnds(parser: Parser, opener: Span | null): void {
  const isNeedless = ({ start }: Tag): boolean =>
    opener === null || (parser.closedByIndentation !== null && start > spanStart(opener));
  for (let tag; (tag = openerOfImpliedEnd(parser)) !== null && isNeedless(tag);) {
    parser.missingEnds++;
    // An error in its lines may be why.
    if ((parser.diagnostics.at(-1)?.start ?? -1) < tag.start)
      parser.refuse("unexpected-token", "this code opens no block, so no lines can be nested under it", tag);
    parser.next();
    parser.skipTerminators();
  }
}

function openerOfImpliedEnd({ kind, start, end, marks, markIndex }: Parser): Tag | null {
  return kind === Tok.End && start === end ? marks[markIndex - 1].opener : null;
}

/** Adds the comments and the problems of all that is no Ruby. */
export function finishTemplate(parser: Parser, template: Template): void {
  for (const problem of [...template.problems, ...recordTemplateComments(parser, template)])
    if (isError(problem) || parser.settings.warnings) parser.diagnostics.push(problem);
}
