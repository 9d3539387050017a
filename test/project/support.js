import { indexProject } from "../../src/index.js";

export const projectOf = (files, options) =>
  indexProject(
    Object.entries(files).map(([path, input]) => ({ path, input })),
    options,
  );
