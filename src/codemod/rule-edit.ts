// A match and its replacement, as an edit.
import type { NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { type Run, runOfNode } from "../ast/shape.js";
import type { Attempt } from "../edit/draft.js";
import type { Drafter, Proposal, Replacer } from "../edit/drafter.js";
import type { Task } from "../edit/task.js";
import type { Found } from "../search/pattern/binding.js";
import type { Source } from "../source/source.js";
import { canEncode } from "../source/transcode.js";
import { Instance } from "./instantiate.js";
import { withOpenedBodies } from "./open-bodies.js";
import { outerBlockOf, takerOf } from "./outer-block.js";
import type { Replacement } from "./replacement.js";
import type { CompiledRule } from "./rule.js";

export class RuleEdit implements Replacer {
  readonly start: number;
  readonly end: number;
  /** The match, or the whole block if that has to move to another call. */
  readonly old: Run;
  private readonly block: NodeIn<"block"> | null;

  constructor(
    readonly rule: CompiledRule,
    readonly found: Found,
    readonly replacement: Replacement,
    readonly keepsStyle: boolean = rule.keepsStyle,
  ) {
    this.block = outerBlockOf(found);
    const taker = this.block && takerOf(this.block, replacement);
    const movesBlock = this.block !== null && taker !== null && taker !== replacement.parsed.ast;
    this.old = movesBlock ? runOfNode(this.block as Node, null) : found;
    this.start = this.old.start;
    this.end = this.old.end;
  }

  /** Why no text for it is worth a try, or null. */
  objectionIn({ encoding }: Source): string | null {
    if (!canEncode(this.replacement.document.text, encoding))
      return `the replacement has a character that ${encoding} lacks`;
    const losesBlock = this.block !== null && takerOf(this.block, this.replacement) === null;
    return losesBlock
      ? "the call has a block, which would not stay with it: the replacement has no call to take it"
      : null;
  }

  draft(drafter: Drafter, { keepsStyle }: Attempt): Task<Proposal> {
    const { found, block, old } = this;
    const replacement = keepsStyle ? withOpenedBodies(this.replacement, found, drafter.source) : this.replacement;
    const taker = block !== null && old !== found ? takerOf(block, replacement) : null;
    return new Instance(this, found, replacement, drafter, keepsStyle, taker && { taker, block: old }).draft();
  }
}
