import type { Node } from "../ast/nodes.js";
import { Char } from "../lexer/characters.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { isFirstOnLine } from "../lexer/trivia.js";
import { type Span, spanStart } from "../source/range.js";
import type { Parser } from "./parser.js";

const TAB_WIDTH = 8;

export function columnAfter(code: number, column: number): number {
  return code === Char.Tab ? column - (column % TAB_WIDTH) + TAB_WIDTH : column + 1;
}

export function isIndentation(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

/** The width of the white space that begins the line around `offset`. */
export function indentationAt({ source, origin }: Parser, offset: number): number {
  let width = 0;
  for (let at = Math.max(source.lineStart(offset), origin); isIndentation(source.text.charCodeAt(at)); at++) {
    width = columnAfter(source.text.charCodeAt(at), width);
  }
  return width;
}

export const DEFINITION_KEYWORDS = tokenSet(Tok.Def, Tok.Class, Tok.Module);

/**
 * Going by indentation, has the body of a construct that is suspected to lack its `end` ended before this statement?
 * `private` may stand level with its `class`, and some files do not indent the body of a `module` at all.
 */
export function endsByIndentation(parser: Parser, opener: Span | null, previous: Node | undefined): boolean {
  if (opener === null) return false;
  const openerStart = spanStart(opener);
  if (!parser.closedByIndentation?.has(openerStart) || !isFirstOnLine(parser, parser.start)) return false;
  const openerWidth = indentationAt(parser, openerStart);
  const width = indentationAt(parser, parser.start);
  if (width !== openerWidth) return width < openerWidth;
  const isDefinition = DEFINITION_KEYWORDS[parser.kind] === 1;
  const wasIndented = previous !== undefined && indentationAt(parser, previous.start) > openerWidth;
  const isNamespace = /^(class|module)/.test(parser.text.slice(openerStart, openerStart + "module".length));
  return isNamespace ? isDefinition && wasIndented : isDefinition || wasIndented;
}

/** Of a line of a `<<~` heredoc. Only white space as written counts, not `\t`. A blank line has no say. */
export function heredocIndentation(text: string, start: number): number {
  let width = 0;
  let position = start;
  while (isIndentation(text.charCodeAt(position))) width = columnAfter(text.charCodeAt(position++), width);
  return text.startsWith("\n", position) || text.startsWith("\r\n", position) ? Infinity : width;
}

/** How many characters at `start` fit in `width` columns. A tab that reaches past them stays. */
export function removableIndentation(text: string, start: number, width: number): number {
  let position = start;
  for (let column = 0; isIndentation(text.charCodeAt(position)); position++) {
    column = columnAfter(text.charCodeAt(position), column);
    if (column > width) break;
  }
  return position - start;
}
