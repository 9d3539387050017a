// What the mentions of a name mean, and which of them mean one declaration.
import { accepts } from "./facts/arity.js";
import type { MentionFact } from "./facts/facts.js";
import type { Namespace } from "./resolution/namespace.js";
import { type Reach, reachOf } from "./resolution/reach.js";
import type { Resolver } from "./resolution/resolver.js";
import type { Declaration, Mention, Owner, Use, Verdict } from "./types.js";

/** A fact, with the file that states it. */
export type Stated = readonly [path: string, fact: MentionFact];

export function mentionOf(resolver: Resolver, [path, fact]: Stated): Mention {
  const { start, end, kind, name, role, extent, receiver, spelling, value, member } = fact;
  const constant = kind === "constant" ? (resolver.constants.constantOf(value)?.name ?? null) : null;
  const types = kind === "constant" ? null : resolver.types.having(value, name);
  const owner = types?.length === 1 ? types[0].namespace.owner : null;
  const callsSuper = member?.callsSuper ?? false;
  return { path, start, end, kind, name, role, extent, receiver, spelling, constant, owner, callsSuper };
}

export function declarationsOf(resolver: Resolver, stated: Stated): Declaration[] {
  const { kind, name, value } = stated[1];
  if (kind === "global variable") return [{ kind, name, owner: null }];
  if (kind === "constant") {
    const constant = resolver.constants.constantOf(value);
    return constant !== null && resolver.constants.isDefined(constant)
      ? [{ kind, name: constant.name, owner: null }]
      : [];
  }
  return declarationsOn(resolver, reachOfMention(resolver, stated).owners, { kind, name });
}

/** A module and its includer are one owner to the outside. */
export function declarationsOn(
  { namespaces }: Resolver,
  owners: Iterable<Namespace>,
  { kind, name }: Pick<Declaration, "kind" | "name">,
): Declaration[] {
  const byName = new Map<string, Owner | null>();
  for (const owner of owners) byName.set(owner.name, owner === namespaces.unknown ? null : owner.owner);
  return [...byName.values()].map((owner) => ({ kind, name, owner }));
}

export function familyOf({ members, namespaces }: Resolver, { name, owner }: Declaration): Set<Namespace> {
  if (owner === null) return new Set([namespaces.unknown]);
  const namespace = namespaces.of(owner);
  const defining = members.ownersOf(name).filter((one) => one.name === namespace.name);
  return members.familyOf(defining.length > 0 ? defining : [namespace], name);
}

export function usesOf(resolver: Resolver, declaration: Declaration, all: readonly Stated[]): Use[] {
  const mentions = all.map((stated) => mentionOf(resolver, stated));
  if (declaration.kind === "global variable") return mentions.map((mention) => ({ mention, verdict: "ours" }));
  if (declaration.kind === "constant") {
    const verdictOf = ({ constant }: Mention): Verdict =>
      constant === null ? "unsure" : constant === declaration.name ? "ours" : "another's";
    return mentions.map((mention) => ({ mention, verdict: verdictOf(mention) }));
  }
  const family = familyOf(resolver, declaration);
  const reaches = all.map((stated) => reachOfMention(resolver, stated));
  const methods = [...family].flatMap((owner) => resolver.members.definitionsOn(owner, declaration.name));
  // A call that would fit ours, on an object that has the method from elsewhere, shows that the name is not ours alone.
  const isShared = reaches.some(({ owners, isByName }, index) => {
    const { caller, argumentCount, spelling } = all[index][1];
    const isForeign = owners.size === 0 && !isByName && caller !== "block" && spelling === null;
    return isForeign && methods.some((method) => accepts(method, argumentCount));
  });
  const verdictOf = ({ owners, isOpen, isByName }: Reach): Verdict => {
    const ours = [...owners].filter((owner) => family.has(owner)).length;
    if (ours === 0) return "another's";
    return ours === owners.size && !isOpen && !(isByName && isShared) ? "ours" : "unsure";
  };
  const verdicts = new Map([...new Set(reaches)].map((reach) => [reach, verdictOf(reach)]));
  return mentions.map((mention, index) => {
    const reach = reaches[index];
    // `klass.define_method(:a)` may override any `a`.
    const isUnplaced = mention.role === "definition" && reach.owners.has(resolver.namespaces.unknown);
    return { mention, verdict: isUnplaced && declaration.owner !== null ? "unsure" : (verdicts.get(reach) as Verdict) };
  });
}

function reachOfMention(resolver: Resolver, [path, fact]: Stated): Reach {
  if (fact.member === null) return reachOf(resolver, fact, path);
  return { owners: new Set(resolver.members.ownersOfDefinition(fact.member)), isOpen: false, isByName: false };
}
