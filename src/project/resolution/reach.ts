// Whose method a call is, and whose variable: first by the receiver, then by the arguments, then by the name alone.
import { accepts, type Passed } from "../facts/arity.js";
import { type MentionFact, UNSEEN_METHODS, type Value } from "../facts/facts.js";
import { KEYS } from "../facts/keys.js";
import { isCoreConstant, isCoreMethod, isObjectMethod, methodsOfLiteral } from "./core.js";
import { comesFromGem, isWordOfSpecs } from "./libraries.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";
import type { Type, Types } from "./types.js";

export type Call = Pick<MentionFact, "kind" | "name" | "value" | "caller" | "spelling"> & {
  readonly call: Passed | null;
};

/** What a mention may mean. */
export interface Reach {
  /** The classes and modules of the project whose definition it may reach. */
  readonly owners: Set<Namespace>;
  /** It may reach one that the project does not have. */
  isOpen: boolean;
  /** The receiver did not settle it. */
  isByName: boolean;
}

/** These pass on the calls that they have no method for. */
const DELEGATORS: ReadonlySet<string> = new Set(["Delegator", "SimpleDelegator", "Draper::Decorator", "BasicObject"]);
/** Classes that lend a template their methods and variables. */
const RENDERS = /(?:Controller|Mailer|Component|Cell|View)$/;

const SPEC_BASES = ["Minitest::Spec", "Minitest::Test", "ActiveSupport::TestCase"];

export function reachOf(resolver: Resolver, call: Call, path: string, known: Types = resolver.types): Reach {
  // Any other template may be run with the binding of any object.
  const isInView = call.caller === "template" && /(?:^|\/)app\/views\//.test(path);
  return reachOn(resolver, call, known.having(call.value, call.name) ?? [], isInView);
}

/** A thousand calls of a name that a thousand classes have are mostly the same few questions. */
export function reachOn(resolver: Resolver, call: Call, types: readonly Type[], isInView: boolean = false): Reach {
  const { name, caller, spelling, call: passed } = call;
  const receiver = types.map(({ namespace, isExact }) => [
    namespace.name,
    (namespace.attached ?? namespace).role,
    isExact,
  ]);
  const isFromGem = types.length === 0 && comesFromGem(resolver, call.value);
  const question = JSON.stringify([
    isFromGem,
    isClassOfAny(call.value),
    name,
    caller,
    spelling === null,
    passed?.least,
    passed?.most,
    passed?.hasBlock,
    isInView,
    receiver,
  ]);
  const answer = resolver.reaches.get(question);
  if (answer !== undefined) return answer;
  const reach: Reach = { owners: new Set(), isOpen: false, isByName: false };
  if (types.length === 0) addByName(resolver, reach, call, (owner) => mayBeReceiver(resolver, owner, call, isInView));
  reach.isOpen ||= isFromGem;
  // On the others the call would raise.
  const answering = types.filter((type) => !lacks(resolver, type, call));
  for (const type of answering.length > 0 ? answering : types) addByType(resolver, reach, call, type);
  const isGroup = ({ namespace }: Type): boolean => namespace.attached !== null && isExampleGroup(resolver, namespace);
  const isOnGroup =
    caller === "example" ? types.some(isGroup) : caller !== null && types.length > 0 && types.every(isGroup);
  if (isOnGroup && reach.isByName && isWordOfSpecs(name))
    for (const owner of reach.owners) if (!isAboveSpecs(resolver, owner)) reach.owners.delete(owner);
  resolver.reaches.set(question, reach);
  return reach;
}

/** For certain: Ruby gives it no such method, and the project gives it to other classes only. */
export function lacks(resolver: Resolver, type: Type, { kind, name, caller, spelling }: Call): boolean {
  const { members, types } = resolver;
  const isSeen = (one: Namespace): boolean =>
    methodsOfLiteral(one.name)?.has(name) === false || isWhollySeen(resolver, one);
  return (
    kind === "method" &&
    caller === null &&
    !(spelling === null ? isObjectMethod(name) : isCoreMethod(name)) &&
    members.ownersOf(name).length > 0 &&
    members.ownersFor(type, name).size + members.commonOwnersIn(type.namespace, name).length === 0 &&
    types.classesOfType(type).every(isSeen)
  );
}

