// The symbols and strings that get to a place which takes them for the name of a method, as `:seal` in `ACTIONS = [:seal]`.
import { once } from "../../../source/support/once.js";
import { COMPUTED_NAMES, type ComputedName, either, type Word } from "../../facts/facts.js";
import type { Stated } from "../../file-set.js";
import type { Resolver } from "../resolver.js";
import { Flow } from "./flow.js";

export class PassedNames {
  private readonly takers = once(() =>
    this.resolver.files.having(COMPUTED_NAMES).flatMap((file) => file.details().computedNames),
  );
  private readonly byName = new Map<string, Stated[]>();

  constructor(private readonly resolver: Resolver) {}

  /** Each as if it were written at such a place, once for each place. */
  named(name: string): readonly Stated[] {
    if (!this.byName.has(name)) this.byName.set(name, this.search(name));
    return this.byName.get(name) ?? [];
  }

  private search(name: string): Stated[] {
    return (name.endsWith("=") ? ["", "="] : [""]).flatMap((suffix) => {
      const flow = new Flow(this.resolver, name.slice(0, name.length - suffix.length));
      const takers = this.takers().filter((taker) => taker.suffix === suffix);
      // All at once, since they share most of their sources.
      flow.of(either(takers.map((taker) => taker.name)));
      return takers.flatMap((taker) => {
        const literals = (flow.of(taker.name) ?? []).flatMap((type) => [...(type.literals ?? [])]);
        return literals.flatMap((literal) => (literal.kind === "word" ? [statedAt(literal, taker)] : []));
      });
    });
  }
}

function statedAt({ file, start, text }: Word, { suffix, role, value, caller }: ComputedName): Stated {
  const range = { start, end: start + text.length };
  const spelling = { prefix: "", suffix, isDerived: false };
  return [
    file.path,
    {
      ...range,
      kind: "method",
      name: text + suffix,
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
