import { BYTE_ORDER_MARK, isRawByte, rawByte, rawByteValue } from "./bytes.js";
import { type Charset, corrected, findCharset } from "./charset.js";
import { correctionsOf } from "./corrections.js";
import type { Encoding } from "./encodings.js";

type TableEncoding = Extract<Encoding, { kind: "table" }>;

interface Tables {
  /** As iconv-lite or the platform has it. */
  readonly base: Charset;
  readonly ruby: Charset;
}

// Ruby accepts every character of the right shape, mapped to Unicode or not, and tells apart two codes that map to
// the same character. Each of those becomes a private-use character of plane 15 that holds its bytes, two at most.
// So decoding loses nothing, and encoding needs no memory of the original.
const STAND_IN_BASE = 0xf0000;
const STAND_IN_LIMIT = 0x100000;

// No stored tree in these encodings has the base table's reading, so `～` is refused and not written as `〜`.
const JIS_ENCODINGS = ["Shift_JIS", "EUC-JP"];

/** `replace` holds all its matches in memory at once, so a text is converted this many characters at a time. */
export const STRETCH_LENGTH = 4096;

/** Converts a legacy encoding without loss. Bytes travel as a string with one byte per unit. */
export class CodePage {
  private readonly stretch: RegExp;
  private readonly characterOrByte: RegExp;
  private readonly wholeCharacter: RegExp;
  private readonly decoded = new Map<string, string>();
  private readonly encoded = new Map<string, string | null>();
  private loadedTables: Tables | null | undefined = undefined;

  constructor(private readonly encoding: TableEncoding) {
    this.stretch = new RegExp(`(?:${encoding.shape.source}|[^]){1,${STRETCH_LENGTH}}`, "g");
    this.characterOrByte = new RegExp(`(${encoding.shape.source})|[\\x80-\\xff]`, "g");
    this.wholeCharacter = new RegExp(`^(?:${encoding.shape.source})$`);
  }

  decode(bytes: string): string {
    const decodeOne = (found: string, character: string | undefined): string =>
      character === undefined ? rawByte(found.charCodeAt(0)) : this.decodeCharacter(character);
    return bytes.replace(this.stretch, (stretch) => stretch.replace(this.characterOrByte, decodeOne));
  }

  /** The bytes of one character outside ASCII, or null if this encoding lacks it. */
  encodeCharacter(character: string): string | null {
    let bytes = this.encoded.get(character);
    if (bytes !== undefined) return bytes;
    bytes = heldBytes(character) ?? this.lookUpBytes(character, this.tables()?.ruby);
    this.encoded.set(character, bytes);
    return bytes;
  }

  /** For a character that Ruby's table lacks. A stored tree may hold the base table's reading of a corrected code. */
  encodeByBaseTable(character: string): string | null {
    return JIS_ENCODINGS.includes(this.encoding.name) ? null : this.lookUpBytes(character, this.tables()?.base);
  }

  private decodeCharacter(bytes: string): string {
    let text = this.decoded.get(bytes);
    if (text === undefined) this.decoded.set(bytes, (text = this.lookUpCharacter(bytes) ?? placeholders(bytes)));
    return text;
  }

  private lookUpCharacter(bytes: string): string | null {
    const character = this.tables()?.ruby.decode(bytes);
    if (character === undefined || !isPlainCharacter(character)) return null;
    return this.encodeCharacter(character) === bytes ? character : null;
  }

  private lookUpBytes(character: string, charset: Charset | undefined): string | null {
    if (charset === undefined || !isPlainCharacter(character)) return null;
    const bytes = charset.encode(character);
    return this.wholeCharacter.test(bytes) && charset.decode(bytes) === character ? bytes : null;
  }

  private tables(): Tables | null {
    if (this.loadedTables !== undefined) return this.loadedTables;
    const { name, label, shape } = this.encoding;
    const base = findCharset(label, shape);
    return (this.loadedTables = base && { base, ruby: corrected(base, correctionsOf(name)) });
  }
}

const codePages = new Map<string, CodePage>();

export function codePageOf(encoding: TableEncoding): CodePage {
  let codePage = codePages.get(encoding.name);
  if (codePage === undefined) codePages.set(encoding.name, (codePage = new CodePage(encoding)));
  return codePage;
}

/** One character outside ASCII that means nothing special here. */
function isPlainCharacter(text: string): boolean {
  return /^[^\0-\x7f\ufffd]$/u.test(text) && text !== BYTE_ORDER_MARK && heldBytes(text) === null;
}

function placeholders(bytes: string): string {
  return bytes.replace(/..?/gs, (part) => {
    const value = part.length === 1 ? part.charCodeAt(0) : (part.charCodeAt(0) << 8) | part.charCodeAt(1);
    return String.fromCodePoint(STAND_IN_BASE + value);
  });
}

/** The bytes that a placeholder or a raw byte holds. */
function heldBytes(character: string): string | null {
  const codePoint = character.codePointAt(0) ?? 0;
  if (isRawByte(codePoint)) return String.fromCharCode(rawByteValue(codePoint));
  // Every value held starts with a byte outside ASCII, so no placeholder can spell a quote or a line end.
  const value = codePoint - STAND_IN_BASE;
  if (codePoint >= STAND_IN_LIMIT || value < 0x80 || (value > 0xff && value < 0x8000)) return null;
  return value <= 0xff ? String.fromCharCode(value) : String.fromCharCode(value >> 8, value & 0xff);
}
