// What a rule file may say. It is checked as plain data, whether it came from YAML or from a module.
// `npm run generate` makes rules.schema.json from it.
import { RULE_ID } from "../codemod/migration/excuses.js";
import type { AnyRule, Change } from "../codemod/rule.js";
import type { AnyQuery } from "../search/query.js";
import type { Diagnostic } from "../source/diagnostic.js";
import {
  byCapture,
  code,
  described,
  either,
  type Fields,
  flag,
  isMap,
  listOf,
  mapOf,
  named,
  oneOf,
  oneOrMore,
  orEmpty,
  orJavaScript,
  scalar,
  type Shape,
  text,
} from "./shape.js";

/** With `after`, the fix must give that. With `unchanged`, no rule may match. With neither, one must. */
export interface Example {
  readonly before: string;
  readonly after?: string;
  readonly unchanged?: boolean;
}

export type RuleDefinition = AnyQuery &
  Partial<Pick<AnyRule, keyof Change>> & {
    readonly id: string;
    readonly message?: string;
    readonly severity?: Diagnostic["severity"];
    readonly files?: string | readonly string[];
    readonly ignore?: string | readonly string[];
    readonly examples?: readonly Example[];
  };

export interface RuleFile {
  readonly description?: string;
  readonly rules: readonly RuleDefinition[];
  /** These run under all its rules together. */
  readonly examples?: readonly Example[];
}

/** The words of ast-grep, semgrep and ESLint. */
const otherWords = {
  ...{ fix: "replacement", rewrite: "replacement", replace: "replacement", name: "id", level: "severity" },
  ...{ rule: "pattern", patterns: "pattern", constraints: "where", tests: "examples" },
  ...{ include: "files", paths: "files", exclude: "ignore" },
};

const ruby = code("ruby");
const nodePattern = code("node");

const constraint = named("constraint", () => CONSTRAINT);
const CONSTRAINT = oneOrMore(
  either(
    (value) => isMap(value) && "node" in value,
    mapOf({ node: described("One of RuboCop's node patterns.", nodePattern) }, { otherWords }),
    ruby,
  ),
);

const examples = named("examples", () => EXAMPLES);
const EXAMPLES = listOf(
  mapOf(
    {
      before: described("Ruby. With no other key, it must be reported.", text),
      after: described("What the fix must give.", text),
      unchanged: described("The code must be left alone.", flag),
    } satisfies Record<keyof Example, Shape>,
    {
      needs: [[["before"], "an example needs `before`"]],
      excludes: [[["after", "unchanged"], "an example has `after` or `unchanged`, not both"]],
    },
  ),
);

/** What to find. */
const QUERY_FIELDS: Fields = {
  pattern: described("Ruby with metavariables, or a list of which any may match.", oneOrMore(ruby)),
  node: described("One of RuboCop's node patterns, or a list of which any may match.", oneOrMore(nodePattern)),
  where: described(
    "A regular expression of JavaScript for the text of a capture. A named group becomes a capture.",
    orJavaScript(byCapture(orJavaScript(code("regexp")))),
  ),
  is: described("A node pattern for a capture, such as `S: dstr`.", byCapture(nodePattern)),
  inside: described("Some node around the code matches this.", constraint),
  has: described("Some node in the code matches this.", constraint),
  not: described("The code, alone or with its block, does not match this.", constraint),
  notInside: described("No node around the code matches this.", constraint),
  notHas: described("No node in the code matches this.", constraint),
  anyOrder: described("Pairs match in any order, and keep the source's order.", flag),
};

/** What to do with it. */
const CHANGE_FIELDS: Fields = {
  replacement: described(
    'Ruby with the pattern\'s metavariables; "" deletes. Without it the rule only reports.',
    orJavaScript(ruby),
  ),
  keepStyle: described("False prints the replacement as it is typed.", flag),
  each: described(
    "By the name of a capture, rules for each item that it holds. The first that matches an item wins.",
    byCapture(oneOrMore(named("itemRule", () => ITEM_RULE))),
  ),
};

const ITEM_RULE: Shape = mapOf(
  { ...QUERY_FIELDS, replacement: CHANGE_FIELDS.replacement, each: CHANGE_FIELDS.each },
  {
    needs: [
      [["pattern", "node"], "a rule needs a `pattern` or a `node`"],
      [["replacement"], "a rule of `each` needs a `replacement`"],
    ],
    excludes: [[["pattern", "node"], "a rule has a `pattern` or a `node`, not both"]],
    otherWords,
  },
);

const WHOLE_ID = new RegExp(`^${RULE_ID.source}$`);

export const RULE_FIELDS: Fields = {
  id: described(
    "Names the rule in reports, in `--only` and in `# rubyast:disable`.",
    scalar(
      "letters and digits, with any `-`, `_`, `.` or `/` between them",
      { type: "string", pattern: WHOLE_ID.source },
      (id) => (typeof id === "string" && WHOLE_ID.test(id) ? id : undefined),
    ),
  ),
  ...QUERY_FIELDS,
  ...CHANGE_FIELDS,
  message: described("What a report says. It may name captures.", text),
  severity: described("An error, the default, makes `check` exit 1.", oneOf("error", "warning")),
  files: described("Globs of the files that the rule is for.", oneOrMore(text)),
  ignore: described("Globs of the files that it passes over.", oneOrMore(text)),
  examples: described("`rubyast rules test` runs them.", examples),
};

const RULE = mapOf(RULE_FIELDS, {
  needs: [
    [["id"], "a rule needs an `id`"],
    [["pattern", "node"], "a rule needs a `pattern` or a `node`"],
  ],
  excludes: [[["pattern", "node"], "a rule has a `pattern` or a `node`, not both"]],
  otherWords,
});

export const RULE_FILE = mapOf(
  {
    rules: listOf(named("rule", () => RULE)),
    description: described("What the rules are for.", orEmpty(text)),
    examples: described("Examples that run under all rules of the file together.", examples),
    $schema: text,
  },
  { needs: [[["rules"], "a rule file needs `rules`, a list"]], otherWords, hasExtensions: true },
);
