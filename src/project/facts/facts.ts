// What one file says, whatever the other files say. It is plain data, which workers make and a cache keeps.
import type { Range } from "../../source/range.js";
import type { Mention, NameKind } from "../types.js";
import type { Arity, Passed } from "./arity.js";

/** What is known of an expression before any name is resolved. Null if nothing is. Those of locals may form cycles. */
export type Value =
  Top | Defined | Anonymous | Lookup | Step | Derived | PassedArgument | Yielded | Either | Literal | Part | null;

/** The class `Object`. */
interface Top {
  readonly kind: "top";
}

/** What `class A` or `A = 1` defines in `of`. */
export interface Defined {
  readonly kind: "defined";
  readonly name: string;
  readonly of: Value;
}

/** A class or module without a name. */
interface Anonymous {
  readonly kind: "anonymous";
  /** Its place, which no other has. */
  readonly name: string;
}

/** A constant without a namespace. */
export interface Lookup {
  readonly kind: "lookup";
  readonly name: string;
  readonly nesting: Nesting | null;
  /** In `class A < A`, the superclass is read before the class exists. */
  readonly except?: Defined;
  /** Rails looks through the namespaces in the name of the class, which `class A::B` does not open. */
  readonly isByName?: boolean;
}

/** `of::Name`, `of.const_get(:Name)`, `of.name`, or `@name` where `of` is `self`. */
export interface Step {
  readonly kind: "member" | "const_get" | "call" | "variable";
  readonly name: string;
  readonly of: Value;
  /** Where a call without a receiver stands. */
  readonly caller?: Caller;
  /** The argument or the result of the block, for the few methods of collections whose result depends on it. */
  readonly given?: Value;
  /** `a[1..]` and `a.first(2)` are lists, where `a[1]` and `a.first` are items. */
  readonly isSlice?: boolean;
}

/** Any instance of a class or module, its singleton class, or what its hook `included` or `inherited` is given. */
interface Derived {
  readonly kind: "instance" | "singleton" | "includer" | "subclass";
  readonly of: Value;
}

/** What the callers of the method `name` of `of` pass at a position, or for a keyword. */
export interface PassedArgument {
  readonly kind: "argument";
  readonly name: string;
  readonly of: Value;
  readonly key: number | string;
  /** At any later position too, as `*rest` takes them. */
  readonly isRest?: boolean;
}

/** A parameter of the block of a call. */
export interface Yielded {
  readonly kind: "yielded";
  readonly call: Step;
  /** Null for the only one, which takes a list whole. */
  readonly position: number | null;
}

export interface Either {
  readonly kind: "either";
  readonly values: Value[];
  /** What is put into a local that holds a collection. */
  added?: Collection[];
}

export type Literal = Word | Collection;

/** A symbol, or a string that could be the name of a method. */
export interface Word {
  readonly kind: "word";
  readonly className: "Symbol" | "String";
  readonly text: string;
  /** One object for all words of a file, so that the cache has its path once. */
  readonly file: { readonly path: string };
  /** Of its letters. */
  readonly start: number;
}

export interface Collection {
  readonly kind: "collection";
  readonly className: "Array" | "Hash";
  readonly items: readonly Value[];
  /** One for each item of a hash. */
  readonly keys: readonly Value[] | null;
  /** Each item of a list is at its position. */
  readonly isTuple: boolean;
}

/** An item or a key of a collection. `spread` is what `*a` gives, and `leaf` what `[a].flatten` does. */
export interface Part {
  readonly kind: "item" | "key" | "spread" | "leaf";
  readonly of: Value;
  /** Null for any. */
  readonly position: number | null;
}

/** The bodies of `class` and `module` around a place, innermost first. */
export interface Nesting extends Range {
  readonly module: Value;
  readonly outer: Nesting | null;
}

/** The range is the name. */
interface DefinitionFact extends Range {
  readonly extent: Range;
}

export interface ConstantFact extends DefinitionFact {
  /** `implied` is by a folder, by `autoload` or by `class_methods`: it exists, and the file says no more. */
  readonly type: "class" | "module" | "constant" | "implied";
  readonly constant: Defined;
  /** What is assigned. */
  readonly value: Value;
  /** It may not run, as in `class Set; end unless defined?(Set)`. */
  readonly isConditional: boolean;
}

/** The definition of a method, or an assignment to an instance or class variable. */
export interface MemberFact extends DefinitionFact, Arity {
  readonly name: string;
  /** The objects that have it. */
  readonly on: Value;
  /** What the method returns, or what is assigned. */
  value: Value;
  /** What each `super` in the method passes. Null if it has none. */
  supers: ArgumentValues[] | null;
  /** What it passes to its block, and the calls that it hands the block to. Null if the block may get anything. */
  yields: (ArgumentValues | Step)[] | null;
  /** For certain. */
  isPrivate: boolean;
}

