// What the name at the cursor means.
import type * as Protocol from "vscode-languageserver/node";
import type { Node } from "../ast/nodes.js";
import { analyzeScopes } from "../ast/scopes/analyze.js";
import type { Local } from "../ast/scopes/types.js";
import type { Declaration, Mention, Project } from "../project/types.js";
import { type Range, toRange } from "../source/range.js";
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
export function placesOf({ writes, reads }: Local): Range[] {
  return [...new Set([...writes, ...reads])].flatMap((node) => nameOf(node) ?? []);
}

function nameOf(node: Node): Range | null {
  return node.type === "lvar" ? node : "nameSpan" in node ? toRange(node.nameSpan) : null;
}
