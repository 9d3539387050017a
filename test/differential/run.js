// Compares the built library with Ruby's own tools. docs/compatibility.md describes the suites.
import { readdirSync } from "node:fs";
import { Argument, Option, program } from "commander";
import { CHECKS } from "../support/checks.js";
import { PRISM_VERSIONS } from "../support/prism.js";
import { buildLibrary, positiveInteger } from "./script.js";
import { Tally } from "./tally.js";

// A suite is a file in suites/ that exports `description` and `run({ library, options, tally })`.
const suites = new Map();
for (const file of readdirSync(new URL("suites", import.meta.url)).sort()) {
  suites.set(file.replace(/\.js$/, ""), await import(`./suites/${file}`));
}

async function runSuites(names, options) {
  if (options.build) buildLibrary();
  const library = await import("../../dist/index.js");
  const failed = [];
  for (const name of names.length > 0 ? names : suites.keys()) {
    const suite = suites.get(name);
    console.log(`\n== ${name}: ${suite.description}`);
    const tally = new Tally(options);
    await suite.run({ library, options, tally });
    if (!tally.summarize()) failed.push(name);
  }
  console.log(failed.length > 0 ? `\nFailed: ${failed.join(", ")}` : "\nEvery suite passed.");
  process.exitCode = failed.length > 0 ? 1 : 0;
}

const suiteList = [...suites].map(([name, { description }]) => `  ${name.padEnd(18)}${description}`).join("\n");

await program
  .name("npm run differential --")
  .addArgument(new Argument("[suites...]", "the suites to run; all by default").choices([...suites.keys()]))
  .option("--name <text>", "take only the cases with this in their name")
  .option("--sample <n>", "take every nth case", positiveInteger, 1)
  .addOption(new Option("--only <checks...>", "run only these checks on stored answers").choices(Object.keys(CHECKS)))
  .option("--show <n>", "failures to print for each check", positiveInteger, 3)
  .option("--count <n>", "how many random inputs a seeded suite makes", positiveInteger)
  .option("--seed <n>", "the seed of those inputs", positiveInteger, 1)
  .addOption(new Option("--ruby <version>", "their Ruby version").choices(PRISM_VERSIONS).default("4.0"))
  .option("--no-build", "use dist/ as it is")
  .addHelpText("after", `\nSuites:\n${suiteList}`)
  .action(runSuites)
  .parseAsync();
