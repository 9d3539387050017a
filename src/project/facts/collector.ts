// The state of one walk over a file, and what it has found.
import type { Node } from "../../ast/nodes.js";
import { pushChildNodes } from "../../ast/walk.js";
import type { Range } from "../../source/range.js";
import type { NameTable } from "../names/table.js";
import type { Spelling } from "../types.js";
import { ANY_ARITY, type Arity } from "./arity.js";
import { isConditionalIn } from "./conditions.js";
import { type ConstantMentions, mayNameConstant } from "./constant-mentions.js";
import type { Context } from "./context.js";
import {
  type Caller,
  type CallFact,
  type ComputedName,
  type ConstantFact,
  type Defined,
  type Facts,
  kindOfMember,
  type LinkFact,
  type MemberFact,
  type MentionFact,
  type Value,
} from "./facts.js";
import type { Loop } from "./libraries/loops.js";
import { OpenSeries } from "./values/series.js";
import type { Signature } from "./libraries/sorbet.js";
import { Values } from "./values/values.js";

/** What only a file that is being looked into needs. There is too much of it to keep for every file. */
export interface Details {
  /** But for those among `constantMentions`. */
  readonly mentions: MentionFact[];
  readonly computedNames: ComputedName[];
  /** Of each node, or null if nobody will ask. */
  readonly contexts: Map<Node, Context> | null;
}

/** Where a name stands. */
export interface NameSite {
  readonly range: Range;
  readonly extent: Range;
  readonly receiver?: Range | null;
  readonly spelling?: Spelling;
}

/** A null ends the node that was entered last, and a function is run in its turn. */
type Pending = Node | null | (() => void);

export class Collector {
  readonly facts: Facts = { constants: [], members: [], links: [], evaluators: [] };
  readonly constantMentions: ConstantMentions = { nestings: [], paths: "", others: [] };
  /** Every name that the file mentions. */
  readonly names = new Set<string>();
  readonly values: Values;
  readonly series = new OpenSeries();
  readonly ancestors: Node[] = [];
  /** The literal lists that the file has assigned to constants, by their names. */
  readonly lists = new Map<string, Loop["words"] | null>();
  /** Those around the present node. */
  readonly loops: Loop[] = [];
  /** Those in which a bare `private` holds by now. */
  readonly privateBodies = new Set<Context>();
  /** The `sig` that waits for its `def`. */
  signature: Signature | null = null;
  private readonly pending: Pending[] = [];

  constructor(
    readonly path: string,
    readonly table: NameTable,
    public context: Context,
    readonly details: Details | null,
  ) {
    this.values = new Values(path);
  }

  /** `visit` returns true if it has said itself which children come next. A loop, since chains have any length. */
  walk(root: Node, visit: (collector: Collector, node: Node) => boolean | void): void {
    const { pending, ancestors } = this;
    const contexts = this.details?.contexts ?? null;
    for (let next: Pending | undefined = root; next !== undefined; next = pending.pop()) {
      if (next === null) ancestors.pop();
      else if (typeof next === "function") next();
      else {
        contexts?.set(next, this.context);
        pending.push(null);
        if (visit(this, next) !== true) pushChildNodes(next, pending as Node[]);
        ancestors.push(next);
      }
    }
  }

  /** Visits `outside` in the present context, and then `inside` in another. */
  enter(
    outside: readonly (Node | null)[],
    context: Context,
    inside: readonly (Node | null)[],
    last?: () => void,
  ): true {
    const outer = this.context;
    this.pending.push(() => {
      last?.();
      this.context = outer;
    });
    this.visitNext(inside);
    this.pending.push(() => (this.context = context));
    return this.visitNext(outside);
  }

  visitNext(nodes: readonly (Node | null)[]): true {
    for (let index = nodes.length - 1; index >= 0; index--) if (nodes[index] !== null) this.pending.push(nodes[index]);
    return true;
  }

  get parent(): Node | undefined {
    return this.ancestors.at(-1);
  }

  valueOf(node: Node | null): Value {
    return this.values.of(node, this.context);
  }

  /** The receiver as a class or module. A local, such as the parameter of a hook, is what it has been given so far. */
  moduleOf(receiver: Node | null): Value {
    const value = isSelf(receiver) ? this.context.module : this.valueOf(receiver);
    const given = value?.kind === "either" && value.values.length === 1 ? value.values[0] : value;
    return given?.kind === "argument" ? null : given;
  }

  link(kind: LinkFact["kind"], target: Value, module: Value): void {
    this.facts.links.push({ kind, target, module });
  }

  defineConstant(type: ConstantFact["type"], constant: Defined, value: Value, { range, extent }: NameSite): void {
    const { start, end } = range;
    const isConditional = isConditionalIn(constant.name, this.ancestors);
    this.facts.constants.push({ start, end, extent: rangeOf(extent), type, constant, value, isConditional });
  }

  defineMember(name: string, on: Value, value: Value, site: NameSite, arity: Arity = ANY_ARITY): MemberFact {
    const member = this.addMember(name, on, value, site, arity);
    this.mention(kindOfMember(name), name, "definition", site, on, null, null, member);
    return member;
  }

  /** One whose name is no mention here, so its range is empty. */
  implyMember(name: string, on: Value, value: Value, { start }: Node): void {
    const range = { start, end: start };
    this.addMember(name, on, value, { range, extent: range }, ANY_ARITY);
  }

  private addMember(name: string, on: Value, value: Value, site: NameSite, arity: Arity): MemberFact {
    const { least, most, isAttribute } = arity;
    const [{ start, end }, extent] = [site.range, rangeOf(site.extent)];
    const member = {
      start,
      end,
      extent,
      name,
      on,
      value,
      least,
      most,
      isAttribute,
      supers: null,
      yields: null,
      isPrivate: false,
    };
    this.facts.members.push(member);
    return member;
  }

  /** Notes the name. False if no more than that is wanted of a reference. */
  wantsReference(name: string): boolean {
    this.names.add(name);
    return this.details !== null || mayNameConstant(name);
  }

  mention(
    kind: MentionFact["kind"],
    name: string,
    role: MentionFact["role"],
    site: NameSite,
    value: Value,
    caller: Caller | null = null,
    call: CallFact | null = null,
    member: MemberFact | null = null,
  ): void {
    this.names.add(name);
    (mayNameConstant(name) ? this.constantMentions.others : this.details?.mentions)?.push({
      start: site.range.start,
      end: site.range.end,
      kind,
      name,
      role,
      extent: rangeOf(site.extent),
      receiver: site.receiver ? rangeOf(site.receiver) : null,
      spelling: site.spelling ?? null,
      value,
      caller,
      call,
      member,
    });
  }
}

export function isSelf(receiver: Node | null): boolean {
  return receiver === null || receiver.type === "self";
}

/** A node in the facts would keep its whole tree alive. */
function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
