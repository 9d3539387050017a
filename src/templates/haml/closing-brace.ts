// Haml finds the end of `{…}` with Ruby's lexer. Ours runs only once all tags are known, so this knows just enough of
// Ruby to tell the braces of code from those in literals and comments.
import { closerFor } from "../indented/scanning.js";
import { beforeBlanks, isBlank } from "../lines.js";

/** Code in braces, or a literal. */
interface Enclosure {
  readonly isCode: boolean;
  readonly opener: string;
  readonly closer: string;
  readonly interpolates: boolean;
}

const CODE: Enclosure = { isCode: true, opener: "{", closer: "}", interpolates: false };
const PERCENT_LITERAL = /%([qQwWiIrsx]?)([^\w\s=])/y;
const ENDS_OPERAND = /[\w)\]}"'`]/;

/** The offset of the `}` for the `{` at `start`, or -1. */
export function closingBraceOf(text: string, start: number): number {
  const open = [CODE];
  for (let offset = start + 1; offset < text.length; offset++) {
    if (isPlain(text.charCodeAt(offset))) continue;
    const [inner, character] = [open[open.length - 1], text[offset]];
    if (character === inner.closer) {
      open.pop();
      if (open.length === 0) return offset;
    } else if (character === inner.opener) {
      open.push(inner);
    } else if (character === "\\") {
      offset++;
    } else if (inner.isCode) {
      offset = enterLiteral(text, offset, open);
    } else if (character === "#" && inner.interpolates && text[offset + 1] === "{") {
      open.push(CODE);
      offset++;
    }
  }
  return -1;
}

/** Most characters are small letters or blanks. */
function isPlain(code: number): boolean {
  return code === 0x20 || (code >= 0x61 && code <= 0x7a);
}

/** Opens the literal that starts at `offset`, or passes over a comment. Gives the last offset that it read. */
function enterLiteral(text: string, offset: number, open: Enclosure[]): number {
  const character = text[offset];
  switch (character) {
    case '"':
    case "'":
    case "`":
      open.push(literal(character, character !== "'"));
      return offset;
    case "#":
      return (text.indexOf("\n", offset) + 1 || text.length) - 1;
    case "$":
      return offset + 1;
    case "?":
      return !followsOperand(text, offset) && !isBlank(text.charCodeAt(offset + 1)) ? offset + 1 : offset;
    case "/":
      if (!followsOperand(text, offset)) open.push(literal(character, true));
      return offset;
    case "%": {
      PERCENT_LITERAL.lastIndex = offset;
      const found = followsOperand(text, offset) ? null : PERCENT_LITERAL.exec(text);
      if (found === null) return offset;
      open.push(literal(found[2], !/[qwis]/.test(found[1])));
      return PERCENT_LITERAL.lastIndex - 1;
    }
    default:
      return offset;
  }
}

function literal(delimiter: string, interpolates: boolean): Enclosure {
  return { isCode: false, opener: delimiter, closer: closerFor(delimiter) ?? delimiter, interpolates };
}

/** Then `/`, `%` and `?` are operators. So they are in a symbol: `:/`. */
function followsOperand(text: string, offset: number): boolean {
  const before = beforeBlanks(text, offset, 0) - 1;
  return ENDS_OPERAND.test(text[before]) || (text[offset - 1] === ":" && !ENDS_OPERAND.test(text[offset - 2]));
}
