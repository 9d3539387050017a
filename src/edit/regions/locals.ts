// The locals that a statement sees, found without a look into the blocks and methods beside it.
import { isBlock, isDefinition, isNamedParameter, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { capturedLocals } from "../../ast/scopes/captures.js";
import { childNodes, pushChildNodes } from "../../ast/walk.js";

/** A node that declares a local, or assigns to one that is there. */
export interface LocalDeclaration {
  readonly name: string;
  readonly node: Node;
}

const WORD = /[\w\x80-\uffff]+/g;

/** Those of one scope. */
export class Locals {
  /** By name, the offset from which each is a local. */
  private offsets: Map<string, number> | null = null;

  constructor(
    private readonly code: readonly Node[],
    /** Those around a block. */
    private readonly outer: Locals | null,
    /** The scope is the program's, or a block's that sees it. */
    readonly seesProgram: boolean = outer?.seesProgram ?? true,
  ) {}

  static ofScope(scope: NodeIn<"block" | "definition">, outer: Locals): Locals {
    const code = childNodes(scope).filter((child) => isInside(child, scope));
    return isBlock(scope) ? new Locals(code, outer) : new Locals(code, null, false);
  }

  /** The words of a text that are locals at an offset of the source. */
  namesIn(text: string, offset: number): string[] {
    return this.isEmpty() ? [] : (text.match(WORD) ?? []).filter((word) => this.has(word, offset));
  }

  private isEmpty(): boolean {
    return this.own().size === 0 && (this.outer?.isEmpty() ?? true);
  }

  private has(name: string, offset: number): boolean {
    return (this.own().get(name) ?? Infinity) < offset || (this.outer?.has(name, offset) ?? false);
  }

  private own(): ReadonlyMap<string, number> {
    if (this.offsets !== null) return this.offsets;
    const offsets = new Map<string, number>();
    for (const { name, node } of declarationsIn(this.code)) {
      // `/(?<a>.)/ =~ b` assigns after its right side.
      const offset = node.type === "match_with_lvasgn" ? node.end : node.start;
      offsets.set(name, Math.min(offset, offsets.get(name) ?? offset));
    }
    return (this.offsets = offsets);
  }
}

/** Without those of inner scopes. */
export function declarationsIn(code: readonly Node[]): LocalDeclaration[] {
  const declarations: LocalDeclaration[] = [];
  const pending = [...code];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isBlock(node)) {
      pending.push(node.call);
    } else if (isDefinition(node)) {
      for (const child of childNodes(node)) if (!isInside(child, node)) pending.push(child);
    } else {
      if (node.type === "match_with_lvasgn")
        for (const name of capturedLocals(node.regexp)) declarations.push({ name, node });
      else if ((node.type === "lvasgn" || node.type === "match_var" || isNamedParameter(node)) && node.name !== null)
        declarations.push({ name: node.name, node });
      pushChildNodes(node, pending);
    }
  }
  return declarations;
}

function isInside(child: Node, scope: NodeIn<"block" | "definition">): boolean {
  return child === scope.body || ("params" in scope && child === scope.params);
}
