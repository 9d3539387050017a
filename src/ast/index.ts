export { s } from "./build.js";
export { type Child, isNode, type NodeOf } from "./node.js";
export type * from "./nodes.js";
export type { NodeType } from "./schema.js";
export { Complex, Rational } from "./values.js";
