// The statements that only a template has, and what else is special about parsing one.
import { isNamedParameter } from "../ast/groups.js";
import { ErbLocalsNode, ErbOutputNode, ErbTextNode, type Node } from "../ast/nodes.js";
import { childNodes } from "../ast/walk.js";
import type { Literal } from "../lexer/literal.js";
import { Scope } from "../lexer/scope.js";
import { State } from "../lexer/states.js";
import { hidesRestOfLine } from "../lexer/template/comments.js";
import type { MaskedTemplate } from "../lexer/template/masked.js";
import type { Tag, Template } from "../lexer/template/tags.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import type { Comment } from "../source/comment.js";
import { type DecodedSource, decodeSource, type SourceOptions } from "../source/encoding/decode.js";
import { isFinalOverflow } from "../source/support/stack.js";
import { parseValueList } from "./assignment.js";
import { finishExpression } from "./expressions.js";
import { parseMethodParameters } from "./parameter-lists.js";
import { BROKEN_STATEMENT, Context, Parser, Place, TOO_DEEP } from "./parser.js";
import { recovering } from "./recovery.js";
import { parseStatements, sequence } from "./statements.js";
import { requireValue } from "./void-values.js";

const MARKUP = tokenSet(Tok.Text, Tok.OutputBegin, Tok.Locals);
const ENCODING_TAG = /^<%#.*?coding[:=]\s*([\w.-]*\w)[^\n%]*%>/;

/** A template may name its encoding in a comment tag at its very start. */
export function decodeTemplate(input: string | Uint8Array, options: SourceOptions): DecodedSource {
  const decoded = decodeSource(input, options);
  const encoding = ENCODING_TAG.exec(decoded.source.text)?.[1];
  return encoding === undefined ? decoded : decodeSource(input, { ...options, encoding });
}

/** Rails makes a template the body of a method, whose parameters are those of the `locals:` comment. */
export function enterTemplate(parser: Parser): void {
  parser.context = Context.Method;
  const locals = parser.template?.locals ?? null;
  if (locals === null) return;
  const localsParser = new Parser(parser.source, parser.settings);
  localsParser.position = locals.start;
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
  const { start, end, context } = parser;
  const form = end - start === "<%==".length ? "raw" : null;
  if (parser.template?.tagAt(start)?.kind === "block") {
    const open = parser.take();
    const value = parseValueList(parser, Place.Assigned);
    const output = new ErbOutputNode(start, value.end, value, form, open);
    return value === parser.complete ? output : finishExpression(parser, output);
  }
  parser.context = (context & ~(Context.Awaited | Context.BlockLimits)) | Context.AwaitsOutputEnd;
  const open = parser.take();
  const body = sequence(parseStatements(parser, open, MARKUP));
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

/** Did text, an output tag or the `locals:` comment just end? They need no line end after them. */
export function endsStatementOfTemplate({ previousEnd }: Parser, template: MaskedTemplate): boolean {
  const tag = template.tagAt(previousEnd - 1);
  return tag === null || previousEnd === tag.end || previousEnd === template.locals?.end;
}

/** Text is never part of a string, so a literal must end in its tag. Parsing goes on at the end of that. */
export function confineToTag(parser: Parser, template: Template, literal: Literal): void {
  const tag = template.tagAt(parser.previousEnd - 1) as Tag;
  if (parser.end <= tag.code.end && !parser.at(Tok.EndOfInput)) return;
  const message = `this \`${parser.textOf(literal)}\` is not closed before the end of its tag`;
  parser.refuse("unterminated-literal", message, literal);
  parser.position = parser.end = Math.max(tag.code.end, parser.previousEnd);
  parser.state = State.End;
  parser.next();
  throw BROKEN_STATEMENT;
}

/** Warns of likely mistakes that Erubi accepts. */
export function warnOfTemplate(parser: Parser, template: Template, comments: readonly Comment[]): void {
  const { unclosed } = template;
  if (unclosed !== null)
    parser.warn("unclosed-tag", "this tag has no `%>`, so it is text", unclosed.start, unclosed.end);
  for (const { start, end } of comments.filter((comment) => hidesRestOfLine(comment, template))) {
    const message = "this comment goes on past its `%>` and hides the rest of the line; use `<%# %>`";
    parser.warn("comment-leaves-tag", message, start, end);
  }
}
