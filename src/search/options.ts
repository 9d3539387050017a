import type { ReadOptions } from "../parser/input.js";
import type { ProjectPlace } from "./meanings.js";

/** The options of `parse` that bear on searching, and the project. */
export type SearchOptions = ReadOptions & Pick<ProjectPlace, "project">;
