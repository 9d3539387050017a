// The symbols and strings that get to a place which takes them for the name of a method, as `:seal` in `ACTIONS = [:seal]`.
import { once } from "../../../source/support/once.js";
import { COMPUTED_NAMES, type ComputedName, either, type Word } from "../../facts/facts.js";
import type { Stated } from "../../file-set.js";
import type { Resolver } from "../resolver.js";
import { Flow } from "./flow.js";

export class PassedNames {
  private readonly takers = once(() =>
    this.resolver.files.having(COMPUTED_NAMES).flatMap((file) => file.computedNames()),
  );
  private readonly byName = new Map<string, Stated[]>();

  constructor(private readonly resolver: Resolver) {}

  /** Each as if it were written at such a place, once for each place. */
  named(name: string): readonly Stated[] {
    if (!this.byName.has(name)) this.byName.set(name, this.search(name));
    return this.byName.get(name) ?? [];
  }

  private search(name: string): Stated[] {
    const flow = new Flow(this.resolver, name);
    // All at once, since they share most of their sources.
    flow.of(either(this.takers().map((taker) => taker.name)));
    return this.takers().flatMap((taker) => {
      const literals = (flow.of(taker.name) ?? []).flatMap((type) => [...(type.literals ?? [])]);
      return literals.flatMap((one) => (one.kind === "word" ? [statedAt(one, taker)] : []));
    });
  }
}

function statedAt({ file, start, text: name }: Word, { role, value, caller }: ComputedName): Stated {
  const range = { start, end: start + name.length };
  const spelling = { prefix: "", suffix: "", isDerived: false };
  return [
    file.path,
    {
      ...range,
      kind: "method",
      name,
      role,
      extent: range,
      receiver: null,
      spelling,
      value,
      caller,
      call: null,
      member: null,
    },
  ];
}
