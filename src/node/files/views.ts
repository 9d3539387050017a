// The files that hold Ruby without being Ruby, judged by name alone.
import type { TemplateLanguage } from "../../parser/options.js";
import { isRubyFile } from "./ruby-files.js";

/** Which files of a folder a command takes. `templates` adds those of ERB, and `views` those of Haml and Slim too. */
export type FileChoice = "ruby" | "templates" | "views";

export function templateLanguageOf(path: string): TemplateLanguage | undefined {
  return path.endsWith(".erb") ? "erb" : undefined;
}

export function isUnreadView(path: string): boolean {
  return path.endsWith(".haml") || path.endsWith(".slim");
}

export function isChosen(choice: FileChoice, name: string): boolean {
  if (isRubyFile(name)) return true;
  return choice !== "ruby" && (templateLanguageOf(name) !== undefined || (choice === "views" && isUnreadView(name)));
}
