import type { Node } from "../nodes.js";

/** Only a `block` sees the locals of the scope around it. A lambda is a block, and `defs` a `def`. */
export type ScopeKind = "top" | "class" | "module" | "sclass" | "def" | "block";

/** A region with local variables of its own: the program, a definition or a block. */
export interface Scope {
  readonly kind: ScopeKind;
  /** The node that opens the scope. Null for the top one. */
  readonly node: Node | null;
  readonly parent: Scope | null;
  /** In the order of their declarations. */
  readonly locals: readonly Local[];
}

/** `outer` comes from the option `scopes`; `implicit` is `it` or `_1` to `_9`. */
export type LocalKind = "outer" | "parameter" | "implicit" | "variable";

/** A local variable or a parameter, with its uses. */
export interface Local {
  readonly name: string;
  readonly kind: LocalKind;
  readonly scope: Scope;
  /** A parameter, `lvasgn`, `match_var`, `match_with_lvasgn`, `numblock` or `itblock`. Null for an outer local. */
  readonly declaration: Node | null;
  /** The nodes that give it a value, from the declaration on. */
  readonly writes: readonly Node[];
  /** Its `lvar` nodes, and each `lvasgn` that is the target of an operator assignment. */
  readonly reads: readonly Node[];
}

/** The options of `analyzeScopes`. */
export interface ScopeOptions {
  /** @internal Definitions to leave out. No local of theirs is seen from outside. */
  readonly skippedMethods?: ReadonlySet<Node>;
  /** The locals of the scopes around the tree, outermost first. */
  readonly scopes?: readonly (readonly string[])[];
  /**
   * Is this `if`, `while` or `until` written after its body? The order decides what `p(a) if a = 1` means.
   * By default the node's `form` tells.
   */
  readonly isModifier?: (node: Node) => boolean;
}

/** What `analyzeScopes` gives. */
export interface ScopeAnalysis {
  /** In source order. The first is the top scope. */
  readonly scopes: readonly Scope[];
  /** The calls without a receiver that have the name of a local: a bare `a` in their place would read the local. */
  readonly shadowedCalls: ReadonlySet<Node>;
  /** The `lvar` nodes whose name is not a local where they stand. A parsed tree has none. */
  readonly undeclaredReads: ReadonlySet<Node>;
  /** The scope that a node of the tree stands in. */
  scopeAt(node: Node): Scope;
  /** The local that `name` means just before a node of the tree, in source order, or null. */
  localAt(node: Node, name: string): Local | null;
}
