import type { RewriteResult as Result } from "./plan.js";

export { editsOf } from "./edits.js";
export type { Notice, NoticeKind } from "./notices.js";
export type { Refusal } from "./plan.js";
export { rename } from "./rename/rename.js";
export type { Names } from "./rename/renaming.js";
export { rewrite } from "./rewrite.js";
export type { AnyRule, Change, EnsureRule, Rule } from "./rule.js";

/** What `rewrite` and `rename` give. They always set `notices` and `warnings`; a program's own result need not. */
export type RewriteResult = Omit<Result, "notices" | "warnings"> & Partial<Result>;
export type { RewriteOptions } from "./width.js";
