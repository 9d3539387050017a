// The names of files and folders, for the names of constants.
import type { Project } from "../../../project/types.js";
import { camelize, underscore } from "../../../source/inflections.js";
import { type FileEdit, textOf } from "../../refactoring.js";

/** Whatever the inflections, `html_parser` is named after `HTMLParser`. */
export function spellsName(segment: string, name: string): boolean {
  return segment.replaceAll(/[_-]/g, "").toLowerCase() === name.replaceAll("_", "").toLowerCase();
}

export function isNamedAfter(path: string, name: string): boolean {
  return path.endsWith(".rb") && spellsName(path.slice(path.lastIndexOf("/") + 1, -".rb".length), name);
}

/** What the project tells Active Support, as `inflect.acronym "API"`, and Zeitwerk, as `inflect("io" => "IO")`. */
export class Inflections {
  private readonly acronyms: readonly string[];
  private readonly fileNames = new Map<string, string>();
  /** By the name, where Zeitwerk is told of it: from the file's first letter to the name's last. */
  private readonly entries = new Map<string, FileEdit>();

  constructor(project: Project) {
    const callsOf = (method: string): FileEdit[] =>
      project
        .mentionsOf(method)
        .map(({ path, extent }) => ({ ...extent, path, text: textOf(project, path).slice(extent.start, extent.end) }));
    this.acronyms = callsOf("acronym")
      .flatMap((call) => /acronym\W+(\w+)["']/.exec(call.text)?.[1] ?? [])
      .sort((first, second) => second.length - first.length);
    for (const { path, start, text: call } of callsOf("inflect")) {
      for (const { 0: text, 1: file, 2: name, index } of call.matchAll(/(\w+)["']?\s*(?:=>|:)\s*["'](\w+)(?=["'])/g)) {
        this.fileNames.set(name, file);
        this.entries.set(name, { path, start: start + index, end: start + index + text.length, text });
      }
    }
  }

  /** Gives the old name's entry to the new one, if that needs one. */
  handOver(oldName: string, newName: string): FileEdit[] {
    const entry = this.entries.get(oldName);
    if (entry === undefined || this.nameExpectedFor(newName) === newName) return [];
    const file = this.renamedFile(this.fileNameOf(oldName), oldName, newName);
    this.fileNames.set(newName, file);
    return [{ ...entry, text: entry.text.replace(/^\w+(\W+)\w+$/, (_, arrow: string) => file + arrow + newName) }];
  }

  fileNameOf(name: string): string {
    const asWord = (text: string, acronym: string): string =>
      text.replace(new RegExp(`${acronym}(?![a-z])`, "g"), acronym[0].toUpperCase() + acronym.slice(1).toLowerCase());
    return this.fileNames.get(name) ?? underscore(this.acronyms.reduce(asWord, name));
  }

  /** The words that two names begin with keep the spelling that the project chose: `junit` becomes `junit_report`. */
  renamedFile(file: string, oldName: string, newName: string): string {
    if (oldName === newName) return file;
    const [oldWords, words] = [oldName, newName].map((name) => this.fileNameOf(name).split("_"));
    const shared = this.fileNames.has(newName) || file === oldWords.join("_") ? 0 : sharedLength(oldWords, words);
    const letters = words.slice(0, shared).join("").length;
    const kept = new RegExp(`^(?:[_-]*[^_-]){${letters}}`).exec(file)?.[0] ?? "";
    return [kept, ...words.slice(shared)].filter((word) => word !== "").join("_");
  }

  /** What an autoloader expects the file of `name` to define. */
  nameExpectedFor(name: string): string {
    if (this.fileNames.has(name)) return name;
    const words = this.fileNameOf(name).split("_");
    return words
      .map((word) => this.acronyms.find((acronym) => acronym.toLowerCase() === word) ?? camelize(word))
      .join("");
  }
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** May start with `..`. */
export function resolvedPath(base: string, relative: string): string {
  const segments: string[] = [];
  for (const segment of `${base}/${relative}`.split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

export function relativePath(base: string, path: string): string {
  const [from, to] = [base, path].map((text) => (text === "" ? [] : text.split("/")));
  const shared = sharedLength(from, to);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

export function sharedLength(first: readonly string[], second: readonly string[]): number {
  const index = first.findIndex((item, index) => item !== second[index]);
  return index === -1 ? first.length : index;
}

export function isTestFile(path: string): boolean {
  return /(?:^|\/)(?:spec|test)s?\//.test(path);
}
