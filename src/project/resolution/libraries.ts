// What the classes of well-known libraries return and pass on, where a receiver depends on it.
import type { Value } from "../facts/facts.js";
import { isCoreMethod, methodsOfLiteral } from "./core.js";
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

interface Library {
  /** The name of an ancestor. */
  readonly ancestor: RegExp;
  /** Methods of the class that return an instance. */
  readonly instances?: string;
  /** Methods of the class that return what has its methods, as a relation has those of its model. */
  readonly likeClass?: string;
  /** Methods of the class, or of what is like it, that pass an instance to their block. */
  readonly yields?: string;
  /** The class passes a call that it has no method for to an instance. */
  readonly forwards?: boolean;
}

const LIBRARIES: readonly Library[] = [
  { ancestor: /^Singleton$/, instances: "instance" },
  {
    ancestor: /^(?:ActiveRecord::Base|ApplicationRecord)$/,
    instances: `build create create! find find_by find_by! find_or_create_by find_or_create_by! find_or_initialize_by
      first first! first_or_create first_or_create! first_or_initialize last last! take take! sole`,
    yields: `all? any? collect detect each each_with_index each_with_object filter_map find_each flat_map group_by
      index_by map max_by min_by none? reject select sort_by sum`,
    likeClass: `all distinct eager_load group includes joins left_joins limit none not offset or order preload references
      reorder unscoped where`,
  },
  { ancestor: /^(?:ActionMailer::Base|ApplicationMailer|Devise::Mailer)$/, likeClass: "with", forwards: true },
  { ancestor: /^(?:ActiveSupport::CurrentAttributes|Rails::(?:Application|Engine|Railtie))$/, forwards: true },
];

/** By Ruby's custom, whatever the receiver is. */
const RESULTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    String: "to_s to_str inspect to_json join strip chomp downcase upcase gsub strftime String",
    Symbol: "to_sym",
    Integer: "to_i Integer",
    Float: "to_f Float",
    BigDecimal: "to_d BigDecimal",
    Set: "to_set",
    UnboundMethod: "instance_method",
    Array: "to_a to_ary map flat_map filter_map collect split keys sort_by lines chars instance_variables",
    Hash: "to_h to_hash group_by transform_keys transform_values",
  }).flatMap(([result, names]) => names.split(" ").map((name) => [name, result])),
);

/** The class of Ruby that a method of this name gives. One of the project's may give anything, unless it is a conversion. */
export function customaryResultOf(
  { members, namespaces }: Resolver,
  method: string,
  receiver: Namespace | null,
): Namespace | null {
  const result = RESULTS.get(method);
  const isRubys = /^to_/.test(method) || methodsOfLiteral(receiver?.name ?? "")?.has(method) === true;
  const holds = result !== undefined && (isRubys || members.ownersOf(method).length === 0);
  return holds ? namespaces.top.child(result) : null;
}

/** A gem passes an object of its own to the block of `Gem::Specification.new` or `RSpec.configure`, and Ruby to that of `File.open`. */
export function customaryYieldOf({ constants }: Resolver, receiver: Namespace, method: string): Namespace | null {
  const { base, attached } = receiver;
  if (method === "open" && attached !== null && /^(?:File|Tempfile|StringIO)$/.test(base.name)) return base;
  if (!constants.isOfGem(base)) return null;
  if (attached === null) return base.shortName === "Configuration" ? base : null;
  return method === "new" ? base : method === "configure" || method === "setup" ? base.child("Configuration") : null;
}

/** As `Devise.mappings[:user].strategies` does. It is likely an object of that gem, which may have any method. */
export function comesFromGem({ constants, members }: Resolver, value: Value): boolean {
  if (value?.kind !== "call") return false;
  let call = value;
  // A method of the project may give one of its own objects.
  while (call.of?.kind === "call" && (isCoreMethod(call.name) || members.ownersOf(call.name).length === 0))
    call = call.of;
  const constant = constants.constantOf(call.of);
  return constant?.parent?.isTop === true && constants.isOfGem(constant);
}

/** A group of examples has it from RSpec or Minitest. */
export function isWordOfSpecs(method: string): boolean {
  return /^(?:describe|context|feature|it|specify|example|scenario|before|after|around|let|subject)$/.test(method);
}

export function returns(
  resolver: Resolver,
  module: Namespace,
  method: string,
  what: "instances" | "likeClass" | "yields",
): boolean {
  return librariesOf(resolver, module).some((library) => library[what]?.split(/\s+/).includes(method));
}

export function forwardsToInstance(resolver: Resolver, module: Namespace): boolean {
  return librariesOf(resolver, module).some(({ forwards }) => forwards);
}

function librariesOf({ ancestry }: Resolver, module: Namespace): Library[] {
  const ancestors = ancestry.ancestorsOf(module).filter((ancestor) => ancestor !== module);
  return LIBRARIES.filter(({ ancestor }) => ancestors.some(({ name }) => ancestor.test(name)));
}
