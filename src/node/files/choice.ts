// Which files of a folder hold Ruby.
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { extname } from "node:path";
import { templateLanguageOf } from "../../templates/extensions.js";
import { systemPath } from "./file-system.js";
import { isRubyFile } from "./ruby-files.js";

/**
 * Which files of a folder a command takes. `erb` adds `.erb` files to those of Ruby. `certain` is all that is sure to
 * be Ruby or a template, and `all` has the files too that only may be.
 */
export type FileChoice = "ruby" | "erb" | "certain" | "all";

const RUBY_VIEW = /\.(?:jbuilder|builder|rabl|arb|axlsx|jb|prawn|ruby|rjs|csvbuilder|mab)$/;
const MAY_BE_SCRIPT = new Set(["", ".cgi", ".fcgi"]);
const YAML = /\.ya?ml$/i;
/** The views of a generator have ERB in them, whatever their extension says. */
const OF_GENERATOR = /\.tt$|(?:^|[/\\])(?:lib|generators[/\\].*)[/\\]templates[/\\].*\.(?:haml|slim)$/i;
/** Rails runs no ERB in these. A `<%= name %>` there is for JavaScript, or is part of a recorded page. */
const PLAIN_YAML = /(?:^|[/\\])(?:locales?|(?:vcr_)?cassettes|vcr)[/\\]/;
const RUBY_SHEBANG = /^#!.*\b(?:j|truffle)?ruby[\d.]*(?:exe)?(?!\S)|^#!.*\brails runner\b/;
const SHEBANG_BYTES = 128;

/** Its name does not settle its language, so a syntax error may only mean that it has another. */
export function mayBeOtherTemplate(path: string): boolean {
  return YAML.test(path) || OF_GENERATOR.test(path);
}

/** A view in plain Ruby is the body of a method too, so a layout may `yield`. */
export function isRubyView(path: string): boolean {
  return RUBY_VIEW.test(path);
}

/** Judged by name alone. */
export function hasSourceName(path: string): boolean {
  return (
    isRubyFile(path) ||
    isRubyView(path) ||
    path.endsWith(".rbi") ||
    (templateLanguageOf(path) !== undefined && !mayBeOtherTemplate(path))
  );
}

/** A file without an extension, and one of YAML, is opened to tell. */
export function isChosen(choice: FileChoice, path: string): boolean {
  if (choice === "ruby" || choice === "erb") return isRubyFile(path) || (choice === "erb" && path.endsWith(".erb"));
  if (hasSourceName(path)) return true;
  try {
    if (MAY_BE_SCRIPT.has(extname(path))) return RUBY_SHEBANG.test(startOf(path));
    if (choice === "certain" || !mayBeOtherTemplate(path)) return false;
    return !YAML.test(path) || (!PLAIN_YAML.test(path) && readFileSync(systemPath(path)).includes("<%"));
  } catch {
    // Nothing says that it holds Ruby.
    return false;
  }
}

function startOf(path: string): string {
  const bytes = Buffer.alloc(SHEBANG_BYTES);
  const descriptor = openSync(systemPath(path), "r");
  try {
    return bytes.toString("latin1", 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
