// The classes that a value can have.
import { addTo } from "../../source/support/multimap.js";
import {
  listOf,
  type Literal,
  type MemberFact,
  type Step,
  stubbedName,
  type Value,
  type Yielded,
} from "../facts/facts.js";
import { customaryResultOf, customaryYieldOf, forwardsToInstance, returns } from "./libraries.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

/** Where the methods of an object are looked up. That of a class itself is its singleton class. */
export interface Type {
  readonly namespace: Namespace;
  /** Otherwise the object may be of a descendant, as `self` may. */
  readonly isExact: boolean;
  /** Those that it may be, where their contents are followed. */
  readonly literals?: ReadonlySet<Literal>;
}

/** The object has one of them. Null if it may be anything. */
export type Known = readonly Type[] | null;

const RETURNS_ITS_RECEIVER: ReadonlySet<string> = new Set([
  "dup",
  "clone",
  "freeze",
  "tap",
  "itself",
  "extend",
  "reload",
]);
const YIELDS_ITS_RECEIVER = /^(?:tap|then|yield_self|instance_eval|class_eval)$/;
const MAKES_AN_INSTANCE: ReadonlySet<string> = new Set(["new", "allocate"]);
/** A value of more types is unknown, and so are the contents of one that may be more literals. */
const MOST_TYPES = 32;
const MOST_LITERALS = 500;
const UNSEEN_CONTENTS: ReadonlySet<Literal> = new Set([{ ...listOf(null), keys: [null] }]);

export class Types {
  private readonly known = new WeakMap<object, Known>();

  constructor(protected readonly resolver: Resolver) {}

  of(value: Value): Known {
    if (value === null) return null;
    if (!this.known.has(value)) {
      // A value that depends on itself is unknown.
      this.known.set(value, null);
      this.known.set(
        value,
        this.resolver.nested(() => this.compute(value)),
      );
    }
    return this.known.get(value) ?? null;
  }

  /** Each class that the object can have, with the descendants spelled out. */
  classesOf(value: Value): Namespace[] | null {
    return this.of(value)?.flatMap((type) => this.classesOfType(type)) ?? null;
  }

  classesOfType({ namespace, isExact }: Type): Namespace[] {
    return isExact ? [namespace] : [namespace, ...this.resolver.ancestry.descendantsOf(namespace)];
  }

  /** Where the name is looked for. In a block in the body of a class, `self` is the class or an instance: whichever has it. */
  having(value: Value, name: string): Known {
    const has = (type: Type): boolean => this.resolver.members.ownersFor(type, name).size > 0;
    const types = this.of(value);
    const attached = types?.at(0)?.namespace.attached;
    if (types === null || !attached) return types;
    const instance = { namespace: attached, isExact: types[0].isExact };
    if (types.length === 1)
      return forwardsToInstance(this.resolver, attached) && !has(types[0]) && has(instance) ? [instance] : types;
    const having = types.length === 2 && attached === types[1].namespace ? types.filter(has) : [];
    return having.length === 1 ? having : types;
  }

  protected compute(value: NonNullable<Value>): Known {
    const { constants } = this.resolver;
    switch (value.kind) {
      case "either":
        return unionOf(value.values, (one) => this.of(one));
      case "instance":
        return unionOf(this.of(value.of), ({ namespace }) => instanceOf(namespace, false));
      case "subclass":
        return unionOf(this.of(value.of), ({ namespace }) => [{ namespace, isExact: false }]);
      case "includer":
      case "singleton":
      case "top":
      case "anonymous": {
        const module = constants.moduleOf(value);
        if (module !== null) return [{ namespace: module.singleton, isExact: value.kind !== "includer" }];
        if (value.kind !== "singleton") return null;
        return unionOf(this.of(value.of), ({ namespace }) => [{ namespace: namespace.singleton, isExact: false }]);
      }
      case "word":
      case "collection":
        return [{ namespace: this.resolver.namespaces.top.child(value.className), isExact: true }];
      case "argument":
      case "item":
      case "key":
      case "spread":
      case "leaf":
        return null;
      case "yielded":
        return unionOf(this.of(value.call.of), (type) => this.ofYield(type, value));
      case "call":
        return (
          unionOf(this.having(value.of, value.name), (type) => this.ofCall(type, value)) ?? this.ofCustom(value.name)
        );
      case "variable":
        return unionOf(this.having(value.of, value.name), (type) => this.ofVariable(type, value));
      default:
        return this.ofConstant(value);
    }
  }

