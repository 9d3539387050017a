import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { hasModifierForm } from "../ast/scopes/analyze.js";
import {
  DEFAULT_RUBY_VERSION,
  type EmitFlags,
  resolveEmitFlags,
  type AnyRubyVersion,
  versionNumber,
} from "../parser/options.js";
import type { Range } from "../source/range.js";
import type { CommentWriter } from "./comments.js";
import type { DirectiveLines } from "./directive-lines.js";
import { lacksFields, refuse } from "./error.js";
import type { Locals } from "./locals.js";
import { oldRequirementOf } from "./old-versions.js";
import type { UnparseOptions } from "./options.js";
import type { Output } from "./output.js";
import type { OrderedTree } from "./reorder.js";
import { prefersModifier } from "./style.js";

/** The state that the printing functions share. */
export class Printer {
  readonly ruby: AnyRubyVersion;
  readonly version: number;
  readonly emit: EmitFlags;
  /** The encoding that the output is known to be read in, if any. */
  readonly sourceEncoding: string | null;
  /** The encoding, other than UTF-8, that some literal needs the output to be read in. */
  neededEncoding: string | null = null;
  /** The statement being printed, which alone may be a call without parentheses. */
  statement: Node | null = null;
  /** The call that must do without parentheses. */
  command: Node | null = null;
  /** The endless range that starts the chain of operators being printed, and needs no parentheses there. */
  leadingRange: Node | null = null;
  /** The method whose parameters or body are being printed. */
  method: NodeOf<"def" | "defs"> | null = null;
  /** In `while a.b { c }`, a `do` would belong to the loop. */
  doIsTaken = false;
  /** The pattern being printed is not inside text that must be one line. */
  patternMayBreak = false;
  /** The flip-flops and lone regexps that stand where they keep their meaning. */
  readonly conditions = new Set<Node>();
  /** The `a in b` tests that stand in the body of an `in` branch, outside any brackets. */
  readonly exposedMatches = new Set<Node>();
  /** The links of the call chains being printed, so that no chain allocates a list. */
  readonly links: Node[] = [];

  constructor(
    public out: Output,
    readonly tree: OrderedTree,
    readonly locals: Locals,
    readonly comments: CommentWriter | null,
    readonly directives: DirectiveLines | null,
    options: UnparseOptions,
  ) {
    this.ruby = options.ruby ?? DEFAULT_RUBY_VERSION;
    this.version = versionNumber(this.ruby);
    this.emit = resolveEmitFlags(options.emit);
    this.sourceEncoding = options.encoding ?? null;
  }

  /** Every node is entered before it is printed, and left after. */
  enter(node: Node): void {
    if (lacksFields(node)) refuse(node, "malformed node");
    if (this.version < 27) this.requireOldRuby(node);
    this.comments?.writeLeading(node);
    // No line may end between the name of a method and its `(`.
    if (this.directives !== null && node.type !== "args") this.reach(node.start);
  }

  /** What is printed next starts at this offset of the source. */
  reach(offset: number): void {
    if (!this.out.flat) this.directives?.enter(this.out, offset);
  }

  /** Is this an `if`, `while` or `until` that is printed after its body? */
  isModifier(node: Node): boolean {
    const keepsForm = this.tree.pinned.has(node) || this.directives?.holdsModifier(node);
    return keepsForm ? hasModifierForm(node) : prefersModifier(node);
  }

  /** Must this code be printed on one line, in the form that it had? */
  sharesLineWithDirective(code: Range): boolean {
    return this.directives?.holds(code) ?? false;
  }

  leave(node: Node): void {
    if (!this.out.flat) this.directives?.leave(this.out, node.end);
    this.comments?.writeTrailing(node);
  }

  requireRuby(ruby: AnyRubyVersion, node: Node, feature: string): void {
    if (this.version < versionNumber(ruby)) refuse(node, `${feature} needs Ruby ${ruby} (printing for ${this.ruby})`);
  }

  private requireOldRuby(node: Node): void {
    const requirement = oldRequirementOf(node);
    if (requirement !== undefined) this.requireRuby(requirement[0], node, requirement[1]);
  }
}
