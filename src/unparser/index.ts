export { UnparseError } from "./error.js";
export type { UnparseOptions } from "./options.js";
export { unparse } from "./unparse.js";
