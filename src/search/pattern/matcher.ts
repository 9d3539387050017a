// Matching backtracks over sequences. It keeps its own stacks, since a pattern may be as long a chain as any code.
import { equalValues } from "../../ast/values.js";
import { isAssociation } from "../../ast/groups.js";
import { isNode, type NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { bodyList, List, type Part, runOf, runOfNode, shapeOf, type Slice, withoutItems } from "../../ast/shape.js";
import {
  assignedValue,
  bareNameOf,
  hasClauses,
  isClausePiece,
  isElsif,
  isGrouping,
  isOperatorSyntax,
  ungrouped,
} from "../../ast/spelling.js";
import { type Acceptance, type Binding, type Found, nameBinding, type Site, type Unmentioned } from "./binding.js";
import type { Pattern } from "./pattern.js";
import type { MatchPlan } from "./plan.js";
import { Repeats, sameCode } from "./same-code.js";
import { type Hole, namePlaceOf } from "./snippet.js";

/** What is left to match: `patterns` from `next` on against `list` from `from` to `to`, and then `rest`. */
interface Goal extends Slice {
  readonly patterns: readonly Node[];
  readonly next: number;
  readonly parent: Node | null;
  readonly rest: Goal | null;
  /** Set while pairs are matched in any order: those of the list that `patterns` before `next` have taken. */
  readonly picks: Picks | null;
}

interface Picks {
  readonly taken: readonly Node[];
  /** The patterns for the items that are left. */
  readonly others: readonly Node[];
}

/** A sequence that can go on to take the items up to `end`, or a pair that can take the one at `end`, and so on until `lastEnd`. */
interface Choice {
  readonly goal: Goal;
  /** Null for a pair. */
  readonly hole: Hole | null;
  readonly bound: number;
  readonly lastEnd: number;
  end: number;
}

/** Fewer items are tried one by one. */
const SHORTEST_SKIP = 16;

export class Matcher {
  private goal: Goal | null = null;
  private readonly choices: Choice[] = [];
  private readonly bindings = new Map<string, Binding>();
  /** All that has matched, in order, so that it can be undone. */
  private readonly trail: Site[] = [];
  /** For a sequence in a list, the lowest start from which it has failed. This keeps the time polynomial. */
  private readonly failures = new Map<string, number>();
  /** Where the statements of the pattern stopped matching. */
  private runEnd = 0;
  /** Each with the length of the trail when it was met. */
  private readonly unmentioned: (Unmentioned & { readonly bound: number })[] = [];
  private readonly pattern: Pattern;
  private repeats: Repeats | null = null;

  constructor(
    private readonly plan: MatchPlan,
    private readonly admits: (name: string, binding: Binding) => boolean = () => true,
    private readonly accept: Acceptance = (found) => found,
  ) {
    this.pattern = plan.pattern;
  }

  matchNode(node: Node, parent: Node | null = null): Found | null {
    return this.matchRun({ list: new List("child", [node]), from: 0, to: 1 }, parent);
  }

  /** Matches the pattern's statements to the first ones of a run. Consecutive failures share what they learn. */
  matchRun({ list, from, to }: Slice, parent: Node | null): Found | null {
    this.goal = { patterns: this.pattern.statements.nodes, next: 0, list, from, to, parent, rest: null, picks: null };
    this.choices.length = 0;
    this.undo(0);
    if (!this.solve()) return null;
    let found: Found | null;
    do {
      const { runEnd, bindings, trail, unmentioned } = this;
      const { start, end } = runOf(list, from, runEnd, parent);
      found = this.accept({
        list,
        from,
        to: runEnd,
        parent,
        start,
        end,
        bindings: new Map(bindings),
        sites: [...trail],
        unmentioned: [...unmentioned],
      });
    } while (found === null && this.plan.triesOtherBindings && this.backtrack() && this.solve());
    this.forgetFailures();
    return found;
  }

  forgetFailures(): void {
    if (this.failures.size > 0) this.failures.clear();
  }

  private solve(): boolean {
    while (this.goal !== null) if (!this.step(this.goal) && !this.backtrack()) return false;
    return true;
  }

  private step(goal: Goal): boolean {
    const { patterns, next, list, from, to, picks } = goal;
    if (picks !== null) return this.openPair(goal, picks);
    if (next === patterns.length) {
      this.goal = goal.rest;
      this.runEnd = from;
      return from === to || goal.rest === null;
    }
    const wanted = this.pattern.ungrouped(patterns[next]);
    const hole = this.pattern.holeOf(wanted);
    if (hole?.isSequence) return this.openSequence(goal, hole);
    if (from === to) return false;
    this.trail.push([wanted, bindingOf(goal, from + 1)]);
    if (hole !== null) return this.takeNode(goal, hole, wanted !== patterns[next]);
    this.goal = advanced(goal, from + 1);
    return this.compare(wanted, ungrouped(list.nodes[from]));
  }

  private takeNode(goal: Goal, hole: Hole, isParenthesized: boolean): boolean {
    const { list, from, parent } = goal;
    const node = list.nodes[from];
    this.goal = advanced(goal, from + 1);
    if (isElsif(node) || hasClauses(node) || node.type === "cbase") return false;
    if (list.role === "arguments" && isAssociation(node)) {
      // The keywords of a call are one argument, unless some are picked out.
      const { keywords } = list;
      if (node !== keywords?.pairs[0]) return false;
      this.goal = advanced(goal, from + keywords.pairs.length);
      return this.bind(hole, alone(keywords, parent));
    }
    if (isParenthesized && isGrouping(node)) return this.bind(hole, alone(node.statements[0], node));
    return this.bind(hole, bindingOf(goal, from + 1));
  }

  private openSequence(goal: Goal, hole: Hole): boolean {
    const { patterns, next, list, from, to } = goal;
    const isWholeBody = patterns.length === 1;
    if (from < to && (isElsif(list.nodes[from]) || (hasClauses(list.nodes[from]) && !isWholeBody))) return false;
    if (next === patterns.length - 1) return this.takeSequence(goal, hole, to);

    // What a free sequence took has no bearing on the rest, so each of its ends needs one try only.
    const key = this.keyOf(goal, hole) + (this.plan.isFree(hole) ? "" : ` ${from}`);
    const lastEnd = (this.failures.get(key) ?? to + 1) - 1;
    if (from > lastEnd) return false;
    this.failures.set(key, from);
    this.choices.push({ goal, hole, bound: this.trail.length, end: from, lastEnd });
    return false;
  }

  private openPair(goal: Goal, { taken, others }: Picks): boolean {
    const { patterns, next, list, to, parent, rest } = goal;
    if (next < patterns.length) {
      this.choices.push({ goal, hole: null, bound: this.trail.length, end: 0, lastEnd: to - 1 });
      return false;
    }
    // What a sequence can take depends on the pairs that are gone.
    this.forgetFailures();
    this.goal = rest;
    this.expect(others, withoutItems(list, taken), parent);
    return true;
  }

  private takePair(goal: Goal, index: number): boolean {
    const { taken, others } = goal.picks as Picks;
    const [wanted, node] = [goal.patterns[goal.next], goal.list.nodes[index]];
    if (node.type !== wanted.type || taken.includes(node)) return false;
    this.forgetFailures();
    this.trail.push([wanted, bindingOf({ ...goal, from: index }, index + 1)]);
    this.goal = { ...goal, next: goal.next + 1, picks: { taken: [...taken, node], others } };
    return this.compare(wanted, node);
  }

  private keyOf({ list, to }: Goal, hole: Hole): string {
    let key = `${hole.start} ${list.nodes[0]?.start} ${to}`;
    for (const name of this.plan.namesOpenAt(hole)) {
      const binding = this.bindings.get(name);
      key += ` ${binding?.start}-${binding?.end}`;
    }
    return list.nodes.length === 0 ? `${key} ${this.goal?.parent?.start}` : key;
  }

  private backtrack(): boolean {
    for (let choice = this.choices.at(-1); choice !== undefined; choice = this.choices.at(-1)) {
      this.undo(choice.bound);
      const { goal, hole } = choice;
      if (hole !== null) choice.end = this.nextEndOf(choice);
      if (choice.end > choice.lastEnd) this.choices.pop();
      else if (hole === null ? this.takePair(goal, choice.end++) : this.takeSequence(goal, hole, choice.end++))
        return true;
    }
    return false;
  }

  /** In `$X = $V; $$$M; $X`, the sequence can end only before a statement that is `$X` again. */
  private nextEndOf({ goal: { patterns, next, list }, end, lastEnd }: Choice): number {
    if (lastEnd - end < SHORTEST_SKIP || list.role !== "statements") return end;
    const following = this.pattern.holeOf(this.pattern.ungrouped(patterns[next + 1]));
    const earlier = following?.name && !following.isSequence ? this.bindings.get(following.name) : undefined;
    return earlier === undefined ? end : (this.repeats ??= new Repeats()).nextIn(list, end, earlier);
  }

  private takeSequence(goal: Goal, hole: Hole, to: number): boolean {
    if (this.pattern.options.anyOrder && goal.from < to && takesPositional(hole, goal.list.nodes[goal.from]))
      return false;
    this.goal = advanced(goal, to);
    return this.bind(hole, bindingOf(goal, to));
  }

  private compare(wanted: Node, node: Node): boolean {
    const nameHole = this.pattern.nameHoleOf(wanted);
    const bareName = nameHole === null ? bareNameOf(wanted) : null;
    if (bareName !== null) {
      const needsCall = wanted.type === "send" && wanted.beginSpan !== null;
      return bareName === bareNameOf(node) && (!needsCall || node.type === "send");
    }
    const { kind, parts } = this.pattern.shapeOf(wanted);
    // The shape of an assignment takes long to make.
    if ((kind === "assignment") !== (assignedValue(node) !== null)) return false;
    const shape = shapeOf(node);
    const takesAnyReceiver = this.pattern.anyReceiverOf(wanted) !== null && kind === "send";
    const isSameKind = kind === shape.kind || (takesAnyReceiver && shape.kind === "csend");
    if (!isSameKind || parts.length !== shape.parts.length || !keywordsAgree(wanted, node)) return false;
    for (let index = parts.length - 1; index >= 0; index--) {
      const [part, other] = [parts[index], shape.parts[index]];
      const fromEnd = parts.length - index;
      if (wanted === this.pattern.root && isClausePiece(wanted) && index > 0 && isLeftOut(part)) {
        // `rescue Exception` says nothing of a variable or a body.
        if (!isLeftOut(other)) this.unmentioned.push({ owner: wanted, fromEnd, clauses: [], bound: this.trail.length });
      } else if (part instanceof List || other instanceof List) {
        if (!(part instanceof List && other instanceof List)) return false;
        const clauses = this.clausesAround(part, other);
        if (clauses.length > 0) this.unmentioned.push({ owner: wanted, fromEnd, clauses, bound: this.trail.length });
        const inner = clauses.at(-1);
        if (this.pattern.options.anyOrder && part.nodes.some(isAssociation)) {
          if (!this.expectInAnyOrder(part.nodes, other, node)) return false;
        } else {
          this.expect(part.nodes, inner === undefined ? other : bodyList(inner.body), inner ?? node);
        }
      } else if (takesAnyReceiver && index === 0) {
        this.expect([part as Node], new List("child", isNode(other) ? [other] : []), node);
      } else if (isNode(part) && isNode(other)) {
        this.expect([part], new List("child", [other]), node);
      } else if (nameHole !== null && typeof part === "string") {
        if (typeof other !== "string" || !this.takeName(nameHole, other, node)) return false;
      } else if (!equalValues(part, other)) {
        return false;
      }
    }
    return true;
  }

  /** The `ensure` and `rescue` of a body that the statements of the pattern leave out, outermost first. */
  private clausesAround(wanted: List, { nodes }: List): NodeOf<"ensure" | "rescue">[] {
    const [sole] = wanted.nodes.length === 1 ? wanted.nodes : [];
    // A sequence that is the whole body takes them too.
    if (wanted.nodes.length === 0 || (sole !== undefined && this.pattern.holeOf(sole)?.isSequence)) return [];
    const clauses: NodeOf<"ensure" | "rescue">[] = [];
    const isMentioned = ({ type }: Node): boolean => sole?.type === type && hasClauses(sole);
    for (let body: Node | null = nodes[0] ?? null; body !== null && hasClauses(body) && !isMentioned(body);) {
      clauses.push(body as NodeOf<"ensure" | "rescue">);
      body = clauses[clauses.length - 1].body;
    }
    return clauses;
  }

  private expect(patterns: readonly Node[], list: List, parent: Node | null, picks: Picks | null = null): void {
    this.goal = { patterns, next: 0, list, from: 0, to: list.nodes.length, parent, rest: this.goal, picks };
  }

  /** Each pair picks one from anywhere in the list. The other patterns then match what is left. */
  private expectInAnyOrder(patterns: readonly Node[], list: List, parent: Node): boolean {
    const others = patterns.filter((item) => !isAssociation(item));
    this.expect(patterns.filter(isAssociation), list, parent, { taken: [], others });
    return patterns.length === list.nodes.length || others.some((item) => this.pattern.holeOf(item)?.isSequence);
  }

  private takeName(hole: Hole, spelled: string, parent: Node): boolean {
    // `$A.$M($B)` has a dot, which `a + b` has not.
    if (isOperatorSyntax(parent) || parent.type === "match_with_lvasgn") return false;
    const { sigil } = hole;
    if (sigil !== "" && !(spelled.startsWith(sigil) && spelled[sigil.length] !== "@")) return false;
    const [name, place] = [spelled.slice(sigil.length), namePlaceOf(parent)];
    const { start, end } = place === -1 ? parent : { start: place + sigil.length, end: place + spelled.length };
    return this.bind(hole, nameBinding(name, { start, end }, parent));
  }

  private bind(hole: Hole, binding: Binding): boolean {
    const { name } = hole;
    this.trail.push([hole, binding]);
    if (name === null) return true;
    const earlier = this.bindings.get(name);
    if (earlier !== undefined) return sameCode(earlier, binding);
    this.bindings.set(name, binding);
    return this.admits(name, binding);
  }

  private undo(count: number): void {
    while ((this.unmentioned.at(-1)?.bound ?? 0) > count) this.unmentioned.pop();
    while (this.trail.length > count) {
      const [part, binding] = this.trail.pop() as Site;
      if ("isSequence" in part && this.bindings.get(part.name as string) === binding)
        this.bindings.delete(part.name as string);
    }
  }
}

function isLeftOut(part: Part): boolean {
  return part === null || (part instanceof List && part.nodes.length === 0);
}

/** Would a sequence that is written after a pair start with an item that comes before the keywords? */
function takesPositional({ list, start }: Hole, first: Node): boolean {
  const isPositional = list?.role === "arguments" && !isAssociation(first) && first.type !== "block_pass";
  return isPositional && list.nodes.some((item) => item.start < start && isAssociation(item));
}

function advanced({ patterns, next, list, to, parent, rest }: Goal, from: number): Goal {
  return { patterns, next: next + 1, list, from, to, parent, rest, picks: null };
}

/** The items of a goal from its first up to `to`. */
function bindingOf({ list, from, parent }: Goal, to: number): Binding {
  const { start, end } = runOf(list, from, to, parent);
  return { list, from, to, start, end, parent, name: null };
}

function alone(node: Node, parent: Node | null): Binding {
  return { ...runOfNode(node, parent), name: null };
}

/** The differences that shapes do not show. */
function keywordsAgree(wanted: Node, node: Node): boolean {
  if ("elseSpan" in wanted && "elseSpan" in node) return wanted.elseSpan === null || node.elseSpan !== null;
  if (wanted.type === "def" || wanted.type === "defs")
    return wanted.form === null || Reflect.get(node, "form") !== null;
  // After `it = 1`, the `it` of a block is that local.
  if (wanted.type === "itblock") return node.type === "itblock";
  return wanted.type !== "hash" || node.type !== "kwargs";
}
