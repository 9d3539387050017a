// A TracePoint under each gem's tests says which method each call reaches.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { rubyFiles } from "../answers.js";
import { cached } from "../cache.js";
import { withTestedCopy } from "../gem-tests.js";
import { GEM_LIST, gemFolder } from "../install.js";

export const description =
  "no call that is said to be ours reaches only another method, and none of another's reaches ours";

const GEMS = ["kramdown", "liquid", "minitest", "diff-lcs"];

export async function run({ library, options, tally }) {
  for (const gem of GEMS.filter((name) => name.includes(options.name ?? ""))) {
    const folder = await gemFolder(gem);
    const project = library.indexProject(
      rubyFiles(folder).map((path) => ({ path, input: readFileSync(join(folder, path)) })),
    );
    const reached = await reachedIn(gem, tally);
    const counts = { ours: 0, "another's": 0, unsure: 0, methods: 0, settled: 0 };
    for (const declaration of methodsOf(project)) judge(project, declaration, reached, counts, tally, gem);
    const calls = counts.ours + counts["another's"] + counts.unsure;
    const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;
    console.log(
      `${gem}: of ${calls} verdicts on calls, ${percent(counts.ours, calls)} are ours and ${percent(counts.unsure, calls)} unsure; ` +
        `${counts.settled} of ${counts.methods} methods (${percent(counts.settled, counts.methods)}) have no unsure call`,
    );
  }
}

/** One of each family in lib/. Ruby itself calls `initialize`, and an operator has no name to look for. */
function methodsOf(project) {
  const families = new Map();
  for (const { path, start, type } of project.definitions()) {
    if (type !== "method" || !path.startsWith("lib/")) continue;
    for (const method of project.declarationsAt(path, start).filter(({ kind }) => kind === "method")) {
      if (method.owner === null || !/^(?!initialize$)\w/.test(method.name)) continue;
      families.set(`${method.name} ${project.familyOf(method).map(ownerOf).sort()}`, method);
    }
  }
  return families.values();
}

const ownerOf = ({ owner }) => (owner?.isSingleton ? `#<Class:${owner.name}>` : owner?.name);

function judge(project, declaration, reached, counts, tally, gem) {
  const uses = project.usesOf(declaration);
  const placeOf = ({ mention: { path, start } }) => `${path}:${project.sourceOf(path).position(start).line}`;
  const definitions = uses.filter(({ mention }) => mention.role === "definition");
  const references = uses.filter(({ mention }) => mention.role === "reference");
  const places = new Set(definitions.filter(({ verdict }) => verdict === "ours").map(placeOf));
  const owners = new Set(project.familyOf(declaration).map(ownerOf));
  const isOurs = ({ owner, place }) => owners.has(owner) || places.has(place);
  counts.methods++;
  counts.settled += Number(uses.every(({ verdict }) => verdict !== "unsure"));
  for (const use of references) {
    const [{ verdict }, place] = [use, placeOf(use)];
    counts[verdict]++;
    const methods = reached.get(`${place} ${declaration.name}`);
    // The trace has no columns.
    const isClear = references.every((other) => other.verdict === verdict || placeOf(other) !== place);
    if (methods === undefined || verdict === "unsure" || !isClear) continue;
    const isRight = methods.some(isOurs) === (verdict === "ours");
    const problem = `for ${ownerOf(declaration)}#${declaration.name} it is ${verdict}, and reaches ${methods.map(({ owner }) => owner)}`;
    tally.record(verdict === "ours" ? "ours" : "anothers", `${gem}/${place}`, isRight ? null : problem);
  }
}

async function reachedIn(gem, tally) {
  const script = readFileSync(new URL("../ruby/calls.rb", import.meta.url), "utf8");
  const trace = await cached(`calls-${gem}`, [GEM_LIST, script], (path) =>
    withTestedCopy(gem, "calls.rb", tally, ({ copy }) => copyFileSync(join(copy, "calls.json"), path)),
  );
  const reached = new Map();
  for (const [path, line, name, owner, file, at] of JSON.parse(readFileSync(trace, "utf8"))) {
    const key = `${path}:${line} ${name}`;
    reached.set(key, [...(reached.get(key) ?? []), { owner, place: `${file}:${at}` }]);
  }
  return reached;
}
