// The forms of a name, as Active Support makes them with its default rules.
import { camelize as camelizeWords, underscore as underscoreWords } from "inflected";

export { pluralize, singularize } from "inflected";

/** `admin/wooden_box` to `Admin::WoodenBox`. */
export function camelize(name: string): string {
  // Ruby's `capitalize` also lowers the rest of each later word.
  return camelizeWords(name.replace(/[_/][a-z\d]*/gi, (word) => word.toLowerCase())).replaceAll("/", "::");
}

/** `Admin::WoodenBox` to `admin/wooden_box`. */
export function underscore(name: string): string {
  return /[A-Z-]|::/.test(name) ? underscoreWords(name.replaceAll("::", "/")) : name;
}
