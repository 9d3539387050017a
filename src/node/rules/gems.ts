// The gems of the application that a file belongs to, for `unlessGem`.
import { dirname, join, resolve } from "node:path";
import { textOf } from "../files/file-system.js";

/** The lock also has the gems that other gems bring, and the Gemfile those that are not yet installed. */
const ENTRIES: Readonly<Record<string, RegExp>> = {
  "Gemfile.lock": /^ {4}([\w.-]+) \(/gm,
  Gemfile: /^[ \t]*gem[ \t(]+["']([\w.-]+)["']/gm,
};

/** The nearest folder with one of the two decides. Input that has no path stands in the current folder. */
export function gemReader(): (path: string | undefined) => ReadonlySet<string> {
  const known = new Map<string, ReadonlySet<string>>();
  const gemsOf = (folder: string): ReadonlySet<string> => {
    const parent = dirname(folder);
    const gems = known.get(folder) ?? gemsListedIn(folder) ?? (parent === folder ? new Set() : gemsOf(parent));
    known.set(folder, gems);
    return gems;
  };
  return (path) => gemsOf(resolve(path === undefined ? "." : dirname(path)));
}

function gemsListedIn(folder: string): Set<string> | null {
  const lists = Object.entries(ENTRIES).flatMap(([file, entry]) => {
    const text = textOf(join(folder, file));
    return text === null ? [] : [[...text.matchAll(entry)].map(([, name]) => name)];
  });
  return lists.length === 0 ? null : new Set(lists.flat());
}
