// Which constant a name means: Ruby looks in the bodies around it, then in the ancestors of the innermost, then in Object.
import { type ConstantFact, type Defined, type Lookup, type Value } from "../facts/facts.js";
import { type Key, KEYS } from "../facts/keys.js";
import { isCoreConstant } from "./core.js";
import { Filing } from "./filing.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

export class Constants {
  private readonly definitions = this.filingOf(KEYS.constant);
  private readonly aliases = this.filingOf(KEYS.alias);
  private readonly aliased = new Map<Namespace, Namespace | null>();

  constructor(private readonly resolver: Resolver) {}

  definitionsOf(constant: Namespace): readonly ConstantFact[] {
    return this.definitions.get(constant, constant.shortName);
  }

  isDefined(constant: Namespace): boolean {
    return this.definitionsOf(constant).length > 0;
  }

  /** To reopen a class of Ruby's does not make it the project's. */
  isOwn(constant: Namespace): boolean {
    return this.isDefined(constant) && !isCoreConstant(constant.name);
  }

  /** Neither the project nor Ruby has it. */
  isOfGem(constant: Namespace): boolean {
    return constant.role === "named" && !this.isDefined(constant) && !isCoreConstant(constant.name);
  }

  isModule(namespace: Namespace): boolean {
    if (namespace.role === "includer" || namespace === this.resolver.namespaces.unknown) return true;
    const definitions = namespace.role === "named" ? this.definitionsOf(namespace) : [];
    return definitions.length > 0 && definitions.every(({ type }) => type === "module" || type === "implied");
  }

  named(shortName: string): Namespace[] {
    return [...this.definitions.all(shortName).keys()];
  }

  /** The constant that a value spells. One that the project does not define means what it spells. */
  constantOf(value: Value): Namespace | null {
    if (value?.kind === "lookup") return this.lookUp(value);
    if (value?.kind !== "defined" && value?.kind !== "member" && value?.kind !== "const_get") return null;
    const { kind, name } = value;
    const scope = this.moduleOf(value.of);
    if (scope === null) {
      const candidates = this.candidatesFor(value);
      return candidates.length === 1 ? candidates[0] : null;
    }
    if (kind === "defined") return scope.role === "includer" ? null : scope.child(name);
    const inherited = this.inAncestors(scope, name);
    if (inherited !== null || kind === "member") return inherited ?? scope.child(name);
    return this.inAncestors(this.resolver.namespaces.top, name) ?? scope.child(name);
  }

  /** The class or module that a value is for certain, behind any aliases. */
  moduleOf(value: Value): Namespace | null {
    const { resolver } = this;
    if (value === null) return null;
    if (value.kind === "top") return resolver.namespaces.top;
    if (value.kind === "anonymous") return resolver.namespaces.anonymous(value.name);
    return resolver.nested(() => {
      if (value.kind === "singleton" || value.kind === "includer") return this.moduleOf(value.of)?.[value.kind] ?? null;
      const constant = this.constantOf(value);
      if (constant === null) return null;
      return this.behindAliases(constant) ?? (value.kind === "defined" ? constant : null);
    });
  }

  /** `B` for the `A` of `A = B`. Null if it may be several things, or is in a cycle. */
  behindAliases(constant: Namespace): Namespace | null {
    const aliases = this.aliases.get(constant, constant.shortName);
    if (aliases.length === 0) return constant;
    const isOpened = (): boolean =>
      this.definitionsOf(constant).some(({ type }) => type === "class" || type === "module");
    if (aliases.some(({ isConditional }) => isConditional) && isOpened()) return null;
    if (!this.aliased.has(constant)) {
      this.aliased.set(constant, null);
      const [first, ...others] = aliases.map(({ value }) => this.moduleOf(value));
      this.aliased.set(constant, others.every((other) => other === first) ? first : null);
    }
    return this.aliased.get(constant) ?? null;
  }

