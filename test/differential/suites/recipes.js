// Runs the examples of each fixing rule under the version that its recipe is for.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { execute } from "../install.js";
import { environmentOfRuby, RAILS_RELEASES, railsEnvironment } from "../recipes/install.js";

export const description = "what a recipe fixes fails or warns under its version, and what it writes works";

const RECIPES = new URL("../../../recipes/", import.meta.url);

const TARGETS = [
  ...Object.entries(RAILS_RELEASES).map(([version, release]) => ({
    recipe: `rails-${version}`,
    program: ["rails.rb", release],
    environment: railsEnvironment,
  })),
  { recipe: "ruby-3.4", program: ["ruby.rb"], environment: () => environmentOfRuby("3.4") },
  { recipe: "ruby-4.0", program: ["ruby.rb"], environment: () => environmentOfRuby("4.0") },
  // The rules for the responses of Rails are proved with Rails.
  { recipe: "rspec-3", except: ["rails-5.2"], program: ["rspec.rb"], environment: railsEnvironment },
  { recipe: "factory-bot", program: ["rspec.rb"], environment: railsEnvironment },
];

/** The rules whose old form shows no fault when it runs, by the reason to fix it all the same. */
const SILENT = {
  "the old form is ignored, or means something else": [
    "rails-4.0/update-named",
    "rails-4.0/data-attribute/new",
    "rails-4.0/data-attribute/join",
    "rails-5.0/public-file-server",
    "rails-5.0/static-cache-control",
    "rails-6.1/sha1-digests",
    "rails-7.0/media-type",
    "rails-7.0/setting/obsolete",
    "rails-7.1/show-exceptions/all",
    "rails-7.1/show-exceptions/none",
    "rails-7.1/rewhere",
    "rails-8.0/enqueue-after-commit/always",
    "rails-8.0/enqueue-after-commit/never",
  ],
  "the old form still works, and the documentation gives the new one": [
    "rails-4.2/deliver",
    "rails-4.2/deliver-own-mailer",
    "rails-5.0/optional",
    "rails-5.0/application-record",
    "rails-5.1/indifferent-hash",
    "rails-5.2/run-application",
    "rails-7.1/enable-reloading/on",
    "rails-7.1/enable-reloading/off",
    "rspec-expect/subject",
    "rspec-expect/not-subject",
    "rspec-expect/subject-eq",
    "rspec-expect/not-subject-eq",
    "rspec-expect/subject-match",
    "rspec-expect/not-subject-match",
    // These finish what other rules began.
    "rspec-expect/chain",
    "rspec-expect/chain-with-do",
  ],
};

/** These need MySQL, and an application with factory_bot_rails. */
const NOT_RUN = ["rails-8.0/unsigned-column", "factory-bot/require-rails"];

export async function run({ options, tally }) {
  const { loadRules } = await import("rubyast/rules");
  const examples = examplesByRule();
  const silent = new Set();
  for (const { recipe, except, program, environment } of TARGETS) {
    if (!recipe.includes(options.name ?? "")) continue;
    const rules = loadRules(recipe, { except });
    const trials = rules.rules
      .filter(({ id, fixes }) => fixes && !NOT_RUN.includes(id))
      .flatMap(({ id }) => examples.get(id).map((example) => ({ id, ...example })))
      .filter(({ after }) => after !== undefined)
      .map((trial) => ({ ...trial, after: rules.rewrite(trial.before, { path: trial.path }).code }));
    const sides = trials.flatMap(({ before, after, path }) => [before, after].map((code) => ({ code, path })));
    const outcomes = outcomesOf(sides, program, await environment());
    trials.forEach(({ id, before, after }, index) => {
      const [old, fixed] = [outcomes[2 * index], outcomes[2 * index + 1]];
      if (old.outcome === "works" && Object.values(SILENT).flat().includes(id)) silent.add(id);
      else tally.record("before-breaks", id, old.outcome === "works" ? `${recipe} runs \`${before}\`` : null);
      tally.record("after-works", id, fixed.outcome === "works" ? null : `${recipe}: \`${after}\`: ${fixed.said}`);
    });
  }
  console.log(`Not counted, since their old form runs without a word: ${[...silent].join(", ")}`);
}

function examplesByRule() {
  const files = readdirSync(RECIPES, { recursive: true }).filter((file) => file.endsWith(".yml"));
  const rules = files.flatMap(
    (file) => parse(readFileSync(new URL(file, RECIPES), "utf8"), { merge: true }).rules ?? [],
  );
  return new Map(rules.map(({ id, examples }) => [id, examples]));
}

/** One process loads the libraries, and forks for each example. */
function outcomesOf(examples, [script, ...args], env) {
  const folder = mkdtempSync(join(tmpdir(), "rubyast-recipes-"));
  try {
    const input = join(folder, "examples.json");
    writeFileSync(input, JSON.stringify(examples.map((example, index) => ({ ...example, index }))));
    const program = fileURLToPath(new URL(`../ruby/recipes/${script}`, import.meta.url));
    const lines = execute("ruby", [program, input, ...args], { env })
      .trim()
      .split("\n");
    return lines.map((line) => JSON.parse(line)).sort((first, second) => first.index - second.index);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
