import "./inspect.js";

export { s } from "./build.js";
export { build, type BuilderFields, type Builders } from "./builders.js";
export { associateComments, type NodeComments } from "./comments.js";
export { type Difference, type EqualityOptions, equalTrees, findDifference } from "./equality.js";
export * from "./guards.js";
export { nodeAt, pathAt } from "./node-at.js";
export { type Child, isNode, type NodeOf } from "./node.js";
export type * from "./nodes.js";
export { ancestorsOf, parentOf } from "./parents.js";
export type { NodeType } from "./schema/schema.js";
export type { Local, LocalKind, Scope, ScopeAnalysis, ScopeKind, ScopeOptions } from "./scopes/types.js";
export { analyzeScopes } from "./scopes/analyze.js";
export { type Fields, transform, type Transformer, updated } from "./update.js";
export { Complex, Rational } from "./values.js";
export { childNodes, type Visit, type Visitor, walk, type WalkControl } from "./walk.js";