  /** Also if only one of several assignments makes it an alias of that. */
  mayBe(value: Value, fullName: string): boolean {
    const constant = this.constantOf(value);
    const aliases = constant === null ? [] : this.aliases.get(constant, constant.shortName);
    return [value, ...aliases.map((alias) => alias.value)].some((one) => this.moduleOf(one)?.name === fullName);
  }

  private lookUp(lookup: Lookup): Namespace | null {
    const { name, except } = lookup;
    const spelled = this.resolver.namespaces.top.child(name);
    // Most names of Ruby and of gems end here.
    if (this.definitions.all(name).size === 0) return spelled;
    const skipped = except === undefined ? null : this.constantOf(except);
    let doubtful: Namespace | null = null;
    for (const scope of this.scopesOf(lookup)) {
      // The body of `class a::B` may have any of the project's constants of that name.
      if (scope === null && !this.definitions.hasOnePlace(name)) return null;
      const constant = scope?.child(name);
      if (constant === undefined || constant === skipped || constant === doubtful || !this.isDefined(constant))
        continue;
      // Whether the first hides this one, or whether the class is an alias, shows only when the program runs.
      if (doubtful !== null || this.behindAliases(scope as Namespace) === null) return null;
      // Several are taken for the branches of one `if`.
      const definitions = this.definitionsOf(constant);
      if (definitions.length > 1 || !definitions[0].isConditional) return constant;
      doubtful = constant;
    }
    if (doubtful !== null) return doubtful === spelled || !isCoreConstant(name) ? doubtful : null;
    return spelled === skipped ? null : spelled;
  }

  /** Where a constant is looked for, in order. Null is a body whose class is computed. */
  private *scopesOf({ nesting, isByName }: Lookup): Generator<Namespace | null> {
    const { ancestry, namespaces } = this.resolver;
    for (let body = nesting; body !== null; body = body.outer) yield this.moduleOf(body.module);
    const innermost = this.moduleOf(nesting?.module ?? null);
    if (isByName) for (let outer = innermost?.parent; outer && !outer.isTop; outer = outer.parent) yield outer;
    if (innermost !== null) yield* ancestry.ancestorsOf(innermost);
    yield namespaces.top;
    yield* ancestry.ancestorsOf(namespaces.top);
  }

  /** Its own comes first, also before that of a module that it prepends. */
  private inAncestors(scope: Namespace, name: string): Namespace | null {
    if (this.definitions.all(name).size === 0) return null;
    if (this.isDefined(scope.child(name))) return scope.child(name);
    const ancestors = this.resolver.ancestry.ancestorsOf(scope);
    return ancestors.find((ancestor) => this.isDefined(ancestor.child(name)))?.child(name) ?? null;
  }

  /** What `self.class::A` finds for each class that `self` can have. None if those are unknown. */
  candidatesFor(value: Value): Namespace[] {
    if (value?.kind !== "member" && value?.kind !== "const_get") return [];
    const classes = this.resolver.types.classesOf(value.of) ?? [];
    return [...new Set(classes.flatMap(({ attached }) => (attached && this.inAncestors(attached, value.name)) ?? []))];
  }

  private filingOf(key: Key<"constants">): Filing<ConstantFact> {
    return new Filing(
      (name) => this.resolver.files.factsUnder(key, name),
      ({ constant }) => this.placesOf(constant),
    );
  }

  /** What a hook defines is in each class that includes, extends or inherits its own. */
  private placesOf(constant: Defined): (Namespace | null)[] {
    const { name, of } = constant;
    const isInHook = of?.kind === "includer" || of?.kind === "instance" || of?.kind === "subclass";
    const module = isInHook ? this.moduleOf(of.of) : null;
    // No other class inherits the methods of a module itself.
    if (module?.attached && this.isModule(module.attached)) return [module.attached.child(name)];
    if (module?.role !== "named") return [this.constantOf(constant)];
    const { ancestry } = this.resolver;
    const targets = of?.kind === "subclass" ? ancestry.descendantsOf(module) : ancestry.mixersOf(module);
    const holders = targets.map((target) => (of?.kind === "instance" ? target.attached : target));
    return holders.map((holder) => (holder?.role === "named" ? holder.child(name) : null));
  }
}
