// The classes that Rails finds by a path like `admin/users`, and the one that a place belongs to.
import type { Mention, Project } from "../../project/types.js";
import { once } from "../../source/support/once.js";
import { textOf } from "../refactoring.js";

/** A method of controllers or mailers that gets a new name. */
export interface Action {
  readonly name: string;
  readonly newName: string;
  /** Each with its definition of the method, which it may inherit. */
  readonly classes: ReadonlyMap<string, Mention>;
}

const VIEW = /(?:^|\/)(?:app|spec|test)\/views\/(.+)\/([^/]+)$/;

/** The folder of a view or of its spec, and the file's name. */
export function viewAt(path: string): { readonly folder: string; readonly file: string } | null {
  const [, folder, file] = VIEW.exec(path) ?? [];
  return folder === undefined ? null : { folder, file };
}

export class Controllers {
  /** By the letters of their paths, which no inflection changes. A mailer is one too. */
  private readonly byLetters = once(() => {
    const classes = this.project.paths
      .filter((path) => /(?:controller|mailer|notifier)/.test(path))
      .flatMap((path) => this.project.definitions(path))
      .filter(({ type, fullName }) => type === "class" && (isController(fullName) || this.isMailer(fullName)));
    return new Map(classes.map(({ fullName }) => [lettersOf(fullName.replace(/Controller$/, "")), fullName]));
  });

  constructor(private readonly project: Project) {}

  isMailer(name: string): boolean {
    return this.project.ancestorsOf({ name, isSingleton: false }).some((one) => one.name === "ActionMailer::Base");
  }

  named(path: string): string | null {
    return this.byLetters().get(lettersOf(path)) ?? null;
  }

  /** The class around a place, that of a view's folder or of a helper, or the one that a test is about. */
  around(path: string, offset: number): string | null {
    const { project } = this;
    const view = viewAt(path);
    if (view !== null) return this.named(view.folder);
    const innermost = project
      .nestingAt(path, offset)
      .at(0)
      ?.replace(/(?<=Controller)Test$/, "");
    if (innermost !== undefined && (isController(innermost) || this.isMailer(innermost))) return innermost;
    if (innermost?.endsWith("Helper")) return this.named(innermost.slice(0, -"Helper".length));
    const text = textOf(project, path);
    const described = project
      .constantsIn(path)
      .findLast(
        ({ constant, extent }) =>
          extent.start < offset &&
          isController(constant ?? "") &&
          /describe[( ]$/.test(text.slice(Math.max(0, extent.start - "describe ".length), extent.start)),
      );
    return described?.constant ?? null;
  }
}

export function isController(fullName: string): boolean {
  return fullName.endsWith("Controller");
}

function lettersOf(path: string): string {
  return path.replaceAll("::", "/").replace(/^\/|_/g, "").toLowerCase();
}
