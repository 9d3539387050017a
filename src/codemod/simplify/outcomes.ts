// What is known of the nodes that a rule changed, and of those around them.
import { anyOf, isJump, isLogical, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { nodesOf, type Run, runOfNode, soleNodeOf } from "../../ast/shape.js";
import { ungrouped } from "../../ast/spelling.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Range } from "../../source/range.js";
import type { Code } from "../composed-edit.js";
import { negatedBy } from "./uses.js";

/** An expression that is always true or always false, such as `a || true`. */
export interface Constant {
  readonly truth: boolean;
  /** Its value is `true` or `false` itself. */
  readonly isBoolean?: boolean;
  /** Statements that do all else that it does: here `a`. */
  readonly effects: readonly Code[];
}

export interface Outcome {
  /** The statements that take its place. With null it stays, but for the changes inside it. */
  readonly statements: readonly Code[] | null;
  readonly constant: Constant | null;
  /** No code after it runs. */
  readonly jumps: boolean;
  /** The code in it that can no longer run. */
  readonly dead: readonly Range[];
}

export const UNKNOWN: Outcome = { statements: null, constant: null, jumps: false, dead: [] };

const isTruthy = anyOf("true", "sym", "str", ...GROUPS.numeric);
const isPlainValue = anyOf(...GROUPS.variable, ...GROUPS.pseudoVariable, ...GROUPS.numeric, "str", "sym", "cbase");
/** These are taken to do nothing but answer with `true` or `false`. */
const QUESTIONS: ReadonlySet<string> = new Set(["!", "==", "!=", "nil?", "is_a?", "kind_of?"]);

/** Null unless the node is a literal. */
export function truthOfLiteral(node: Node): boolean | null {
  return node.type === "false" || node.type === "nil" ? false : isTruthy(node) ? true : null;
}

export function alwaysJumps(node: Node): boolean {
  return isJump(node) || (node.type === "send" && node.receiver === null && node.methodName === "raise");
}

export class Outcomes {
  readonly byNode = new Map<Node, Outcome>();

  constructor(
    readonly tree: SearchedTree,
    /** The nodes that a rule replaces. Their own parts say nothing. */
    private readonly replaced: ReadonlySet<Node>,
  ) {}

  codeOf(node: Node): Code {
    return [runOfNode(node, this.tree.parentOf(node))];
  }

  isGone(node: Node): boolean {
    return this.byNode.get(node)?.statements?.length === 0;
  }

  /** Only of what the rule made constant. */
  constantOf(node: Node): Constant | null {
    return this.byNode.get(node)?.constant ?? null;
  }

  /** Also of a literal that was there before. */
  anyConstantOf(node: Node): Constant | null {
    const truth = this.replaced.has(node) ? null : truthOfLiteral(ungrouped(node));
    return this.constantOf(node) ?? (truth === null ? null : { truth, effects: [] });
  }

  /** Is its value `true` or `false`? */
  isBoolean(whole: Node): boolean {
    const pending = [whole];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const node = ungrouped(next);
      if (this.constantOf(node)?.isBoolean) continue;
      if (this.replaced.has(node)) return false;
      if (isLogical(node)) pending.push(node.left, node.right);
      else if (node.type !== "send" || !QUESTIONS.has(node.methodName)) return false;
    }
    return true;
  }

  jumps(node: Node): boolean {
    return this.byNode.get(node)?.jumps ?? (!this.replaced.has(node) && alwaysJumps(node));
  }

  /** The code that is left of a body, as one entry or none. */
  statementsOf(body: Run | null): Code[] {
    return body === null || nodesOf(body).every((node) => this.isGone(node)) ? [] : [[body]];
  }

  /** That of statements whose last gives the value. An empty body gives nil. */
  constantOfBody(body: Run | null): Constant | null {
    const nodes = body === null ? [] : nodesOf(body).filter((node) => !this.isGone(node));
    if (nodes.some((node) => this.jumps(node))) return null;
    const last = nodes.pop();
    const constant = last === undefined ? { truth: false, effects: [] } : this.anyConstantOf(last);
    return constant && { ...constant, effects: [...nodes.map((node) => this.codeOf(node)), ...constant.effects] };
  }

  /** The statements that do what a node does, where its value is not needed. */
  effectsOf(whole: Node): readonly Code[] {
    for (let node = whole; ;) {
      const { constant, statements } = this.byNode.get(node) ?? UNKNOWN;
      if (constant !== null) return constant.effects;
      const inner = statements === null ? this.operandWithEffects(node) : soleNodeIn(statements);
      if (inner === null) return this.isPure(node) ? [] : [this.codeOf(node)];
      node = inner;
    }
  }

  /** `!a`, `(a)` and `a && b` with a plain `b` do what `a` does. */
  private operandWithEffects(node: Node): Node | null {
    if (this.replaced.has(node)) return null;
    if (isLogical(node)) return this.effectsOf(node.right).length === 0 ? node.left : null;
    return node.type === "begin" && node.statements.length === 1 ? node.statements[0] : negatedBy(node);
  }

  private isPure(whole: Node): boolean {
    const pending = [whole];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (this.constantOf(node)?.effects.length === 0) continue;
      if (this.replaced.has(node)) return false;
      if (node.type === "const") pending.push(...(node.scope === null ? [] : [node.scope]));
      else if (node.type === "begin") pending.push(...node.statements);
      else if (isSend(node) && node.receiver !== null && QUESTIONS.has(node.methodName))
        pending.push(node.receiver, ...node.args);
      else if (!isPlainValue(node) && node.type !== "defined?") return false;
    }
    return true;
  }
}

/** The node of the source that some statements are, if they are just one. */
export function soleNodeIn(statements: readonly Code[]): Node | null {
  const [part, ...others] = statements.flat();
  return part === undefined || typeof part === "string" || others.length > 0 ? null : soleNodeOf(part);
}
