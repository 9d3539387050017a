// Which classes and modules have a method or a variable, and which of these override each other.
import { addTo } from "../../source/support/multimap.js";
import type { MemberFact } from "../facts/facts.js";
import { KEYS } from "../facts/keys.js";
import { Filing } from "./filing.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";
import type { Type } from "./types.js";

export class Members {
  private readonly definitions = new Filing<MemberFact>(
    (name) => this.resolver.files.factsUnder(KEYS.member, name),
    (fact) => this.ownersOfDefinition(fact),
  );

  constructor(private readonly resolver: Resolver) {}

  ownersOfDefinition({ on }: MemberFact): Namespace[] {
    const types = this.resolver.types.of(on) ?? [];
    return types.length === 0 ? [this.resolver.namespaces.unknown] : types.map(({ namespace }) => namespace);
  }

  /** All that define the name. */
  ownersOf(name: string): Namespace[] {
    return [...this.definitions.all(name).keys()];
  }

  definitionsOn(owner: Namespace, name: string): readonly MemberFact[] {
    return this.definitions.get(owner, name);
  }

  allDefinitionsOf(name: string): MemberFact[] {
    return [...this.definitions.all(name).values()].flat();
  }

  /** The ancestors that define the name, nearest first. */
  ownersIn(namespace: Namespace, name: string): Namespace[] {
    const { ancestry, namespaces } = this.resolver;
    const all = this.definitions.all(name);
    if (all.size === 0 || namespace.isTop) return [];
    return ancestry.ancestorsOf(namespace).filter((ancestor) => all.has(ancestor) && ancestor !== namespaces.unknown);
  }

  /** What an object falls back on: the methods of the top level, and for a class those of `Class` and `Module`. */
  commonOwnersIn(namespace: Namespace, name: string): Namespace[] {
    const { ancestry, namespaces } = this.resolver;
    const { top } = namespaces;
    const roots = [...(namespace.attached === null ? [] : ["Class", "Module"]), "Object", "Kernel", "BasicObject"];
    const all = this.definitions.all(name);
    return roots
      .flatMap((root) => ancestry.ancestorsOf(top.child(root)))
      .filter((owner) => all.has(owner) && owner !== namespaces.unknown);
  }

  /** Those that define it for any class that the object can have. */
  ownersFor(type: Type, name: string): Set<Namespace> {
    if (this.definitions.all(name).size === 0) return new Set();
    return new Set(this.resolver.types.classesOfType(type).flatMap((one) => this.ownersIn(one, name)));
  }

  firstDefinitionsIn(namespace: Namespace, name: string): readonly MemberFact[] {
    const owner = this.ownersIn(namespace, name).at(0);
    return owner === undefined ? [] : this.definitionsOn(owner, name);
  }

  /** Two definitions are of one family if some class has both among its ancestors. */
  familyOf(owners: readonly Namespace[], name: string): Set<Namespace> {
    const family = new Set(owners);
    // The class of a single object is nobody's descendant by name.
    const nameless = new Map<Namespace, Namespace[]>();
    for (const owner of this.ownersOf(name).filter(({ role }) => role === "anonymous"))
      for (const ancestor of this.ownersIn(owner, name)) addTo(nameless, ancestor, owner);
    for (const namespace of family) {
      if (namespace === this.resolver.namespaces.unknown) continue;
      for (const owner of this.ownersFor({ namespace, isExact: false }, name)) family.add(owner);
      for (const owner of nameless.get(namespace) ?? []) family.add(owner);
    }
    return family;
  }
}
