// What a rule file may say. It is checked as plain data, whether it came from YAML or from a module.
// `npm run generate` makes rules.schema.json from it.
import { RULE_ID } from "../codemod/migration/suppressions.js";
import type { AnyRule, Change } from "../codemod/rule.js";
import type { AnyQuery } from "../search/query.js";
import type { Diagnostic } from "../source/diagnostic.js";
import {
  byCapture,
  byName,
  code,
  type DataMap,
  described,
  either,
  type Fields,
  flag,
  isMap,
  listOf,
  mapOf,
  type MapOptions,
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
  readonly path?: string;
}

export type RuleDefinition = AnyQuery &
  Partial<Pick<AnyRule, keyof Change>> & {
    readonly id: string;
    readonly message?: string;
    readonly severity?: Diagnostic["severity"];
    readonly fallback?: boolean;
    readonly files?: string | readonly string[];
    readonly ignore?: string | readonly string[];
    readonly unlessGem?: string | readonly string[];
    readonly examples?: readonly Example[];
  };

/** Otherwise it only reports. */
export function hasFix({ replacement, ensure }: RuleDefinition): boolean {
  return replacement !== undefined || ensure !== undefined;
}

/** Some rules of another file. */
export interface Inclusion {
  readonly from: string;
  readonly only?: string | readonly string[];
  readonly except?: string | readonly string[];
}

export interface RuleFile {
  readonly description?: string;
  readonly include?: string | Inclusion | readonly (string | Inclusion)[];
  /** For included rules, by id or group. */
  readonly severities?: Readonly<Record<string, Diagnostic["severity"]>>;
  readonly queries?: Readonly<Record<string, DataMap>>;
  /** Each is a `RuleDefinition` once its named queries are written out. */
  readonly rules?: readonly DataMap[];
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

const examples = named("examples", () => EXAMPLES);
const EXAMPLES = listOf(
  mapOf(
    {
      before: described("Ruby. With no other key, it must be reported.", ruby),
      after: described("What the fix must give.", ruby),
      unchanged: described("The code must be left alone.", flag),
      path: described("The file that it stands in, for `files`, and to tell a view.", text),
    } satisfies Record<keyof Example, Shape>,
    {
      needs: [[["before"], "an example needs `before`"]],
      excludes: [[["after", "unchanged"], "an example has `after` or `unchanged`, not both"]],
    },
  ),
);

/** What to find. */
const QUERY_FIELDS: Fields = {
  query: described("Names from `queries`, whose keys are added to these.", oneOrMore(text)),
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
  means: described("A capture is this constant, or any of a list: `C: Depot::Crate`.", byCapture(oneOrMore(text))),
  descends: described("A capture is this class or module, or has it among its ancestors.", byCapture(oneOrMore(text))),
  inherits: described("The class or module around the code is this, or has it among its ancestors.", oneOrMore(text)),
  notInherits: described("The opposite of `inherits`.", oneOrMore(text)),
  ownConstant: described(
    "Whether a capture, or a constant as it would be written at the match, is one that the project defines.",
    byName("captures or constants", "Fixnum", flag),
  ),
  ownMethod: described(
    "Whether a captured call, or the matched call if it had this name, may reach a method that the project defines.",
    byName("captures or methods", "open", flag),
  ),
  anyOrder: described("Pairs match in any order, and keep the source's order.", flag),
};

/** `what` is a rule or a query. */
function findingOne(what: string, needs: MapOptions["needs"] = []): MapOptions {
  return {
    needs: [...needs, [["pattern", "node", "query"], `${what} needs a \`pattern\` or a \`node\``]],
    excludes: [[["pattern", "node"], `${what} has a \`pattern\` or a \`node\`, not both`]],
    otherWords,
  };
}

const QUERY = mapOf(QUERY_FIELDS, findingOne("a query"));

// YAML makes a map of a pattern such as `a: 1`.
const isQuery = (value: unknown): boolean => isMap(value) && Object.keys(value).some((key) => key in QUERY_FIELDS);
const CONSTRAINT: Shape = oneOrMore(either(isQuery, QUERY, ruby));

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
  ensure: described(
    "Code to add once where the rule matched: a magic comment or a `require` to the file, anything else to the nearest class. With no pattern, the rule matches every Ruby file.",
    oneOrMore(ruby),
  ),
  simplify: described("Folds what the replacement makes constant or empty.", flag),
};

const ITEM_RULE: Shape = mapOf(
  { ...QUERY_FIELDS, replacement: CHANGE_FIELDS.replacement, each: CHANGE_FIELDS.each },
  findingOne("a rule", [[["replacement"], "a rule of `each` needs a `replacement`"]]),
);

const SCOPE_FIELDS: Fields = {
  files: described("Globs of the files that the rule is for.", oneOrMore(text)),
  ignore: described("Globs of the files that it passes over.", orEmpty(oneOrMore(text))),
  unlessGem: described("The rule is off where the Gemfile or its lock has one of these gems.", oneOrMore(text)),
};

const severity = oneOf("error", "warning");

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
  message: described("What a report says. It may name captures.", orEmpty(text)),
  severity: described("An error, the default, makes `check` exit 1.", severity),
  fallback: described("Report only the code that no other rule matches.", flag),
  ...SCOPE_FIELDS,
  examples: described("`rubyast rules test` runs them.", orEmpty(examples)),
};

export const RULE = mapOf(RULE_FIELDS, {
  ...findingOne("a rule"),
  needs: [
    [["id"], "a rule needs an `id`"],
    [["pattern", "node", "query", "ensure"], "a rule needs a `pattern` or a `node`"],
  ],
});

const INCLUSION = mapOf(
  {
    from: described("A recipe, or a path from the folder of this file.", text),
    only: described("The ids to take. `a` also names `a/b`.", oneOrMore(text)),
    except: described("The ids to leave out.", oneOrMore(text)),
  } satisfies Record<keyof Inclusion, Shape>,
  { needs: [[["from"], "this needs `from`, a rule file or a recipe"]] },
);

export const RULE_FILE = mapOf(
  {
    rules: listOf(named("rule", () => RULE)),
    description: described("What the rules are for.", orEmpty(text)),
    include: described(
      "Rule files and recipes whose rules run first.",
      orEmpty(oneOrMore(either(isMap, INCLUSION, text))),
    ),
    severities: described("The severity of included rules, by id or group.", byName("rules", "an-id", severity)),
    queries: described(
      "Queries by name, for `query`. One may be conditions alone.",
      byName("queries", "name", mapOf({ ...QUERY_FIELDS, ...SCOPE_FIELDS }, { ...findingOne("a query"), needs: [] })),
    ),
    examples: described("Examples that run under all rules of the file together.", orEmpty(examples)),
    $schema: text,
  },
  { needs: [[["rules", "include", "queries"], "a rule file needs `rules`, a list"]], hasExtensions: true },
);
