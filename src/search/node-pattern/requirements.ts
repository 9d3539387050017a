// What can be said of every match before any tree is seen: its type, its method, and texts that its source holds.
import { type NodeType, NODE_SCHEMAS } from "../../ast/schema/schema.js";
import { KEYWORD_OF_TYPE } from "../keywords.js";
import { isSingle, type Term } from "./terms.js";
import { seenAs } from "./view.js";

/** RuboCop's types, or null for any. */
type Types = readonly NodeType[] | null;

/** The types of our nodes that can match, or null for any. */
export function rootTypes(term: Term): ReadonlySet<NodeType> | null {
  const types = typesOf(term);
  return types && new Set((Object.keys(NODE_SCHEMAS) as NodeType[]).filter((type) => types.includes(seenAs(type))));
}

export function typesOf(term: Term): Types {
  switch (term.kind) {
    case "type":
      return term.types;
    case "capture":
      return typesOf(term.term);
    case "sequence":
      return typesOf(term.terms[0]);
    case "intersection":
      return term.terms
        .map(typesOf)
        .reduce((all, types) => all?.filter((type) => types?.includes(type) ?? true) ?? types);
    case "union": {
      const branches = term.branches.map(([first]) => typesOf(first));
      return branches.includes(null) ? null : [...new Set(branches.flat() as NodeType[])];
    }
    default:
      return null;
  }
}

/** Names and regexps, of which a name fits one; or null for any name. */
type Names = readonly (string | RegExp)[] | null;

/** Tells whether a call of some method can match. */
export function methodTest(term: Term): (name: string) => boolean {
  const names = methodsOf(term);
  if (names === null) return () => true;
  const [exact, regexps] = [new Set(names), names.filter((name) => name instanceof RegExp)];
  return (name) => exact.has(name) || regexps.some((regexp) => regexp.test(name));
}

function methodsOf(term: Term): Names {
  if (typesOf(term)?.some((type) => type === "send" || type === "csend") === false) return [];
  if (term.kind !== "sequence") return namesIn(term, methodsOf);
  const [head, receiver, name] = term.terms;
  return name !== undefined && isSingle(head) && isSingle(receiver) ? namesOf(name) : null;
}

function namesOf(term: Term): Names {
  return term.kind === "symbol" || term.kind === "regexp" ? [term.value] : namesIn(term, namesOf);
}

function namesIn(term: Term, ofPart: (part: Term) => Names): Names {
  if (term.kind === "capture") return ofPart(term.term);
  if (term.kind === "intersection") return term.terms.map(ofPart).find((names) => names !== null) ?? null;
  if (term.kind !== "union") return null;
  const branches = term.branches.map(([first]) => (first === undefined ? null : ofPart(first)));
  return branches.includes(null) ? null : branches.flatMap((names) => names ?? []);
}

/** Which child is a name that the source must spell out. That of a `sym` is not: `:"\x61"` is `:a`. */
const NAME_INDEXES: Readonly<Partial<Record<NodeType, number>>> = {
  ...{ send: 1, csend: 1, const: 1, casgn: 1, def: 0, defs: 1 },
  ...{ lvar: 0, ivar: 0, cvar: 0, gvar: 0, lvasgn: 0, ivasgn: 0, cvasgn: 0, gvasgn: 0 },
};

/** `a.()`, `-> {}` and `__ENCODING__` have these names without their letters. */
const IMPLIED_NAMES: ReadonlySet<string> = new Set(["call", "lambda", "Encoding", "UTF_8"]);

/** Comparing the branches of a union takes the square of this. Any part of the texts makes a sound filter. */
const MOST_TEXTS = 16;

/** ASCII texts, longest first. They stand in the matched node or its heredocs, so what `^` asks for gives none. */
export function requiredTexts(term: Term): string[] {
  return longest(textsOf(term));
}

function textsOf(term: Term): string[] {
  switch (term.kind) {
    case "type":
      return commonTexts(term.types.map((type) => [KEYWORD_OF_TYPE.get(type) ?? ""]));
    case "capture":
    case "descendant":
      return textsOf(term.term);
    case "repetition":
      return term.arity.min > 0 ? textsOf(term.term) : [];
    case "intersection":
    case "anyOrder":
      return term.terms.flatMap(textsOf);
    case "sequence":
      return [...nameTextsIn(term.terms), ...term.terms.flatMap(textsOf)];
    case "union":
      return commonTexts(term.branches.map((branch) => branch.flatMap(textsOf)));
    default:
      return [];
  }
}

function nameTextsIn([head, ...children]: readonly Term[]): string[] {
  const indexes = new Set(typesOf(head)?.map((type) => NAME_INDEXES[type]));
  const [index] = indexes;
  if (indexes.size !== 1 || index === undefined || index >= children.length) return [];
  return [head, ...children.slice(0, index)].every(isSingle) ? nameTextsOf(children[index]) : [];
}

function nameTextsOf(term: Term): string[] {
  if (term.kind === "capture") return nameTextsOf(term.term);
  if (term.kind === "union") return commonTexts(term.branches.map((branch) => branch.slice(0, 1).flatMap(nameTextsOf)));
  if (term.kind !== "symbol" || IMPLIED_NAMES.has(term.value)) return [];
  // `a.b = 1` calls `b=`. An operator has other spellings: `not a`, `-a`, `a[1]`.
  return /^[@$]*\w+[?!]?/.exec(term.value) ?? [];
}

/** What each of the lists has in one of its texts: `has_` for `has_many` and `has_one`. */
function commonTexts(lists: readonly (readonly string[])[]): string[] {
  const [first = [], ...others] = lists.map(longest);
  return others.reduce(
    (common, texts) => longest(common.flatMap((text) => texts.map((other) => overlap(text, other)))),
    first,
  );
}

const LEAST_PREFIX = 3;

function overlap(first: string, second: string): string {
  if (first.includes(second)) return second;
  if (second.includes(first)) return first;
  let length = 0;
  while (first[length] === second[length]) length++;
  return length < LEAST_PREFIX ? "" : first.slice(0, length);
}

function longest(texts: readonly string[]): string[] {
  const distinct = [...new Set(texts)].filter((text) => text !== "");
  return distinct.sort((first, second) => second.length - first.length).slice(0, MOST_TEXTS);
}
