// What follows the method of a controller or a mailer: its routes, its views, and the requests of its tests.
// What the outside sees stays: a route keeps its path and its helper, and a translation its key.
import type { Mention, Project } from "../../project/types.js";
import { wordsIn } from "../leftovers/leftovers.js";
import {
  type FileRange,
  type FileRefusal,
  type Note,
  noteOn,
  refusalAt,
  textOf,
  type Workspace,
} from "../refactoring.js";
import type { Respelling } from "../rename/respell.js";
import type { Renamed } from "../rename/selection.js";
import { type ActionName, actionNamesIn } from "./action-names.js";
import { Controllers, isController, viewAt } from "./controllers.js";
import { rerouted } from "./rerouting.js";
import { isRoutesFile, type Route, routesOf } from "./routes.js";
import { fullKeysIn } from "./translations.js";

export class Actions {
  readonly respellings: Respelling[] = [];
  readonly refusals: FileRefusal[] = [];
  readonly newPaths = new Map<string, string>();
  /** The places that name an action or a view, whether they change or not. */
  readonly settled: FileRange[] = [];
  /** The methods that a route leads to. */
  readonly routed = new Set<Mention>();
  private readonly keptPaths: FileRange[] = [];
  private readonly unsure: FileRange[] = [];
  private readonly leftViews: string[] = [];
  private readonly project: Project;
  private readonly controllers: Controllers;

  constructor(
    private readonly workspace: Workspace,
    renamed: readonly Renamed[],
  ) {
    this.project = workspace.project;
    this.controllers = new Controllers(this.project);
    const methods = renamed.filter(({ mention }) => isInstanceMethod(mention));
    for (const [name, newName] of new Map(methods.map(({ mention, newName }) => [mention.name, newName]))) {
      const definitions = methods.map(({ mention }) => mention).filter((mention) => mention.name === name);
      const classes = new Map(definitions.flatMap((one) => this.classesWith(one).map((name) => [name, one])));
      if (classes.size > 0) this.follow({ name, newName, classes });
    }
  }

  get notes(): Note[] {
    return [
      ...noteOn(this.keptPaths, {
        topic: "route",
        message: "this route leads to the new name, and keeps its path and its helper",
        advice: "change those too if nothing outside counts on them",
      }),
      ...noteOn(this.unsure, {
        topic: "action",
        message: "left: this names an action or a view, and its controller is not known",
        advice: "if it is the renamed one, write the new name",
      }),
      ...noteOn([], {
        topic: "view",
        paths: this.leftViews,
        message: "left: Rails may find this view by the old name",
        advice: "if the renamed method renders it, rename or copy the file",
      }),
    ];
  }

  /** The controllers and mailers that have a method. */
  private classesWith({ owner }: Mention): string[] {
    const name = owner?.name ?? "";
    const all = [name, ...(name === "Object" ? [] : this.project.descendantsOf(name))];
    return all.filter((name) => isController(name) || this.controllers.isMailer(name));
  }

  private follow(action: Action): void {
    const { project } = this;
    const routes = routesOf(project).filter((route) => route.action === action.name);
    for (const route of routes) this.followRoute(action, route);
    const keptViews = this.moveViews(action);
    const isShared = routes.some(({ controller }) => this.verdictOn(action, controller) !== true);
    const paths = project.paths.filter(
      (path) => !isRoutesFile(path) && wordsIn(textOf(project, path), action.name).length > 0,
    );
    for (const name of paths.flatMap((path) => actionNamesIn(project, path, action.name))) {
      const isOurs =
        this.verdictOnName(action, name) ?? ((name.of === "view" ? keptViews > 0 : isShared) ? null : true);
      if (isOurs === null) this.unsure.push(name);
      else if (isOurs && (name.of === "action" ? routes.length > 0 : this.hasMovedView(action)))
        this.respellings.push({ ...name, text: action.newName, in: "literal" });
      else if (isOurs) continue;
      this.settled.push(name);
    }
    for (const [name, definition] of action.classes) {
      // One key cannot stand for those of several classes.
      if (name === definition.owner?.name && (this.routed.has(definition) || this.controllers.isMailer(name)))
        this.respellings.push(
          ...fullKeysIn(project, { ...definition.extent, path: definition.path }, name, action.name),
        );
    }
  }

