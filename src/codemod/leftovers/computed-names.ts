// The code that builds a name at run time, as `send("visit_#{type}")` does, and could build the old one.
import { isCoreConstant } from "../../project/resolution/core.js";
import type { Mention, Project } from "../../project/types.js";
import type { Range } from "../../source/range.js";
import { placesOf } from "../../source/support/bisect.js";
import { type FileRange, type Note, noteOn, textOf } from "../refactoring.js";
import { stringsThatCouldSpell } from "./built-strings.js";
import { wordsIn } from "./leftovers.js";
import { callsOnHolders, GETS_METHOD, hasComputedName, REFLECTION, reflection } from "./lookups.js";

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
    ...stringsThatCouldSpell(project, names),
    ...reflection(project, definitions, (kind) => REFLECTION[kind]),
    ...callsOnHolders(project, definitions, (kind) => LISTINGS[kind]),
    ...computedAttributes(project, mentions),
  ];
  const advice = `make sure that it is never \`${names[0]}\``;
  return [
    ...noteOn(places, { topic: "computed", message: "a name is built or looked up at run time", advice }),
    ...noteOn(classNameReaders(project, definitions), {
      topic: "class-name",
      message: "something is derived from the name of the class",
      advice: `make sure that nothing counts on what it gave for \`${definitions[0]?.constant}\``,
    }),
    ...noteOn(missingConstants(project, definitions), {
      topic: "computed",
      message: "no file defines this constant, so a `const_missing` or an `eval` of its file may find it",
      advice: `if it is \`${definitions[0]?.constant}\`, write the new name`,
    }),
  ];
}

const RESHAPED_NAME =
  /(?<![\w.@])(self\.class\.|self\.)?(?:name|to_s)\.(?:demodulize|underscore|downcase|upcase|split|g?sub|tableize)\b/g;

/** As `self.class.name.demodulize` in the class or above it. A name that is only shown is left out. */
function classNameReaders(project: Project, definitions: readonly Mention[]): FileRange[] {
  const constants = new Set(definitions.flatMap(({ constant }) => constant ?? []));
  const bodies = [...constants]
    .flatMap((name) => project.ancestorsOf({ name, isSingleton: false }))
    .flatMap(({ name }) => project.definitionsOf(name));
  return bodies.flatMap(({ path, extent }) => {
    const matches = textOf(project, path).slice(extent.start, extent.end).matchAll(RESHAPED_NAME);
    return [...matches].flatMap(({ 0: code, 1: receiver = "", index }) => {
      const start = extent.start + index;
      const isOnClass = ({ owner, start: at }: Mention): boolean =>
        at === start + receiver.length && (owner?.isSingleton ?? receiver === "self.class.");
      return project.mentionsIn(path).some(isOnClass) ? { path, start, end: start + code.length } : [];
    });
  });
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
  // With `::` it is the top level's, wherever it is run.
  return project.mentionsOf(name).filter(({ constant, extent, start }) => constant === name && extent.start === start);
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
