export type { Token } from "../lexer/tokens.js";
export { isValidMethodName } from "./method-name.js";
export type { EmitFlags, ParseOptions, RubyVersion, TemplateLanguage } from "./options.js";
export { lex, parse } from "./parse.js";
export type { DataSection, MagicComment, ParseResult } from "./result.js";
