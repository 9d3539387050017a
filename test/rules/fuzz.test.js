// Spoiled rule files, project files, baselines and suppressions are read, or refused with a place.
import { readFileSync } from "node:fs";
import { parse } from "rubyast";
import { loadRules } from "rubyast/rules";
import { expect, test } from "vitest";
import { suppressionsIn } from "../../src/codemod/migration/suppressions.js";
import { parseBaseline, printBaseline } from "../../src/rules/baseline.js";
import { readProjectSettings } from "../../src/rules/project-file.js";
import { Source } from "../../src/source/source.js";
import { mutate, seededRandom } from "../formats/mutations.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const sample = (path) => readFileSync(new URL(`samples/version-1/${path}`, import.meta.url));

const WORDS = [
  ...["&a ", "*a ", "*common", "<<: ", "! ", "!!", "? ", "- ", "|\n", ">\n", "\n---\n", "\t", "\r", "[]", "{}", "~"],
  ...[
    "query: ",
    "include: ",
    "rules: ",
    "queries: ",
    "has: ",
    "each: ",
    "__proto__: ",
    "constructor",
    "#{$X}",
    "=======\n",
  ],
];

function* spoiled(bytes, seed) {
  const random = seededRandom(seed);
  for (let run = 0; run < RUNS; run++) {
    let text = String(random(2) === 0 ? mutate(bytes, random) : bytes);
    for (let count = random(3); count > 0; count--) {
      // Mostly where a key or a value starts, so that the result is still YAML.
      const at = text.indexOf(" ", random(text.length + 1)) + 1;
      text = text.slice(0, at) + WORDS[random(WORDS.length)] + text.slice(at + random(2) * random(12));
    }
    yield text;
  }
}

function expectReadOrRefused(bytes, seed, read) {
  const counts = { read: 0, refused: 0 };
  for (const text of spoiled(bytes, seed)) {
    try {
      read(text);
      counts.read++;
    } catch (error) {
      counts.refused++;
      expect(error.name, `${text}\n${error.stack}`).toBe("RuleFileError");
      expect(error.message, text).toMatch(/^(?:\w+\.yml:\d+:\d+|b\.json(?::\d+)?): /);
      for (const { start, end, source } of error.problems)
        expect(0 <= start && start <= end && end <= source.text.length + 1, text).toBe(true);
    }
  }
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(RUNS / 20);
}

test.each(["team.yml", "shared.yml"])("the rule file %s", (name) => {
  const files = { "team.yml": String(sample("lint/team.yml")), "shared.yml": String(sample("lint/shared.yml")) };
  expectReadOrRefused(sample(`lint/${name}`), 1, (text) => {
    const texts = new Map(Object.entries({ ...files, [name]: text }));
    loadRules("team.yml", { read: (path) => texts.get(path) ?? null }).check("class AJob; nap; end", {
      path: "app/a.rb",
    });
  });
});

test("a project file", () => {
  expectReadOrRefused(sample(".rubyast.yml"), 2, (text) => readProjectSettings(new Source(text, "p.yml")));
});

test("a baseline that is read is printed and read alike", () => {
  expectReadOrRefused(sample("baseline.json"), 3, (text) => {
    const printed = printBaseline(parseBaseline(text, "b.json", true));
    expect(printBaseline(parseBaseline(printed, "b.json", false))).toBe(printed);
  });
});

test("only a bare directive holds for every rule", () => {
  for (const rest of spoiled(Buffer.from(" a, b/c -- why"), 4)) {
    const text = `nap # rubyast:disable${rest}`;
    for (const { id, start, end } of suppressionsIn(parse(text))) {
      expect(text.slice(start, end)).toMatch(/^# rubyast:disable/);
      if (id === null) expect(text.slice(end)).toMatch(/^[ \t]*(?:$|\r?\n|--|#|-?%>)/);
    }
  }
});
