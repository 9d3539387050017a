// What the names in one tree mean, for the conditions of a query.
import { isBlock, isSend } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import type { ParseResult } from "../parser/result.js";
import type { Meanings } from "../search/meanings.js";
import { passedBy } from "./facts/arity.js";
import { collect } from "./facts/collect.js";
import { isSelf } from "./facts/collector.js";
import { type Context, topContext } from "./facts/context.js";
import { shortNameOf, valueOfSpelling } from "./facts/facts.js";
import type { Values } from "./facts/values/values.js";
import type { NameTable } from "./names/table.js";
import type { Namespace } from "./resolution/namespace.js";
import { isExampleGroup, reachOf } from "./resolution/reach.js";
import type { Resolver } from "./resolution/resolver.js";

/** What Rails' generators make of these, for a project that uses one and lacks its file. */
const RAILS_BASES: ReadonlyMap<string, string> = new Map([
  ["ApplicationRecord", "ActiveRecord::Base"],
  ["ApplicationController", "ActionController::Base"],
  ["ApplicationMailer", "ActionMailer::Base"],
  ["ApplicationJob", "ActiveJob::Base"],
]);

export class TreeMeanings implements Meanings {
  private readonly contexts = new Map<Node, Context>();
  private readonly values: Values;

  constructor(
    private readonly resolver: Resolver,
    private readonly path: string,
    parsed: ParseResult,
    table: NameTable,
  ) {
    this.values = collect(path, parsed, table, { mentions: [], computedNames: [], contexts: this.contexts }).values;
  }

  isConstant(node: Node, name: string): boolean {
    const { constants } = this.resolver;
    const constant = this.constantOf(node);
    return constant !== null && constant === constants.constantOf(valueOfSpelling(name, null));
  }

  isOwnConstant(node: Node | null, spelling: string | null): boolean {
    const { constants } = this.resolver;
    const { nesting } = this.contextOf(node);
    const constant =
      spelling === null ? this.constantOf(node) : constants.constantOf(valueOfSpelling(spelling, nesting));
    return constant !== null && constants.isOwn(constant);
  }

  descends(node: Node, name: string): boolean {
    const constant = this.constantOf(node);
    return constant !== null && this.hasAncestor(this.resolver.constants.behindAliases(constant), name);
  }

  inherits(node: Node | null, name: string): boolean {
    const { constants } = this.resolver;
    const { definee, nesting } = this.contextOf(node);
    // The block of `Class.new` or `class_eval` is a body too. That of `describe` stands in the class around it.
    return [definee, nesting?.module ?? null].some(
      (module) =>
        module?.kind !== "top" &&
        shortNameOf(module) !== null &&
        this.hasAncestor(constants.moduleOf(module)?.base ?? null, name),
    );
  }

  reachesOwnMethod(node: Node | null, name: string | null): boolean {
    const call = node !== null && isBlock(node) ? node.call : node;
    if (call === null || !isSend(call)) {
      const spelled = name ?? (call?.type === "sym" ? call.name : call?.type === "str" ? call.value : null);
      return spelled !== null && this.resolver.members.ownersOf(spelled).length > 0;
    }
    const context = this.contextOf(call);
    const { receiver, args, methodName } = call;
    const [value, caller] = isSelf(receiver)
      ? [context.self, this.callerIn(context)]
      : [this.values.of(receiver, context), null];
    const asked = {
      kind: "method",
      name: name ?? methodName,
      value,
      caller,
      spelling: null,
      call: passedBy(args, call !== node),
    } as const;
    return reachOf(this.resolver, asked, this.path).owners.size > 0;
  }

  /** The blocks of a spec run on its example. Else one `instance_eval` would make any `post` of the project a candidate. */
  private callerIn({ self, caller }: Context): Context["caller"] {
    const isExample = this.resolver.types.of(self)?.some(({ namespace }) => isExampleGroup(this.resolver, namespace));
    return isExample ? "body" : caller;
  }

  private constantOf(node: Node | null): Namespace | null {
    if (node?.type !== "const" && node?.type !== "casgn") return null;
    return this.resolver.constants.constantOf(
      this.values.given.get(node) ?? this.values.of(node, this.contextOf(node)),
    );
  }

  private hasAncestor(namespace: Namespace | null, name: string): boolean {
    const { ancestry, constants } = this.resolver;
    const wanted = constants.moduleOf(valueOfSpelling(name, null));
    const isWanted = (ancestor: Namespace): boolean =>
      ancestor === wanted || (!constants.isDefined(ancestor) && RAILS_BASES.get(ancestor.name) === wanted?.name);
    return namespace !== null && wanted !== null && ancestry.ancestorsOf(namespace).some(isWanted);
  }

  private contextOf(node: Node | null): Context {
    return node === null ? topContext(false) : (this.contexts.get(node) as Context);
  }
}
