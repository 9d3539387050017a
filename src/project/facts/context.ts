// What holds at a place in a file: the nesting, `self`, where a `def` goes, and what the locals are given.
import type { Node } from "../../ast/nodes.js";
import {
  type Caller,
  type Collection,
  listOf,
  derived,
  type Either,
  type MemberFact,
  type Nesting,
  TOP,
  type Value,
} from "./facts.js";

export interface Context {
  readonly nesting: Nesting | null;
  readonly self: Value;
  /** The class or module on which `include` and `attr_reader` act. */
  readonly module: Value;
  /** The class or module to which `def` adds. */
  readonly definee: Value;
  readonly caller: Caller;
  readonly locals: Locals;
  /** The `def` around, and the values of its `return`s. */
  readonly method: {
    readonly fact: MemberFact;
    readonly returned: Value[];
    readonly parameters: readonly Node[];
  } | null;
  /** RSpec's `described_class`. */
  readonly described: Value;
}

/** A local with more values than this is unknown, as are those after so many, which keeps the facts small and shallow. */
const MOST_VALUES = 8;
const MOST_LOCALS = 100;

/** The order of assignments is left aside: a local may hold whatever it is given anywhere. */
export class Locals {
  private byName: Map<string, Either> | null = null;

  constructor(private readonly outer: Locals | null) {}

  valueOf(name: string): Either | null {
    return this.byName?.get(name) ?? this.outer?.valueOf(name) ?? null;
  }

  /** A parameter hides a local of the scope around it. */
  declare(name: string, value: Value): void {
    this.byName ??= new Map();
    this.byName.set(name, { kind: "either", values: [this.byName.size < MOST_LOCALS ? value : null] });
  }

  assign(name: string, value: Value): void {
    const values = this.valueOf(name)?.values;
    if (values === undefined) this.declare(name, value);
    else if (values.length <= MOST_VALUES) values.push(values.length === MOST_VALUES ? null : value);
  }

  add(name: string, contents: Collection): void {
    const local = this.valueOf(name);
    const added = local === null ? [] : (local.added ??= []);
    if (added.length <= MOST_VALUES) added.push(added.length === MOST_VALUES ? listOf(null) : contents);
  }
}

export function topContext(isTemplate: boolean): Context {
  return {
    nesting: null,
    self: isTemplate ? null : { kind: "call", name: "new", of: TOP },
    module: TOP,
    definee: TOP,
    caller: isTemplate ? "template" : "body",
    locals: new Locals(null),
    method: null,
    described: null,
  };
}

/** The body of a class or module, or a block that is run as one. */
export function moduleContext(outer: Context, module: Value, nesting: Nesting | null, locals: Locals): Context {
  const { described } = outer;
  return { nesting, self: module, module, definee: module, caller: "body", locals, method: null, described };
}

/** The body of a method of the instances of `owner`, or a block that is run as one. */
export function methodContext(outer: Context, owner: Value, locals: Locals, method: Context["method"]): Context {
  const { nesting, definee, described } = outer;
  const self = derived("instance", owner);
  return { nesting, self, module: self, definee, caller: "body", locals, method, described };
}

/** Class variables belong to the nearest class or module, also from within its singleton class. */
export function holderOfClassVariables(context: Context): Value {
  let { nesting } = context;
  while (nesting?.module?.kind === "singleton") nesting = nesting.outer;
  return derived("instance", nesting === null ? TOP : nesting.module);
}