/** `target` gains `module` as an ancestor. A link of the kind `hook` only says that `target` has an includer. */
export interface LinkFact {
  readonly kind: "superclass" | "include" | "prepend" | "hook";
  readonly target: Value;
  readonly module: Value;
}

export interface Facts {
  readonly constants: ConstantFact[];
  readonly members: MemberFact[];
  readonly links: LinkFact[];
  /** The objects on which a block that was passed in is run, as by `instance_eval(&block)`. */
  readonly evaluators: Value[];
}

/**
 * Where a call without a receiver stands. In a block, and in a template, `self` may be another than it seems. An `example` is
 * the block of an `it` or a `let`, whose `self` is certain.
 */
export type Caller = "body" | "block" | "example" | "template";

/** By position and by keyword. */
export interface ArgumentValues {
  readonly kind: "arguments";
  readonly byKey: ReadonlyMap<number | string, Value>;
  /** A splat passes more. */
  readonly isOpen: boolean;
}

/** A call that is written out, and not named by a symbol. */
export interface CallFact extends Passed {
  readonly name: string;
  readonly start: number;
  readonly values: ArgumentValues;
  /** Null unless the receiver is a variable, or may be an attribute of `self`. */
  readonly series: Series | null;
  /** The code that runs if this call does, but for jumps: a branch, a block or a body. */
  readonly branch: Range;
}

/** The calls on one variable between two assignments to it. */
export interface Series {
  readonly calls: CallFact[];
  /** Where each `return`, `raise` and the like of the file ends. */
  readonly jumps: readonly number[];
}

export interface MentionFact extends Omit<Mention, "path" | "constant" | "owner" | "callsSuper"> {
  /** A constant itself. For a method or a variable, the objects that have it. */
  readonly value: Value;
  /** Null if it has a receiver other than `self`. */
  readonly caller: Caller | null;
  readonly call: CallFact | null;
  readonly member: MemberFact | null;
}

/** A place that takes the name of a method from a value, as `send(name)` does. */
export interface ComputedName extends Pick<MentionFact, "role" | "value" | "caller"> {
  readonly name: Value;
  /** The `=` of `send("#{name}=", value)`. */
  readonly suffix: string;
}

/** Among the names of a file, it says that the file has such places. */
export const COMPUTED_NAMES = "<computed>";
/** It stands for the methods whose names are computed. No method can have it. */
export const UNSEEN_METHODS = "<unseen>";

export const TOP: Value = { kind: "top" };
/** `nil`, or what never gives a value. It says nothing against the other values of a variable. */
export const NOTHING: Value = { kind: "either", values: [] };

export const ANY_ARGUMENTS: ArgumentValues = { kind: "arguments", byKey: new Map(), isOpen: true };

export function derived(kind: Derived["kind"], of: Value): Value {
  return of === null ? null : { kind, of };
}

export function step(kind: Step["kind"], name: string, of: Value): Value {
  return of === null ? null : { kind, name, of };
}

export function either(values: Value[]): Value {
  return values.length === 1 ? values[0] : { kind: "either", values };
}

export function partOf(kind: Part["kind"], of: Value, position: number | null = null): Value {
  return of === null ? null : { kind, of, position };
}

/** With the items in any number and order. */
export function listOf(...items: Value[]): Collection {
  return { kind: "collection", className: "Array", items, keys: null, isTuple: false };
}

/** What a spec puts in the place of a constant is filed as a member of this name. */
export function stubbedName(fullName: string): string {
  return `stubbed ${fullName.replace(/^::/, "")}`;
}

/** What is put into `@a`, into what `a` returns or into the constant `A` is filed as a member of this name. */
export function additionsName(name: string): string {
  return `${name.replace(/^@+/, "")}[]`;
}

/** Of `A::B` or `::A`. */
export function valueOfSpelling(spelling: string, nesting: Nesting | null, isByName: boolean = false): Value {
  const [first, ...others] = spelling.split("::");
  const head: Value = first === "" ? TOP : { kind: "lookup", name: first, nesting, isByName };
  return others.reduce((scope: Value, name) => step("member", name, scope), head);
}

/** The last name in the spelling of a class or module, under which facts about it are filed. Null if it is computed. */
export function shortNameOf(value: Value): string | null {
  if (value === null) return null;
  if (value.kind === "top") return "Object";
  if (value.kind === "singleton" || value.kind === "includer") return shortNameOf(value.of);
  if (value.kind === "member" || value.kind === "const_get") return shortNameOf(value.of) && value.name;
  return value.kind === "defined" || value.kind === "anonymous" || value.kind === "lookup" ? value.name : null;
}

export function kindOfMember(name: string): NameKind {
  if (name.startsWith("@")) return name.startsWith("@@") ? "class variable" : "instance variable";
  return name.startsWith("$") ? "global variable" : "method";
}
