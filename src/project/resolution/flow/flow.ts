// The classes that a value can have, followed through parameters, blocks, collections and the calls that only their name settles.
import {
  additionsName,
  type ArgumentValues,
  type Collection,
  listOf,
  type MemberFact,
  type Part,
  partOf,
  type Step,
  type Value,
  type Yielded,
} from "../../facts/facts.js";
import { type Call, lacks, reachOn } from "../reach.js";
import type { Resolver } from "../resolver.js";
import { type Known, type Type, Types, unionOf } from "../types.js";
import { itemsOf, resultOn, yieldedOn } from "./collections.js";
import { Fixpoint } from "./fixpoint.js";

export class Flow extends Types {
  private readonly fixpoint: Fixpoint;
  private readonly unknown: Type;
  private readonly made = new WeakMap<object, Map<unknown, Value>>();

  /**
   * One unknown source makes a value unknown. But where the symbols and strings with the text `word` are sought, it is only
   * one more type, so that those from the other sources are still found.
   */
  constructor(
    resolver: Resolver,
    private readonly word: string | null,
  ) {
    super(resolver);
    this.unknown = { namespace: resolver.namespaces.unknown, isExact: true };
    this.fixpoint = new Fixpoint((value) => this.orUnknown(resolver.nested(() => this.compute(value))), word === null);
  }

  override of(value: Value): Known {
    return this.orUnknown(value === null ? null : this.fixpoint.of(value));
  }

  protected override compute(value: NonNullable<Value>): Known {
    switch (value.kind) {
      case "word":
      case "collection": {
        const types = super.compute(value);
        const isFollowed = value.kind === "collection" || value.text === this.word;
        return isFollowed ? unionOf(types, (type) => [{ ...type, literals: new Set([value]) }]) : types;
      }
      case "argument":
        return unionOf(this.resolver.types.of(value.of), ({ namespace }) =>
          this.ofAll(this.resolver.callers.passedTo(namespace, value, this)),
        );
      case "item":
      case "key":
      case "spread":
      case "leaf":
        return this.union(this.of(value.of), (type) => this.ofPart(type, value));
      case "yielded":
        return this.union(this.receiversOf(value.call), (type) => this.ofYield(type, value));
      case "call": {
        const returned = this.union(this.receiversOf(value), (type) => this.ofCall(type, value));
        return withAdded(returned, this.addedTo(value));
      }
      case "either":
        return withAdded(super.compute(value), value.added ?? []);
      case "variable":
      case "lookup":
      case "member":
        return withAdded(super.compute(value), this.addedTo(value));
      default:
        return super.compute(value);
    }
  }

  protected override ofCall(type: Type, call: Step): Known {
    const { name, given } = call;
    if (name === "to_s" || name === "to_sym")
      return unionOf(this.ofCustom(name), (result) => [{ ...result, literals: wordsOf(type) }]);
    if (type.namespace.name === "Hash" && /^(?:\[\]|fetch|delete)$/.test(name))
      return this.ofItems(type, given?.kind === "word" ? given.text : null);
    const ofContents = this.throughContents(type, call, call, (className, of) => resultOn(className, of, call));
    if (ofContents !== null) return this.of(ofContents);
    const known = type.namespace === this.unknown.namespace ? null : super.ofCall(type, call);
    if (known !== null) return known;
    const classes = name === "new" ? this.classesWith(type) : [];
    if (classes.length > 0) return this.union(classes, (one) => super.ofCall(one, call));
    const methods = this.methodsFor(type, call);
    return (methods && this.valuesOf(methods)) ?? this.ofCustom(name, methods === null ? type : null);
  }

  protected override ofYield(type: Type, yielded: Yielded): Known {
    const { call, position } = yielded;
    const known = super.ofYield(type, yielded);
    if (known !== null) return known;
    const ofContents = this.throughContents(type, call, yielded, (className, of) => yieldedOn(className, of, yielded));
    if (ofContents !== null) return this.of(ofContents);
    const uses = this.methodsFor(type, call)?.flatMap(({ yields }) => yields ?? [null]) ?? [null];
    return this.ofAll(uses.map((use) => use && this.madeOnce(use, position, () => passedToBlock(use, position))));
  }

  /** A class of the project that includes `Enumerable` is like a list of what its `each` yields. */
  private throughContents(
    type: Type,
    { name, of }: Step,
    asked: object,
    valueOn: (className: Collection["className"], of: Value) => Value,
  ): Value {
    const { ancestry, members, namespaces } = this.resolver;
    const className = type.namespace.name;
    if (members.ownersFor(type, name).size > 0) return null;
    const isMapped = type.namespace === namespaces.unknown && name === "map" && members.ownersOf(name).length === 0;
    if (className === "Array" || className === "Hash" || isMapped)
      return this.madeOnce(asked, className, () => valueOn(className === "Hash" ? "Hash" : "Array", of));
    if (name === "each" || !ancestry.ancestorsOf(type.namespace).includes(namespaces.top.child("Enumerable")))
      return null;
    const each: Step = { kind: "call", name: "each", of };
    return this.madeOnce(asked, "each", () =>
      valueOn("Array", listOf({ kind: "yielded", call: each, position: null })),
    );
  }

