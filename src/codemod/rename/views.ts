// The views that Rails finds by the name of a method.
import { underscore } from "../../source/inflections.js";
import { type FileRefusal, type Note, noteOn, refusalAt, type Workspace } from "../refactoring.js";
import type { Renamed } from "./selection.js";

export interface Views {
  readonly newPaths: ReadonlyMap<string, string>;
  readonly refusals: readonly FileRefusal[];
  readonly notes: readonly Note[];
}

/** Those of a mailer go along. Those of an action are listed, since its routes and each `render` must change with them. */
export function viewsOf(workspace: Workspace, renamed: readonly Renamed[]): Views {
  const [newPaths, refusals, listed] = [new Map<string, string>(), [] as FileRefusal[], new Set<string>()];
  for (const { mention, newName } of renamed) {
    const { kind, role, name, owner } = mention;
    if (kind !== "method" || role !== "definition" || owner === null || owner.isSingleton) continue;
    const isMailer = workspace.project.ancestorsOf(owner).some((ancestor) => ancestor.name === "ActionMailer::Base");
    if (!isMailer && !owner.name.endsWith("Controller")) continue;
    const all = [...workspace.project.paths, ...workspace.otherPaths];
    const stem = `views/${underscore(owner.name.replace(/Controller$/, ""))}/`;
    for (const path of all.filter((path) => path.includes(`${stem}${name}.`))) {
      const newPath = path.replace(`${stem}${name}.`, () => `${stem}${newName}.`);
      if (!isMailer || !workspace.mayChange(path)) listed.add(path);
      else if (all.includes(newPath))
        refusals.push(refusalAt(mention, `${newPath} is there already, and would be overwritten`));
      else newPaths.set(path, newPath);
    }
  }
  const notes = noteOn([], {
    topic: "view",
    paths: [...listed],
    message: "Rails finds a view by the name of the method",
    advice: "rename the file, and look at the routes",
  });
  return { newPaths, refusals, notes };
}
