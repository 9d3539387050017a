export type { Content, Piece } from "./changes.js";
export { Editor } from "./editor.js";
export { EditConflictError, type EditPlace, InvalidEditError, PatternError } from "./errors.js";
export { find, type FindResult, type Query, type SearchOptions } from "./find.js";
export type { Capture, Match } from "./match.js";
export type { CaptureFilters } from "./pattern.js";
export { type Refusal, rewrite, type RewriteResult } from "./rewrite.js";
export type { Rule } from "./rule.js";
