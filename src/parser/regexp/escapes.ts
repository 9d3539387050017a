import { flagEncoding, multibyteCharacter, type NonAsciiEscapes, UTF_8 } from "./encoding.js";
import { refuse, Scanner } from "./scanner.js";
import { beginsByteEscape, readByteEscape, readUnicodeEscape } from "./values.js";

/** From this version on, what an escape in a comment stands for does not matter. */
const COMMENTS_IGNORED_SINCE = 32;
const LONGEST_CHARACTER = 4;
const FIRST_NON_ASCII = 0x80;
const OPTIONS = /\?([a-z]*)(?:-([a-z]*))?([:)])/y;

/** Checks that each escape is well formed, and that escaped bytes spell whole characters. */
export function checkEscapes(pattern: string, flags: string, sourceEncoding: string, version: number): NonAsciiEscapes {
  const encoding = flagEncoding(flags) ?? sourceEncoding;
  const scanner = new Scanner(pattern);
  const found = { bytes: false, unicode: false };
  const comments = version >= COMMENTS_IGNORED_SINCE ? new CommentFinder(flags.includes("x")) : null;
  while (!scanner.atEnd) {
    const start = scanner.position;
    if (scanner.accept("\\")) checkEscape(scanner, encoding, found);
    else if (!comments) scanner.next();
    else if (comments.advance(scanner)) checkComment(pattern.slice(start, scanner.position));
  }
  if (found.bytes && found.unicode && encoding !== UTF_8) {
    refuse(`a regexp cannot mix Unicode escapes with ${encoding} bytes`);
  }
  return found;
}

function checkEscape(scanner: Scanner, encoding: string, found: NonAsciiEscapes): void {
  if (scanner.accept("u")) {
    if (readUnicodeEscape(scanner).some((code) => code >= FIRST_NON_ASCII)) found.unicode = true;
  } else if (beginsByteEscape(scanner.peek())) {
    const byte = readByteEscape(scanner);
    if (byte > 0xff) refuse("an octal escape cannot exceed `\\377`");
    if (byte < FIRST_NON_ASCII) return;
    checkRestOfCharacter(scanner, byte, encoding);
    found.bytes = true;
  } else {
    scanner.next();
  }
}

function checkRestOfCharacter(scanner: Scanner, lead: number, encoding: string): void {
  const character = multibyteCharacter(encoding);
  let bytes = String.fromCharCode(lead);
  while (character && !character.test(bytes)) {
    if (bytes.length === LONGEST_CHARACTER || !scanner.accept("\\")) {
      refuse(`the escaped bytes are not a character in ${encoding}`);
    }
    bytes += String.fromCharCode(readByteEscape(scanner));
  }
}

/** Ruby's lexer knows nothing of a regexp's comments, so a byte escape must be well formed even there. */
function checkComment(comment: string): void {
  const scanner = new Scanner(comment);
  while (!scanner.atEnd) {
    if (scanner.next() !== "\\") continue;
    if (beginsByteEscape(scanner.peek())) readByteEscape(scanner);
    else scanner.next();
  }
}

/** Follows just enough of the syntax to know where `#` starts a comment. */
class CommentFinder {
  private classDepth = 0;
  private readonly extendedOutside: boolean[] = [];

  constructor(private extended: boolean) {}

  /** Moves past one character, or past a whole comment, and tells whether it was a comment. */
  advance(scanner: Scanner): boolean {
    const character = scanner.next();
    if (character === "[") this.classDepth++;
    else if (character === "]" && this.classDepth > 0) this.classDepth--;
    if (this.classDepth > 0) return false;
    if (character === "#" && this.extended) {
      scanner.skipLine();
      return true;
    }
    if (character === "(" && scanner.accept("?#")) return scanner.skipGroupComment();
    if (character === "(") this.openGroup(scanner);
    else if (character === ")") this.extended = this.extendedOutside.pop() ?? this.extended;
    return false;
  }

  private openGroup(scanner: Scanner): void {
    const [, on = "", off = "", closer] = scanner.match(OPTIONS) ?? [];
    if (closer !== ")") this.extendedOutside.push(this.extended);
    this.extended = (this.extended || on.includes("x")) && !off.includes("x");
  }
}
