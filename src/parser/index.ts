import type { AnyRubyVersion, ParseOptions as Options, RubyVersion, WithRuby } from "./options.js";
import type { LexOptions as OptionsOfLex } from "./parse.js";

export type { Token } from "../lexer/tokens.js";
export type { AnyTemplateLanguage, OptionalLanguages, TemplateLanguage } from "../templates/languages.js";
export { isValidMethodName } from "./method-name.js";
export type { AnyRubyVersion, EmitFlags, RubyVersion } from "./options.js";
export { lex, parse } from "./parse.js";
export { type DataSection, hasErrors, type MagicComment, type ParseResult, textOf } from "./result.js";

/** The options of `parse`. For a Ruby before 2.7, give `AnyRubyVersion` as the `Version`. */
export type ParseOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<Options, Version>;
/** The options of `lex`. */
export type LexOptions<Version extends AnyRubyVersion = RubyVersion> = WithRuby<OptionsOfLex, Version>;
