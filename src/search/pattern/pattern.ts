import type { Node } from "../../ast/nodes.js";
import { patternError } from "../error.js";
import { type Hole, holeText, Snippet, type SnippetOptions } from "./snippet.js";

/** Narrows captures by their text: `{ NAME: /^find_by_/ }`. */
export type CaptureFilters = Readonly<Record<string, RegExp | string>>;

export class Pattern extends Snippet {
  /** The one node to look for, or null for a run of statements. */
  readonly root: Node | null;
  readonly filters = new Map<string, RegExp>();
  /** The first hole of each name. */
  readonly captures = new Map<string, Hole>();
  /** For each sequence, the names before it that come again from there on: they decide whether the rest can match. */
  readonly openNames = new Map<Hole, readonly string[]>();
  readonly repeatedNames = new Set<string>();

  constructor(text: string, filters: CaptureFilters, options: SnippetOptions) {
    super(text, "pattern", options);
    const statements = this.statements.nodes;
    if (statements.every((statement) => this.holeOf(statement)?.isSequence)) {
      this.refuse(statements.length === 0 ? "the pattern is empty" : "a pattern needs more than `$$$`");
    }
    this.root = statements.length === 1 ? this.ungrouped(statements[0]) : null;
    for (const hole of this.holes) this.admit(hole);
    this.findOpenNames();
    for (const [name, filter] of Object.entries(filters)) this.addFilter(name.replace(/^\$+/, ""), filter);
  }

  private admit(hole: Hole): void {
    if (hole.isSequence && hole.list === null) {
      const places = "arguments, elements, pairs, parameters or statements";
      this.refuse(`\`${holeText(this, hole)}\` stands only among ${places}; one \`$\` matches one node`, hole);
    }
    if (hole.name === null) return;
    const first = this.captures.get(hole.name);
    if (first === undefined) return void this.captures.set(hole.name, hole);
    this.repeatedNames.add(hole.name);
    if (first.isSequence !== hole.isSequence)
      this.refuse(`this name is also used as \`${holeText(this, first)}\``, hole);
  }

  private findOpenNames(): void {
    const later = new Set<string>();
    for (const hole of this.holes.toReversed()) {
      if (hole.name !== null && this.repeatedNames.has(hole.name)) later.add(hole.name);
      if (hole.name !== null && this.captures.get(hole.name) === hole) later.delete(hole.name);
      if (hole.isSequence) this.openNames.set(hole, [...later]);
    }
  }

  private addFilter(name: string, filter: RegExp | string): void {
    if (!this.captures.has(name)) this.refuse(`\`where\` names \`${name}\`, which the pattern does not capture`);
    try {
      const { source, flags } = new RegExp(filter);
      // With these flags a test would start where the last one ended.
      this.filters.set(name, new RegExp(source, flags.replace(/[gy]/g, "")));
    } catch (error) {
      this.refuse(`\`where\` for \`${name}\`: ${(error as Error).message}`, this.captures.get(name));
    }
  }

  private refuse(message: string, hole?: Hole): never {
    const { source } = this.parsed;
    throw patternError(source, "invalid-pattern", message, hole ?? { start: 0, end: source.text.length });
  }
}
