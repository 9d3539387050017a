export type { Notice, NoticeKind } from "./notices.js";
export { type Refusal, rewrite, type RewriteResult } from "./rewrite.js";
export type { AnyRule, Change, Rule } from "./rule.js";
