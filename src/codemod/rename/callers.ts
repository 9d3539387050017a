// The code outside the project that goes by a method's name: Ruby's own, a superclass's, a framework's.
import { isObjectMethod } from "../../project/resolution/core.js";
import type { Mention, Project } from "../../project/types.js";
import { underscore } from "../../source/inflections.js";
import { type FileRefusal, type Note, noteOn, refusalAt, type Workspace } from "../refactoring.js";

/** What Ruby calls on any object that has it. */
const HOOKS: ReadonlySet<string> = new Set(
  [
    "initialize initialize_copy initialize_dup initialize_clone method_missing respond_to_missing? const_missing",
    "included extended prepended inherited append_features prepend_features extend_object const_added",
    "method_added method_removed method_undefined singleton_method_added",
    "to_str to_ary to_a to_hash to_int to_proc to_io to_path to_regexp coerce",
    "marshal_dump marshal_load _dump _load deconstruct deconstruct_keys encode_with init_with",
  ].flatMap((names) => names.split(" ")),
);

export function unseenCallers(project: Project, mentions: readonly Mention[]): FileRefusal[] {
  const definitions = mentions.filter(({ kind, role }) => kind === "method" && role === "definition");
  return definitions.flatMap((definition) => {
    const { name, owner, callsSuper } = definition;
    const isEnumerable =
      name === "each" &&
      owner !== null &&
      project.ancestorsOf(owner).some((ancestor) => ancestor.name === "Enumerable");
    if (callsSuper && !endsInProject(project, definition, definitions))
      return refusalAt(definition, `\`${name}\` calls \`super\`, and the method above it is not the project's`);
    // One that a symbol defines, as `let(:display)`, is meant to hide Ruby's.
    if (HOOKS.has(name) || isEnumerable || (isObjectMethod(name) && definition.spelling === null))
      return refusalAt(definition, `Ruby or a library calls \`${name}\` by that name`);
    return [];
  });
}

/** Does a chain of `super` from here end at a method that is renamed too? */
function endsInProject(project: Project, { kind, name, owner }: Mention, definitions: readonly Mention[]): boolean {
  const ends = definitions.filter((other) => other.name === name && !other.callsSuper);
  if (owner === null) return ends.length > 0;
  const family = project.familyOf({ kind, name, owner }).map((member) => member.owner?.name);
  const below = new Set(project.descendantsOf(owner.name));
  // What stands above a module depends on the class that includes it, which may not be known.
  const isModule = project.definitions().some(({ fullName, type }) => fullName === owner.name && type === "module");
  return ends.some(
    (end) =>
      end.owner === null ||
      (isModule && below.size === 0) ||
      (family.includes(end.owner.name) && (isModule || !below.has(end.owner.name))),
  );
}

export function callersByConvention({ project, otherPaths }: Workspace, mentions: readonly Mention[]): Note[] {
  const methods = mentions.filter(({ kind }) => kind === "method");
  const definitions = methods.filter(({ role, spelling }) => role === "definition" && spelling === null);
  const views = definitions.flatMap(({ name, owner }) => {
    const folder = owner === null ? "" : underscore(owner.name.replace(/Controller$/, ""));
    return [...project.paths, ...otherPaths].filter((path) => path.includes(`views/${folder}/${name}.`));
  });
  const isCalled = methods.some(({ role }) => role === "reference");
  return [
    ...noteOn([], {
      topic: "view",
      paths: [...new Set(views)],
      message: "Rails finds a view by the name of the method",
      advice: "rename the file, and look at the routes",
    }),
    ...noteOn(isCalled ? [] : definitions, {
      topic: "no-caller",
      message: "no call of this method is seen",
      advice: "a library, or a name that is built at run time, may call it by the old name",
    }),
  ];
}
