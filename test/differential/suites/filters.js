import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { importSources } from "../../../scripts/sources.js";
import { execute, gemFolder, gemList } from "../install.js";

export const description = "the filters of a built name give what Active Support gives, for each name in the gem list";

const FILTERS = ["camelize", "underscore", "pluralize", "singularize", "upcase", "downcase"];
/** A regexp of Ruby's that ignores case takes these for `s`, so Active Support makes `s` the plural of `ſ`. */
const FOLDS_TO_S = /[ßẞſ]$/;

export async function run({ tally }) {
  const { filtered } = await importSources("search/name-filters");
  const loadPath = [
    join(await gemFolder("activesupport"), "lib"),
    join(await gemFolder("i18n"), "lib"),
    join(await gemFolder("concurrent-ruby"), "lib", "concurrent-ruby"),
  ];
  const script = fileURLToPath(new URL("../ruby/inflections.rb", import.meta.url));
  const args = [...loadPath.map((folder) => `-I${folder}`), script, await gemList(), ...FILTERS];
  for (const line of execute("ruby", args, { maxBuffer: 2 ** 29 })
    .trimEnd()
    .split("\n")) {
    const [name, ...forms] = JSON.parse(line);
    if (FOLDS_TO_S.test(name)) continue;
    FILTERS.forEach((filter, index) => {
      const ours = filtered(name, filter);
      tally.record(filter, name, ours === forms[index] ? null : `expected ${forms[index]}, got ${ours}`);
    });
  }
}
