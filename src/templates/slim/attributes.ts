// The attributes of an element: `a=b c="#{d}" *e`, bare or in one pair of brackets.
import { tagOf, type ViewBuilder } from "../indented/builder.js";
import { closerFor, endOf } from "../indented/scanning.js";
import { afterBlanks, isBlank } from "../lines.js";
import { readInterpolations } from "./interpolation.js";

const NAME = /[^\s\0"'<>/=()[\]{}]+/y;

/** Gives the offset after them. With `stop` they end there, and do not go on to another line. */
export function readAttributes(builder: ViewBuilder, offset: number, stop: number = Infinity): number {
  return new AttributeReader(builder, stop).readAll(offset);
}

class AttributeReader {
  private readonly text: string;
  /** Of the brackets around the attributes. */
  private closer: string | undefined;

  constructor(
    private readonly builder: ViewBuilder,
    private readonly stop: number,
  ) {
    this.text = builder.text;
  }

  private get limit(): number {
    return Math.min(this.builder.lineEnd, this.stop);
  }

  readAll(offset: number): number {
    const { text } = this;
    const opener = afterBlanks(text, offset, this.limit);
    this.closer = opener < this.limit ? closerFor(text[opener]) : undefined;
    if (this.closer !== undefined) offset = opener + 1;
    while (offset !== -1) {
      const start = afterBlanks(text, offset, this.limit);
      const end = start === this.limit ? start : this.readAttribute(start);
      if (end !== start) offset = end;
      else if (this.closer === undefined) return offset;
      else if (start === this.limit) offset = this.takeLine() ? start : this.refuseUnclosed(opener);
      else return text[start] === this.closer ? start + 1 : this.refuseAttribute(start);
    }
    return this.limit;
  }

  /** Gives its end: `start` if none is here, and -1 for a broken one. */
  private readAttribute(start: number): number {
    const { text, limit } = this;
    if (text[start] === "*" && start + 1 < limit && !isBlank(text.charCodeAt(start + 1)))
      return this.readCode(start, start + 1);
    const nameEnd = endOf(NAME, text, start, Infinity);
    if (nameEnd === -1) return start;
    const equals = afterBlanks(text, nameEnd, limit);
    // Only in brackets is a name alone an attribute, and not text.
    if (equals >= limit || text[equals] !== "=") return this.closer === undefined ? start : Math.min(nameEnd, limit);
    const value = afterBlanks(text, equals + (text[equals + 1] === "=" ? 2 : 1), limit);
    return text[value] === '"' || text[value] === "'" ? this.readQuoted(value) : this.readCode(equals, value);
  }

  /** A backslash escapes no quote, but one in braces does not count. */
  private readQuoted(quote: number): number {
    const { text } = this;
    for (let offset = quote + 1, depth = 0; offset < this.limit || this.takeLine(); offset++) {
      if (text[offset] === "{") depth++;
      else if (text[offset] === "}") depth--;
      else if (text[offset] === text[quote] && depth === 0) {
        readInterpolations(this.builder, quote + 1, offset);
        return offset + 1;
      }
    }
    return this.refuseUnclosed(quote);
  }

  /** Code ends at a blank outside brackets, even one in a string. It goes on after a last comma or backslash. */
  private readCode(start: number, codeStart: number): number {
    const { text, builder } = this;
    let [end, depth, opener] = [codeStart, 0, codeStart];
    for (; end < this.limit; end++) {
      const character = text[end];
      if (depth === 0 && (isBlank(text.charCodeAt(end)) || character === this.closer)) break;
      if ((character === "," || character === "\\") && afterBlanks(text, end + 1, this.limit) === this.limit) {
        if (this.takeLine()) end = afterBlanks(text, end + 1, this.limit) - 1;
      } else if (depth === 0) {
        if (closerFor(character) !== undefined) [depth, opener] = [1, end];
      } else if (character === text[opener]) depth++;
      else if (character === closerFor(text[opener])) depth--;
    }
    if (depth > 0) return this.refuseUnclosed(opener);
    if (end === codeStart) {
      builder.refuse("unexpected-token", "this attribute has no value", { start, end: start + 1 });
      return -1;
    }
    builder.addTag(tagOf("output", start, { start: codeStart, end }, end, text.startsWith("==", start)));
    return end;
  }

  private takeLine(): boolean {
    return this.stop === Infinity && this.builder.takeLine() !== undefined;
  }

  private refuseAttribute(start: number): number {
    this.builder.refuse("unexpected-token", `expected an attribute or \`${this.closer}\``, { start, end: start + 1 });
    return this.limit;
  }

  private refuseUnclosed(start: number): -1 {
    const opener = this.text[start];
    const message = `this \`${opener}\` has no closing \`${closerFor(opener) ?? opener}\``;
    this.builder.refuse("missing-closer", message, { start, end: start + 1 });
    return -1;
  }
}
