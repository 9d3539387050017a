// What the project passes to a method. This opens the files that call it.
import { accepts } from "../../facts/arity.js";
import {
  ANY_ARGUMENTS,
  type ArgumentValues,
  type MentionFact,
  type PassedArgument,
  type Value,
} from "../../facts/facts.js";
import { isCoreMethod, isObjectMethod } from "../core.js";
import type { Namespace } from "../namespace.js";
import { hasUnseenAncestor, reachOf, reachOn } from "../reach.js";
import type { Resolver } from "../resolver.js";
import type { Known, Type, Types } from "../types.js";

/** The arguments of a method that more files name are unknown. */
const MOST_FILES = 100;
/** What Ruby's operators, streams, enumerators and conversions call with arguments. */
const PROTOCOL =
  /^(?:\W+|call|each|write|read|gets|puts|print|coerce|include\?|marshal_load|_load|to_json|\w+_(?:missing\??|with|copy))$/;

/** The calls of one method, as far as they are known before any value is followed. */
interface Calls {
  readonly hasUnseen: boolean;
  readonly certain: readonly ArgumentValues[];
  /** Their receivers must be followed first. */
  readonly possible: readonly MentionFact[];
}

export class Callers {
  private readonly calls = new Map<Namespace, Map<string, Calls>>();

  constructor(private readonly resolver: Resolver) {}

  /** Null among them stands for all that is not seen. */
  *passedTo(owner: Namespace, { name, key, isRest }: PassedArgument, flow: Types): Generator<Value> {
    const { hasUnseen, certain, possible } = this.callsOf(owner, name);
    if (hasUnseen) yield null;
    const passedBy = ({ byKey, isOpen }: ArgumentValues): Value[] => [
      ...[...byKey].flatMap(([other, value]) =>
        other === key || (isRest && Number(other) > Number(key)) ? [value] : [],
      ),
      ...(isOpen && (isRest || !byKey.has(key)) ? [null] : []),
    ];
    for (const values of certain) yield* passedBy(values);
    for (const call of possible)
      if (this.mayReach(call, owner, flow.having(call.value, call.name))) yield* passedBy(valuesOf(call));
  }

  private callsOf(owner: Namespace, name: string): Calls {
    const byName = this.calls.get(owner) ?? new Map<string, Calls>();
    this.calls.set(owner, byName);
    if (!byName.has(name)) byName.set(name, this.findCalls(owner, name));
    return byName.get(name) as Calls;
  }

  private findCalls(owner: Namespace, name: string): Calls {
    const { files, members, types } = this.resolver;
    const called = name === "initialize" ? "new" : name;
    if (files.having(called).length > MOST_FILES) return { hasUnseen: true, certain: [], possible: [] };
    const methods = members.definitionsOn(owner, name);
    const relatives = [...members.ownersFor({ namespace: owner, isExact: false }, name)].filter((one) => one !== owner);
    const certain = relatives.flatMap((one) => members.definitionsOn(one, name)).flatMap(({ supers }) => supers ?? []);
    const possible: MentionFact[] = [];
    for (const [path, mention] of files.mentionsOf(called)) {
      if (mention.kind !== "method" || mention.role !== "reference") continue;
      const receivers = types.having(mention.value, called);
      const isUnsure = !receivers?.length && (called === "new" || mention.caller === null);
      const mayReach =
        called !== "new"
          ? reachOf(this.resolver, mention, path).owners.has(owner)
          : isUnsure
            ? methods.some((method) => accepts(method, mention.call))
            : receivers?.some((type) => this.makes(type, owner));
      if (mayReach && isUnsure) possible.push(mention);
      else if (mayReach) certain.push(valuesOf(mention));
    }
    // A method that nothing calls is called by a name that is built. A writer is often just not used.
    const isCalled = certain.length + possible.length > 0 || methods.every(({ isAttribute }) => isAttribute);
    return { hasUnseen: !isCalled || this.hasUnseenCallers(owner, name), certain, possible };
  }

  /** Ruby calls the methods of its protocols, and a gem any of a class that inherits from it. */
  private hasUnseenCallers(owner: Namespace, name: string): boolean {
    const { members, types, ancestry, constants } = this.resolver;
    const classes = types.classesOfType({ namespace: owner, isExact: false });
    if (name === "initialize") return classes.some((one) => hasUnseenAncestor(this.resolver, one));
    if (members.definitionsOn(owner, name).every(({ isPrivate }) => isPrivate)) return false;
    const isOfGem = ({ base }: Namespace): boolean => constants.isOfGem(base);
    return (
      PROTOCOL.test(name) || isObjectMethod(name) || classes.some((one) => ancestry.ancestorsOf(one).some(isOfGem))
    );
  }

  private mayReach(call: MentionFact, owner: Namespace, receivers: Known): boolean {
    const { resolver } = this;
    const known = receivers?.filter(({ namespace }) => namespace !== resolver.namespaces.unknown);
    // Where words are sought: the `:a` of `options[:a]` hardly goes to a `[]` of the project.
    if (known === undefined || (known.length !== receivers?.length && !isCoreMethod(call.name))) return true;
    return known.some((type) =>
      call.name === "new"
        ? type.namespace.attached === null || this.makes(type, owner)
        : reachOn(resolver, call, [type]).owners.has(owner),
    );
  }

  private makes({ namespace: { attached }, isExact }: Type, owner: Namespace): boolean {
    return (
      attached !== null && this.resolver.members.ownersFor({ namespace: attached, isExact }, "initialize").has(owner)
    );
  }
}

function valuesOf({ call }: MentionFact): ArgumentValues {
  return call?.values ?? ANY_ARGUMENTS;
}
