import type { Node } from "../../ast/nodes.js";
import type { Range } from "../../source/range.js";
import { patternError } from "../error.js";
import { type Hole, holeText, Snippet, type SnippetOptions } from "./snippet.js";

export class Pattern extends Snippet {
  /** The one node to look for, or null for a run of statements. */
  readonly root: Node | null;
  /** The first hole of each name. */
  readonly captures = new Map<string, Hole>();
  readonly repeatedNames = new Set<string>();

  constructor(text: string, path: string = "pattern", options: SnippetOptions = {}) {
    super(text, path, options);
    const statements = this.statements.nodes;
    if (statements.every((statement) => this.holeOf(statement)?.isSequence)) {
      this.refuse(statements.length === 0 ? "the pattern is empty" : "a pattern needs more than `$$$`");
    }
    if (options.pieces && statements.length > 1)
      this.refuse(
        "a pattern is one pair or clause; for several, write the call or statement around them",
        statements[1],
      );
    this.root = statements.length === 1 ? this.ungrouped(statements[0]) : null;
    for (const hole of this.holes) this.admit(hole);
  }

  private admit(hole: Hole): void {
    if (hole.isSequence && hole.list === null && !hole.isReceiver) {
      const places = "arguments, elements, pairs, parameters or statements, or before the `.` of a call";
      this.refuse(`\`${holeText(hole)}\` stands only among ${places}; one \`$\` matches one node`, hole);
    }
    if (hole.name === null) return;
    const first = this.captures.get(hole.name);
    if (first === undefined) return void this.captures.set(hole.name, hole);
    this.repeatedNames.add(hole.name);
    if (first.isSequence !== hole.isSequence) this.refuse(`this name is also used as \`${holeText(first)}\``, hole);
  }

  private refuse(message: string, place?: Range): never {
    const { source } = this.parsed;
    throw patternError(source, "invalid-pattern", message, place ?? { start: 0, end: source.text.length });
  }
}
