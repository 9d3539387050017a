// Ancestors in Ruby's order, and descendants. `Object` and what it includes are left out: everything has them.
import type { ConstantFact, LinkFact } from "../facts/facts.js";
import { KEYS } from "../facts/keys.js";
import { Filing } from "./filing.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

export class Ancestry {
  private readonly links = new Filing<LinkFact>(
    (name) => this.resolver.files.factsUnder(KEYS.target, name),
    ({ target }) => [this.resolver.constants.moduleOf(target)],
  );
  private readonly linksTo = new Filing<LinkFact>(
    (name) => this.resolver.files.factsUnder(KEYS.ancestor, name),
    ({ module }) => [this.resolver.constants.moduleOf(module)?.base ?? null],
  );
  private readonly aliasesOf = new Filing<ConstantFact>(
    (name) => this.resolver.files.factsUnder(KEYS.aliased, name),
    ({ value }) => [this.resolver.constants.moduleOf(value)],
  );
  private readonly chains = new Map<Namespace, Namespace[]>();
  /** The chains that are being built, outermost first. */
  private readonly open: Namespace[] = [];
  /** Those that were built from another's unfinished chain. They are built anew once that is whole. */
  private readonly provisional = new Set<Namespace>();
  private readonly descendants = new Map<Namespace, readonly Namespace[]>();

  constructor(private readonly resolver: Resolver) {}

  /** With itself. While it is being built this is the part so far, which is what Ruby has when it reads `include A`. */
  ancestorsOf(namespace: Namespace): readonly Namespace[] {
    const { chains, open, provisional } = this;
    const known = chains.get(namespace);
    if (known !== undefined) {
      const index = provisional.has(namespace) ? 0 : open.indexOf(namespace);
      if (index !== -1) for (const inner of open.slice(index + 1)) provisional.add(inner);
      return known;
    }
    const chain = [namespace];
    chains.set(namespace, chain);
    open.push(namespace);
    if (this.resolver.nested(() => this.build(namespace, chain)) === null) chain.push(this.resolver.namespaces.unknown);
    open.pop();
    if (open.length === 0) {
      for (const inner of provisional) if (inner !== namespace) chains.delete(inner);
      provisional.clear();
    }
    return chain;
  }

  /** Without itself. A singleton class is among those of a module that its class extends. */
  descendantsOf(namespace: Namespace): readonly Namespace[] {
    let descendants = this.descendants.get(namespace);
    if (descendants === undefined) {
      descendants = [...this.relativesOf(namespace.base)]
        .flatMap((base) => [base, base.singleton])
        .filter((other) => other !== namespace && this.ancestorsOf(other).includes(namespace));
      if (this.open.length === 0) this.descendants.set(namespace, descendants);
    }
    return descendants;
  }

  /** Those that name it themselves, in an `include` or the like. */
  mixersOf(module: Namespace): Namespace[] {
    return this.dependentsOf(module).flatMap(({ target }) => this.resolver.constants.moduleOf(target) ?? []);
  }

  /** Is it mixed into a class that is computed, or into a single object? */
  isMixedInUnseen(module: Namespace): boolean {
    const { constants } = this.resolver;
    return [...this.relativesOf(module.base)].some((relative) =>
      this.dependentsOf(relative).some(({ target }) => constants.moduleOf(target) === null),
    );
  }

  /** Does it descend from `BasicObject` directly, and so find no constant of the top level? */
  mayLackObject(namespace: Namespace): boolean {
    const links = this.ancestorsOf(namespace).flatMap((ancestor) => this.linksOf(ancestor));
    return links.some(
      ({ kind, module }) => kind === "superclass" && this.resolver.constants.mayBe(module, "BasicObject"),
    );
  }

