export type { Notice, NoticeKind } from "./notices.js";
export { type Refusal, rewrite, type RewriteResult } from "./rewrite.js";
export type { Rule } from "./rule.js";
