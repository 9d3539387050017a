import { hasProperty, isPosixClassName, multibyteCharacter, UTF_8 } from "./encoding.js";
import { refuse, type Scanner } from "./scanner.js";
import { beginsByteEscape, letterEscapeValue, readByteEscape, readUnicodeEscape } from "./values.js";

/** Prism, which judges from this version on, does not read the `]` of `[]a]` as a member. */
const LEADING_BRACKET_CLOSES_SINCE = 33;
const POSIX_BRACKET = /:\^?((?:[^\\\]:]|:(?!\])|\\.){0,64}):\]/sy;
const MISSPELT_POSIX_NAME = /^[^:\]]{0,20}$/;
const PROPERTY = /\{\^?([^(){}|]*)(\}?)/y;
const BACKSPACE = 8;
const HYPHEN = 0x2d;
/** A character whose code in the regexp's encoding we do not work out. It compares false with any other. */
const UNKNOWN_CODE = NaN;

/** Checks the `{Name}` after `\p`, and tells whether there was one. */
export function checkProperty(scanner: Scanner, encoding: string): boolean {
  const match = scanner.match(PROPERTY);
  if (!match) return false;
  if (!match[2]) refuse("`\\p{` has no closing `}`");
  return hasProperty(encoding, match[1]) || refuse(`${encoding} has no character property \`${match[1]}\``);
}

/** The members of one class so far, as far as a `-` cares. */
class Members {
  /** What a `-` here would start a range from: a character's code, a set such as `\d`, or nothing. */
  private last: number | "set" | null = null;
  private inRange = false;

  addCharacter(code: number): void {
    if (this.inRange && typeof this.last === "number" && code < this.last) {
      refuse("the range in this character class runs backwards");
    }
    this.last = this.inRange ? null : code;
    this.inRange = false;
  }

  addSet(): void {
    if (this.inRange) refuse("a range in a character class must end with one character");
    this.last = "set";
  }

  addHyphen(endsClass: boolean): void {
    if (endsClass || this.inRange || this.last === null) return this.addCharacter(HYPHEN);
    if (this.last === "set") refuse("a range in a character class must start with one character");
    this.inRange = true;
  }
}

/** Checks a class and those nested in it, from just after its `[`. */
export function checkCharacterClass(scanner: Scanner, encoding: string, version: number): void {
  const outer: Members[] = [];
  let members: Members | undefined = openClass(scanner, version < LEADING_BRACKET_CLOSES_SINCE);
  while (members) {
    if (scanner.atEnd) refuse("a `[` has no closing `]`");
    if (scanner.accept("]")) members = outer.pop();
    else if (scanner.accept("&&")) members = new Members();
    else if (scanner.accept("\\")) addEscape(scanner, members, encoding);
    else if (scanner.accept("-")) members.addHyphen(endsOperand(scanner));
    else if (!scanner.accept("[")) members.addCharacter(readCharacter(scanner, encoding));
    else if (!addPosixBracket(scanner, members)) {
      outer.push(members);
      members = openClass(scanner, version < LEADING_BRACKET_CLOSES_SINCE);
    }
  }
}

function openClass(scanner: Scanner, takesLeadingBracket: boolean): Members {
  const members = new Members();
  const isNegated = scanner.accept("^");
  if (scanner.accept("]")) {
    const isMember = (isNegated || takesLeadingBracket) && scanner.text.includes("]", scanner.position);
    if (!isMember) refuse("a character class cannot be empty");
    members.addCharacter("]".charCodeAt(0));
  }
  return members;
}

function endsOperand(scanner: Scanner): boolean {
  return scanner.peek() === "]" || scanner.text.startsWith("&&", scanner.position);
}

function addPosixBracket(scanner: Scanner, members: Members): boolean {
  const start = scanner.position;
  const match = scanner.match(POSIX_BRACKET);
  if (!match) return false;
  if (isPosixClassName(match[1])) {
    members.addSet();
  } else if (MISSPELT_POSIX_NAME.test(match[1])) {
    refuse(`\`[:${match[1]}:]\` is not a POSIX character class`);
  } else {
    // In `[[:a:b:]]` the inner `[` is an ordinary member.
    scanner.position = start;
    members.addCharacter("[".charCodeAt(0));
  }
  return true;
}

function addEscape(scanner: Scanner, members: Members, encoding: string): void {
  const letter = scanner.peek();
  if (beginsByteEscape(letter)) {
    const byte = readByteEscape(scanner);
    return members.addCharacter(byte < 0x80 || !multibyteCharacter(encoding) ? byte : UNKNOWN_CODE);
  }
  if (letter > "\x7f") return members.addCharacter(readCharacter(scanner, encoding));
  scanner.next();
  if (letter === "u") readUnicodeEscape(scanner).forEach((code) => members.addCharacter(code));
  else if ("dDhHsSwW".includes(letter)) members.addSet();
  else if ("pP".includes(letter) && checkProperty(scanner, encoding)) members.addSet();
  else members.addCharacter(letter === "b" ? BACKSPACE : letterEscapeValue(letter));
}

function readCharacter(scanner: Scanner, encoding: string): number {
  const code = scanner.text.codePointAt(scanner.position) ?? 0;
  scanner.position += code > 0xffff ? 2 : 1;
  return code < 0x80 || encoding === UTF_8 ? code : UNKNOWN_CODE;
}
