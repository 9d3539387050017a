// What the classes of well-known libraries return and pass on, where a receiver depends on it.
import type { Namespace } from "./namespace.js";
import type { Resolver } from "./resolver.js";

interface Library {
  /** The name of an ancestor. */
  readonly ancestor: RegExp;
  /** Methods of the class that return an instance. */
  readonly instances?: string;
  /** Methods of the class that return what has its methods, as a relation has those of its model. */
  readonly likeClass?: string;
  /** The class passes a call that it has no method for to an instance. */
  readonly forwards?: boolean;
}

const LIBRARIES: readonly Library[] = [
  { ancestor: /^Singleton$/, instances: "instance" },
  {
    ancestor: /^(?:ActiveRecord::Base|ApplicationRecord)$/,
    instances: `build create create! find find_by find_by! find_or_create_by find_or_create_by! find_or_initialize_by
      first first! first_or_create first_or_create! first_or_initialize last last! take take! sole`,
    likeClass: `all distinct eager_load group includes joins left_joins limit none not offset or order preload references
      reorder unscoped where`,
  },
  { ancestor: /^(?:ActionMailer::Base|ApplicationMailer|Devise::Mailer)$/, likeClass: "with", forwards: true },
  { ancestor: /^(?:ActiveSupport::CurrentAttributes|Rails::(?:Application|Engine|Railtie))$/, forwards: true },
];

export function returns(
  resolver: Resolver,
  module: Namespace,
  method: string,
  what: "instances" | "likeClass",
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
