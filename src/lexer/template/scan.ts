// The tokens of a template that are no Ruby.
import { firstFrom } from "../../source/bisect.js";
import { contains, type Range } from "../../source/range.js";
import { Char } from "../characters.js";
import type { Lexer } from "../lexer.js";
import { State } from "../states.js";
import type { RecordedToken, TokenLog } from "../token-log.js";
import { Tok, type Token, toPublicToken } from "../tokens.js";
import type { MaskedTemplate } from "./masked.js";
import type { Template } from "./tags.js";

/** Reads on from a place that would end a Ruby file. */
export function scanMarkup(lexer: Lexer, template: MaskedTemplate): Tok {
  const { start } = lexer;
  const { tags, locals, text } = template;
  const tag = template.tagAt(start);
  const isLocals = start === locals?.start;
  if (tag !== null && start === tag.code.end) return lexer.emit(Tok.OutputEnd, tag.end - start, State.End);
  if (tag !== null && start !== tag.start && !isLocals) return refuseEndOfCode(lexer);

  lexer.commandStart = true;
  // A comment has hidden the end of the last tag.
  if ((lexer.state & State.Beg) === 0) return lexer.emit(Tok.Newline, 0, State.Beg);
  if (isLocals) return lexer.emit(Tok.Locals, text.slice(start, locals.listStart).trimEnd().length, State.Beg);
  if (tag !== null) return lexer.emit(Tok.OutputBegin, tag.code.start - start, State.Beg);
  const end = tags.at(firstFrom(tags, start))?.extent.start ?? text.length;
  lexer.value = template.outputOf({ start, end });
  return lexer.emit(Tok.Text, end - start, State.Beg);
}

function refuseEndOfCode(lexer: Lexer): Tok {
  const { start } = lexer;
  const isMarker = lexer.codes[start] === Char.Underscore;
  const [what, length] = isMarker ? ["`__END__`", "__END__".length] : ["this control character", 1];
  lexer.dataStart = -1;
  lexer.error("invalid-character", `${what} would end the code in the middle of the template`, start, start + length);
  return lexer.emit(Tok.Invalid, length, lexer.state);
}

/** The delimiters come from the tags, since to the lexer most are only blanks or a `;`. In no order. */
export function templateTokens(template: Template, recorded: TokenLog): Token[] {
  const { tags, text } = template;
  const locals = template.findLocals();
  const token = (kind: string, start: number, end: number): Token => ({
    kind,
    text: text.slice(start, end),
    start,
    end,
  });
  const isDelimiter = ({ kind, start }: RecordedToken): boolean =>
    kind === Tok.OutputBegin || kind === Tok.OutputEnd || (kind === Tok.Semicolon && text[start] !== ";");
  // The `#` of `<%# locals:` belongs to the next token.
  const openerEnd = ({ start }: Range): number => (start - 1 === locals?.start ? locals.start : start);
  const delimiters = tags
    .filter((tag) => tag.kind !== "comment" || (locals !== null && contains(tag, locals)))
    .flatMap(({ start, code, end }) => [token("tag_begin", start, openerEnd(code)), token("tag_end", code.end, end)]);
  return [...recorded]
    .filter((read) => read.start < read.end && !isDelimiter(read))
    .map((read) => toPublicToken(read, text))
    .concat(delimiters);
}
