import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import Ajv from "ajv";
import { loadRules, RECIPES } from "rubyast/rules";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";

const textOf = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const FILES = readdirSync(new URL("../../recipes", import.meta.url), { recursive: true })
  .filter((file) => file.endsWith(".yml"))
  .map((file) => file.replaceAll("\\", "/"));

describe("the files of the recipes", () => {
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(textOf("rules.schema.json")));

  test.each(FILES)("%s fits the schema, and has an example for each rule", (file) => {
    const data = parse(textOf(`recipes/${file}`), { merge: true });
    expect(isValid(data) || isValid.errors).toBe(true);
    expect((data.rules ?? []).filter(({ examples }) => examples === undefined)).toEqual([]);
  });

  test("the schema refuses a key that is not read", () => {
    expect(isValid({ rules: [{ id: "a", pattern: "b", fix: "c" }] })).toBe(false);
  });

  // The built-in copies are not checked for mistakes when they load, so this reads the files.
  test(
    "have no mistake, and pass their examples",
    { tags: "slow" },
    () => {
      const nameOf = (path) => basename(path, ".yml");
      const read = (path) => textOf(`recipes/${FILES.find((file) => nameOf(file) === nameOf(path))}`);
      const rules = loadRules(RECIPES, { read, identify: nameOf });
      const failures = rules.test().filter(({ failure }) => failure !== null);
      expect(rules.warnings).toEqual([]);
      expect(failures.map(({ place, failure }) => `${place()}: ${failure.message}`)).toEqual([]);
    },
    120_000,
  );
});

describe("a recipe for a version", () => {
  const versionOf = (name) => Number(/^(?:rails|ruby)-(\d\.\d)/.exec(name)?.[1]);

  test.each(RECIPES.filter((name) => versionOf(name) > 0))("%s has no rule of a later one", (name) => {
    expect(loadRules(name).rules.filter(({ id }) => versionOf(id) > versionOf(name))).toEqual([]);
  });

  test("warns of what is deprecated, and gives an error once that is gone", () => {
    const severityIn = (name) => loadRules(name, { only: ["rails-4.0/update"] }).rules[0].severity;
    expect(["rails", "rails-6.0", "rails-6.1", "rails-8.1"].map(severityIn)).toEqual([
      "error",
      "warning",
      "error",
      "error",
    ]);
  });
});