  private followRoute(action: Action, route: Route): void {
    const { path, call, controller, letters, form } = route;
    const { name, newName, classes } = action;
    const place = { path, start: letters.start, end: letters.end };
    const isOurs = this.verdictOn(action, controller);
    if (form !== "resource") this.settled.push(place);
    if (isOurs === null && form !== "resource") this.unsure.push(place);
    if (!isOurs) return;
    this.routed.add(classes.get(this.controllers.named(controller as string) as string) as Mention);
    if (form === "resource") {
      const reason = `\`${call.methodName}\` leads to \`${name}\` by that name; give the action a route of its own first`;
      return void this.refusals.push(refusalAt(place, reason));
    }
    this.respellings.push(rerouted(textOf(this.project, path), route, newName));
    if (form !== "named") this.keptPaths.push(place);
  }

  /** Gives the number of the views of that name that stay. */
  private moveViews(action: Action): number {
    const { project, otherPaths, mayChange } = this.workspace;
    const { name, newName, classes } = action;
    const all = [...project.paths, ...otherPaths];
    const above = new Set(
      [...classes.keys()].flatMap((name) => project.ancestorsOf({ name, isSingleton: false }).map((one) => one.name)),
    );
    const views = all.filter((path) => /^(?:\.|_spec\.rb$)/.test(restAfter(viewAt(path)?.file ?? "", name)));
    for (const path of views) {
      const { folder, file } = viewAt(path) as { folder: string; file: string };
      const owner = this.controllers.named(folder) ?? "";
      const [definition, newPath] = [
        classes.get(owner),
        path.slice(0, -file.length) + newName + file.slice(name.length),
      ];
      if (definition === undefined || !mayChange(path)) this.leftViews.push(...(above.has(owner) ? [path] : []));
      else if (all.includes(newPath))
        this.refusals.push(refusalAt(definition, `${newPath} is there already, and would be overwritten`));
      else {
        this.newPaths.set(path, newPath);
        if (!path.endsWith("_spec.rb"))
          this.respellings.push(...fullKeysIn(project, { path, start: 0, end: Infinity }, folder, name));
      }
    }
    return views.filter((path) => !this.newPaths.has(path)).length;
  }

  private hasMovedView({ name }: Action): boolean {
    return [...this.newPaths.keys()].some((path) => viewAt(path)?.file.startsWith(`${name}.`));
  }

  /** Null if no class has that path. */
  private verdictOn({ classes }: Action, controller: string | null): boolean | null {
    const name = controller === null ? null : this.controllers.named(controller);
    return name === null ? null : classes.has(name);
  }

  private verdictOnName(action: Action, { path, start, controller, of }: ActionName): boolean | null {
    // A folder that is no controller's keeps its views.
    if (controller !== null) return this.verdictOn(action, controller) ?? (of === "view" ? false : null);
    const name = this.controllers.around(path, start);
    if (name === null || action.classes.has(name)) return name === null ? null : true;
    // The code of a base class runs for its descendants too.
    return this.project.descendantsOf(name).some((below) => action.classes.has(below)) ? null : false;
  }
}

interface Action {
  readonly name: string;
  readonly newName: string;
  /** Each with its definition of the method. */
  readonly classes: ReadonlyMap<string, Mention>;
}

function isInstanceMethod({ kind, role, owner, spelling }: Mention): boolean {
  return kind === "method" && role === "definition" && spelling === null && owner?.isSingleton === false;
}

function restAfter(file: string, name: string): string {
  return file.startsWith(name) ? file.slice(name.length) : "";
}
