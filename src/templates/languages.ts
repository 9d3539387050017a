// The template languages that are read.
import type { DeclaredEncoding } from "../source/encoding/comment.js";
import { encodingOfErb } from "./erb/encoding.js";
import { ErbTemplate } from "./erb/template.js";
import { readHaml } from "./haml/reader.js";
import { View } from "./indented/view.js";
import { readSlim } from "./slim/reader.js";
import type { Template } from "./template.js";

export const TEMPLATE_LANGUAGES = ["erb", "haml", "slim"] as const;
/** Every kind of template that is read. */
export type AnyTemplateLanguage = (typeof TEMPLATE_LANGUAGES)[number];

/**
 * It is published empty, so that a table with a row for each `TemplateLanguage` stays complete. A program that reads Haml or Slim from
 * options or results declares `interface OptionalLanguages { haml: true; slim: true }`.
 */
export interface OptionalLanguages {
  /** @internal */
  haml: true;
  /** @internal */
  slim: true;
}

/** ERB, and the languages of `OptionalLanguages`. Every function takes `AnyTemplateLanguage`. */
export type TemplateLanguage = "erb" | Extract<keyof OptionalLanguages, AnyTemplateLanguage>;

interface Language {
  read(text: string, path: string): Template;
  encodingOf(text: string): DeclaredEncoding | null;
}

const LANGUAGES: Record<AnyTemplateLanguage, Language> = {
  erb: { read: (text, path) => new ErbTemplate(text, path), encodingOf: encodingOfErb },
  haml: { read: (text) => new View(text, readHaml), encodingOf: () => null },
  slim: { read: (text) => new View(text, readSlim), encodingOf: () => null },
};

export function languageNamed(name: AnyTemplateLanguage): Language {
  if (TEMPLATE_LANGUAGES.includes(name)) return LANGUAGES[name];
  const choices = TEMPLATE_LANGUAGES.join(", ");
  throw new RangeError(`unknown template language ${JSON.stringify(name)}: choose one of ${choices}`);
}
