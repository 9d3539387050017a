export { ripperLex, type RipperToken } from "./lex.js";
export type { RipperPosition } from "./locator.js";
export type { RipperOptions } from "./read.js";
export { ripperSexp } from "./sexp.js";
export type { RipperSexp } from "./tree/builder.js";
