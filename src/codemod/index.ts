export type { Notice, NoticeKind } from "./notices.js";
export type { Refusal, RewriteResult } from "./plan.js";
export { rename } from "./rename/rename.js";
export type { Names } from "./rename/renaming.js";
export { rewrite } from "./rewrite.js";
export type { AnyRule, Change, Rule } from "./rule.js";
