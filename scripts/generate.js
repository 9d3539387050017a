// Writes the files that come from the node schema and from the definitions of a rule file and of a project file. With --check, fails if one of them is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { fieldNames } from "./field-names.js";
import { nodeClasses } from "./node-classes.js";
import { nodeReference } from "./node-reference.js";
import { withRecipeList } from "./recipe-list.js";
import { importSources } from "./sources.js";

const { PROJECT_FILE, RULE_FILE, schemaOf } = await importSources(
  "rules/definition",
  "rules/project-file",
  "rules/shape",
);

const OUTPUTS = {
  "src/ast/nodes.ts": nodeClasses,
  "src/ast/schema/field-names.ts": fieldNames,
  "docs/nodes.md": nodeReference,
  "docs/upgrades.md": withRecipeList,
  "rules.schema.json": () => JSON.stringify(schemaOf(RULE_FILE, "A rule file of rubyast")),
  "project.schema.json": () => JSON.stringify(schemaOf(PROJECT_FILE, "The .rubyast.yml of a project")),
};

for (const [path, generate] of Object.entries(OUTPUTS)) {
  const text = await format(generate(), { ...(await resolveConfig(path)), filepath: path });
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date: run npm run generate`);
    process.exitCode = 1;
  }
}
