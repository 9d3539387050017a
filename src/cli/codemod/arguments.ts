// Which arguments of `rewrite` are a rule, and which are paths. `app lib` could be either.
import { statsOf } from "../../node/files/file-system.js";
import { printable } from "../../source/printable.js";
import { UsageError } from "../exit.js";
import type { RuleOptions } from "../rules/options.js";
import { queryOf, type QueryOptions } from "./query.js";

export interface ArgumentOptions extends QueryOptions, RuleOptions {
  readonly keepStyle?: boolean;
  readonly load?: string;
  readonly ensure?: readonly string[];
  readonly simplify?: boolean;
}

/** Empty if the rules come from elsewhere, or `--ensure` is for every file. With `--ensure` a pattern may stand alone. */
export type RuleArguments = readonly [pattern?: string, replacement?: string];

const isPath = (arg: string): boolean => arg === "-" || statsOf(arg) !== null;
const PATH_LIKE = /^[\w./-]+$/;

function hasFlagsOfRule(options: ArgumentOptions): boolean {
  const hasQuery = JSON.stringify(queryOf("", options)) !== JSON.stringify(queryOf("", {}));
  return (
    hasQuery || (options.load ?? options.rules ?? options.ensure ?? options.simplify ?? options.keepStyle) !== undefined
  );
}

/** Where to seek the project file, before it is known whether it has rules. */
export function pathsAmong(args: readonly string[], { load, rules, ensure }: ArgumentOptions): readonly string[] {
  if (ensure !== undefined) return args.filter(isPath);
  return (load ?? rules) !== undefined || args.length < 2 || args.slice(0, 2).every(isPath) ? args : args.slice(2);
}

export function runsRulesOfProject(args: readonly string[], options: ArgumentOptions): boolean {
  return (
    (options.projectFile?.rules.length ?? 0) > 0 && !hasFlagsOfRule(options) && (args.length < 2 || isPath(args[0]))
  );
}

/** Throws a `UsageError`. */
export function ruleAmong(args: readonly string[], options: ArgumentOptions): RuleArguments {
  const { load, rules, ensure, simplify, node, or } = options;
  if (load !== undefined || rules !== undefined) return [];
  const [pattern, replacement] = args;
  const runsProject = runsRulesOfProject(args, options);
  // `--ensure` needs no replacement, and a path must not be taken for one.
  if (ensure !== undefined && replacement !== undefined && !isPath(pattern) && isPath(replacement)) {
    if (!PATH_LIKE.test(pattern)) return [pattern];
    throw new UsageError(printable(`\`${pattern}\` is no path; if it is the pattern, write '(${pattern})'`));
  }
  if (runsProject || (ensure !== undefined && !(simplify || node || or))) {
    const other = (runsProject ? args.slice(0, 2) : args).find((arg) => !isPath(arg));
    if (args.length < 2 || other === undefined) return [];
    if (isPath(pattern))
      throw new UsageError(
        printable(`\`${pattern}\` is a path, and \`${other}\` is none; if it is the pattern, write '(${pattern})'`),
      );
  }
  // A hook gives the names of files, and `a.rb` is a call too.
  const isFile = (arg: string): boolean => arg.includes(".") && statsOf(arg)?.isFile() === true;
  if (replacement !== undefined && (hasFlagsOfRule(options) || !(isFile(pattern) && isFile(replacement))))
    return [pattern, replacement];
  throw new UsageError(
    "give a pattern and a replacement, or --load with a module of rules, or --rules with a rule file, or name `rules` in .rubyast.yml",
  );
}
