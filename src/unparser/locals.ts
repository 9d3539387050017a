import type { NodeOf } from "../ast/node.js";
import { isNumberedParameter } from "../lexer/scope.js";
import { refuse } from "./error.js";

type ImplicitBlock = NodeOf<"numblock" | "itblock">;

interface Frame {
  readonly outer: Frame | null;
  /** A block sees the locals of the frame around it. */
  readonly isBlock: boolean;
  /** The block, if its parameters are `it` or `_1`. */
  readonly implicit: ImplicitBlock | null;
  readsLastParameter: boolean;
  /** Null until it has one, as many never do. */
  names: Set<string> | null;
}

function newFrame(outer: Frame | null, isBlock: boolean, implicit: ImplicitBlock | null): Frame {
  return { outer, isBlock, implicit, readsLastParameter: false, names: null };
}

/** The locals that Ruby will know, when it reads the output, at the place that is being printed. */
export class Locals {
  /** The `lvar` nodes that were printed where their name is no local. */
  readonly undeclaredReads = new Set<NodeOf<"lvar">>();
  /** Those of every scope so far. */
  readonly declaredNames: string[] = [];
  private frame = newFrame(null, false, null);

  constructor(
    outerNames: readonly string[],
    /** Names that are read but never assigned before: locals of some code around the tree. */
    private readonly assumed: ReadonlySet<string> | null,
  ) {
    for (const name of outerNames) this.declare(name);
  }

  /** For the parameters and body of a method, or the body of a class. */
  enterDefinition(): void {
    this.frame = newFrame(this.frame, false, null);
  }

  enterBlock(node: NodeOf<"block"> | ImplicitBlock): void {
    const implicit = node.type === "block" ? null : node;
    for (let outer = this.frame; node.type === "numblock" && outer.isBlock; outer = outer.outer as Frame) {
      if (outer.implicit?.type === "numblock") refuse(node, "numbered parameters cannot be used in two nested blocks");
    }
    this.frame = newFrame(this.frame, true, implicit);
  }

  leave(): void {
    const { outer, implicit, readsLastParameter } = this.frame;
    // Only its use declares `it` or `_2`, so a block that does not use it cannot have it.
    if (implicit !== null && !readsLastParameter)
      refuse(implicit, `the block has the parameter \`${lastParameterOf(implicit)}\`, but never reads it`);
    this.frame = outer as Frame;
  }

  declare(name: string): void {
    (this.frame.names ??= new Set()).add(name);
    this.declaredNames.push(name);
  }

  read(node: NodeOf<"lvar">): void {
    const { name } = node;
    const owner = this.ownerOf(name);
    if (owner === null) this.undeclaredReads.add(node);
    else if (owner.implicit !== null && name === lastParameterOf(owner.implicit) && !owner.names?.has(name))
      owner.readsLastParameter = true;
  }

  /** Would a call by this bare name be read as a local? */
  isShadowed(name: string): boolean {
    return this.ownerOf(name) !== null || this.assumed?.has(name) || isNumberedParameter(name);
  }

  undeclaredNames(): Set<string> {
    return new Set(Array.from(this.undeclaredReads, ({ name }) => name));
  }

  private ownerOf(name: string): Frame | null {
    for (let frame = this.frame; ; frame = frame.outer as Frame) {
      const { names, implicit } = frame;
      if (names !== null && names.has(name)) return frame;
      if (implicit?.type === "numblock" && isNumberedParameter(name) && Number(name[1]) <= implicit.count) return frame;
      // Each block has its own `it`.
      if (implicit?.type === "itblock" && name === "it" && frame === this.frame) return frame;
      if (!frame.isBlock) return null;
    }
  }
}

function lastParameterOf(block: ImplicitBlock): string {
  return block.type === "itblock" ? block.name : `_${block.count}`;
}
