import {
  BYTE_ORDER_MARK,
  decodeRaw,
  decodeUtf8,
  encodeUtf8,
  fromByteString,
  isRawByte,
  toByteString,
} from "./bytes.js";
import { codePageOf, STRETCH_LENGTH } from "./code-page.js";
import { type Encoding, findEncoding } from "./encodings.js";
import { printable } from "../printable.js";

const UTF8_BYTE_ORDER_MARK = "\xef\xbb\xbf";
const STRETCH = new RegExp(`[^]{1,${STRETCH_LENGTH}}`, "gu");
const NOT_ASCII = /[^\0-\x7f]/gu;

/** Thrown when a text holds a character that its encoding lacks. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";

  constructor(
    character: string,
    readonly encoding: string,
    /** Where the character stands in the text. */
    readonly offset: number,
  ) {
    super(`${encoding} has no character "${printable(character)}"`);
  }
}

/** Loses nothing: `encodeText` gives the same bytes back. */
export function decodeBytes(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding.kind === "utf8") return decodeUtf8(bytes);
  const hasMark = toByteString(bytes.subarray(0, UTF8_BYTE_ORDER_MARK.length)) === UTF8_BYTE_ORDER_MARK;
  const body = hasMark ? bytes.subarray(UTF8_BYTE_ORDER_MARK.length) : bytes;
  const text = encoding.kind === "table" ? codePageOf(encoding).decode(toByteString(body)) : decodeRaw(body);
  return hasMark ? BYTE_ORDER_MARK + text : text;
}

/** The bytes of `text` in one of Ruby's encodings, such as `source.encoding`. Throws an `EncodingError`. */
export function encodeText(text: string, encodingName: string): Uint8Array {
  const encoding = findEncoding(encodingName);
  if (spellsAsUtf8(encoding)) return encodeUtf8(text);
  const encodeOne = (character: string, offset: number): string => {
    if (offset === 0 && character === BYTE_ORDER_MARK) return UTF8_BYTE_ORDER_MARK;
    const codePage = encoding?.kind === "table" ? codePageOf(encoding) : null;
    const found = codePage?.encodeCharacter(character) ?? codePage?.encodeByBaseTable(character) ?? null;
    if (found === null) throw new EncodingError(character, encodingName, offset);
    return found;
  };
  const bytes = text.replace(STRETCH, (stretch: string, start: number) =>
    stretch.replace(NOT_ASCII, (character: string, offset: number) => encodeOne(character, start + offset)),
  );
  return fromByteString(bytes);
}

export function canEncode(text: string, encodingName: string): boolean {
  const encoding = findEncoding(encodingName);
  if (spellsAsUtf8(encoding)) return true;
  return (text.match(NOT_ASCII) ?? []).every((character) => characterBytes(character, encoding) !== null);
}

/** The length in bytes of `text.slice(start, end)`. A character that the encoding lacks counts as in UTF-8. */
export function byteLength(text: string, encodingName: string, start: number = 0, end: number = text.length): number {
  const encoding = findEncoding(encodingName);
  let length = 0;
  for (let index = start; index < end; index++) {
    if (text.charCodeAt(index) < 0x80) {
      length++;
      continue;
    }
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint > 0xffff) index++;
    const bytes = encoding?.kind === "table" ? characterBytes(String.fromCodePoint(codePoint), encoding) : null;
    length += bytes?.length ?? utf8Length(codePoint);
  }
  return length;
}

// Bytes decode to no character in ASCII-8BIT or US-ASCII, so any there came in a string, which Ruby would get as UTF-8.
function spellsAsUtf8(encoding: Encoding | null): boolean {
  return encoding?.kind === "utf8" || encoding?.kind === "bytes";
}

function characterBytes(character: string, encoding: Encoding | null): string | null {
  return encoding?.kind === "table" ? codePageOf(encoding).encodeCharacter(character) : null;
}

function utf8Length(codePoint: number): number {
  if (isRawByte(codePoint)) return 1;
  return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}
