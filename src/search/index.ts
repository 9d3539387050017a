export { PatternError } from "./error.js";
export { find, type FindResult } from "./find.js";
export type { SearchOptions } from "./input.js";
export type { Capture, Match } from "./match.js";
export type { CaptureFilters } from "./pattern/pattern.js";
export type { Query } from "./query.js";
