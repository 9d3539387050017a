// What Rails rules out, where the index leaves a call open or goes by its name alone.
import type { Declaration, Mention, Project, Use } from "../../project/types.js";
import { contains } from "../../source/range.js";
import { once } from "../../source/support/once.js";
import { type Note, noteOn, textOf } from "../refactoring.js";
import { Controllers, isController, viewAt } from "./controllers.js";
import { Partials } from "./partials.js";
import { routesOf } from "./routes.js";

/** The ways by which Rails and its tests give out a controller. */
const CONTROLLER = /(?:controller|subject)\b|^self$/;

export class RailsVerdicts {
  private readonly locals: Mention[] = [];
  private readonly partials: Partials;
  private readonly controllers: Controllers;
  private readonly routes = once(() => routesOf(this.project));
  private readonly helperMethods = once(() => this.project.mentionsOf("helper_method"));

  constructor(private readonly project: Project) {
    this.partials = new Partials(project);
    this.controllers = new Controllers(project);
  }

  get notes(): Note[] {
    return noteOn(this.locals, {
      topic: "local",
      message: "left: a local that `render` passes to this partial",
      advice: "to include, rename it here and in each `render`",
    });
  }

  /** `declaration` is that of a qualified name. */
  corrected(uses: readonly Use[], declaration?: Declaration): Use[] {
    const owner =
      declaration?.kind === "method" && !declaration.owner?.isSingleton ? declaration.owner?.name : undefined;
    const isOfController = owner !== undefined && isController(owner);
    const isHidden = isOfController && !uses.some(({ mention }) => this.isShownToViews(mention));
    const isAction = isOfController && this.isRouted(owner, declaration?.name);
    return uses.map((use): Use => {
      const { mention, verdict } = use;
      if (verdict === "another's" || mention.role !== "reference") return use;
      const isLocal = this.partials.isLocal(mention);
      if (isLocal) this.locals.push(mention);
      const isInView = mention.receiver === null && mention.spelling === null && viewAt(mention.path) !== null;
      if (isLocal || (isHidden && isInView) || (isAction && this.isOnOtherObject(mention)))
        return { mention, verdict: "another's" };
      return isLocal === null ? { mention, verdict: "unsure" } : use;
    });
  }

  /** A view has only those methods of its controller that `helper_method` names. */
  private isShownToViews(mention: Mention): boolean {
    const passesVariable = ({ path, end, extent }: Mention): boolean =>
      !/^[( ]*[:"'%]/.test(textOf(this.project, path).slice(end, extent.end));
    return this.helperMethods().some(
      (call) => passesVariable(call) || (call.path === mention.path && contains(call.extent, mention)),
    );
  }

  private isRouted(owner: string, action: string | undefined): boolean {
    const classes = [owner, ...this.project.descendantsOf(owner)];
    return this.routes().some(
      (route) => route.action === action && classes.includes(this.controllers.named(route.controller ?? "") ?? ""),
    );
  }

  /** Rails calls an action, and no code that is handed some object does. */
  private isOnOtherObject({ owner, receiver, spelling, path }: Mention): boolean {
    if (owner !== null) return false;
    return receiver === null
      ? spelling !== null
      : !CONTROLLER.test(textOf(this.project, path).slice(receiver.start, receiver.end));
  }
}
