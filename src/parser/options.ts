import type { SourceOptions } from "../source/decode.js";

export const RUBY_VERSIONS = ["2.7", "3.0", "3.1", "3.2", "3.3", "3.4", "4.0", "4.1"] as const;
export type RubyVersion = (typeof RUBY_VERSIONS)[number];
export const DEFAULT_RUBY_VERSION: RubyVersion = "4.0";

export const TEMPLATE_LANGUAGES = ["erb"] as const;
export type TemplateLanguage = (typeof TEMPLATE_LANGUAGES)[number];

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
  readonly ruby?: RubyVersion;
  /** The input is a template, and is read as the body of a method. */
  readonly template?: TemplateLanguage;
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
  /** @internal Read arguments or clauses, in the place of statements. */
  readonly pieces?: boolean;
  /** @internal Where Ripper's grammar reads valid code otherwise than Ruby runs it, read as Ripper does. */
  readonly ripper?: boolean;
}

/** A version as a number that compares in order: 27 for "2.7". */
export function versionNumber(ruby: RubyVersion = DEFAULT_RUBY_VERSION): number {
  if (!RUBY_VERSIONS.includes(ruby)) {
    throw new RangeError(`unknown Ruby version ${JSON.stringify(ruby)}: choose one of ${RUBY_VERSIONS.join(", ")}`);
  }
  return Number(ruby.replace(".", ""));
}

export function isTemplate({ template }: Pick<ParseOptions, "template">): boolean {
  if (template === undefined) return false;
  if (TEMPLATE_LANGUAGES.includes(template)) return true;
  throw new RangeError(`unknown template language ${JSON.stringify(template)}: only "erb" is read`);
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
