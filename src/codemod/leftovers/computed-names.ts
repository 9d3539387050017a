// The code that builds a name at run time, as `send("visit_#{type}")` does, and could build the old one.
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { isSend } from "../../ast/groups.js";
import { walk } from "../../ast/walk.js";
import { isCoreConstant } from "../../project/resolution/core.js";
import type { Mention, NameKind, Project } from "../../project/types.js";
import type { Range } from "../../source/range.js";
import { placesOf } from "../../source/support/bisect.js";
import { type FileRange, type Note, noteOn, textOf } from "../refactoring.js";
import { wordsIn } from "./leftovers.js";

/** With fewer letters of its own, a string could be any name. */
const LEAST_LETTERS = 3;

const GETS_METHOD = ["method", "public_method", "instance_method"] as const;

/** Those that take a name, and are on the object that has it. */
const REFLECTION = {
  constant: ["const_get", "const_defined?"],
  method: ["send", "public_send", "__send__", ...GETS_METHOD],
  "instance variable": ["instance_variable_get", "instance_variable_set"],
  "class variable": ["class_variable_get", "class_variable_set"],
  "global variable": [],
} as const;

/** Those that give all the names that a class has. */
const LISTINGS = {
  constant: ["constants"],
  method: ["instance_methods", "public_instance_methods", "private_instance_methods", "singleton_methods"],
  "instance variable": ["instance_variables"],
  "class variable": ["class_variables"],
  "global variable": [],
} as const;

export function computedNames(project: Project, mentions: readonly Mention[]): Note[] {
  const definitions = mentions.filter(({ role }) => role === "definition");
  const names = [...new Set(definitions.flatMap(({ name, constant }) => [name, constant ?? name]))];
  const places = [
    ...interpolations(project, names),
    ...reflection(project, definitions, (kind) => REFLECTION[kind]),
    ...callsOnHolders(project, definitions, (kind) => LISTINGS[kind]),
    ...computedAttributes(project, mentions),
  ];
  const advice = `make sure that it is never \`${names[0]}\``;
  return [
    ...noteOn(places, { topic: "computed", message: "a name is built or looked up at run time", advice }),
    ...noteOn(missingConstants(project, definitions), {
      topic: "computed",
      message: "no file defines this constant, so the project's `const_missing` may find it",
      advice: `if it is \`${definitions[0]?.constant}\`, write the new name`,
    }),
  ];
}

/** A macro of the project may make an attribute of `:lid`, which would go on reading `@lid`. */
function computedAttributes(project: Project, mentions: readonly Mention[]): FileRange[] {
  const name = mentions.find(({ kind }) => kind === "instance variable")?.name.slice(1);
  if (name === undefined || mentions.some(({ kind }) => kind === "method")) return [];
  const placesIn = (find: (text: string) => Range[]): FileRange[] =>
    project.paths.flatMap((path) => find(textOf(project, path)).map((place) => ({ ...place, path })));
  const symbols = placesIn((text) => wordsIn(text, `:${name}`));
  if (symbols.length === 0) return [];
  const calls = ["attr_reader", "attr_writer", "attr_accessor"].flatMap((method) => project.mentionsOf(method));
  const computed = [
    ...calls.filter((call) => hasComputedName(project, call)),
    ...placesIn((text) => placesOf("@#{", text).map(({ start }) => ({ start, end: start + 1 }))),
  ];
  return computed.length === 0 ? [] : [...computed, ...symbols];
}

function missingConstants(project: Project, definitions: readonly Mention[]): Mention[] {
  const name = definitions.find(({ kind }) => kind === "constant")?.name;
  if (name === undefined || isCoreConstant(name) || project.definesConstant(name)) return [];
  if (!project.mentionsOf("const_missing").some(({ role }) => role === "definition")) return [];
  return project.mentionsOf(name).filter(({ constant }) => constant === name);
}

