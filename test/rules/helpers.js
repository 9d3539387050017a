import { loadRules, RuleFileError } from "rubyast/rules";

/** The rules of `r.yml` among some files, or of one text. */
export function rulesOf(files, options = {}) {
  const texts = typeof files === "string" ? { "r.yml": files } : files;
  return loadRules(Object.keys(texts)[0], { read: (path) => texts[path] ?? null, ...options });
}

/** Each as `place: message`. */
export function mistakesOf(files, options) {
  try {
    rulesOf(files, options);
  } catch (error) {
    if (!(error instanceof RuleFileError)) throw error;
    return error.message.split("\n");
  }
  return [];
}

/** A file of one rule, whose keys start on line 3. */
export const oneRule = (...lines) => `rules:\n  - id: a\n${lines.map((line) => `    ${line}\n`).join("")}`;

/** Each as `line rule`. */
export function reported(rules, code, options) {
  const { findings, source } = rules.check(code, options);
  return findings.map(({ start, rule }) => `${source.position(start).line} ${rule}`);
}
