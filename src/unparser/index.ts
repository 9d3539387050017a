import type { AnyRubyVersion, RubyVersion, WithRuby } from "../parser/options.js";
import type { UnparseFileOptions as FileOptions } from "./file.js";
import type { UnparseOptions as Options } from "./options.js";

export { UnparseError } from "./error.js";
export { unparseFile } from "./file.js";
export { unparse } from "./unparse.js";

/** The options of `unparse`. For a Ruby before 2.7, give `AnyRubyVersion` as the `Version`. */
export type UnparseOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<Options, Version>;
/** The options of `unparseFile`. */
export type UnparseFileOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<FileOptions, Version>;
