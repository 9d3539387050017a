// Which constant a name means: Ruby looks in the bodies around it, then in the ancestors of the innermost, then in Object.
import { type ConstantFact, type Lookup, shortNameOf, type Value } from "../facts/facts.js";
import { KEYS } from "../facts/keys.js";
import { isCoreConstant } from "./core.js";
import { Filing } from "./filing.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

export class Constants {
  private readonly definitions = this.filingOf(KEYS.constant, () => true);
  private readonly aliases = this.filingOf(KEYS.alias, ({ value }) => shortNameOf(value) !== null);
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
    if (scope === null) return kind === "defined" ? null : this.inUnsureScope(value.of, name);
    // What a hook defines is in each class that includes the module.
    if (kind === "defined") return scope.role === "includer" ? null : scope.child(name);
    const inherited = this.inAncestors(scope, name, null);
    if (inherited !== null || kind === "member") return inherited ?? scope.child(name);
    return this.inAncestors(this.resolver.namespaces.top, name, null) ?? scope.child(name);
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
      return constant === null ? null : this.behindAliases(constant);
    });
  }

  /** `B` for the `A` of `A = B`. Null if it is assigned several, or in a cycle. */
  behindAliases(constant: Namespace): Namespace | null {
    const aliases = this.aliases.get(constant, constant.shortName);
    if (aliases.length === 0) return constant;
    if (!this.aliased.has(constant)) {
      this.aliased.set(constant, null);
      const [first, ...others] = aliases.map(({ value }) => this.moduleOf(value));
      this.aliased.set(constant, others.every((other) => other === first) ? first : null);
    }
    return this.aliased.get(constant) ?? null;
  }

  private lookUp({ name, nesting, except, isByName }: Lookup): Namespace | null {
    const { top } = this.resolver.namespaces;
    if (name === "Object" && this.definitions.all(name).size === 0) return top;
    const skipped = except === undefined ? null : this.constantOf(except);
    // Most names of Ruby and of gems end here.
    if (this.definitions.all(name).size === 0) return top.child(name);
    const scopes: (Namespace | null)[] = [];
    for (let body = nesting; body !== null; body = body.outer) scopes.push(this.moduleOf(body.module));
    const innermost = scopes.at(0);
    if (isByName) for (let outer = innermost?.parent; outer && !outer.isTop; outer = outer.parent) scopes.push(outer);
    for (const scope of scopes) {
      // The body of `class a::B` may have any constant, but what is defined right there was placed nowhere.
      if (scope === null) return null;
      const constant = this.in(scope, name, skipped);
      if (constant !== null) return constant;
    }
    const inherited = innermost ? this.inAncestors(innermost, name, skipped) : null;
    return inherited ?? this.inAncestors(top, name, skipped) ?? (top.child(name) === skipped ? null : top.child(name));
  }

  private in(scope: Namespace, name: string, skipped: Namespace | null): Namespace | null {
    const constant = scope.child(name);
    return constant !== skipped && this.isDefined(constant) ? constant : null;
  }

  private inAncestors(scope: Namespace, name: string, skipped: Namespace | null): Namespace | null {
    // Its own comes first, also before that of a module that it prepends.
    const own = this.in(scope, name, skipped);
    if (own !== null || this.definitions.all(name).size === 0) return own;
    for (const ancestor of this.resolver.ancestry.ancestorsOf(scope)) {
      const constant = this.in(ancestor, name, skipped);
      if (constant !== null) return constant;
    }
    return null;
  }

  /** `self.class::A` is known if it is the same for every class that `self` can have. */
  private inUnsureScope(scope: Value, name: string): Namespace | null {
    const classes = this.resolver.types.classesOf(scope) ?? [];
    const found = new Set(
      classes.map(({ attached }) => (attached === null ? null : this.inAncestors(attached, name, null))),
    );
    found.delete(null);
    return found.size === 1 ? [...found][0] : null;
  }

  private filingOf(keyOf: (name: string) => string, isWanted: (fact: ConstantFact) => boolean): Filing<ConstantFact> {
    return new Filing(
      (name) =>
        this.resolver.factsUnder(keyOf(name), ({ constants }) =>
          constants.filter((fact) => fact.constant.name === name && isWanted(fact)),
        ),
      ({ constant }) => [this.constantOf(constant)],
    );
  }
}
