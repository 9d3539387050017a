// A byte that is no character is held in a JavaScript string as the lone surrogate U+DC80 to U+DCFF.
// No decoder yields those for real text, so strings of any bytes survive unchanged.
const RAW_BYTE_BASE = 0xdc00;

/** The character for an ASCII byte, or the placeholder for any other. */
export function rawByte(byte: number): string {
  return String.fromCharCode(rawUnit(byte));
}

function rawUnit(byte: number): number {
  return byte < 0x80 ? byte : RAW_BYTE_BASE + byte;
}

export function isRawByte(codePoint: number): boolean {
  return codePoint >= RAW_BYTE_BASE + 0x80 && codePoint <= RAW_BYTE_BASE + 0xff;
}

export function rawByteValue(codePoint: number): number {
  return codePoint - RAW_BYTE_BASE;
}

export const BYTE_ORDER_MARK = "\ufeff";

const SURROGATE = /[\ud800-\udfff]/;
const RAW_BYTE = /[\udc80-\udcff]/u;

/** Paired or lone. Without the `u` flag, V8 answers at once for Latin-1 text. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

export function hasRawBytes(text: string): boolean {
  return hasSurrogates(text) && RAW_BYTE.test(text);
}

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

/** Decodes UTF-8, keeping a byte-order mark and every invalid byte. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeDamagedUtf8(bytes);
  }
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    const codePoint = length > 1 ? codePointOf(bytes, index, length) : rawUnit(bytes[index]);
    if (codePoint > 0xffff) units[count++] = 0xd800 + ((codePoint - 0x10000) >> 10);
    units[count++] = codePoint > 0xffff ? 0xdc00 + (codePoint & 0x3ff) : codePoint;
    index += Math.max(1, length);
  }
  return fromUnits(units.subarray(0, count));
}

function codePointOf(bytes: Uint8Array, index: number, length: number): number {
  let codePoint = bytes[index] & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) codePoint = (codePoint << 6) | (bytes[index + offset] & 0x3f);
  return codePoint;
}

/** Decodes ASCII-8BIT: every byte above 7F is a raw byte. */
export function decodeRaw(bytes: Uint8Array): string {
  return fromUnits(new Uint16Array(bytes).map(rawUnit));
}

/** The length of the well-formed UTF-8 sequence at `index`, or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[index + 1] >= lowest && bytes[index + 1] <= highest)) return 0;
  for (let offset = 2; offset < length; offset++) if ((bytes[index + offset] & 0xc0) !== 0x80) return 0;
  return length;
}

/** The inverse of `decodeUtf8`. */
export function encodeUtf8(text: string): Uint8Array {
  if (!hasRawBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const [, characters, raw] of text.matchAll(/([^\udc80-\udcff]{0,4096})([\udc80-\udcff]{0,4096})/gu)) {
    length += encoder.encodeInto(characters, bytes.subarray(length)).written;
    for (let index = 0; index < raw.length; index++) bytes[length++] = rawByteValue(raw.charCodeAt(index));
  }
  return bytes.subarray(0, length);
}

/** Raw bytes that together are UTF-8 become their characters. */
export function joinRawBytes(text: string): string {
  return decodeUtf8(encodeUtf8(text));
}

const UNITS_PER_CALL = 8192;

export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}

/** One byte per unit, so that regular expressions can read the bytes. */
export function toByteString(bytes: Uint8Array): string {
  return fromUnits(bytes);
}

export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
