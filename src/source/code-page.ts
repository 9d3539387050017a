import { BYTE_ORDER_MARK, isRawByte, rawByte, rawByteValue } from "./bytes.js";
import { type Charset, findCharset } from "./charset.js";
import type { Encoding } from "./encodings.js";

type TableEncoding = Extract<Encoding, { kind: "table" }>;

// Ruby accepts every character of the right shape, mapped to Unicode or not, and tells apart two codes that map to
// the same character. Each of those becomes a private-use character of plane 15 that holds its bytes, two at most.
// So decoding loses nothing, and encoding needs no memory of the original.
const STAND_IN_BASE = 0xf0000;
const STAND_IN_LIMIT = 0x100000;

// The tables at hand are Microsoft's. Ruby follows the Japanese standard in these encodings, which differs in a few signs.
const JIS_ENCODINGS = ["Shift_JIS", "EUC-JP"];
const MICROSOFT_SIGNS = "\uff5e\u2225\uff0d\uffe0\uffe1\uffe2\u2015";
const JIS_SIGNS = "\u301c\u2016\u2212\u00a2\u00a3\u00ac\u2014";

/** `replace` holds all its matches in memory at once, so a text is converted this many characters at a time. */
export const STRETCH_LENGTH = 4096;

/** Converts a legacy encoding without loss. Bytes travel as a string with one byte per unit. */
export class CodePage {
  private readonly stretch: RegExp;
  private readonly characterOrByte: RegExp;
  private readonly wholeCharacter: RegExp;
  private readonly decoded = new Map<string, string>();
  private readonly encoded = new Map<string, string | null>();
  private loadedCharset: Charset | null | undefined = undefined;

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
    if (bytes === undefined) this.encoded.set(character, (bytes = heldBytes(character) ?? this.lookUpBytes(character)));
    return bytes;
  }

  private decodeCharacter(bytes: string): string {
    let text = this.decoded.get(bytes);
    if (text === undefined) this.decoded.set(bytes, (text = this.lookUpCharacter(bytes) ?? standIns(bytes)));
    return text;
  }

  private lookUpCharacter(bytes: string): string | null {
    const character = this.charset()?.decode(bytes);
    if (character === undefined || !isPlainCharacter(character)) return null;
    return this.encodeCharacter(character) === bytes ? character : null;
  }

  private lookUpBytes(character: string): string | null {
    const charset = this.charset();
    if (charset === null || !isPlainCharacter(character)) return null;
    const bytes = charset.encode(character);
    return this.wholeCharacter.test(bytes) && charset.decode(bytes) === character ? bytes : null;
  }

  private charset(): Charset | null {
    if (this.loadedCharset !== undefined) return this.loadedCharset;
    const { name, label, shape } = this.encoding;
    const charset = findCharset(label, shape);
    return (this.loadedCharset = charset !== null && JIS_ENCODINGS.includes(name) ? withJisSigns(charset) : charset);
  }
}

const codePages = new Map<string, CodePage>();

export function codePageOf(encoding: TableEncoding): CodePage {
  let codePage = codePages.get(encoding.name);
  if (codePage === undefined) codePages.set(encoding.name, (codePage = new CodePage(encoding)));
  return codePage;
}

function withJisSigns(charset: Charset): Charset {
  const swap = (character: string, from: string, to: string): string =>
    (character.length === 1 && to[from.indexOf(character)]) || character;
  return {
    decode: (bytes) => swap(charset.decode(bytes), MICROSOFT_SIGNS, JIS_SIGNS),
    encode: (character) => charset.encode(swap(character, JIS_SIGNS, MICROSOFT_SIGNS)),
  };
}

/** One character outside ASCII that means nothing special here. */
function isPlainCharacter(text: string): boolean {
  return /^[^\0-\x7f\ufffd]$/u.test(text) && text !== BYTE_ORDER_MARK && heldBytes(text) === null;
}

function standIns(bytes: string): string {
  return bytes.replace(/..?/gs, (part) => {
    const value = part.length === 1 ? part.charCodeAt(0) : (part.charCodeAt(0) << 8) | part.charCodeAt(1);
    return String.fromCodePoint(STAND_IN_BASE + value);
  });
}

/** The bytes that a stand-in or a raw byte holds. */
function heldBytes(character: string): string | null {
  const codePoint = character.codePointAt(0) ?? 0;
  if (isRawByte(codePoint)) return String.fromCharCode(rawByteValue(codePoint));
  // Every value held starts with a byte outside ASCII, so no stand-in can spell a quote or a line end.
  const value = codePoint - STAND_IN_BASE;
  if (codePoint >= STAND_IN_LIMIT || value < 0x80 || (value > 0xff && value < 0x8000)) return null;
  return value <= 0xff ? String.fromCharCode(value) : String.fromCharCode(value >> 8, value & 0xff);
}
