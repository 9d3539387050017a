// Folds the code around the matches of a file, from the inside out, as far as each fold makes another.
import { anyOf, isBlock, isDef, isInterpolated, isLogical, isMarkup } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { List, nodesOf, type Run, runOf, soleNodeOf } from "../../ast/shape.js";
import { isElsif, isStatementList, ungrouped } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { SearchedTree } from "../../search/tree.js";
import type { RuleEdit } from "../rule-edit.js";
import { branchesOf, foldConditional, foldLoop } from "./conditionals.js";
import { foldLogical, foldNegation, foldParentheses } from "./operators.js";
import { alwaysJumps, type Outcome, Outcomes, truthOfLiteral, UNKNOWN } from "./outcomes.js";
import { negatedBy, Use, Uses } from "./uses.js";

const isAssignment = anyOf(...GROUPS.variableAssignment);

export class Folding {
  readonly outcomes: Outcomes;
  /** The nodes whose statements, in `outcomes`, need an edit besides those of the rules. */
  readonly folded = new Set<Node>();
  /** The statements after a new jump. */
  readonly unreachable: Run[] = [];
  readonly uses: Uses;
  private readonly replaced: ReadonlySet<Node>;

  /** It starts from the `seeds`, which are some of the `edits`. */
  constructor(
    private readonly tree: SearchedTree,
    private readonly source: Document,
    edits: readonly RuleEdit[],
    seeds: readonly RuleEdit[],
  ) {
    const captures = edits.flatMap(({ found }) => [...found.bindings.values()]);
    this.uses = new Uses(tree, source, new Set(captures.flatMap((capture) => nodesOf(capture).slice(-1))));
    this.replaced = new Set(edits.flatMap(({ found }) => nodesOf(found)));
    this.outcomes = new Outcomes(tree, this.replaced);
    const pending = new Set<Node>();
    for (const edit of seeds) this.seed(edit, pending);
    for (const node of pending) pending.add(tree.parentOf(node) ?? node);
    for (const node of innermostFirst(pending, tree)) this.visit(node);
  }

  private seed({ found, replacement }: RuleEdit, pending: Set<Node>): void {
    const { outcomes } = this;
    const [node, written] = [soleNodeOf(found), replacement.statements.nodes.map(ungrouped)];
    const last = written.at(-1);
    if (node?.type === "if" && isElsif(node)) {
      // A clause that is deleted is one that is never taken.
      const truth =
        last === undefined ? false : last.type === "if" && last.ifTrue === null ? truthOfLiteral(last.condition) : null;
      if (truth !== null) outcomes.byNode.set(node.condition, { ...UNKNOWN, constant: { truth, effects: [] } });
    } else if (last === undefined) {
      for (const deleted of nodesOf(found)) outcomes.byNode.set(deleted, { ...UNKNOWN, statements: [] });
    } else if (node !== null) {
      const capture = found.bindings.get(replacement.holeOf(last)?.name ?? "");
      const value = capture === undefined ? last : soleNodeOf(capture);
      const truth = value === null || written.length > 1 ? null : truthOfLiteral(value);
      const isBoolean = value?.type === "true" || value?.type === "false";
      const constant = truth === null ? null : { truth, isBoolean, effects: [] };
      this.settle(node, { ...UNKNOWN, constant, jumps: alwaysJumps(last) });
    }
    pending.add(found.list.nodes[found.from]);
  }

  private visit(node: Node): void {
    if (this.replaced.has(node) || isElsif(node)) return;
    if (node.type === "begin" || node.type === "kwbegin") this.cutAfterJump(node.statements, node);
    this.settle(node, this.fold(node));
  }

