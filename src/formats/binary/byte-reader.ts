import { StringTag } from "./layout.js";
import { TreeFormatError } from "../error.js";
import { MAX_STORED_NODES, TOO_MANY_NODES } from "../limits.js";
import { fromUnits } from "../../source/encoding/bytes.js";

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The inverse of `ByteWriter`. */
export class ByteReader {
  protected offset = 0;
  private readonly view: DataView;
  private readonly strings: string[] = [];

  constructor(protected readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  protected fail(reason: string, offset = this.offset): never {
    throw new TreeFormatError(reason, offset, null);
  }

  /** Passes `count` bytes and gives the offset of the first. */
  protected take(count: number): number {
    if (count > this.bytes.length - this.offset) this.fail("the data is cut short", this.bytes.length);
    return (this.offset += count) - count;
  }

  protected unsigned(): number {
    const start = this.offset;
    for (let value = 0, scale = 1; scale <= Number.MAX_SAFE_INTEGER; scale *= 0x80) {
      const byte = this.bytes[this.take(1)];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80 && value <= Number.MAX_SAFE_INTEGER) return value;
    }
    return this.fail("this number is too large", start);
  }

  protected signed(): number {
    const zigzag = this.unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  protected float(): number {
    return this.view.getFloat64(this.take(Float64Array.BYTES_PER_ELEMENT), true);
  }

  protected list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.unsigned(); count > 0; count--) {
      if (items.push(readItem()) > MAX_STORED_NODES) this.fail(TOO_MANY_NODES);
    }
    return items;
  }

  protected string(): string {
    const start = this.offset;
    return this.stringOrNil() ?? this.fail("expected a string, found nil", start);
  }

  protected stringOrNil(): string | null {
    const start = this.offset;
    const tag = this.unsigned();
    if (tag === StringTag.Nil) return null;
    if (tag >= StringTag.FirstRepeat) {
      return this.strings[tag - StringTag.FirstRepeat] ?? this.fail("this repeats a string that has not come", start);
    }
    const first = this.take(this.unsigned());
    const text = tag === StringTag.Utf8 ? this.utf8From(first) : this.utf16From(first);
    this.strings.push(text);
    return text;
  }

  private utf8From(first: number): string {
    try {
      return decoder.decode(this.bytes.subarray(first, this.offset));
    } catch {
      return this.fail("this string is not UTF-8", first);
    }
  }

  private utf16From(first: number): string {
    if ((this.offset - first) % 2 !== 0) this.fail("this string is not UTF-16", first);
    const units = Uint16Array.from({ length: (this.offset - first) / 2 }, (_, index) =>
      this.view.getUint16(first + 2 * index, true),
    );
    return fromUnits(units);
  }
}
