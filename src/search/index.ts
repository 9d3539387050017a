export { PatternError } from "./error.js";
export type { CaptureFilters } from "./filters.js";
export { find, type FindResult, matches } from "./find.js";
export type { SearchOptions } from "./input.js";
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
