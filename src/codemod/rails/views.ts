// The views that Rails finds by the name of a method, with their specs.
import { type FileRefusal, refusalAt, type Workspace } from "../refactoring.js";
import type { Respelling } from "../rename/respell.js";
import { type Action, type Controllers, viewAt } from "./controllers.js";
import { fullKeysIn } from "./translations.js";

export interface MovedViews {
  readonly newPaths: ReadonlyMap<string, string>;
  readonly respellings: readonly Respelling[];
  readonly refusals: readonly FileRefusal[];
  /** Those of a base class, which the method may render too. */
  readonly inherited: readonly string[];
  /** Another folder keeps a view of that name. */
  readonly isShared: boolean;
}

export function moveViews(workspace: Workspace, controllers: Controllers, action: Action): MovedViews {
  const { project, otherPaths, mayChange } = workspace;
  const { name, newName, classes } = action;
  const all = [...project.paths, ...otherPaths];
  const views = all.flatMap((path) => {
    const view = viewAt(path);
    if (view === null || !(view.file.startsWith(`${name}.`) || view.file === `${name}_spec.rb`)) return [];
    const owner = controllers.named(view.folder) ?? "";
    const newPath = path.slice(0, -view.file.length) + newName + view.file.slice(name.length);
    return { ...view, path, newPath, owner, definition: mayChange(path) ? classes.get(owner) : undefined };
  });
  const moving = views.filter(({ definition }) => definition !== undefined);
  const isAbove = (owner: string): boolean => project.descendantsOf(owner).some((below) => classes.has(below));
  return {
    newPaths: new Map(
      moving.filter(({ newPath }) => !all.includes(newPath)).map(({ path, newPath }) => [path, newPath]),
    ),
    respellings: moving
      .filter(({ file }) => !file.endsWith("_spec.rb"))
      .flatMap(({ path, folder }) => fullKeysIn(project, { path, start: 0, end: Infinity }, folder, name)),
    refusals: views.flatMap(({ definition, newPath }) =>
      definition && all.includes(newPath)
        ? refusalAt(definition, `${newPath} is there already, and would be overwritten`)
        : [],
    ),
    inherited: views.flatMap(({ path, owner, definition }) =>
      !definition && owner !== "" && isAbove(owner) ? path : [],
    ),
    isShared: moving.length < views.length,
  };
}
