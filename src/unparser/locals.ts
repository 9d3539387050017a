import { buildNode, originOf } from "../ast/build.js";
import { capturedLocals } from "../ast/scopes/captures.js";
import type { Node } from "../ast/nodes.js";
import type { Scope, ScopeAnalysis } from "../ast/scopes/types.js";
import { analyzeScopes, hasModifierForm } from "../ast/scopes/analyze.js";
import { transform } from "../ast/update.js";
import { childNodes } from "../ast/walk.js";
import { isNumberedParameter } from "../lexer/scope.js";
import type { DirectiveLines } from "./directive-lines.js";
import { refuse } from "./error.js";
import { modifiedBody, prefersModifier } from "./style.js";

/**
 * What the locals of a tree demand of its text. A name is a local only after its first assignment in the text, so
 * `a = 1 if a` must stay a modifier, and `p(a) if a = 1` must not become one.
 */
export class Locals {
  /** The tree to print: the given one, with a binding `form` wherever the order of two parts matters. */
  readonly root: Node;
  private readonly shadowedCalls: ReadonlySet<Node>;
  private readonly modifiers = new Set<Node>();
  private readonly pinned = new Set<Node>();
  /** Names that are read but never assigned before: locals of some code around the tree. */
  private readonly assumed: ReadonlySet<string>;

  constructor(
    root: Node,
    scopes: readonly (readonly string[])[] | undefined,
    private readonly directives: DirectiveLines | null,
  ) {
    const options = { scopes, isModifier: (node: Node) => this.decideModifier(node) };
    let analysis = analyzeScopes(root, options);
    if (analysis.undeclaredReads.size > 0) {
      const reordered = this.reorder(root, analysis);
      if (reordered !== root) analysis = analyzeScopes((root = reordered), options);
    }
    this.root = root;
    this.shadowedCalls = analysis.shadowedCalls;
    this.assumed = namesOf(analysis.undeclaredReads);
    for (const scope of analysis.scopes) checkImplicitParameters(scope);
  }

  /** Is this `if`, `while` or `until` printed after its body? */
  isModifier(node: Node): boolean {
    return this.modifiers.has(node);
  }

  private decideModifier(node: Node): boolean {
    const isModifier =
      this.isPinned(node) || this.directives?.holdsModifier(node) ? hasModifierForm(node) : prefersModifier(node);
    if (isModifier) this.modifiers.add(node);
    return isModifier;
  }

  isPinned(node: Node): boolean {
    return this.pinned.size > 0 && this.pinned.has(node);
  }

  /** Would the bare name of this call be read as a local? */
  isShadowed(call: Node, name: string): boolean {
    const { shadowedCalls } = this;
    if ((shadowedCalls.size > 0 && shadowedCalls.has(call)) || (this.assumed.size > 0 && this.assumed.has(name))) {
      return true;
    }
    return isNumberedParameter(name);
  }

  /** Turns round each conditional whose first part reads, too early, a local that its second part assigns. */
  private reorder(root: Node, analysis: ScopeAnalysis): Node {
    const names = namesOf(analysis.undeclaredReads);
    if (!analysis.scopes.some(({ locals }) => locals.some(({ name }) => names.has(name)))) return root;
    const usages = new Map<Node, Usage>();
    const withNeededForm = (node: Node): Node => {
      const usage = usageOf(node, usages, names, analysis.undeclaredReads);
      const form = usage === null ? undefined : this.neededForm(node, usages);
      const settled = form === undefined ? node : buildNode(node.type, node.children, { ...originOf(node), form });
      if (form !== undefined) this.pinned.add(settled);
      if (usage !== null) usages.set(settled, usage);
      return settled;
    };
    return transform(root, withNeededForm) ?? root;
  }

  /** Undefined if the order can stay. */
  private neededForm(node: Node, usages: ReadonlyMap<Node, Usage>): string | null | undefined {
    if (node.type !== "if" && node.type !== "while" && node.type !== "until") return undefined;
    const dependsOn = (reader: Node | null, writer: Node | null): boolean => {
      const writes = writer && usages.get(writer)?.writes;
      return reader !== null && [...(usages.get(reader)?.earlyReads ?? [])].some((name) => writes?.has(name));
    };
    const body = modifiedBody(node);
    if (body !== null) {
      if (prefersModifier(node)) return dependsOn(body, node.condition) ? null : undefined;
      if (!dependsOn(node.condition, body)) return undefined;
      return node.type !== "if" ? "modifier" : body === node.ifTrue ? "ifModifier" : "unlessModifier";
    }
    if (node.type !== "if") return undefined;
    if (node.form === "unless") return dependsOn(node.ifFalse, node.ifTrue) ? null : undefined;
    return dependsOn(node.ifTrue, node.ifFalse) ? "unless" : undefined;
  }
}

function namesOf(reads: ReadonlySet<Node>): Set<string> {
  const names = new Set<string>();
  for (const read of reads) if (read.type === "lvar") names.add(read.name);
  return names;
}

/** What a subtree does with the names that are read too early, as the scope around it sees it. */
interface Usage {
  readonly earlyReads: Set<string>;
  readonly writes: Set<string>;
}

function usageOf(
  node: Node,
  usages: ReadonlyMap<Node, Usage>,
  names: ReadonlySet<string>,
  earlyReads: ReadonlySet<Node>,
): Usage | null {
  const usage: Usage = {
    earlyReads: new Set(node.type === "lvar" && earlyReads.has(node) ? [node.name] : []),
    writes: new Set(assignedNames(node).filter((name) => names.has(name))),
  };
  for (const child of childNodes(node)) {
    const inner = usages.get(child);
    const opened = inner && scopeOpenedFor(node, child);
    if (opened !== "closed") inner?.earlyReads.forEach((name) => usage.earlyReads.add(name));
    if (opened === null) inner?.writes.forEach((name) => usage.writes.add(name));
  }
  return usage.earlyReads.size + usage.writes.size > 0 ? usage : null;
}

function assignedNames(node: Node): string[] {
  if (node.type === "lvasgn" || node.type === "match_var") return [node.name];
  return node.type === "match_with_lvasgn" ? capturedLocals(node.regexp) : [];
}

function scopeOpenedFor(parent: Node, child: Node): "block" | "closed" | null {
  if ("call" in parent) return child === parent.call ? null : "block";
  if (!("body" in parent) || !("name" in parent || "definee" in parent)) return null;
  return child === parent.body || ("params" in parent && child === parent.params) ? "closed" : null;
}

/** Only its use declares `it` or `_2`, so a block that does not use it cannot have it. */
function checkImplicitParameters({ node, locals, parent }: Scope): void {
  if (node === null || (node.type !== "numblock" && node.type !== "itblock")) return;
  const last = locals.findLast(({ kind }) => kind === "implicit");
  if (last?.reads.length === 0) refuse(node, `the block has the parameter \`${last.name}\`, but never reads it`);
  for (let outer = parent; node.type === "numblock" && outer?.kind === "block"; outer = outer.parent) {
    if (outer.node?.type === "numblock") refuse(node, "numbered parameters cannot be used in two nested blocks");
  }
}
