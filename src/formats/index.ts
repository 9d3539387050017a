export { TreeFormatError } from "./error.js";
export { fromSexp } from "./sexp-reader.js";
export { type SexpOptions, type SexpStyle, toSexp } from "./sexp-writer.js";
