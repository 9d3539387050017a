// The tokens of a template that are no Ruby.
import { firstFrom } from "../../source/support/bisect.js";
import { Char } from "../characters.js";
import type { Lexer } from "../lexer.js";
import { State } from "../states.js";
import { Tok } from "../tokens.js";
import type { MaskedTemplate } from "./masked.js";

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
