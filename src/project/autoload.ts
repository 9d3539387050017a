// Zeitwerk's rule that a folder under an autoload root is a module.
import type { Defined, Value } from "./facts/facts.js";

const AUTOLOAD_ROOT = /^(?:.*\/)?app\/(?!assets\/|javascript\/|views\/)[^/]+\/(?:concerns\/)?|^(?:.*?\/)??lib\//;

/** The folders below the autoload root, and the file's name without `.rb`. Null for a file under no such root. */
export function autoloadPathOf(path: string): string[] | null {
  const root = AUTOLOAD_ROOT.exec(path);
  return root === null || !path.endsWith(".rb") ? null : path.slice(root[0].length, -".rb".length).split("/");
}

/**
 * The modules that `class Admin::User` in `admin/user.rb` takes for granted. The file spells them, so the project's
 * inflections need not be known.
 */
export function modulesOfFolders(constant: Defined, path: string): Defined[] {
  const names = spelledNamesOf(constant);
  const segments = autoloadPathOf(path) ?? path.replace(/\.rb$/, "").split("/");
  const isNamedAfter = (name: string, index: number): boolean =>
    name.toLowerCase() === segments[index].replaceAll("_", "").toLowerCase();
  const folders = names.slice(0, -1);
  if (names.length > segments.length || !folders.every(isNamedAfter)) return [];
  let of: Value = { kind: "top" };
  return folders.map((name) => (of = { kind: "defined", name, of }));
}

function spelledNamesOf(value: Value): string[] {
  if (value?.kind === "defined" || value?.kind === "member") return [...spelledNamesOf(value.of), value.name];
  if (value?.kind !== "lookup") return [];
  // In `module Shop; class Shop::Bill`, the inner `Shop` is the outer one.
  const around = spelledNamesOf(value.nesting?.module ?? null);
  return [...(around.includes(value.name) ? around.slice(0, around.lastIndexOf(value.name)) : around), value.name];
}
