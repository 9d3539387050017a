import { readFileSync } from "node:fs";
import { importSources } from "./sources.js";

const { hasFix, openRules, RECIPES } = await importSources("rules/definition", "rules/load", "rules/recipes");

/** The page about recipes, with today's table in the place of its first. */
export function withRecipeList() {
  const rows = RECIPES.map((name) => {
    const [{ description, rules }] = openRules([name], { only: [] }).files;
    const fixing = rules.filter(({ definition }) => hasFix(definition)).length;
    return `| \`${name}\` | ${fixing} | ${rules.length - fixing} | ${description} |\n`;
  });
  const table = `| Recipe | Rules that fix | That report | For |\n|-|-:|-:|-|\n${rows.join("")}`;
  return readFileSync("docs/upgrades.md", "utf8").replace(/^(?:\|.*\n)+/m, () => table);
}
