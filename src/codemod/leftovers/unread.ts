// The files that have the old name, and are not read as Ruby.
import type { Mention } from "../../project/types.js";
import { isError } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import { unreadCodeOf } from "../../templates/erb/unread.js";
import { type FileRefusal, type Note, noteOn, refusalAt, textOf, type Workspace } from "../refactoring.js";
import { wordsIn } from "./leftovers.js";

/** Other tools name their templates so too, so a syntax error may only mean that it is no ERB. */
const MAY_BE_NO_ERB = /\.(?:tt|ya?ml)$/i;

export function unreadableFiles({ project }: Workspace, word: string): FileRefusal[] {
  return project.brokenPaths.flatMap((path) => {
    // The text of a file in UTF-16 has a zero between the letters.
    if (MAY_BE_NO_ERB.test(path) || wordsIn(textOf(project, path).replaceAll("\0", ""), word).length === 0) return [];
    const { start, end, message } = project.parse(path)?.diagnostics.find(isError) ?? { start: 0, end: 0, message: "" };
    return refusalAt({ path, start, end }, `this file has \`${word}\`, and cannot be parsed: ${message}`);
  });
}

/** The text of a template can be Ruby, as in a generator, or the name of a class, as in YAML. */
export function unreadCode({ project, mayChange }: Workspace, word: string): Note[] {
  const broken = new Set(project.brokenPaths);
  const places = project.paths.flatMap((path) => {
    if (!mayChange(path) || !(MAY_BE_NO_ERB.test(path) || path.endsWith(".erb"))) return [];
    const text = textOf(project, path);
    const words = wordsIn(text, word);
    if (words.length === 0) return [];
    const isUnread =
      MAY_BE_NO_ERB.test(path) || unreadCodeOf(text, path).some((part) => wordsIn(part.text, word).length > 0);
    const read = new Set(isUnread && !broken.has(path) ? project.mentionsIn(path).map(({ start }) => start) : []);
    return isUnread ? words.filter(({ start }) => !read.has(start)).map((place) => ({ ...place, path })) : [];
  });
  return noteOn(places, {
    topic: "unread",
    message: "left: the text of a template, which is not read as code",
    advice: "change it by hand if it means the old name",
  });
}

const SETTINGS_FILE = /\.(?:ya?ml|json|rbs|cfg|conf|ini|toml)$/;
const NO_SETTINGS = /(?:^|\/)(?:locales|\w*cassettes)\/|lock\.json$/;

const MANUAL = /\.(?:md|markdown|rdoc)$/;
const HISTORY = /(?:^|\/)(?:change|history|news|release)[^/]*$/i;

/**
 * Schedules, fixtures, signatures and manuals name classes and methods. A plain word, as `name` is, says nothing in
 * settings, and in a manual only after a dot or a `#`.
 */
export function inOtherFiles(workspace: Workspace, words: readonly string[], except?: RegExp): Note[] {
  const isPlain = words.every((word) => /^[a-z]+$/.test(word));
  const isSettings = (path: string): boolean =>
    isPlain ? path.endsWith(".rbs") : SETTINGS_FILE.test(path) && !NO_SETTINGS.test(path);
  const places = workspace.otherPaths
    .filter((path) => (isSettings(path) || (MANUAL.test(path) && !HISTORY.test(path))) && !except?.test(path))
    .flatMap((path) => {
      const text = workspace.otherSourceOf(path)?.text ?? "";
      const isName = ({ start }: Range): boolean =>
        !isPlain || !MANUAL.test(path) || /^\w[.#]$/.test(text.slice(start - 2, start));
      return words.flatMap((word) => wordsIn(text, word).filter(isName)).map((place) => ({ ...place, path }));
    });
  return noteOn(places, {
    topic: "other-file",
    message: "left: a file that is not Ruby",
    advice: "change it by hand if it means the old name",
  });
}

/** Psych writes an object as its instance variables, without their sigil. */
export function storedVariables(
  { project, otherPaths, otherSourceOf }: Workspace,
  mentions: readonly Mention[],
): Note[] {
  const names = new Set(mentions.flatMap(({ kind, name }) => (kind === "instance variable" ? name.slice(1) : [])));
  const paths = names.size === 0 ? [] : [...project.paths, ...otherPaths.filter((path) => /\.ya?ml$/.test(path))];
  const places = paths.flatMap((path) => {
    const text = (project.sourceOf(path) ?? otherSourceOf(path))?.text ?? "";
    const first = text.indexOf("!ruby/object:");
    const isKey = ({ start, end }: Range): boolean =>
      start > first && text[end] === ":" && /^ +$/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
    const keys = first === -1 ? [] : [...names].flatMap((name) => wordsIn(text, name)).filter(isKey);
    return keys.map((key) => ({ ...key, path }));
  });
  return noteOn(places, {
    topic: "stored",
    message: "left: what may be an instance variable of an object in YAML",
    advice: "change it by hand, and mind the objects that are stored elsewhere",
  });
}
