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
import { type Action, Controllers, isController } from "./controllers.js";
import { rerouted } from "./rerouting.js";
import { isRoutesFile, type Route, routesOf } from "./routes.js";
import { fullKeysIn } from "./translations.js";
import { moveViews } from "./views.js";

export class Actions {
  readonly respellings: Respelling[] = [];
  readonly refusals: FileRefusal[] = [];
  readonly newPaths = new Map<string, string>();
  /** The places that name an action or a view, whether they change or not. */
  readonly settled: FileRange[] = [];
  hasRoutes = false;
  private readonly keptPaths: FileRange[] = [];
  /** No class of the project has the controller that they name. */
  private readonly strayRoutes: FileRange[] = [];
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
      ...noteOn(this.strayRoutes, {
        topic: "route",
        message: "left: a route whose controller is not found",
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
    const isOfOther = ({ kind, role, owner }: Mention): boolean =>
      kind === "method" &&
      role === "definition" &&
      isController(owner?.name ?? "") &&
      !action.classes.has(owner?.name ?? "");
    const isShared =
      project.mentionsOf(action.name).some(isOfOther) ||
      routes.some(({ controller }) => this.verdictOn(action, controller) === false);
    const isRouted = routes.filter((route) => this.followRoute(action, route, isShared)).length > 0;
    const views = moveViews(this.workspace, this.controllers, action);
    for (const [path, newPath] of views.newPaths) this.newPaths.set(path, newPath);
    this.respellings.push(...views.respellings);
    this.refusals.push(...views.refusals);
    this.leftViews.push(...views.inherited);
    const paths = project.paths.filter(
      (path) => !isRoutesFile(path) && wordsIn(textOf(project, path), action.name).length > 0,
    );
    for (const name of paths.flatMap((path) => actionNamesIn(project, path, action.name))) {
      if (name.of === "action" && isRouted) this.followName(action, name, isShared);
      else if (name.of === "view" && views.newPaths.size > 0) this.followName(action, name, views.isShared);
    }
    for (const [name, { owner, extent, path }] of action.classes) {
      // One key cannot stand for those of several classes.
      if (name === owner?.name && (isRouted || this.controllers.isMailer(name)))
        this.respellings.push(...fullKeysIn(project, { ...extent, path }, name, action.name));
    }
    this.hasRoutes ||= isRouted;
  }

  /** False unless it leads to the method. `isShared` holds if another controller has such an action too. */
  private followRoute(action: Action, route: Route, isShared: boolean): boolean {
    const { path, call, controller, letters, form } = route;
    const place = { path, start: letters.start, end: letters.end };
    const isOurs = controller === null ? this.isAlone(place, action, isShared) : this.verdictOn(action, controller);
    if (form !== "resource") this.settled.push(place);
    if (isOurs === null && form !== "resource") this.strayRoutes.push(place);
    if (!isOurs) return false;
    const reason = `\`${call.methodName}\` leads to \`${action.name}\` by that name; give the action a route of its own first`;
    if (form === "resource") this.refusals.push(refusalAt(place, reason));
    else this.respellings.push(rerouted(textOf(this.project, path), route, action.newName));
    if (form === "path" || form === "shorthand") this.keptPaths.push(place);
    return true;
  }

  private followName(action: Action, name: ActionName, isShared: boolean): void {
    this.settled.push(name);
    if (this.verdictOnName(action, name) ?? this.isAlone(name, action, isShared))
      this.respellings.push({ ...name, text: action.newName, in: "literal" });
  }

  /** For a place whose controller is not known. It is refused if it may serve several. */
  private isAlone(place: FileRange, { name }: Action, isShared: boolean): boolean {
    const reason = `this may name the \`${name}\` of several controllers; to take them all, rename the bare name`;
    if (isShared) this.refusals.push(refusalAt(place, reason));
    return !isShared;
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

function isInstanceMethod({ kind, role, owner, spelling }: Mention): boolean {
  return kind === "method" && role === "definition" && spelling === null && owner?.isSingleton === false;
}