  private ofPart(type: Type, part: Part): Known {
    const { kind, position } = part;
    const { name } = type.namespace;
    const isLookup = kind === "item" || kind === "key";
    // Any other object may turn itself into a list.
    if (!isLookup && (name === "Symbol" || name === "String")) return [type];
    if (name !== "Array" && (name !== "Hash" || !isLookup || position !== null)) return null;
    if (kind === "item" || kind === "spread") return this.ofItems(type, position);
    const partsOf = ({ items, keys }: Collection): readonly Value[] =>
      kind === "key"
        ? (keys ?? [null])
        : items.map((item) => item && this.madeOnce(item, kind, () => partOf(kind, item)));
    return this.ofAll(collectionsOf(type)?.flatMap(partsOf) ?? [null]);
  }

  private ofItems(type: Type, where: number | string | null): Known {
    return this.ofAll(collectionsOf(type)?.flatMap((collection) => itemsOf(collection, where)) ?? [null]);
  }

  /** Null if the call may reach a method that the project does not have. */
  private methodsFor(type: Type, { name, of, caller }: Step): MemberFact[] | null {
    const { resolver } = this;
    const call: Call = { kind: "method", name, value: of, caller: caller ?? null, spelling: null, call: null };
    const isKnown = type.namespace !== this.unknown.namespace;
    if (isKnown && lacks(resolver, type, call)) return [];
    const { owners, isOpen, isByName } = reachOn(resolver, call, isKnown ? [type] : []);
    // A known object that seems to lack the method has it from a macro or from `method_missing`.
    if (isOpen || owners.size === 0 || (isByName && isKnown && caller === undefined)) return null;
    return [...owners].flatMap((owner) => resolver.members.definitionsOn(owner, name));
  }

  /** The classes that extend a module, which `new` in its methods makes. */
  private classesWith({ namespace }: Type): Type[] {
    const { ancestry, constants } = this.resolver;
    if (!constants.isModule(namespace) || ancestry.isMixedInUnseen(namespace)) return [];
    const singletons = ancestry.descendantsOf(namespace).filter(({ attached }) => attached !== null);
    return singletons.map((singleton) => ({ namespace: singleton, isExact: false }));
  }

  private receiversOf({ of, name }: Step): readonly Type[] {
    return this.having(of, name) ?? [this.unknown];
  }

  private addedTo(holder: NonNullable<Value> & { readonly name: string }): Collection[] {
    const { members, namespaces, types } = this.resolver;
    const name = additionsName(holder.name);
    const all = members.ownersOf(name);
    const holders = all.length > 0 && "of" in holder ? types.having(holder.of, holder.name) : null;
    const owners =
      holders === null ? all : [namespaces.unknown, ...holders.flatMap((type) => [...members.ownersFor(type, name)])];
    return owners
      .flatMap((owner) => members.definitionsOn(owner, name))
      .flatMap(({ value }) => (value?.kind === "collection" ? value : []));
  }

  /** A value is known by its identity, so one that is made here must be the same in each round. */
  private madeOnce(source: object, key: unknown, make: () => Value): Value {
    const byKey = this.made.get(source) ?? new Map<unknown, Value>();
    this.made.set(source, byKey);
    if (!byKey.has(key)) byKey.set(key, make());
    return byKey.get(key) ?? null;
  }

  private ofAll(values: Iterable<Value>): Known {
    return unionOf(values, (value) => this.of(value));
  }

  private union<Item>(items: Iterable<Item> | null, typesOf: (item: Item) => Known): Known {
    return unionOf(items, (item) => this.orUnknown(typesOf(item)));
  }

  private orUnknown(types: Known): Known {
    return types ?? (this.word === null ? null : [this.unknown]);
  }
}

function passedToBlock(use: ArgumentValues | Step, position: number | null): Value {
  if (use.kind !== "arguments") return { kind: "yielded", call: use, position };
  const { byKey, isOpen } = use;
  // A block with several parameters takes a single list apart.
  if (position !== null && byKey.size === 1 && !isOpen) return partOf("item", byKey.get(0) ?? null, position);
  return byKey.get(position ?? 0) ?? null;
}

function collectionsOf({ literals }: Type): Collection[] | null {
  return literals === undefined ? null : [...literals].filter((literal) => literal.kind === "collection");
}

function wordsOf({ namespace, literals }: Type): Type["literals"] {
  return namespace.name === "Symbol" || namespace.name === "String" ? literals : undefined;
}

function withAdded(types: Known, added: readonly Collection[]): Known {
  if (added.length === 0) return types;
  return unionOf(types, (type) => [
    type.literals === undefined || wordsOf(type) ? type : { ...type, literals: new Set([...type.literals, ...added]) },
  ]);
}
