// What the name at the cursor means.
import type * as Protocol from "vscode-languageserver/node";
import { analyzeScopes } from "../ast/scopes/analyze.js";
import type { Local } from "../ast/scopes/types.js";
import { lettersStartOf } from "../codemod/rename/respell.js";
import type { Declaration, Mention, Project } from "../project/types.js";
import type { Range } from "../source/range.js";
import type { OpenFile } from "./root.js";

export class Cursor {
  private constructor(
    readonly project: Project,
    readonly path: string,
    readonly offset: number,
  ) {}

  /** Null where the text that the project has of the file lacks the place. */
  static at({ root, path }: OpenFile, position: Protocol.Position, project: Project): Cursor | null {
    const offset = root.positionsIn(project, path).offsetAt(position);
    return offset === null ? null : new Cursor(project, path, offset);
  }

  /** The project does not index locals. */
  get local(): Local | null {
    const { scopes } = analyzeScopes(this.project.parse(this.path)?.ast ?? null);
    const locals = scopes.flatMap((scope) => scope.locals);
    return locals.find((local) => placesOf(local).some((place) => this.touches(place))) ?? null;
  }

  /** Where one name ends and another starts, it is the second. */
  get mention(): Mention | null {
    const mentions = this.project.mentionsIn(this.path).filter((mention) => this.touches(mention));
    return mentions.find(({ end }) => this.offset < end) ?? mentions.at(0) ?? null;
  }

  get declarations(): readonly Declaration[] {
    return this.project.declarationsAt(this.path, this.offset);
  }

  touches({ start, end }: Range): boolean {
    return start <= this.offset && this.offset <= end;
  }
}

/** The declaration comes first. `a += 1` is a read and a write, and one place. */
export function placesOf({ name, writes, reads }: Local): Range[] {
  const starts = [...new Set([...writes, ...reads])].flatMap((node) => lettersStartOf(node) ?? []);
  return starts.map((start) => ({ start, end: start + name.length }));
}
