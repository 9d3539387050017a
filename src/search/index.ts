import type { AnyRubyVersion, RubyVersion, WithRuby } from "../parser/options.js";
import type { SearchOptions as Options } from "./options.js";

export { PatternError } from "./error.js";
export type { CaptureFilters } from "./filters.js";
export { find, type FindResult, matches } from "./find.js";
export type { Capture, Match } from "./match.js";
export {
  type AnyQuery,
  type CompiledQuery,
  compileQuery,
  type Constraint,
  type ListQuery,
  type NodeQuery,
  type Query,
  type QueryConditions,
} from "./query.js";

/** The options of `parse` that bear on searching. For a Ruby before 2.7, give `AnyRubyVersion` as the `Version`. */
export type SearchOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<Options, Version>;
