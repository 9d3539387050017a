export type { TreeFormat } from "./detect.js";
export { dump } from "./dump.js";
export { TreeFormatError } from "./error.js";
export { load, type LoadOptions } from "./load.js";
export { fromSexp } from "./sexp/reader.js";
export { type SexpOptions, type SexpStyle, toSexp } from "./sexp/writer.js";
export type { StoredTree } from "./stored-tree.js";
export { parserTokens } from "./parser-tokens/read.js";
export type { ParserToken } from "./parser-tokens/translate.js";