/** Where the methods of a class are fetched by computed names, `parameters` may tell other code what theirs are called. */
export function parameterReaders(project: Project, definitions: readonly Mention[], name: string): Note[] {
  const isFetched = reflection(project, definitions, () => GETS_METHOD).length > 0;
  const readers = isFetched ? project.mentionsOf("parameters").filter(({ role }) => role === "reference") : [];
  return noteOn(readers, {
    topic: "computed",
    message: "the names of a method's parameters are read at run time",
    advice: `make sure that nothing counts on \`${name}\``,
  });
}

function interpolations(project: Project, names: readonly string[]): FileRange[] {
  const hints = names.flatMap((name) =>
    [...name.matchAll(/_|::|(?<=[a-z])(?=[A-Z])/g)].flatMap(({ 0: joint, index }) => [
      ...(index >= LEAST_LETTERS - 1 ? [`${name.slice(0, index)}${joint}#{`, `${name.slice(0, index)}#{`] : []),
      ...(name.length - index >= LEAST_LETTERS ? [`}${name.slice(index)}`] : []),
    ]),
  );
  const places: FileRange[] = [];
  for (const path of hints.length === 0 ? [] : project.paths) {
    const text = textOf(project, path);
    if (!hints.some((hint) => text.includes(hint))) continue;
    const visit = (node: NodeOf<"dstr" | "dsym">): void => {
      if (names.some((name) => couldSpell(node.parts, name))) places.push({ path, start: node.start, end: node.end });
    };
    walk(project.parse(path)?.ast ?? null, { dstr: visit, dsym: visit });
  }
  return places;
}

function couldSpell(parts: readonly Node[], name: string): boolean {
  const texts = parts.map((part) => (part.type === "str" ? part.value : null));
  if (!texts.includes(null) || texts.join("").length < LEAST_LETTERS) return false;
  let at = 0;
  return texts.every((text, index) => {
    if (text === null) return true;
    const found =
      index === 0
        ? name.startsWith(text)
          ? 0
          : -1
        : index === texts.length - 1
          ? name.endsWith(text)
            ? name.length - text.length
            : -1
          : name.indexOf(text, at);
    const fits = found >= at;
    at = found + text.length;
    return fits;
  });
}

/** `const_get(name)` in the namespace of the constant, and `send(name)` in the class of the method. */
function reflection(
  project: Project,
  definitions: readonly Mention[],
  methodsFor: (kind: NameKind) => readonly string[],
): Mention[] {
  return callsOnHolders(project, definitions, methodsFor).filter((call) => hasComputedName(project, call));
}

function callsOnHolders(
  project: Project,
  definitions: readonly Mention[],
  methodsFor: (kind: NameKind) => readonly string[],
): Mention[] {
  const holders = new Map(
    definitions.map(({ kind, constant, owner }) => [constant?.replace(/(?:::)?[^:]+$/, "") ?? owner?.name, kind]),
  );
  return [...holders].flatMap(([holder, kind]) => {
    // At the top level, any `const_get` or `send` of the project would count.
    if (holder === "" || holder === "Object") return [];
    const lineOf = (name: string): string[] => project.ancestorsOf({ name, isSingleton: false }).map((one) => one.name);
    // A method of a base class runs on its descendants too.
    const above = holder === undefined ? [] : lineOf(holder);
    const isOnHolder = ({ owner, receiver }: Mention): boolean =>
      owner !== null &&
      (lineOf(owner.name).includes(holder ?? "") || (receiver === null && above.includes(owner.name)));
    const calls = methodsFor(kind)
      .flatMap((method) => project.mentionsOf(method))
      .filter(isOnHolder);
    return calls.filter((call) => call.role === "reference");
  });
}

function hasComputedName(project: Project, { path, extent }: Mention): boolean {
  let isComputed = false;
  walk(project.parse(path)?.ast ?? null, {
    enter(node) {
      if (node.start !== extent.start || node.end !== extent.end || !isSend(node)) return;
      const [first] = node.args;
      const hasLetters =
        first?.type === "dstr" || first?.type === "dsym"
          ? first.parts.some((part) => part.type === "str" && part.value.length >= LEAST_LETTERS)
          : false;
      isComputed = first !== undefined && first.type !== "sym" && first.type !== "str" && !hasLetters;
      return "stop";
    },
  });
  return isComputed;
}
