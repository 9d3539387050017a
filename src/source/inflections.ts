// The forms of a name, as Active Support makes them with its default rules.
import { underscore as underscoreWords } from "inflected";

export { pluralize, singularize } from "inflected";

/** `admin/wooden_box` to `Admin::WoodenBox`. That of `inflected` knows no `::`, and fails on the word `constructor`. */
export function camelize(name: string): string {
  return name
    .replace(/^[a-z]/, (initial) => initial.toUpperCase())
    .replace(/([_/])([a-z\d]?)([a-z\d]*)/gi, (_, gap: string, initial: string, rest: string) => {
      return (gap === "/" ? "::" : "") + initial.toUpperCase() + rest.toLowerCase();
    });
}

/** `Admin::WoodenBox` to `admin/wooden_box`. */
export function underscore(name: string): string {
  return /[A-Z-]|::/.test(name) ? underscoreWords(name.replaceAll("::", "/")) : name;
}