function addByType(resolver: Resolver, reach: Reach, call: Call, type: Type): void {
  const { ancestry, constants, members, types } = resolver;
  const { name } = call;
  const { namespace } = type;
  const found = members.ownersFor(type, name);
  const owners = found.size > 0 ? [...found] : members.commonOwnersIn(namespace, name);
  // `name "a"` in a block is not the `name` that takes no argument: the block is run on another object.
  const isElsewhere = isInBlock(call) && !owners.some((owner) => takes(resolver, owner, call));
  if (owners.length === 0 || isElsewhere) return addUndefined(resolver, reach, call, namespace);
  for (const owner of owners) reach.owners.add(owner);
  if (found.size === 0 || members.ownersIn(namespace, name).length > 0 || call.kind !== "method") return;
  // Where nobody sees it mixed in, it may stand beside any other such module.
  const isUnseenMixin = (one: Namespace): boolean => constants.isModule(one) && ancestry.isMixedInUnseen(one);
  if (call.caller !== null && isUnseenMixin(namespace))
    for (const owner of members.ownersOf(name))
      if (isUnseenMixin(owner) && takes(resolver, owner, call)) reach.owners.add(owner);
  // Only descendants define it. Another descendant may have it from a gem, as a model has its columns.
  const lacksIt = (one: Namespace): boolean =>
    members.ownersFor({ namespace: one, isExact: false }, name).size === 0 && !constants.isModule(one);
  const isRubys = call.caller === null && call.spelling === null ? isObjectMethod(name) : isCoreMethod(name);
  const mayHaveIt = (one: Namespace): boolean =>
    isRubys || (methodsOfLiteral(one.name)?.has(name) ?? hasUnseenAncestor(resolver, one));
  reach.isOpen ||= types.classesOfType(type).some((one) => lacksIt(one) && mayHaveIt(one));
}

/** The receiver is known, and the project gives it no such method or variable. */
function addUndefined(resolver: Resolver, reach: Reach, call: Call, namespace: Namespace): void {
  const { ancestry, constants, namespaces } = resolver;
  const { name, caller, kind } = call;
  const isInUnknownClass =
    constants.isModule(namespace) &&
    (ancestry.descendantsOf(namespace).length === 0 || ancestry.isMixedInUnseen(namespace));
  if (isInUnknownClass || (kind === "method" && isDynamic(resolver, namespace, call)))
    return void addByName(resolver, reach, call, (owner) => !isExampleGroup(resolver, owner) || caller !== null);
  const evaluators = caller === "block" ? evaluatorsOf(resolver, name) : new Set<Namespace>();
  const isInSpec = caller !== null && isExampleGroup(resolver, namespace);
  const named = ancestry.ancestorsOf(namespace).find(({ role }) => role !== "anonymous") ?? namespace;
  const isCandidate = (owner: Namespace): boolean =>
    (evaluators?.has(owner) ?? true) ||
    owner === namespaces.unknown ||
    // This may be the one object of its class that has a method of its own.
    (owner.role === "anonymous" && !isInSpec && ancestry.ancestorsOf(owner).includes(named)) ||
    (isCoreConstant(owner.name) && !isCoreMethod(name)) ||
    // Shared examples see the methods of the group that takes them in, and the other way round.
    (isInSpec && (isExampleGroup(resolver, owner) || isAboveSpecs(resolver, owner))) ||
    (constants.isModule(owner) && (isInBlock(call) || isInSpec || ancestry.isMixedInUnseen(owner)));
  const wasByName = reach.isByName;
  const hasCandidates = addByName(resolver, reach, call, isCandidate);
  if (kind !== "method") reach.owners.add(namespace);
  else reach.isOpen ||= caller === null || !hasCandidates;
  reach.isByName = wasByName || hasCandidates;
}

/** False if no owner is a candidate. */
function addByName(resolver: Resolver, reach: Reach, call: Call, isCandidate: (owner: Namespace) => boolean): boolean {
  const { kind, name } = call;
  const owners = resolver.members.ownersOf(name).filter((owner) => isCandidate(owner) && takes(resolver, owner, call));
  for (const owner of owners) reach.owners.add(owner);
  reach.isByName = true;
  reach.isOpen ||=
    kind === "method" && (isCoreMethod(name) || owners.some((owner) => overridesUnseen(resolver, owner, name)));
  return owners.length > 0;
}

