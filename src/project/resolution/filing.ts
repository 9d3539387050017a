// Facts by the name that they have, and then by the namespace that they turn out to be about.
import { addTo } from "../../source/support/multimap.js";
import type { Namespace } from "./namespace.js";

interface Drawer<Fact> {
  readonly facts: readonly Fact[];
  filed: number;
  readonly byNamespace: Map<Namespace, Fact[]>;
}

const NONE: readonly never[] = [];

/**
 * To place a fact may take a lookup of its own name, as for `class A::A`. That lookup sees all facts but those that are
 * being placed, so a cycle ends.
 */
export class Filing<Fact> {
  private readonly drawers = new Map<string, Drawer<Fact>>();

  constructor(
    private readonly factsNamed: (name: string) => readonly Fact[],
    private readonly namespacesOf: (fact: Fact) => readonly (Namespace | null)[],
  ) {}

  get(namespace: Namespace, name: string): readonly Fact[] {
    return this.all(name).get(namespace) ?? NONE;
  }

  /** Are all facts of the name about one namespace, which is known? */
  hasOnePlace(name: string): boolean {
    const [first, ...others] = this.all(name).values();
    return others.length === 0 && first?.length === this.drawers.get(name)?.facts.length;
  }

  all(name: string): ReadonlyMap<Namespace, readonly Fact[]> {
    let drawer = this.drawers.get(name);
    if (drawer === undefined) {
      drawer = { facts: this.factsNamed(name), filed: 0, byNamespace: new Map() };
      this.drawers.set(name, drawer);
    }
    const { facts, byNamespace } = drawer;
    while (drawer.filed < facts.length) {
      const fact = facts[drawer.filed++];
      for (const namespace of this.namespacesOf(fact)) {
        if (namespace !== null) addTo(byNamespace, namespace, fact);
      }
    }
    return byNamespace;
  }
}
