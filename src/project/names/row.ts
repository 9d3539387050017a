// A row of the table of names, and what the table says of a call.
import type { Node } from "../../ast/nodes.js";
import type { Range } from "../../source/range.js";
import type { NameKind, Spelling } from "../types.js";

/**
 * Whose name it is.
 * - `receiver`, `instances`: the receiver of the call has it, or the receiver's instances do.
 * - `class`: the instances of the class around the call, whatever its receiver.
 * - `result`: the instances of the class that the call returns.
 * - `subject`: what the RSpec expectation around the call is about.
 * - `target`: the method, variable or constant that the symbol `$O` names.
 * - `nesting`, `top`: a constant, looked up from the class around the call, or from the top level.
 */
export type RowOwner =
  "receiver" | "instances" | "class" | "result" | "subject" | "target" | "nesting" | "top" | "unknown";

/** `$N`, or `$$$N`, captures the symbols and strings that spell a name, also within arrays. */
export interface NameRow {
  /** The methods that it is about, with spaces between. In `be_*`, the rest of the method's name is `$N`. */
  readonly calls: string;
  /** A pattern for the receiver. By default there may be any, or none. */
  readonly on?: string | readonly string[];
  /** A pattern for the arguments, or several. By default `$N, $$$`. */
  readonly args?: string | readonly string[];
  /** The row does not hold if the arguments match one of these. */
  readonly unless?: string | readonly string[];
  /** The row does not hold for a call with a block. */
  readonly withoutBlock?: boolean;
  /** The names that the call defines, with spaces between: `$N $N= @$N ${N|singularize}_ids`. */
  readonly defines?: string;
  /** The names that it refers to, in the same way. */
  readonly refers?: string;
  /** A name is a method's, unless it has a sigil or this says otherwise. */
  readonly kind?: "method" | "constant";
  /** By default `instances`. If the pattern captures `$O`, that takes the place of the receiver. */
  readonly of?: RowOwner;
}

/** Whose a name is: the value of `on`, or the instances of the class `on`. A null `on` is `self`. */
export interface NameOwner {
  readonly of: "value" | "instances" | "target" | "nesting" | "top" | "unknown";
  readonly on: Node | null;
}

/** A name that a call spells. The range has its letters alone, without a colon or quotes. */
export interface Named extends Range, NameOwner, Spelling {
  readonly kind: NameKind;
  /** As it is meant: `a=` for `attr_writer :a`, `late?` for `be_late`, `A::B` for `class_name: "A::B"`. */
  readonly name: string;
  readonly role: "definition" | "reference";
}

/** The arguments of a call that has one of these keywords. */
export function keyword(keys: string, value: string = "$N"): string[] {
  return keys.split(" ").map((key) => `$$$, ${key}: ${value}, $$$`);
}

/** Each key of the keywords, or of a hash in their place. */
export const EACH_KEY: readonly string[] = ["$$$, $N => $_, $$$", "$$$, { $$$, $N => $_, $$$ }"];
