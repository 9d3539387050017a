import type { AnyRubyVersion, RubyVersion, WithRuby } from "../parser/options.js";
import type { RipperOptions as Options } from "./read.js";

export { ripperLex, type RipperToken } from "./lex.js";
export type { RipperPosition } from "./locator.js";
export { ripperSexp } from "./sexp.js";
export type { RipperSexp } from "./tree/builder.js";

/** The options of `ripperLex` and `ripperSexp`. For a Ruby before 2.7, give `AnyRubyVersion` as the `Version`. */
export type RipperOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<Options, Version>;
