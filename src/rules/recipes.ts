// The files of recipes/, which the build puts here.

/** The name, the text and the data of each. The data is JSON, so that a run reads only what it needs. */
declare const RECIPES_AS_JSON: string;

/** By name. Those in a folder, such as `shared/rails.yml`, are only there to be included. */
export const RECIPE_FILES: ReadonlyMap<string, { readonly text: string; readonly json: string }> = new Map(
  (JSON.parse(RECIPES_AS_JSON) as [string, string, string][]).map(([name, text, json]) => [name, { text, json }]),
);

/** The names of the rule files that ship with rubyast. */
export const RECIPES: readonly string[] = [...RECIPE_FILES.keys()].filter((name) => !name.includes("/"));
