import { expect } from "vitest";
import { indexProject } from "../../src/index.js";

export const projectOf = (files, options) =>
  indexProject(
    Object.entries(files).map(([path, input]) => ({ path, input })),
    options,
  );

const VERDICTS = / *(?:<%)?# (ours|another's|unsure)(?: %>)?$/gm;

/** Each line that has the name ends in a comment with its verdict. Gives the text with the verdicts of the project. */
export function judged(written, files) {
  const project = projectOf(files);
  const [declaration, ...others] = project.declarationsNamed(written);
  expect(others).toEqual([]);
  const verdicts = new Map();
  for (const { mention, verdict } of project.usesOf(declaration)) {
    const place = `${mention.path}:${project.sourceOf(mention.path).position(mention.start).line}`;
    verdicts.set(place, new Set([...(verdicts.get(place) ?? []), verdict]));
  }
  const lineOf = (path) => (line, index) => {
    const verdict = [...(verdicts.get(`${path}:${index + 1}`) ?? [])].join(", ");
    const comment = path.endsWith(".erb") ? ` <%# ${verdict} %>` : ` # ${verdict}`;
    return line.replace(VERDICTS, "") + (verdict === "" ? "" : comment);
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.split("\n").map(lineOf(path)).join("\n")]),
  );
}

export const TWO = `
class Door
  def ajar? = true # ours
end
class Shop
  def ajar? = false # another's
end
`;
