// A project on disk, with the other files of its folder, for `rename` and `move`.
import { readFileSync } from "node:fs";
import type { Workspace } from "../../codemod/refactoring.js";
import type { Project } from "../../project/types.js";
import { decodeSource } from "../../source/encoding/decode.js";
import type { Source } from "../../source/source.js";
import { once } from "../../source/support/once.js";
import { systemPath } from "../files/file-system.js";
import type { ProjectFolder } from "./folder.js";

/** `isChosen` tells which files of the project may change. */
export function workspaceIn(folder: ProjectFolder, project: Project, isChosen: (path: string) => boolean): Workspace {
  const otherPaths = once(() => {
    const indexed = new Set(project.paths);
    return folder.list(() => true).filter((path) => !indexed.has(path));
  });
  return {
    project,
    get otherPaths() {
      return otherPaths();
    },
    otherSourceOf: (path) => sourceOf(folder.shown(path)),
    mayChange: (path) => isChosen(path) || project.sourceOf(path) === null,
  };
}

function sourceOf(path: string): Source | null {
  try {
    return decodeSource(readFileSync(systemPath(path)), { path }).source;
  } catch {
    // Such a file is only searched for notes.
    return null;
  }
}
