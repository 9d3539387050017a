import { fromByteString, toByteString } from "./bytes.js";

/** A code page's table. Both directions work on one character; bytes travel as a string with one byte per unit. */
export interface Charset {
  decode(bytes: string): string;
  /** Anything at all for a character that the table lacks: the caller checks by decoding. */
  encode(character: string): string;
}

/** The part of iconv-lite that is used. */
export interface CharsetLibrary {
  encodingExists(label: string): boolean;
  decode(bytes: Uint8Array, label: string, options: { stripBOM: boolean }): string;
  encode(text: string, label: string): Uint8Array;
}

let loadLibrary: () => CharsetLibrary | null = () => null;

/** Node's entry points call this. `load` runs when a source first has a character in a legacy encoding. */
export function useCharsetLibrary(load: () => CharsetLibrary | null): void {
  loadLibrary = load;
}

export function findCharset(label: string, shape: RegExp): Charset | null {
  const library = loadLibrary();
  return library === null ? platformCharset(label, shape) : libraryCharset(library, label);
}

/**
 * A table with other characters for some codes. `corrections` lists runs in hexadecimal: `a1c1:301c,2016-2018,0` gives
 * code points to the five codes from A1 C1, where 0 is no character.
 */
export function corrected(base: Charset, corrections: string): Charset {
  const characters = new Map<string, string>();
  for (const [, start, ranges] of corrections.matchAll(/(\w+):(\S+)/g)) {
    let code = parseInt(start, 16);
    for (const range of ranges.split(",")) {
      const [first, last = first] = range.split("-").map((digits) => parseInt(digits, 16));
      for (let codePoint = first; codePoint <= last; codePoint++) {
        characters.set(bytesOfCode(code++), codePoint === 0 ? "" : String.fromCodePoint(codePoint));
      }
    }
  }
  const codes = new Map(Array.from(characters, ([bytes, character]) => [character, bytes]));
  return {
    decode: (bytes) => characters.get(bytes) ?? base.decode(bytes),
    encode: (character) => codes.get(character) ?? base.encode(character),
  };
}

function bytesOfCode(code: number): string {
  return code.toString(16).replace(/../g, (digits) => String.fromCharCode(parseInt(digits, 16)));
}

function libraryCharset(library: CharsetLibrary, label: string): Charset | null {
  if (!library.encodingExists(label)) return null;
  return {
    decode: (bytes) => library.decode(fromByteString(bytes), label, { stripBOM: false }),
    encode: (character) => toByteString(library.encode(character, label)),
  };
}

// Browsers decode legacy encodings but cannot encode them, so the inverse table is made by decoding every character.
function platformCharset(label: string, shape: RegExp): Charset | null {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label);
  } catch {
    return null;
  }
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
  const decode = (bytes: string): string => decoder.decode(fromByteString(bytes), { stream: true }) + decoder.decode();
  const inverse = new Map<string, string>();
  for (const bytes of shortCharacters(shape)) {
    const character = decode(bytes);
    const earlier = inverse.get(character);
    if (earlier === undefined || (label === "shift_jis" && NEC_DUPLICATE.test(earlier))) inverse.set(character, bytes);
  }
  return { decode, encode: (character) => inverse.get(character) ?? "" };
}

/** Windows writes IBM's codes for the characters that these rows repeat. */
const NEC_DUPLICATE = /^[\xed\xee]/;
const EUC_JP_THIRD_SET = "\x8f";

function* shortCharacters(shape: RegExp): Generator<string> {
  const whole = new RegExp(`^(?:${shape.source})$`);
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (whole.test(String.fromCharCode(lead))) yield String.fromCharCode(lead);
    for (let trail = 0x40; trail <= 0xff; trail++) {
      const pair = String.fromCharCode(lead, trail);
      if (whole.test(pair)) yield pair;
    }
  }
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const triple = EUC_JP_THIRD_SET + String.fromCharCode(lead, trail);
      if (whole.test(triple)) yield triple;
    }
  }
}
