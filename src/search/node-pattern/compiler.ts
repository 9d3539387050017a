// Turns terms into closures, and numbers the captures and the named wildcards.
import type { NodeType } from "../../ast/schema/schema.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Step, Test } from "./attempt.js";
import { refuse } from "./error.js";
import { descendant, type Effects, parent } from "./relatives.js";
import { typesOf } from "./requirements.js";
import { anyOrder, capturing, firstOf, inOrder, one, repetition, rest } from "./steps.js";
import { addArities, type Arity, isSingle, NONE, type Term, type TermOf } from "./terms.js";
import { equalElements, equalNumbers, HEAD } from "./view.js";

export interface CaptureKind {
  readonly isSequence: boolean;
  /** It is the receiver of a call that may have a plain `.`, so the pattern does not ask for a `&.` there. */
  readonly isReceiver: boolean;
}

/** Where `%0` stands among the named wildcards. */
const BEFORE_ALL = -1;

export function compile(term: Term, source: Source): { test: Test; captures: readonly CaptureKind[] } {
  const compiler = new Compiler(source);
  return { test: compiler.testOf(term), captures: compiler.captures };
}

class Compiler {
  readonly captures: CaptureKind[] = [];
  /** The branches of a union share their numbers, so this can be less than the length of `captures`. */
  private nextCapture = 0;
  private readonly receivers = new Set<Term | undefined>();
  private readonly wildcardNumbers = new Map<string, number>();
  /** The named wildcards before this place, and the index of each. */
  private readonly boundInOrder: string[] = [];
  private readonly bound = new Map<string, number>();
  /** Those that only some branches of an earlier union have. */
  private readonly partlyBound = new Set<string>();
  /** Of the named wildcards that were used since the innermost `^` or backtick began, the first in `boundInOrder`. */
  private earliestUsed = Infinity;

  constructor(private readonly source: Source) {}

  testOf(term: Term): Test {
    switch (term.kind) {
      case "type": {
        const types = new Set<NodeType | null>(term.types);
        return ({ subject }) => types.has(subject.type);
      }
      case "symbol":
      case "string": {
        const [{ value }, isSymbol] = [term, term.kind === "symbol"];
        return (element) => element.value === value && element.isSymbol === isSymbol;
      }
      case "number":
        return ({ value }) => equalNumbers(value, term.value);
      case "regexp":
        return ({ value }) => typeof value === "string" && term.value.test(value);
      case "predicate":
        return (element) => term.predicate.holds(element, term.args);
      case "wildcard":
        return term.name === null ? () => true : this.namedWildcard(term.name, term);
      case "root":
        this.earliestUsed = BEFORE_ALL;
        return (element, { root }) => equalElements(element, root);
      case "capture": {
        const [number, test] = [this.addCapture(term, false), this.testOf(term.term)];
        return (element, attempt) => test((attempt.captures[number] = element), attempt);
      }
      case "negation": {
        const test = this.testOf(term.term);
        return (element, attempt) => !test(element, attempt);
      }
      case "parent":
        return parent(...this.testWithEffects(term.term));
      case "descendant":
        return descendant(...this.testWithEffects(term.term));
      case "intersection": {
        const tests = term.terms.map((inner) => this.testOf(inner));
        return (element, attempt) => tests.every((test) => test(element, attempt));
      }
      case "union": {
        const tests = this.branchesOf(term, ([only]) => this.testOf(only));
        return (element, attempt) => tests.some((test) => test(element, attempt));
      }
      case "sequence": {
        const [head, receiver] = term.terms;
        if (isSingle(head) && (typesOf(head)?.includes("send") ?? true)) this.receivers.add(receiver);
        const step = this.stepsOf(term.terms, NONE);
        return (element, attempt) => element.node !== null && step(element, HEAD, attempt) !== null;
      }
      default:
        throw new Error(`a ${term.kind} stands outside a sequence`);
    }
  }

