// Which objects a receiver cannot be, given the other calls on it: after `a.seal`, `a` is none that lacks `seal`.
import { contains } from "../../source/range.js";
import { accepts } from "../facts/arity.js";
import type { CallFact, MentionFact } from "../facts/facts.js";
import { isCoreMethod, isObjectMethod } from "./core.js";
import type { Namespace } from "./namespace.js";
import { isWhollySeen, type Reach } from "./reach.js";
import type { Resolver } from "./resolver.js";

/** What Active Support and the test frameworks give every object. */
const OF_ANY_OBJECT =
  /^(?:(?:blank|present|in|duplicable|html_safe|acts_like)\?|presence(?:_in)?|try!?|(?:as|to)_\w+|deep_dup|with(?:_options)?|instance_va\w+|(?:should|must|wont|stub|unstub|expects)\w*)$/;

/** `reach` is what the name alone tells. */
export function narrowedReach(resolver: Resolver, reach: Reach, mention: MentionFact): Reach {
  const others = isOneObject(resolver, mention) && mention.call !== null ? callsThatRunWith(mention.call) : [];
  if (others.length === 0) return reach;
  const { members } = resolver;
  const classesOf = (namespace: Namespace): Namespace[] => resolver.types.classesOfType({ namespace, isExact: false });
  const answersAll = (one: Namespace): boolean => others.every((other) => mayAnswer(resolver, one, other));
  const owners = new Set([...reach.owners].filter((owner) => classesOf(owner).some(answersAll)));
  const hasOursOrNone = (one: Namespace): boolean =>
    members.ownersIn(one, mention.name).length > 0 || isWhollySeen(resolver, one);
  // No object of Ruby's has a method that only the project has.
  const rulesOutRuby = ({ name }: CallFact): boolean => {
    const classes = members.ownersOf(name).flatMap(classesOf);
    return !isCoreMethod(name) && classes.length > 0 && classes.every(hasOursOrNone);
  };
  return { owners, isOpen: reach.isOpen && !others.some(rulesOutRuby), isByName: true };
}

/** `next_token.a` and `next_token.b` may have two receivers. */
function isOneObject({ members }: Resolver, { value }: MentionFact): boolean {
  if (value?.kind !== "call") return true;
  const definitions = members.ownersOf(value.name).flatMap((owner) => members.definitionsOn(owner, value.name));
  return definitions.length > 0 && definitions.every(({ isAttribute }) => isAttribute);
}

/** Those on the same receiver that have run before the call, or that no jump can keep from running after it. */
function callsThatRunWith(call: CallFact): CallFact[] {
  const { calls = [], jumps = [] } = call.series ?? {};
  const nextJump = jumps.reduce((next, jump) => (jump > call.start ? Math.min(next, jump) : next), Infinity);
  const runs = (other: CallFact): boolean =>
    other !== call && contains(other.branch, { start: call.start, end: call.start + 1 }) && other.start < nextJump;
  const tells = ({ name }: CallFact): boolean => !isObjectMethod(name) && !OF_ANY_OBJECT.test(name);
  return calls.includes(call) ? calls.filter((other) => runs(other) && tells(other)) : [];
}

function mayAnswer(resolver: Resolver, namespace: Namespace, call: CallFact): boolean {
  const { members } = resolver;
  const definitions = members.firstDefinitionsIn(namespace, call.name);
  if (definitions.length > 0) return definitions.some((method) => accepts(method, call));
  // A name that is defined nowhere comes from where the index cannot see, and may come to this class too.
  const isAccountedFor = isCoreMethod(call.name) || members.ownersOf(call.name).length > 0;
  return (
    !isAccountedFor || !isWhollySeen(resolver, namespace) || members.commonOwnersIn(namespace, call.name).length > 0
  );
}
