import type { Node } from "../ast/nodes.js";
import { walk } from "../ast/walk.js";
import { outermostFirst, type Range } from "../source/range.js";
import { patternError } from "./errors.js";
import { Layout } from "./layout.js";
import type { Pattern } from "./pattern.js";
import { type Hole, holeText, Snippet, type SnippetOptions } from "./snippet.js";

/** A piece of a token that is not printed as typed: a hole for a name, or the `\` of `\$NAME`. */
export interface Inset extends Range {
  readonly hole: Hole | null;
  /** A `symbol` has its colon before it. A `method` follows a dot, `def` or `alias`. */
  readonly use: "symbol" | "method" | "other";
}

/** A replacement, checked against its pattern. */
export class Template extends Snippet {
  readonly layout: Layout;
  /** In the order of the text. */
  readonly insets: Inset[];

  constructor(text: string, pattern: Pattern, options: SnippetOptions) {
    super(text, "replacement", options);
    for (const hole of this.holes) this.check(hole, pattern);
    this.layout = new Layout(this.parsed);
    this.insets = this.nodes.flatMap((node) => {
      const hole = this.nameHoleOf(node);
      return hole === null ? [] : { start: hole.start, end: hole.end, hole, use: this.useOfName(node) };
    });
    walk(this.parsed.ast, { gvar: (node) => this.noteEscape(node), gvasgn: (node) => this.noteEscape(node) });
    this.insets.sort(outermostFirst);
  }

  private useOfName(node: Node): Inset["use"] {
    if (node.type === "sym")
      return node.beginSpan !== null ? "symbol" : this.layout.text[node.end] === ":" ? "other" : "method";
    return node.type === "def" || node.type === "defs" || ("receiver" in node && node.receiver !== null)
      ? "method"
      : "other";
  }

  private noteEscape({ start }: Range): void {
    const backslash = [start, start - 1].find((offset) => this.layout.text.startsWith("\\$", offset));
    if (backslash !== undefined) this.insets.push({ start: backslash, end: backslash + 1, hole: null, use: "other" });
  }

  private check(hole: Hole, pattern: Pattern): void {
    const written = holeText(this, hole);
    const capture = hole.name === null ? undefined : pattern.captures.get(hole.name);
    let problem: string | null = null;
    if (capture === undefined) {
      const global = hole.isSequence ? "" : `; for the global variable, write \`\\${written}\``;
      problem = `${hole.name === null ? `\`${written}\` captures nothing` : `the pattern has no \`${written}\``}${global}`;
    } else if (capture.isSequence !== hole.isSequence) {
      problem = `the pattern has \`${holeText(pattern, capture)}\`, not \`${written}\``;
    } else if (hole.isSequence && hole.isName) {
      problem = `\`${written}\` cannot be a name`;
    }
    if (problem !== null) throw patternError(this.parsed.source, "unbound-metavariable", problem, hole);
  }
}
