// The classes that a value can have, where a parameter has those of its arguments. This opens the files that call the method.
import { accepts } from "../facts/arity.js";
import type { PassedArgument, ArgumentValues, MentionFact, Value } from "../facts/facts.js";
import { isCoreMethod } from "./core.js";
import type { Namespace } from "./namespace.js";
import { hasUnseenAncestor, reachOf } from "./reach.js";
import { type Known, type Type, Types, unionOf } from "./types.js";

/** The arguments of a method that more files name are unknown, as are those that take more rounds to settle. */
const MOST_FILES = 100;
const MOST_ROUNDS = 10;

/** An object is often passed in a circle, as a parent is to its child. So all values start empty, and grow until none does. */
export class TypesWithArguments extends Types {
  private readonly settled = new WeakMap<object, Known>();
  private round: Round | null = null;

  override of(value: Value): Known {
    if (value === null) return null;
    if (this.settled.has(value)) return this.settled.get(value) ?? null;
    return this.round === null ? this.settle(value) : this.inRound(value, this.round);
  }

  protected override compute(value: NonNullable<Value>): Known {
    if (value.kind !== "argument") return super.compute(value);
    return unionOf(this.resolver.types.of(value.of), ({ namespace }) => this.passedTo(namespace, value));
  }

  private settle(value: NonNullable<Value>): Known {
    let round: Round = { assumed: new Map(), found: new Map(), hasGrown: true };
    for (let count = 0; round.hasGrown && count < MOST_ROUNDS; count++) {
      this.round = round = { assumed: round.found, found: new Map(), hasGrown: false };
      // What is unknown stays so.
      if (this.inRound(value, round) === null) break;
    }
    this.round = null;
    for (const [one, types] of round.found) if (types === null || !round.hasGrown) this.settled.set(one, types);
    return this.settled.get(value) ?? null;
  }

  private inRound(value: NonNullable<Value>, round: Round): Known {
    const { assumed, found } = round;
    if (found.has(value)) return found.get(value) ?? null;
    const before = assumed.has(value) ? (assumed.get(value) ?? null) : [];
    found.set(value, before);
    const types = this.resolver.nested(() => this.compute(value));
    found.set(value, types);
    round.hasGrown ||= keyOf(types) !== keyOf(before);
    return types;
  }

  private passedTo(owner: Namespace, { name, key }: PassedArgument): Known {
    const { files, members } = this.resolver;
    const called = name === "initialize" ? "new" : name;
    if (files.having(called).length > MOST_FILES || this.hasUnseenCallers(owner, name)) return null;
    const methods = members.definitionsOn(owner, name);
    // A method that nothing calls is called by a name that is built. A writer is often just not used.
    let isCalled = methods.every(({ isAttribute }) => isAttribute);
    const types = unionOf(this.callsOf(owner, name, called), (values) => {
      isCalled = true;
      return values === null ? null : values.has(key) ? this.of(values.get(key) ?? null) : [];
    });
    return isCalled ? types : null;
  }

  private *callsOf(owner: Namespace, name: string, called: string): Generator<ArgumentValues> {
    const { files, members } = this.resolver;
    for (const other of members.ownersFor({ namespace: owner, isExact: false }, name))
      if (other !== owner) for (const { supers } of members.definitionsOn(other, name)) yield* supers ?? [];
    for (const [path, mention] of files.mentionsOf(called)) {
      if (mention.kind === "method" && mention.role === "reference" && this.mayReach(mention, path, owner))
        yield mention.call?.values ?? null;
    }
  }

  /** Ruby may call a method that has the name of one of its own, and a gem any of a class that inherits from it. */
  private hasUnseenCallers(owner: Namespace, name: string): boolean {
    const { members, types } = this.resolver;
    if (name !== "initialize" && members.definitionsOn(owner, name).every(({ isPrivate }) => isPrivate)) return false;
    const classes = types.classesOfType({ namespace: owner, isExact: false });
    return (
      (name !== "initialize" && isCoreMethod(name)) || classes.some((one) => hasUnseenAncestor(this.resolver, one))
    );
  }

  private mayReach(mention: MentionFact, path: string, owner: Namespace): boolean {
    const { resolver } = this;
    if (mention.name !== "new") return reachOf(resolver, mention, path).owners.has(owner);
    const makes = ({ namespace: { attached }, isExact }: Type): boolean =>
      attached !== null && resolver.members.ownersFor({ namespace: attached, isExact }, "initialize").has(owner);
    const classes = resolver.types.of(mention.value) ?? [];
    if (classes.length > 0) return classes.some(makes);
    return resolver.members.definitionsOn(owner, "initialize").some((method) => accepts(method, mention.call));
  }
}

interface Round {
  /** What the round before found. */
  readonly assumed: ReadonlyMap<object, Known>;
  readonly found: Map<object, Known>;
  hasGrown: boolean;
}

function keyOf(types: Known): string | undefined {
  return types?.map(({ namespace, isExact }) => `${namespace.name} ${isExact}`).join();
}
