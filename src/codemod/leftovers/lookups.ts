// The calls that look a name up at run time, as `send(name)` does, and whether the program has no other way to the old one.
import { isSend } from "../../ast/groups.js";
import { nodeAt, pathAt } from "../../ast/node-at.js";
import type { Mention, NameKind, Project } from "../../project/types.js";
import { underscore } from "../../source/inflections.js";
import { contains, type Range } from "../../source/range.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import { isTestFile } from "../move/files/file-names.js";
import { type FileRefusal, type Note, noteOn, refusalAt, textOf } from "../refactoring.js";
import { type BuiltString, LEAST_LETTERS, stringsThatCouldSpell } from "./built-strings.js";
import { wordsIn } from "./leftovers.js";

export const GETS_METHOD = ["method", "public_method", "instance_method"] as const;

/** Those that take a name, and are on the object that has it. */
export const REFLECTION = {
  constant: ["const_get", "const_defined?"],
  method: ["send", "public_send", "__send__", ...GETS_METHOD],
  "instance variable": ["instance_variable_get", "instance_variable_set"],
  "class variable": ["class_variable_get", "class_variable_set"],
  "global variable": [],
} as const;

/**
 * If the program never writes the name, and has a lookup that fits it, that lookup is how it is used. A constant is often
 * found by a listing or by stored data, which follow no word of the program, so there the word must be seen too.
 */
export function brokenLookups(project: Project, mentions: readonly Mention[]): FileRefusal[] {
  const definitions = definitionsIfUnnamed(mentions);
  const [first] = definitions as (Mention | undefined)[];
  if (first === undefined || first.spelling !== null) return [];
  const { kind, name } = first;
  if (kind !== "constant" && kind !== "method") return [];
  const lookups = callsOnHolders(project, definitions, () => REFLECTION[kind]).filter(
    (call) => !isTestFile(call.path) && firstArgumentOf(project, call) !== "literal",
  );
  if (lookups.length === 0) return [];
  const isFed = ({ path, fillings }: BuiltString): boolean =>
    lookups.some((call) => call.path === path) &&
    (kind === "method" || fillings.every((word) => hasWord(project, word)));
  const place =
    stringsThatCouldSpell(project, [...new Set([name, underscore(name)])]).find(isFed) ??
    lookups.find(
      (call) =>
        kind === "constant" && hasComputedName(project, call) && capitalizes(project, call) && hasWord(project, name),
    );
  const reason = `the program finds \`${name}\` only by a name that is built here; change that too, and add --force`;
  return place === undefined ? [] : [refusalAt(place, reason)];
}

/** A library may find a class that no code names by a word, as `observers = :cart_observer` does. */
export function wordsForUnnamed(project: Project, mentions: readonly Mention[]): Note[] {
  const first = definitionsIfUnnamed(mentions).at(0);
  const word = first?.kind === "constant" && /[a-z][A-Z]/.test(first.name) ? underscore(first.name) : null;
  if (word === null) return [];
  const places = project.paths.flatMap((path) => {
    const text = isTestFile(path) ? "" : textOf(project, path);
    const isLiteral = ({ start }: Range): boolean => {
      const node = nodeAt(project.parse(path)?.ast ?? null, start);
      return node?.type === "sym" && node.name === word;
    };
    return wordsIn(text, word)
      .filter(isLiteral)
      .map((range) => ({ ...range, path }));
  });
  return noteOn(places, {
    topic: "derived",
    message: `no code names \`${first?.name}\`, so a library may find it by this symbol`,
    advice: "if so, give it the new name",
  });
}

/** Those of the program, if it has no reference but in them and in its tests. */
function definitionsIfUnnamed(mentions: readonly Mention[]): Mention[] {
  const definitions = mentions.filter(({ role, path }) => role === "definition" && !isTestFile(path));
  const isOwn = (mention: Mention): boolean =>
    definitions.some(({ path, extent }) => path === mention.path && contains(extent, mention));
  const isAutoload = ({ kind, spelling }: Mention): boolean => kind === "constant" && spelling !== null;
  const isWritten = (mention: Mention): boolean =>
    mention.role === "reference" && !isAutoload(mention) && !isTestFile(mention.path) && !isOwn(mention);
  return mentions.some(isWritten) ? [] : definitions;
}

/** The method around the call can make the name of a constant of a word. */
function capitalizes(project: Project, call: Mention): boolean {
  const { extent } = project.definitions(call.path).findLast((around) => contains(around.extent, call)) ?? call;
  return /camel|capitalize|classify|upcase/.test(textOf(project, call.path).slice(extent.start, extent.end));
}

/** As a symbol or a string in lower case. */
function hasWord(project: Project, name: string): boolean {
  const word = underscore(name).replace(/^_|_$/g, "");
  const literals = [`"${word}"`, `'${word}'`, `:${word}`];
  return project.paths.some((path) => {
    const text = textOf(project, path);
    return literals.some((literal) => text.split(literal).some((after, index) => index > 0 && !/^\w/.test(after)));
  });
}

/** `const_get(name)` in the namespace of the constant, and `send(name)` in the class of the method. */
export function reflection(
  project: Project,
  definitions: readonly Mention[],
  methodsFor: (kind: NameKind) => readonly string[],
): Mention[] {
  return callsOnHolders(project, definitions, methodsFor).filter((call) => hasComputedName(project, call));
}

export function callsOnHolders(
  project: Project,
  definitions: readonly Mention[],
  methodsFor: (kind: NameKind) => readonly string[],
): Mention[] {
  const lineOf = (name: string): string[] => project.ancestorsOf({ name, isSingleton: false }).map((one) => one.name);
  return [...groupedBy(definitions, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const names = ofKind.flatMap(({ constant, owner }) => constant?.replace(/(?:::)?[^:]+$/, "") ?? owner?.name ?? []);
    // At the top level, any `const_get` or `send` of the project would count.
    const holders = new Set(names.filter((name) => name !== "" && name !== "Object"));
    // A method of a base class runs on its descendants too.
    const above = new Set([...holders].flatMap(lineOf));
    const isOnHolder = ({ role, owner, receiver }: Mention): boolean =>
      role === "reference" &&
      owner !== null &&
      (lineOf(owner.name).some((name) => holders.has(name)) || (receiver === null && above.has(owner.name)));
    return holders.size === 0
      ? []
      : methodsFor(kind).flatMap((method) => project.mentionsOf(method).filter(isOnHolder));
  });
}

/** It could be any name. */
export function hasComputedName(project: Project, call: Mention): boolean {
  return firstArgumentOf(project, call) === "any";
}

function firstArgumentOf(project: Project, { path, extent }: Mention): "literal" | "built" | "any" {
  const call = pathAt(project.parse(path)?.ast ?? null, extent.end - 1).findLast(
    ({ start, end }) => start === extent.start && end === extent.end,
  );
  const first = call !== undefined && isSend(call) ? call.args.at(0) : undefined;
  if (first === undefined || first.type === "sym" || first.type === "str") return "literal";
  const parts = first.type === "dstr" || first.type === "dsym" ? first.parts : [];
  return parts.some((part) => part.type === "str" && part.value.length >= LEAST_LETTERS) ? "built" : "any";
}
