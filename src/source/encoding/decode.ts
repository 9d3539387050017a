import { decodeUtf8, encodeUtf8 } from "./bytes.js";
import type { SourceErrorCode } from "../codes.js";
import type { Diagnostic } from "../diagnostic.js";
import { type DeclaredEncoding, findEncodingComment } from "./comment.js";
import { type Encoding, findEncoding, UTF_8 } from "./encodings.js";
import { MAX_SOURCE_BYTES } from "../limits.js";
import { printable } from "../printable.js";
import type { Range } from "../range.js";
import { Source } from "../source.js";
import { decodeBytes } from "./transcode.js";
import { hex } from "../support/hex.js";

/** Gives the text of a whole source, or nothing to leave it to the built-in tables. */
export type Decoder = (bytes: Uint8Array, encoding: string) => string | null | undefined;

export interface SourceOptions {
  /** The name used in messages and for `__FILE__`. */
  readonly path?: string;
  /** The number of the first line. */
  readonly line?: number;
  /** The encoding of a source that has no encoding comment. */
  readonly encoding?: string;
  /** Asked first for bytes in any encoding but UTF-8, also one that Ruby does not know. */
  readonly decoder?: Decoder;
}

export interface DecodedSource {
  readonly source: Source;
  /** Why the input cannot be read as Ruby at all. With a problem, nothing is parsed. */
  readonly problem: Diagnostic | null;
}

const AT_START: Range = { start: 0, end: 0 };
const EMACS_LINE_END_SUFFIX = /-(?:unix|dos|mac)$/i;
/** Ruby takes these from the machine that runs the program, for which the option `encoding` stands here. */
const ENVIRONMENT_ENCODING = /^(?:locale|external|filesystem)$/i;

const TOO_LARGE = `the source is larger than ${MAX_SOURCE_BYTES / 2 ** 20} MB, the most that is read; split it`;

/** `encodingOf` finds the comment that names the encoding. */
export function decodeSource(
  input: string | Uint8Array,
  options: SourceOptions,
  encodingOf: (text: string) => DeclaredEncoding | null = findEncodingComment,
): DecodedSource {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("the source must be a string or a Uint8Array");
  }
  if (input.length > MAX_SOURCE_BYTES) return refused("", options, "source-too-large", TOO_LARGE, AT_START);
  const wide = typeof input === "string" ? null : wideEncodingOf(input);
  if (wide !== null) {
    const message = `the source is saved as ${wide}, which Ruby cannot read; save it as UTF-8`;
    return refused("", options, "incompatible-encoding", message, AT_START);
  }
  // The comment is ASCII in every encoding that Ruby allows, so a first reading as UTF-8 finds it.
  const text = typeof input === "string" ? input : decodeUtf8(input);
  const declared = encodingOf(text) ?? declaredByOption(options);
  return declared === null ? accepted(text, UTF_8.name, options) : decodeDeclared(input, text, declared, options);
}

function declaredByOption({ encoding }: SourceOptions): DeclaredEncoding | null {
  return encoding === undefined ? null : { name: encoding, ...AT_START };
}

function decodeDeclared(
  input: string | Uint8Array,
  asUtf8: string,
  declared: DeclaredEncoding,
  options: SourceOptions,
): DecodedSource {
  const encoding = resolveName(declared.name, options);
  const name = encoding?.name ?? declared.name;
  if (encoding?.kind === "utf8") return accepted(asUtf8, name, options);
  try {
    const custom = typeof input === "string" ? null : options.decoder?.(input, name);
    if (typeof custom === "string") return accepted(custom, name, options);
  } catch (error) {
    const message = `the decoder could not read the source as ${name}: ${error instanceof Error ? error.message : String(error)}`;
    return refused(asUtf8, options, "decoder-failed", printable(message), declared);
  }
  if (encoding === null) {
    const message = `unknown encoding "${printable(name)}"; use one of Ruby's names, such as UTF-8 or Windows-1252`;
    return refused(asUtf8, options, "unknown-encoding", message, declared);
  }
  if (encoding.kind === "incompatible") {
    const message = `Ruby cannot read source in ${name}, which is not ASCII-compatible; save and declare it as UTF-8`;
    return refused(asUtf8, options, "incompatible-encoding", message, declared);
  }
  return accepted(typeof input === "string" ? input : decodeBytes(input, encoding), name, options);
}

function resolveName(name: string, { encoding = UTF_8.name }: SourceOptions): Encoding | null {
  // Emacs writes its line-end style after the name, so `utf-8-mac` is plain UTF-8 here although it is also an alias.
  const bare = name.replace(EMACS_LINE_END_SUFFIX, "");
  if (ENVIRONMENT_ENCODING.test(bare)) return resolveName(encoding, {});
  return findEncoding(bare) ?? findEncoding(name);
}

const WIDE_SAMPLE_BYTES = 16;

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte. Ruby would stop silently at the first. */
function wideEncodingOf(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "UTF-32" : "UTF-16";
  if (first === 0xfe && second === 0xff) return "UTF-16";
  if ((first !== 0 && second !== 0) || bytes.length < 4 || bytes.length % 2 !== 0) return null;
  if (third === 0xfe && fourth === 0xff) return "UTF-32";
  const zeros = Array.from(bytes.subarray(0, WIDE_SAMPLE_BYTES), (byte) => (byte === 0 ? "0" : "x")).join("");
  if (/^(?:x0x0|0x0x)(?:x0|0x|xx)*$/.test(zeros)) return "UTF-16";
  return /^(?:x000){2,}$|^(?:000x){2,}$/.test(zeros) ? "UTF-32" : null;
}

function accepted(text: string, encoding: string, { path, line }: SourceOptions): DecodedSource {
  return { source: new Source(text, path, encoding, line), problem: null };
}

function refused(
  text: string,
  options: SourceOptions,
  code: SourceErrorCode,
  message: string,
  range: Range,
): DecodedSource {
  const { source } = accepted(text, UTF_8.name, options);
  return { source, problem: { severity: "error", code, message, start: range.start, end: range.end } };
}

/** Cause and cure for the invalid byte at `offset`, which stands outside a comment. */
export function invalidByteMessage({ text, encoding }: Source, offset: number): string {
  const [character] = text.slice(offset, offset + 2);
  const byte = hex(encodeUtf8(character)[0], 2);
  const cure = 'save the file as UTF-8, or name its real encoding in a first line such as "# encoding: Windows-1252"';
  return `byte 0x${byte} is not valid ${encoding}; ${cure}`;
}