  private build(namespace: Namespace, chain: Namespace[]): Namespace[] {
    const { constants, namespaces } = this.resolver;
    const inherited = this.inheritedBy(namespace).filter((ancestor) => ancestor !== namespace);
    chain.push(...inherited);
    const mixIn = (kind: LinkFact["kind"], module: Namespace): void =>
      insert(chain, namespace, inherited.length, this.ancestorsOf(module), kind === "prepend");
    if (namespace.role === "includer") mixIn("include", namespace.base);
    for (const hook of this.hooksOf(namespace.attached)) mixIn("include", hook.singleton);
    for (const { kind, module: value } of this.linksOf(namespace)) {
      if (kind === "superclass" || kind === "hook") continue;
      const module = constants.moduleOf(value) ?? namespaces.unknown;
      if (!isMissingClassMethods(module, this.resolver)) mixIn(kind, this.hasHook(module) ? module.includer : module);
    }
    return chain;
  }

  private inheritedBy(namespace: Namespace): readonly Namespace[] {
    const { attached } = namespace;
    const superclass = this.superclassOf(attached ?? namespace);
    if (superclass === null || superclass.isTop) return [];
    const isUnknown = superclass === this.resolver.namespaces.unknown;
    return this.ancestorsOf(attached === null || isUnknown ? superclass : superclass.singleton);
  }

  private superclassOf(namespace: Namespace): Namespace | null {
    const { constants, types, namespaces } = this.resolver;
    const link = this.linksOf(namespace).find(({ kind }) => kind === "superclass");
    if (link === undefined) return null;
    // That of `Class.new(base)`, or of an object that has methods of its own, is known only by a value.
    const isComputed = link.module?.kind === "call" || link.module?.kind === "either";
    const classes = namespace.role === "anonymous" && isComputed ? types.of(link.module) : null;
    return (
      constants.moduleOf(link.module) ??
      (classes?.length === 1 ? classes[0].namespace.attached : null) ??
      namespaces.unknown
    );
  }

  /** Those that have run on a class itself, in the order in which they ran. */
  private hooksOf(namespace: Namespace | null): Namespace[] {
    if (namespace === null) return [];
    const hooks = this.ancestorsOf(namespace).filter(
      (ancestor) => ancestor.role === "includer" && ancestor !== namespace,
    );
    return hooks.reverse();
  }

  private hasHook(module: Namespace): boolean {
    return this.linksOf(module).some(({ kind }) => kind === "hook");
  }

  private linksOf(namespace: Namespace): readonly LinkFact[] {
    return this.links.get(namespace, namespace.shortName);
  }

  /** The classes and modules that have anything to do with it by a chain of dependents, and itself. */
  private relativesOf(base: Namespace): Set<Namespace> {
    const relatives = new Set([base]);
    for (const relative of relatives) {
      for (const { target } of this.dependentsOf(relative)) {
        const dependent = this.resolver.constants.moduleOf(target);
        if (dependent !== null) relatives.add(dependent.base);
      }
    }
    return relatives;
  }

  /** The links by which it is inherited or mixed in, also under another name. */
  private dependentsOf(base: Namespace): LinkFact[] {
    const names = new Set([base.shortName]);
    for (const name of names) for (const { constant } of this.aliasesOf.get(base, name)) names.add(constant.name);
    return [...names].flatMap((name) => this.linksTo.get(base, name));
  }
}

/** Every concern is taken to have a `ClassMethods`. */
function isMissingClassMethods(module: Namespace, { constants }: Resolver): boolean {
  return (
    module.shortName === "ClassMethods" &&
    !constants.isDefined(module) &&
    constants.isDefined(module.parent as Namespace)
  );
}

/** As Ruby mixes in: a module that the chain has stays where it is, and those after it go behind it. */
function insert(
  chain: Namespace[],
  self: Namespace,
  inheritedCount: number,
  modules: readonly Namespace[],
  isPrepended: boolean,
): void {
  let position = isPrepended ? 0 : chain.indexOf(self) + 1;
  for (const module of [...modules]) {
    const index = chain.indexOf(module);
    const ownEnd = isPrepended ? chain.indexOf(self) : chain.length - inheritedCount;
    if (index === -1 || (isPrepended && index > ownEnd)) chain.splice(position++, 0, module);
    else if (index >= position && index < ownEnd) position = index + 1;
  }
}
