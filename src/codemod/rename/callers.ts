// The code outside the project that goes by a method's name: Ruby's own, a superclass's, a framework's.
import { fullNameOf } from "../../project/definitions.js";
import { isObjectMethod } from "../../project/resolution/core.js";
import type { Mention, Project } from "../../project/types.js";
import { type FileRefusal, type Note, noteOn, refusalAt } from "../refactoring.js";
import { namespaceOf } from "../move/moving.js";

/** What Ruby calls on any object that has it. */
const HOOKS: ReadonlySet<string> = new Set(
  [
    "initialize initialize_copy initialize_dup initialize_clone method_missing respond_to_missing? const_missing",
    "included extended prepended inherited append_features prepend_features extend_object const_added",
    "method_added method_removed method_undefined singleton_method_added",
    "to_str to_ary to_a to_hash to_int to_proc to_io to_path to_regexp pretty_print pretty_print_cycle",
    "marshal_dump marshal_load _dump _load deconstruct deconstruct_keys encode_with init_with json_create",
  ].flatMap((names) => names.split(" ")),
);

/** What a library calls on those who have one of its classes or modules among their ancestors. */
const LIBRARY_HOOKS: readonly (readonly [ancestor: RegExp, names: RegExp])[] = [
  [/^Enumerable$/, /^each$/],
  [/^Numeric$/, /^coerce$/],
  [/(?:Error|Exception)$/, /^(?:message|full_message|detailed_message|backtrace)$/],
  [/^(?:ActiveJob::Base|Sidekiq::(?:Job|Worker))$/, /^perform$/],
  [/^Active(?:Record|Model)::Observer$/, /^(?:before|after|around)_/],
  [/^ActiveRecord::Migration/, /^(?:up|down|change)$/],
  [/^ActiveModel::(?:Each)?Validator$/, /^validate(?:_each)?$/],
  [/^Active(?:Record|Model)::/, /^(?:to_param|to_partial_path|to_key|to_model|as_json|to_json|persisted\?)$/],
  [/^(?:Minitest::Test|Test::Unit::TestCase|\w+::TestCase)$/, /^(?:setup|teardown)$/],
];

function isLibraryHook(project: Project, { name, owner }: Mention): boolean {
  const isAbove = (pattern: RegExp): boolean =>
    owner !== null &&
    project
      .ancestorsOf(owner)
      .some((ancestor) => pattern.test(ancestor.name) && !project.definesConstant(ancestor.name));
  // Ruby calls it on the right side of an arithmetic operator.
  if (
    name === "coerce" &&
    owner !== null &&
    ["+", "*"].some((operator) => project.declarationsNamed(fullNameOf({ name: operator, owner })).length > 0)
  )
    return true;
  return LIBRARY_HOOKS.some(([ancestor, names]) => names.test(name) && isAbove(ancestor));
}

/** A concern gives its includers the methods of the module that has this name. */
export function unseenReaders(project: Project, mentions: readonly Mention[]): FileRefusal[] {
  const isConcern = (name: string): boolean =>
    project.ancestorsOf({ name, isSingleton: true }).some((ancestor) => ancestor.name === "ActiveSupport::Concern");
  return mentions
    .filter(({ role, name }) => role === "definition" && name === "ClassMethods")
    .filter(({ constant }) => isConcern(namespaceOf(constant ?? "")))
    .map((definition) => refusalAt(definition, "Active Support finds `ClassMethods` by that name, in its concern"));
}

export function unseenCallers(project: Project, mentions: readonly Mention[]): FileRefusal[] {
  const definitions = mentions.filter(({ kind, role }) => kind === "method" && role === "definition");
  return definitions.flatMap((definition) => {
    const { name, callsSuper } = definition;
    if (callsSuper && !endsInProject(project, definition, definitions))
      return refusalAt(definition, `\`${name}\` calls \`super\`, and the method above it is not the project's`);
    // One that a symbol defines, as `let(:display)`, is meant to hide Ruby's.
    if (HOOKS.has(name) || isLibraryHook(project, definition) || (isObjectMethod(name) && definition.spelling === null))
      return refusalAt(definition, `Ruby or a library calls \`${name}\` by that name`);
    return [];
  });
}

/** Does a chain of `super` from here end at a method that is renamed too? */
function endsInProject(
  project: Project,
  { kind, name, owner, path }: Mention,
  definitions: readonly Mention[],
): boolean {
  const ends = definitions.filter((other) => other.name === name && !other.callsSuper);
  if (owner === null) return ends.length > 0;
  const family = project.familyOf({ kind, name, owner }).map((member) => member.owner?.name);
  const below = new Set(project.descendantsOf(owner.name));
  // What stands above a module depends on the class that includes it, which may not be known.
  const isModule = project.definitions(path).some(({ fullName, type }) => fullName === owner.name && type === "module");
  return ends.some(
    (end) =>
      end.owner === null ||
      (isModule && below.size === 0) ||
      (family.includes(end.owner.name) && (isModule || !below.has(end.owner.name))),
  );
}

export function uncalled(project: Project, mentions: readonly Mention[]): Note[] {
  const methods = mentions.filter(({ kind }) => kind === "method");
  const definitions = methods.filter(({ role, spelling }) => role === "definition" && spelling === null);
  if (methods.some(({ role }) => role === "reference")) return [];
  const reachesNothing = ({ kind, receiver, path, start }: Mention): boolean =>
    kind === "method" && receiver === null && project.declarationsAt(path, start).length === 0;
  const namesakes = [...new Set(definitions.map(({ name }) => name))].flatMap((name) => project.mentionsOf(name));
  return [
    ...noteOn(definitions, {
      topic: "no-caller",
      message: "no call of this method is seen",
      advice: "a library, or a name that is built at run time, may call it by the old name",
    }),
    ...noteOn(namesakes.filter(reachesNothing), {
      topic: "foreign",
      message: "left: this call reaches no method of the project that can be seen",
      advice: "if a gem runs its block on the renamed method's object, write the new name",
    }),
  ];
}
