import type { Node } from "../../ast/nodes.js";
import { pushChildNodes } from "../../ast/walk.js";
import { Excerpt } from "../../source/excerpt.js";
import type { Source } from "../../source/source.js";
import { inChunks } from "../text/chunks.js";
import { rangesOf } from "../fields.js";
import { type Painters, PLAIN } from "./painters.js";
import { headline } from "./tree.js";
import { outermostFirst } from "../../source/range.js";

/** For each node, parents first, its source lines with each range of its `loc` underlined and named. */
export function locationViewChunks(root: Node | null, source: Source, paint: Painters = PLAIN): Iterable<string> {
  return root === null ? [] : inChunks(new LocationView(source, paint).paragraphs(root));
}

class LocationView {
  private readonly gutterWidth: number;
  /** Neighbouring nodes mostly share a line. */
  private lastExcerpt: Excerpt | null = null;

  constructor(
    private readonly source: Source,
    private readonly paint: Painters,
  ) {
    const lineNumbers = [0, source.text.trimEnd().length].map((offset) => String(source.position(offset).line));
    this.gutterWidth = Math.max(...lineNumbers.map((number) => number.length));
  }

  *paragraphs(root: Node): Generator<string, void> {
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      yield (node === root ? "" : "\n") + this.paragraph(node);
      pushChildNodes(node, pending);
    }
  }

  private paragraph(node: Node): string {
    const { source, paint } = this;
    const ranges = rangesOf(node).sort(([, first], [, second]) => outermostFirst(first, second));
    let text = `${headline(node, source, paint)}\n`;
    let shown: Excerpt | null = null;
    for (const [index, [name, range]] of ranges.entries()) {
      const excerpt = this.excerptAt(range.start);
      if (excerpt !== shown) text += this.row(String(source.position(range.start).line), excerpt.text);
      shown = excerpt;
      const { indent, width } = excerpt.underline(range);
      const goesOn = source.text.slice(excerpt.shown.end, range.end).search(/[^\r\n]/) !== -1;
      const mark = range.start === range.end ? "^" : "~".repeat(width) + (goesOn ? "..." : "");
      text += this.row("", " ".repeat(indent) + paint.ranges[index % paint.ranges.length](`${mark} ${name}`));
    }
    return text;
  }

  private excerptAt(offset: number): Excerpt {
    const last = this.lastExcerpt;
    if (last !== null && offset >= last.shown.start && offset < last.shown.end) return last;
    const excerpt = new Excerpt(this.source, offset);
    const isSame = last !== null && excerpt.shown.start === last.shown.start && excerpt.shown.end === last.shown.end;
    return isSame ? last : (this.lastExcerpt = excerpt);
  }

  private row(gutter: string, text: string): string {
    return `${this.paint.position(`${gutter.padStart(this.gutterWidth)} |`)} ${text}\n`;
  }
}