function mayBeReceiver(resolver: Resolver, owner: Namespace, { caller, value }: Call, isInView: boolean): boolean {
  if (isClassOfAny(value))
    return owner.attached !== null || resolver.constants.isModule(owner) || isCoreConstant(owner.name);
  if (isExampleGroup(resolver, owner)) return caller !== null && caller !== "template";
  if (!isInView) return true;
  return owner.isTop || resolver.constants.isModule(owner) || (owner.attached === null && RENDERS.test(owner.name));
}

/** Whatever `a` is, `a.class` is a class. */
function isClassOfAny(value: Value): boolean {
  return value?.kind === "call" && value.name === "class";
}

/** A private method takes no call with a receiver, but `send` reaches it. */
function takes({ members }: Resolver, owner: Namespace, { name, call, caller, spelling }: Call): boolean {
  const isFromOutside = caller === null && spelling === null;
  return members
    .definitionsOn(owner, name)
    .some((method) => accepts(method, call) && !(isFromOutside && method.isPrivate));
}

/** Could it have a method that no definition in its ancestors shows? */
function isDynamic(resolver: Resolver, namespace: Namespace, call: Call): boolean {
  const { name } = call;
  const { ancestry, members, namespaces } = resolver;
  if (isCoreMethod(name) && ancestry.ancestorsOf(namespace).every((ancestor) => !DELEGATORS.has(ancestor.name)))
    return false;
  if (members.ownersIn(namespace, "method_missing").length > 0) return true;
  if (ancestry.ancestorsOf(namespace).some((one) => one === namespaces.unknown || DELEGATORS.has(one.name)))
    return true;
  // The call would raise, if nothing that we cannot see had added the method.
  return !isInBlock(call) && !hasUnseenAncestor(resolver, namespace);
}

export function isInBlock({ caller }: Call): boolean {
  return caller === "block" || caller === "example";
}

export function hasUnseenAncestor({ ancestry, constants }: Resolver, namespace: Namespace): boolean {
  return ancestry.ancestorsOf(namespace).some(({ base }) => base.role === "named" && !constants.isOwn(base));
}

/** It has no method but those that the index has. A module that it extends may have macros, which define more. */
export function isWhollySeen(resolver: Resolver, namespace: Namespace): boolean {
  const { ancestry, constants, members, namespaces } = resolver;
  const { base } = namespace;
  if (namespace !== base || base.role !== "named" || hasUnseenAncestor(resolver, base)) return false;
  if (constants.isModule(base)) return ancestry.descendantsOf(base).length > 0 && !ancestry.isMixedInUnseen(base);
  return (
    !ancestry.ancestorsOf(base).includes(namespaces.unknown) &&
    ancestry.ancestorsOf(base.singleton).every(({ attached }) => attached !== null) &&
    ["method_missing", UNSEEN_METHODS].every((name) => members.ownersIn(base, name).length === 0)
  );
}

/** A `super` that finds nothing in the project shows that a gem has the name too. */
function overridesUnseen({ members, constants }: Resolver, owner: Namespace, name: string): boolean {
  const callsSuper = members.definitionsOn(owner, name).some(({ supers }) => supers !== null);
  // That of a module goes on in the classes that include it.
  return callsSuper && members.ownersFor({ namespace: owner, isExact: !constants.isModule(owner) }, name).size === 1;
}

/** The owners of the name among the objects on which the project runs blocks. Null if one of these is unknown. */
function evaluatorsOf(resolver: Resolver, name: string): Set<Namespace> | null {
  const values = resolver.files.factsUnder(KEYS.evaluator, "any");
  const types = values.map((value) => resolver.types.of(value));
  if (types.includes(null)) return null;
  return new Set(types.flatMap((some) => some ?? []).flatMap((type) => [...resolver.members.ownersFor(type, name)]));
}

/** A group of Minitest inherits from these, and a project may add its helpers to them. */
function isAboveSpecs({ ancestry, namespaces }: Resolver, owner: Namespace): boolean {
  const bases = SPEC_BASES.map((name) => namespaces.named(name)).flatMap((base) => [base, base.singleton]);
  return bases.some((base) => ancestry.ancestorsOf(base).includes(owner.attached ?? owner));
}

export function isExampleGroup({ ancestry }: Resolver, owner: Namespace): boolean {
  return owner.base.role === "anonymous" && ancestry.ancestorsOf(owner.base).at(-1)?.shortName === "ExampleGroup";
}
