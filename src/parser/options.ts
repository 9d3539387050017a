import type { SourceOptions } from "../source/encoding/decode.js";
import type { AnyTemplateLanguage, TemplateLanguage } from "../templates/languages.js";

export const RUBY_VERSIONS = ["2.7", "3.0", "3.1", "3.2", "3.3", "3.4", "4.0", "4.1"] as const;
/** A version of Ruby from 2.7 on. */
export type RubyVersion = (typeof RUBY_VERSIONS)[number];
// These have a type of their own, since a program may have a table with a row for each `RubyVersion`.
const OLD_RUBY_VERSIONS = ["2.0", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6"] as const;
export const ALL_RUBY_VERSIONS = [...OLD_RUBY_VERSIONS, ...RUBY_VERSIONS] as const;
export type MinorRubyVersion = (typeof ALL_RUBY_VERSIONS)[number];
/** Every version that can be read: a `RubyVersion` or one from 2.0 to 2.6, with a patch level such as `3.3.6` or without. */
export type AnyRubyVersion = MinorRubyVersion | `${MinorRubyVersion}.${number}`;
/**
 * Options as the library exports them. Every function takes any version, but what a program reads from such options is
 * a `RubyVersion` unless it asks for more: `ParseOptions<AnyRubyVersion>`. Likewise it reads a `TemplateLanguage`.
 */
export type WithRuby<Options, Version extends AnyRubyVersion> = Omit<Options, "ruby" | "template"> & {
  readonly ruby?: Version;
} & Pick<{ readonly template?: TemplateLanguage }, keyof Options & "template">;
export const DEFAULT_RUBY_VERSION: RubyVersion = "4.0";

export const VERSION_CHOICES = `${RUBY_VERSIONS.join(", ")}, or an older one from ${OLD_RUBY_VERSIONS[0]} to ${OLD_RUBY_VERSIONS.at(-1)}`;

/** The `parser` gem's builder flags. Each is true by default; false gives the legacy tree. */
export interface EmitFlags {
  readonly lambda: boolean;
  readonly procarg0: boolean;
  readonly encoding: boolean;
  readonly index: boolean;
  readonly argInsideProcarg0: boolean;
  readonly forwardArg: boolean;
  readonly kwargs: boolean;
  readonly matchPattern: boolean;
  readonly fileLineAsLiterals: boolean;
}

export interface ParseOptions extends SourceOptions {
  /** The version of Ruby whose grammar holds. The default is 4.0. */
  readonly ruby?: AnyRubyVersion;
  /** The input is a template in this language. */
  readonly template?: AnyTemplateLanguage;
  /** The input is a fragment: a top-level `yield`, `break`, `next` or `redo` is allowed. */
  readonly partial?: boolean;
  /** The locals of the scopes around the input, outermost first. */
  readonly scopes?: readonly (readonly string[])[];
  /** The value where no magic comment sets it. */
  readonly frozenStringLiteral?: boolean;
  /** Report what `ruby -w` warns of. */
  readonly warnings?: boolean;
  /** Record the tokens in the result. */
  readonly tokens?: boolean;
  readonly emit?: Partial<EmitFlags>;
  /** @internal Read `$NAME` and `$$$NAME` as names of locals, methods and parameters. */
  readonly metavariables?: boolean | "numbered";
  /** @internal Record the value of each token too. */
  readonly tokenValues?: boolean;
  /** @internal Read arguments or clauses, in the place of statements. */
  readonly pieces?: boolean;
  /** @internal Where Ripper's grammar reads valid code otherwise than Ruby runs it, read as Ripper does. */
  readonly ripper?: boolean;
  /** @internal The levels of nesting around the input. */
  readonly depth?: number;
}

/** "3.3" for "3.3.6", since a patch level does not change the grammar. Undefined for a version that is not read. */
export function minorVersion(ruby: string): MinorRubyVersion | undefined {
  const minor = /^\d\.\d(?=(?:\.\d+)?$)/.exec(ruby)?.[0];
  return ALL_RUBY_VERSIONS.find((known) => known === minor);
}

const VERSION_NUMBERS = new Map<unknown, number>(
  ALL_RUBY_VERSIONS.map((ruby) => [ruby, Number(ruby.replace(".", ""))]),
);

/** A version as a number that compares in order: 27 for "2.7". */
export function versionNumber(ruby: AnyRubyVersion = DEFAULT_RUBY_VERSION): number {
  const number = VERSION_NUMBERS.get(ruby) ?? VERSION_NUMBERS.get(typeof ruby === "string" && minorVersion(ruby));
  if (number !== undefined) return number;
  throw new RangeError(`unknown Ruby version ${JSON.stringify(ruby)}: choose one of ${VERSION_CHOICES}`);
}

export function resolveEmitFlags(emit: Partial<EmitFlags> = {}): EmitFlags {
  return {
    lambda: emit.lambda ?? true,
    procarg0: emit.procarg0 ?? true,
    encoding: emit.encoding ?? true,
    index: emit.index ?? true,
    argInsideProcarg0: emit.argInsideProcarg0 ?? true,
    forwardArg: emit.forwardArg ?? true,
    kwargs: emit.kwargs ?? true,
    matchPattern: emit.matchPattern ?? true,
    fileLineAsLiterals: emit.fileLineAsLiterals ?? true,
  };
}
