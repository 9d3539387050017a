// The files of recipes/, which the build puts here.
import { once } from "../source/support/once.js";

declare const RECIPE_NAMES: string;
/** The name, the text and the data of each. The data is JSON again, so that a run reads only what it needs. */
declare const RECIPES_AS_JSON: string;

/** The names of the rule files that ship with rubyast. */
export const RECIPES: readonly string[] = RECIPE_NAMES.split(" ");

const sources = once(() => JSON.parse(RECIPES_AS_JSON) as [name: string, text: string, json: string][]);

/** A file in a folder, such as `shared/rails.yml`, is only there to be included. */
export function recipeFile(name: string): { readonly text: string; readonly json: string } | null {
  const found = sources().find((source) => source[0] === name);
  return found === undefined ? null : { text: found[1], json: found[2] };
}