  private fold(node: Node): Outcome {
    const { outcomes, uses } = this;
    const operand = negatedBy(node);
    if (operand !== null) return foldNegation(operand, outcomes);
    if (isLogical(node)) return foldLogical(node, uses.of(node), outcomes);
    if (isAssignment(node) && node.value !== null) return this.foldAssignment(node, node.value);
    switch (node.type) {
      case "if": {
        // Written anew, the chain would lose what a rule makes of a whole clause.
        const isRewritten = ({ owner }: { owner: Node & { condition: Node } }): boolean =>
          this.replaced.has(owner) && outcomes.constantOf(owner.condition) === null;
        return branchesOf(node).some(isRewritten)
          ? UNKNOWN
          : foldConditional(node, uses.of(node), outcomes, this.source);
      }
      case "while":
      case "until":
        return foldLoop(node, uses.of(node), outcomes);
      case "begin":
      case "kwbegin": {
        const parent = this.tree.parentOf(node);
        const isOwnExpression = !isStatementList(node) && !(parent !== null && needsItsBody(parent, node));
        return isOwnExpression ? foldParentheses(node, outcomes) : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private foldAssignment(node: Node, value: Node): Outcome {
    const { outcomes } = this;
    // `a = return` is no Ruby.
    if (outcomes.byNode.get(value)?.jumps && this.folded.has(value))
      return { ...UNKNOWN, statements: [outcomes.codeOf(value)], jumps: true };
    const constant = this.uses.of(node) === Use.None ? null : outcomes.constantOf(value);
    return { ...UNKNOWN, constant: constant && { ...constant, effects: [outcomes.codeOf(node)] } };
  }

  private settle(node: Node, outcome: Outcome): void {
    const { constant, jumps } = outcome;
    if (outcome.statements === null && constant === null && !jumps) return;
    const isUnused = constant !== null && !jumps && this.uses.of(node) === Use.None;
    const isPlain = outcome.statements === null || constant?.effects.length === 0 || node.type !== "if";
    const statements = isUnused && isPlain ? constant.effects : outcome.statements;
    const isImplied = statements?.length === 1 && statements[0][0] === "nil" && this.givesNilIfEmpty(node);
    this.outcomes.byNode.set(node, { ...outcome, statements: isImplied ? [] : statements });
    if (statements !== null) this.folded.add(node);
  }

  /** Is it all that is left of a body that gives nil without it? */
  private givesNilIfEmpty(node: Node): boolean {
    const parent = this.tree.parentOf(node);
    const body = parent !== null && isStatementList(parent) ? parent : node;
    const owner = this.tree.parentOf(body);
    const others = body === parent && body.type === "begin" ? body.statements.filter((other) => other !== node) : [];
    if (owner === null || !others.every((other) => this.outcomes.isGone(other))) return false;
    if (owner.type === "if") return body !== owner.condition && owner.form !== "ternary";
    return (
      (isDef(owner) || isBlock(owner) || isMarkup(owner) || owner.type === "when") && standsAsStatement(body, owner)
    );
  }

  private cutAfterJump(statements: readonly Node[], parent: Node): void {
    const index = statements.findIndex((node) => this.outcomes.byNode.get(node)?.jumps);
    if (index === -1 || index === statements.length - 1) return;
    const rest = runOf(new List("statements", statements), index + 1, statements.length, parent);
    // The markup of a view stays where it is.
    if (!this.source.leavesTag({ start: statements[index].end, end: rest.end })) this.unreachable.push(rest);
  }
}

/** The `#{}` of a string, and the `begin` of a loop that tests at its end. */
function needsItsBody(parent: Node, node: Node): boolean {
  return (
    isInterpolated(parent) || ((parent.type === "while_post" || parent.type === "until_post") && parent.body === node)
  );
}

/** Each after all that is in it, and after its earlier neighbours. */
export function innermostFirst(nodes: Iterable<Node>, tree: SearchedTree): Node[] {
  const placed = Array.from(nodes, (node) => ({
    node,
    ...tree.extentOf({ list: new List("child", [node]), from: 0, to: 1 }),
  }));
  return placed.sort((first, second) => first.end - second.end || second.start - first.start).map(({ node }) => node);
}
