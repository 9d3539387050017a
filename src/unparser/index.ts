import type { AnyRubyVersion, RubyVersion, WithRuby } from "../parser/options.js";
import type { UnparseOptions as Options } from "./options.js";

export { UnparseError } from "./error.js";
export { unparse } from "./unparse.js";

/** The options of `unparse`. For a Ruby before 2.7, give `AnyRubyVersion` as the `Version`. */
export type UnparseOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<Options, Version>;
