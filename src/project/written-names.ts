// What a name means as a person writes it: `Depot::Crate`, `::Crate`, `Crate#seal`, `Crate.build`, `seal`, `Crate#@lid`.
import { kindOfMember, valueOfSpelling } from "./facts/facts.js";
import type { Namespace } from "./resolution/namespace.js";
import type { Resolver } from "./resolution/resolver.js";
import type { Declaration } from "./types.js";
import { declarationsOn } from "./uses.js";

const CONSTANT = String.raw`[\p{Lu}\p{Lt}][\w\P{ASCII}]*`;
const WRITTEN = new RegExp(String.raw`^(?:((?:::)?${CONSTANT}(?:::${CONSTANT})*)(?:([#.])(.+))?|#?(.+))$`, "u");

interface WrittenName {
  readonly constant: string | null;
  readonly isSingleton: boolean;
  /** A method or a variable. */
  readonly member: string | null;
}

export function readName(written: string): WrittenName {
  const [, constant = null, separator, member, bare] = (WRITTEN.exec(written) ?? []) as (string | undefined)[];
  return { constant, isSingleton: separator === ".", member: member ?? bare ?? null };
}

export function declarationsNamed(resolver: Resolver, written: string): Declaration[] {
  const { constants, members } = resolver;
  const { constant, isSingleton, member } = readName(written);
  const modules = constant === null ? [] : constantsNamed(resolver, constant);
  if (member === null)
    return modules
      .filter((one) => constants.isDefined(one))
      .map(({ name }) => ({ kind: "constant", name, owner: null }));
  const kind = kindOfMember(member);
  if (kind === "global variable") return [{ kind, name: member, owner: null }];
  if (constant === null) return declarationsOn(resolver, members.ownersOf(member), { kind, name: member });
  const ownersIn = (module: Namespace): Namespace[] => {
    const target = constants.behindAliases(module) ?? module;
    const sides = [target, target.includer].map((side) =>
      isSingleton && kind !== "class variable" ? side.singleton : side,
    );
    const defining = sides.filter((side) => members.definitionsOn(side, member).length > 0);
    return (defining.length > 0 ? defining : members.ownersIn(sides[0], member)).slice(0, 1);
  };
  // Before a method, `Crate` is the one at the top level, if that has the method.
  const atTop = ownersIn(modules[0]);
  return declarationsOn(resolver, atTop.length > 0 ? atTop : modules.flatMap(ownersIn), { kind, name: member });
}

/** First the one that it means at the top level. Others end in it, and count only if it is bare or means nothing there. */
function constantsNamed({ constants, namespaces }: Resolver, spelling: string): Namespace[] {
  const exact = constants.constantOf(valueOfSpelling(spelling, null)) ?? namespaces.named(spelling);
  if (spelling.startsWith("::") || (spelling.includes("::") && constants.isDefined(exact))) return [exact];
  const others = constants.named(spelling.split("::").at(-1) as string);
  // One in `class << self` has no spelling of its own.
  const isInSingleton = ({ parent }: Namespace): boolean => parent?.attached === exact.parent;
  return [
    exact,
    ...others.filter((other) => other !== exact && (other.name.endsWith(`::${spelling}`) || isInSingleton(other))),
  ];
}
