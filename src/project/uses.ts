// What the mentions of a name mean, and which of them mean one declaration.
import { accepts } from "./facts/arity.js";
import type { Stated } from "./file-set.js";
import { narrowedReach } from "./resolution/elimination.js";
import type { Namespace } from "./resolution/namespace.js";
import { hasUnseenAncestor, isExampleGroup, isInBlock, type Reach, reachOf } from "./resolution/reach.js";
import type { Resolver } from "./resolution/resolver.js";
import type { Declaration, Mention, Owner, Use, Verdict } from "./types.js";

export function mentionOf(resolver: Resolver, [path, fact]: Stated): Mention {
  const { start, end, kind, name, role, extent, receiver, spelling, value, member } = fact;
  const constant = kind === "constant" ? (resolver.constants.constantOf(value)?.name ?? null) : null;
  const types = kind === "constant" ? null : resolver.types.having(value, name);
  const owner = types?.length === 1 ? types[0].namespace.owner : null;
  const callsSuper = member !== null && member.supers !== null;
  return { path, start, end, kind, name, role, extent, receiver, spelling, constant, owner, callsSuper };
}

export function declarationsOf(resolver: Resolver, stated: Stated): Declaration[] {
  const { kind, name, value } = stated[1];
  if (kind === "global variable") return [{ kind, name, owner: null }];
  if (kind === "constant") {
    const constant = resolver.constants.constantOf(value);
    const constants = constant === null ? resolver.constants.candidatesFor(value) : [constant];
    return constants.flatMap((one) => (resolver.constants.isDefined(one) ? { kind, name: one.name, owner: null } : []));
  }
  return declarationsOn(resolver, closerReachOf(resolver, stated).owners, { kind, name });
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

export function familyOf(resolver: Resolver, { kind, name, owner }: Declaration): Set<Namespace> {
  const { members, namespaces } = resolver;
  if (owner === null) return new Set([namespaces.unknown]);
  const namespace = namespaces.of(owner);
  const defining = members.ownersOf(name).filter((one) => one.name === namespace.name);
  let family = members.familyOf(defining.length > 0 ? defining : [namespace], name);
  if (kind !== "method" || members.ownersOf(name).every((one) => family.has(one))) return family;
  const groups = resolver.implementers.get(name) ?? implementersOf(resolver, name);
  resolver.implementers.set(name, groups);
  const isJoining = (group: readonly Namespace[]): boolean =>
    group.some((one) => family.has(one)) && group.some((one) => !family.has(one));
  for (let group = groups.find(isJoining); group !== undefined; group = groups.find(isJoining))
    family = members.familyOf([...family, ...group], name);
  return family;
}

/** A class or module that calls a method on `self` and leaves it to its descendants has declared it, and they override it. */
function implementersOf(resolver: Resolver, name: string): Namespace[][] {
  const calls = [...resolver.files.mentionsOf(name)].filter(
    ([, { kind, caller }]) => kind === "method" && caller !== null,
  );
  return [...new Set(calls.map((stated) => reachOfMention(resolver, stated)))]
    .filter(({ isByName, isOpen }) => !isByName && !isOpen)
    .map(({ owners }) => [...owners].filter((owner) => !isExampleGroup(resolver, owner)));
}

export function usesOf(resolver: Resolver, declaration: Declaration, all: readonly Stated[]): Use[] {
  const mentions = all.map((stated) => mentionOf(resolver, stated));
  if (declaration.kind === "global variable") return mentions.map((mention) => ({ mention, verdict: "ours" }));
  if (declaration.kind === "constant") {
    const verdictOf = ({ constant }: Mention, [, { value }]: Stated): Verdict => {
      if (constant !== null) return constant === declaration.name ? "ours" : "another's";
      const candidates = resolver.constants.candidatesFor(value);
      return candidates.length === 0 || candidates.some(({ name }) => name === declaration.name)
        ? "unsure"
        : "another's";
    };
    return mentions.map((mention, index) => ({ mention, verdict: verdictOf(mention, all[index]) }));
  }
  const family = familyOf(resolver, declaration);
  const reaches = all.map((stated) => reachOfMention(resolver, stated));
  const methods = [...family].flatMap((owner) => resolver.members.definitionsOn(owner, declaration.name));
  // A call that would fit ours, on an object that has the method from elsewhere, shows that the name is not ours alone.
  const isShared = reaches.some(({ owners, isByName }, index) => {
    const [, fact] = all[index];
    // By the name alone, a call that fits reaches nothing only if ours is private.
    const isForeign =
      owners.size === 0 && (!isByName || fact.caller === null) && !isInBlock(fact) && fact.spelling === null;
    return isForeign && methods.some((method) => accepts(method, fact.call));
  });
  const verdictOf = (reach: Reach): Verdict => verdictOn(reach, family, !isShared);
  const verdicts = new Map([...new Set(reaches)].map((reach) => [reach, verdictOf(reach)]));
  const unplaced = new Set(
    resolver.members.ownersOf(declaration.name).filter((owner) => !family.has(owner) && isUnplaced(resolver, owner)),
  );
  return mentions.map((mention, index) => {
    const reach = reaches[index];
    if (mention.role === "definition" && [...reach.owners].some((owner) => unplaced.has(owner)))
      return { mention, verdict: "unsure" };
    const verdict = verdicts.get(reach) as Verdict;
    const isSettled = verdict !== "unsure" || unplaced.size > 0;
    return { mention, verdict: isSettled ? verdict : verdictOf(closerReachOf(resolver, all[index])) };
  });
}

/** That a literal gets to a `send` is only likely, so the name alone makes it ours only if nothing else can call the method. */
export function passedUsesOf(resolver: Resolver, declaration: Declaration, passed: readonly Stated[]): Use[] {
  if (passed.length === 0) return [];
  const family = familyOf(resolver, declaration);
  const isUncalled =
    [...resolver.files.mentionsOf(declaration.name)].every(([, { role }]) => role === "definition") &&
    [...family].every((owner) => !hasUnseenAncestor(resolver, owner));
  return passed.map((stated) => ({
    mention: mentionOf(resolver, stated),
    verdict: verdictOn(closerReachOf(resolver, stated), family, isUncalled),
  }));
}

function verdictOn(
  { owners, isOpen, isByName }: Reach,
  family: ReadonlySet<Namespace>,
  isNameEnough: boolean,
): Verdict {
  const ours = [...owners].filter((owner) => family.has(owner)).length;
  if (ours === 0) return "another's";
  return ours === owners.size && !isOpen && (isNameEnough || !isByName) ? "ours" : "unsure";
}

/** `klass.define_method(:a)` and `def thing.a` may override any `a`. */
function isUnplaced({ ancestry, namespaces }: Resolver, owner: Namespace): boolean {
  return owner.role === "anonymous" && ancestry.ancestorsOf(owner).at(-1) === namespaces.unknown;
}

/** With what the callers pass, and with what else is called on the receiver. That takes longer, so it is asked only in doubt. */
function closerReachOf(resolver: Resolver, stated: Stated): Reach {
  const [path, fact] = stated;
  if (fact.member !== null || fact.caller !== null) return reachOfMention(resolver, stated);
  const reach = reachOf(resolver, fact, path, resolver.flow);
  return reach.isByName ? narrowedReach(resolver, reach, fact) : reach;
}

function reachOfMention(resolver: Resolver, [path, fact]: Stated): Reach {
  if (fact.member === null) return reachOf(resolver, fact, path);
  return { owners: new Set(resolver.members.ownersOfDefinition(fact.member)), isOpen: false, isByName: false };
}