  /** The effects are null if the term depends on what the pattern has matched before it. */
  private testWithEffects(term: Term): [Test, Effects | null] {
    const [first, boundBefore, usedBefore] = [this.nextCapture, this.boundInOrder.length, this.earliestUsed];
    this.earliestUsed = Infinity;
    const test = this.testOf(term);
    const isDependent = this.earliestUsed < boundBefore;
    this.earliestUsed = Math.min(this.earliestUsed, usedBefore);
    const wildcards = this.boundInOrder.slice(boundBefore).map((name) => this.wildcardNumbers.get(name) as number);
    return [test, isDependent ? null : { captures: { first, end: this.nextCapture }, wildcards }];
  }

  /** `after` is the arity of all that follows in the sequence. */
  private stepsOf(terms: readonly Term[], after: Arity): Step {
    const needs = [after];
    for (const { arity } of terms.toReversed()) needs.push(addArities(arity, needs[needs.length - 1]));
    needs.reverse();
    const steps: Step[] = [];
    for (const [index, term] of terms.entries())
      steps.push(isSingle(term) ? one(this.testOf(term)) : this.stepOf(term, needs[index + 1]));
    return inOrder(steps, needs);
  }

  private stepOf(term: Term, after: Arity): Step {
    switch (term.kind) {
      case "capture":
        return capturing(this.addCapture(term, true), this.stepOf(term.term, after));
      case "union":
        return firstOf(this.branchesOf(term, (branch) => this.stepsOf(branch, after)));
      case "repetition": {
        const [first, test, end] = [this.nextCapture, this.testOf(term.term), this.nextCapture];
        for (let number = first; number < end; number++) this.markSequence(number);
        return repetition(test, term.arity, after, { first, end });
      }
      case "anyOrder": {
        const tests = term.terms.map((inner) => this.testOf(inner));
        const restCapture = term.rest?.kind === "capture" ? this.addCapture(term.rest, true) : null;
        return anyOrder(tests, term.arity, after, restCapture);
      }
      default:
        return rest(after);
    }
  }

  /** Each branch starts with the captures and the named wildcards that there were before the union. */
  private branchesOf<Compiled>(
    union: TermOf<"union">,
    compileBranch: (branch: readonly Term[]) => Compiled,
  ): Compiled[] {
    const [firstCapture, boundBefore] = [this.nextCapture, this.boundInOrder.length];
    const branchesWith = new Map<string, number>();
    const compiled: Compiled[] = [];
    for (const branch of union.branches) {
      const expected = this.nextCapture;
      this.nextCapture = firstCapture;
      compiled.push(compileBranch(branch));
      if (compiled.length > 1 && this.nextCapture !== expected)
        refuse(this.source, "each branch of a union needs the same number of captures", union);
      for (const name of this.boundInOrder.splice(boundBefore)) {
        this.bound.delete(name);
        this.partlyBound.delete(name);
        branchesWith.set(name, (branchesWith.get(name) ?? 0) + 1);
      }
    }
    for (const [name, count] of branchesWith) {
      this.bind(name);
      if (count < compiled.length) this.partlyBound.add(name);
    }
    return compiled;
  }

  /** The first `_name` in the text takes anything, and the later ones must equal it. */
  private namedWildcard(name: string, place: Range): Test {
    if (this.partlyBound.has(name))
      refuse(this.source, `only some branches of an earlier union have \`${name}\``, place);
    const number = this.wildcardNumbers.get(name) ?? this.wildcardNumbers.size;
    this.wildcardNumbers.set(name, number);
    const order = this.bound.get(name);
    if (order !== undefined) {
      this.earliestUsed = Math.min(this.earliestUsed, order);
      return (element, { named }) => {
        const first = named[number];
        return first === undefined ? element.value === null : equalElements(first, element);
      };
    }
    this.bind(name);
    return (element, attempt) => {
      attempt.bind(number, element);
      return true;
    };
  }

  private bind(name: string): void {
    this.bound.set(name, this.boundInOrder.length);
    this.boundInOrder.push(name);
  }

  private addCapture(term: Term, isSequence: boolean): number {
    const number = this.nextCapture++;
    this.captures[number] ??= { isSequence, isReceiver: false };
    if (this.receivers.has(term) && !isSequence) this.captures[number] = { ...this.captures[number], isReceiver: true };
    if (isSequence) this.markSequence(number);
    return number;
  }

  private markSequence(number: number): void {
    this.captures[number] = { ...this.captures[number], isSequence: true };
  }
}
