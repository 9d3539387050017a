// Definitions and references.
import type * as Protocol from "vscode-languageserver/node";
import { byPath, type FileRange, placeKey } from "../codemod/refactoring.js";
import type { Mention, Project } from "../project/types.js";
import { Cursor, placesOf } from "./cursor.js";
import type { OpenFile, Root } from "./root.js";

type Role = Mention["role"];

/** The places of what the cursor is on, in those roles. An unsure call counts among the references. */
export function locationsOf(file: OpenFile, position: Protocol.Position, roles: readonly Role[]): Protocol.Location[] {
  const { root, path } = file;
  root.index.lookAtDisk();
  // What was typed since the last good text is known only from the broken one.
  const cursor = Cursor.at(file, position, root.index.tolerant()) ?? Cursor.at(file, position, root.index.exact());
  if (cursor === null) return [];
  const { local, project } = cursor;
  const places =
    local === null
      ? cursor.declarations.flatMap((declaration) =>
          project
            .usesOf(declaration)
            .flatMap(({ mention, verdict }) =>
              verdict !== "another's" && roles.includes(mention.role) ? mention : [],
            ),
        )
      : placesOf(local)
          .filter((_, index) => roles.includes(index === 0 ? "definition" : "reference"))
          .map(({ start, end }) => ({ path, start, end }));
  return locationsIn(root, project, [...new Map(places.map((place) => [placeKey(place), place])).values()]);
}

function locationsIn(root: Root, project: Project, places: readonly FileRange[]): Protocol.Location[] {
  return [...byPath(places)].flatMap(([path, ranges]) => {
    const positions = root.positionsIn(project, path);
    return ranges.map((range) => positions.locationOf(range));
  });
}
