import { Tok } from "../lexer/tokens.js";
import { isFirstOnLine } from "../lexer/trivia.js";
import type { RelatedPlace } from "../source/diagnostic.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import { indentationAt } from "./indentation.js";
import { BROKEN_STATEMENT, Context, type Parser } from "./parser.js";
import { endsOuterBlock } from "./template.js";

function closerText(closer: Tok): string {
  return closer === Tok.End ? "end" : closer === Tok.CloseParen ? ")" : closer === Tok.CloseBracket ? "]" : "}";
}

function describeCloser({ template, context, kind }: Parser, closer: Tok): string {
  const text = closerText(closer);
  if (template?.isIndented) return closer === Tok.End ? "lines nested under it" : `\`${text}\` on its line`;
  if (kind === Tok.OutputEnd) return `\`${text}\` in its tag: an output tag goes on only if it ends in \`do\` or \`{\``;
  const isTag = template !== null && closer === Tok.End && (context & Context.AwaitsOutputEnd) === 0;
  return isTag ? "`<% end %>`" : `\`${text}\``;
}

function describeOpener(parser: Parser, opener: Span): string {
  return `\`${parser.textOf(opener)}\` on line ${parser.source.position(spanStart(opener)).line}`;
}

function openedHere(opener: Span): RelatedPlace {
  return { message: "opened here", start: spanStart(opener), end: spanEnd(opener) };
}

/** Steps inside a bracket around a list. Gives the context to hand to `closeBracket`. */
export function enterBracket(parser: Parser): number {
  const outer = parser.context;
  parser.context = outer & ~Context.BlockLimits;
  parser.openBrackets++;
  return outer;
}

/** Takes the bracket that ends a list. One line end may stand before it. */
export function closeBracket(parser: Parser, opener: Span, closer: Tok, outer: number): Span {
  parser.accept(Tok.Newline);
  if (!parser.at(closer)) {
    const explanation = `expected \`,\`, or the \`${closerText(closer)}\` for the ${describeOpener(parser, opener)}`;
    parser.syntaxError("missing-closer", explanation, openedHere(opener));
    throw BROKEN_STATEMENT;
  }
  parser.context = outer;
  parser.openBrackets--;
  return parser.take();
}

/** Is the closer of a body of statements next? If not, that is reported, and the body counts as ended. */
export function atBodyCloser(parser: Parser, opener: Span, closer: Tok): boolean {
  const start = spanStart(opener);
  const isOuter = parser.template === null ? false : endsOuterBlock(parser, start);
  if (parser.at(closer) && !isOuter && !(parser.closedByIndentation?.has(start) && isOutdented(parser, start)))
    return true;
  if (parser.swallowedRest) return false;
  parser.missingEnds++;
  // Several constructs can lack their closers at one place, but one that ended in a fault is reported already.
  if (!parser.isTokenReported()) {
    const explanation = `this ${describeOpener(parser, opener)} has no ${describeCloser(parser, closer)}`;
    if (parser.template?.isIndented) parser.refuse("missing-closer", explanation, opener);
    else parser.errorAtToken("missing-closer", explanation, openedHere(opener));
  }
  return false;
}

export function closeBody(parser: Parser, opener: Span, closer: Tok): Span | null {
  const isClosed = atBodyCloser(parser, opener, closer);
  const start = spanStart(opener);
  if (parser.suspectOpeners !== null && (!isClosed || isOutdented(parser, start))) parser.suspectOpeners.push(start);
  return isClosed ? parser.take() : null;
}

/** Does the current token begin a line further left than the line of `openerStart` begins? */
function isOutdented(parser: Parser, openerStart: number): boolean {
  return (
    isFirstOnLine(parser, parser.start) && indentationAt(parser, parser.start) < indentationAt(parser, openerStart)
  );
}