  private ofConstant(value: NonNullable<Value>): Known {
    const { constants, members } = this.resolver;
    const constant = constants.constantOf(value);
    if (constant === null) return null;
    const assigned = constants.definitionsOf(constant).filter(({ type }) => type === "constant");
    if (assigned.length > 0 && value.kind !== "defined") return unionOf(assigned, ({ value }) => this.of(value));
    const stubbed = constants.isOfGem(constant) ? members.allDefinitionsOf(stubbedName(constant.name)) : [];
    if (stubbed.length > 0) return this.valuesOf(stubbed);
    if (value.kind === "lookup" && value.isByName && !constants.isDefined(constant)) return null;
    // The project's own namespace lacks it, so it is made when the program runs.
    const isMade = constant.parent !== null && !constants.isDefined(constant) && constants.isOwn(constant.parent);
    const module = isMade ? null : constants.behindAliases(constant);
    return module === null ? null : [{ namespace: module.singleton, isExact: true }];
  }

  protected ofCustom(method: string, receiver: Type | null = null): Known {
    const namespace = customaryResultOf(this.resolver, method, receiver?.namespace ?? null);
    return namespace === null ? null : [{ namespace, isExact: false }];
  }

  protected ofYield(type: Type, { call: { name }, position }: Yielded): Known {
    const { attached } = type.namespace;
    if ((position ?? 0) > 0) return null;
    if (YIELDS_ITS_RECEIVER.test(name)) return position === null ? [type] : null;
    if (attached !== null && returns(this.resolver, attached, name, "yields")) return instanceOf(type.namespace, false);
    const namespace = customaryYieldOf(this.resolver, type.namespace, name);
    return namespace === null ? null : [{ namespace, isExact: true }];
  }

  protected ofCall(type: Type, { name, isSlice }: Step): Known {
    const { members, constants } = this.resolver;
    const { namespace, isExact } = type;
    if (name === "class") return this.classOf(type);
    const methods = this.classesOfType(type).map((one) => members.firstDefinitionsIn(one, name));
    // A `new` that goes on to Ruby's is there to cache or to check.
    const isPlainNew =
      name === "new" && namespace.attached !== null && methods.flat().every(({ supers }) => supers !== null);
    if (methods[0].length > 0) return isPlainNew ? instanceOf(namespace, false) : this.valuesOf(methods.flat());
    if (RETURNS_ITS_RECEIVER.has(name)) return [type];
    const { attached } = namespace;
    if (attached === null || methods.flat().length > 0 || isSlice) return null;
    if (MAKES_AN_INSTANCE.has(name))
      return attached.role === "named" && constants.isModule(attached) ? null : instanceOf(namespace, isExact);
    if (returns(this.resolver, attached, name, "likeClass")) return [type];
    // A record that is found may be of a subclass.
    return returns(this.resolver, attached, name, "instances") ? instanceOf(namespace, false) : null;
  }

  private classOf(type: Type): Known {
    const { namespace, isExact } = type;
    if (namespace.attached !== null) return null;
    if (!this.resolver.constants.isModule(namespace)) return [{ namespace: namespace.singleton, isExact }];
    const { ancestry, constants } = this.resolver;
    const classes = ancestry.descendantsOf(namespace).filter((one) => !constants.isModule(one));
    if (classes.length === 0 || ancestry.isMixedInUnseen(namespace)) return null;
    return unionOf(classes, (one) => this.classOf({ namespace: one, isExact: true }));
  }

  private ofVariable(type: Type, { name }: Step): Known {
    const { members, namespaces } = this.resolver;
    const owners = members.ownersFor(type, name);
    if (owners.size === 0 || members.definitionsOn(namespaces.unknown, name).length > 0) return null;
    return this.valuesOf([...owners].flatMap((owner) => members.definitionsOn(owner, name)));
  }

  protected valuesOf(members: readonly MemberFact[]): Known {
    return unionOf([...new Set(members)], ({ value }) => this.of(value));
  }
}

function instanceOf({ attached }: Namespace, isExact: boolean): Known {
  return attached === null ? null : [{ namespace: attached, isExact }];
}

export function unionOf<Item>(items: Iterable<Item> | null, typesOf: (item: Item) => Known): Known {
  if (items === null) return null;
  const union = new Map<Namespace, Type[]>();
  for (const item of items) {
    const types = typesOf(item);
    if (types === null) return null;
    for (const type of types) addTo(union, type.namespace, type);
  }
  return union.size > MOST_TYPES ? null : Array.from(union.values(), merged);
}

/** All are of one class. */
function merged(types: readonly Type[]): Type {
  const [{ namespace, literals: first }] = types;
  const isExact = types.every((type) => type.isExact);
  if (types.every((type) => type.literals === first)) return { namespace, isExact, literals: first };
  const literals = new Set<Literal>();
  for (const some of new Set(types.map((type) => type.literals ?? UNSEEN_CONTENTS)))
    for (const one of some) literals.add(one);
  return { namespace, isExact, literals: literals.size > MOST_LITERALS ? undefined : literals };
}
