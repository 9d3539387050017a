import { StringTag } from "./layout.js";

const encoder = new TextEncoder();
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const LONGEST_NUMBER = 8;

/** The primitives of the binary format. */
export class ByteWriter {
  private buffer = new Uint8Array(4096);
  private length = 0;
  private readonly stringIndexes = new Map<string, number>();

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  bytes(bytes: ArrayLike<number>): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** LEB128. */
  unsigned(value: number): void {
    this.reserve(LONGEST_NUMBER);
    for (; value >= 0x80; value = Math.floor(value / 0x80)) this.buffer[this.length++] = (value % 0x80) | 0x80;
    this.buffer[this.length++] = value;
  }

  /** Zigzag: 0, -1, 1, -2 are written as 0, 1, 2, 3. */
  signed(value: number): void {
    this.unsigned(value < 0 ? -2 * value - 1 : 2 * value);
  }

  float(value: number): void {
    this.reserve(Float64Array.BYTES_PER_ELEMENT);
    new DataView(this.buffer.buffer).setFloat64(this.length, value, true);
    this.length += Float64Array.BYTES_PER_ELEMENT;
  }

  string(text: string | null): void {
    if (text === null) return this.unsigned(StringTag.Nil);
    const index = this.stringIndexes.get(text);
    if (index !== undefined) return this.unsigned(StringTag.FirstRepeat + index);
    this.stringIndexes.set(text, this.stringIndexes.size);
    const isUtf16 = LONE_SURROGATE.test(text);
    const bytes = isUtf16 ? encodeUtf16(text) : encoder.encode(text);
    this.unsigned(isUtf16 ? StringTag.Utf16 : StringTag.Utf8);
    this.unsigned(bytes.length);
    this.bytes(bytes);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

function encodeUtf16(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}
