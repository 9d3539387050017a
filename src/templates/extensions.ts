// The language of a template, by the extension of its file.
import type { TemplateLanguage } from "./languages.js";

const LANGUAGES = new Map<string, TemplateLanguage>([
  ...["erb", "rhtml", "tt", "yml", "yaml"].map((extension) => [extension, "erb"] as const),
  ["haml", "haml"],
  ["slim", "slim"],
]);

/** Undefined for Ruby. */
export function templateLanguageOf(path: string): TemplateLanguage | undefined {
  return LANGUAGES.get(/[^/\\]\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "");
}
