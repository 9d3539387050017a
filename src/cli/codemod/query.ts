// The flags of a query, which `find` and `rewrite` share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { type Relation, RELATIONS } from "../../search/constraint.js";
import type { AnyQuery } from "../../search/query.js";
import type { ProjectConditions } from "../../search/questions.js";
import type { SelectionOptions } from "../input/selection.js";
import { hasPipedInput } from "../input/stdin.js";
import { addProjectOptions, collect, type InputOptions } from "../options.js";

type ByCapture = Readonly<Record<string, string>>;

export interface QueryOptions extends InputOptions, Partial<Record<Relation | `${Relation}Node`, readonly string[]>> {
  readonly node?: boolean;
  readonly or?: readonly string[];
  readonly where?: ByCapture;
  readonly is?: ByCapture;
  readonly anyOrder?: boolean;
  readonly means?: ProjectConditions["means"];
  readonly descends?: ProjectConditions["descends"];
  readonly inherits?: readonly string[];
  readonly notInherits?: readonly string[];
  readonly ownConstant?: readonly string[];
  readonly notOwnConstant?: readonly string[];
  readonly ownMethod?: readonly string[];
  readonly notOwnMethod?: readonly string[];
}

const CONSTRAINT_FLAGS: Readonly<Record<Relation, readonly [flag: string, help: string]>> = {
  not: ["--not", "the code, alone or with its block, does not match this"],
  inside: ["--inside", "some node around the code matches this"],
  notInside: ["--not-inside", "no node around the code matches this"],
  has: ["--has", "some node in the code matches this"],
  notHas: ["--not-has", "no node in the code matches this"],
};

/** `conflicting` are the options that give their own queries. */
export function addQueryOptions(command: Command, conflicting: readonly string[] = []): Command {
  const options = [
    new Option("--node", "the pattern is one of RuboCop's node patterns"),
    new Option("--or <pattern>", "also match this").argParser(collect),
    new Option("--where <name=regex>", "the text of a capture matches a regex").argParser(readWhere),
    new Option("--is <name=node>", "a capture matches a node pattern, such as S=dstr").argParser(readIs),
    new Option("--any-order", "keywords and other pairs match in any order"),
    ...Object.values(CONSTRAINT_FLAGS).flatMap(([flag, help]) => [
      new Option(`${flag} <pattern>`, help).argParser(collect),
      new Option(`${flag}-node <node>`).argParser(collect).hideHelp(),
    ]),
  ];
  command.optionsGroup("Query options (each may be repeated; --inside-node and the like take a node pattern):");
  for (const option of options) command.addOption(option.conflicts([...conflicting]));
  command.optionsGroup("Options that ask the project (each may be repeated):");
  for (const option of projectOptions()) command.addOption(option.conflicts([...conflicting]));
  return addProjectOptions(command);
}

function projectOptions(): Option[] {
  const opposites = (flag: string, help: string): Option[] => [
    new Option(`--${flag}`, help).argParser(collect),
    new Option(`--not-${flag}`, "the opposite").argParser(collect),
  ];
  return [
    new Option("--means <name=constant>", "a capture is that constant, such as C=Time").argParser(readConstant),
    new Option("--descends <name=constant>", "a capture is that class, or has it as an ancestor").argParser(
      readConstant,
    ),
    ...opposites("inherits <constant>", "the class around the code is that one, or has it as an ancestor"),
    ...opposites("own-constant <name>", "the project defines this capture or constant"),
    ...opposites("own-method <name>", "a captured call, or the match under this name, may reach the project's method"),
  ];
}

function readConstant(text: string, earlier: ProjectConditions["means"] = {}): ProjectConditions["means"] {
  const [name, constant] = splitTest(text, "a constant, as in C=Depot::Crate");
  return { ...earlier, [name]: [earlier[name] ?? [], constant].flat() };
}

function answers(yes: readonly string[] = [], no: readonly string[] = []): Record<string, boolean> | undefined {
  const entries = [...yes.map((name) => [name, true] as const), ...no.map((name) => [name, false] as const)];
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

export function queryOf(argument: string, options: QueryOptions): AnyQuery {
  const patterns = [argument, ...(options.or ?? [])];
  const constraints = RELATIONS.map((relation) => [
    relation,
    [...(options[relation] ?? []), ...(options[`${relation}Node`] ?? []).map((node) => ({ node }))],
  ]);
  const { where, is, anyOrder, means, descends, inherits, notInherits } = options;
  return {
    ...(options.node ? { node: patterns } : { pattern: patterns }),
    where,
    is,
    anyOrder,
    means,
    descends,
    inherits,
    notInherits,
    ownConstant: answers(options.ownConstant, options.notOwnConstant),
    ownMethod: answers(options.ownMethod, options.notOwnMethod),
    ...Object.fromEntries(constraints),
  };
}

function readWhere(text: string, earlier: ByCapture = {}): ByCapture {
  return withTest(earlier, text, bothRegexes, "a regex, as in M=^find_by_");
}

function bothRegexes(first: string, second: string): string {
  const [groupsBefore] = [first, second].map(groupCount);
  const renumbered = second.replace(/\\([1-9]\d*)|\\[^]/g, (escape: string, group?: string) =>
    group === undefined ? escape : `\\${Number(group) + groupsBefore}`,
  );
  return `^(?=[^]*?(?:${first}))(?=[^]*?(?:${renumbered}))`;
}

function groupCount(regex: string): number {
  try {
    return (new RegExp(`${new RegExp(regex).source}|`).exec("") as RegExpExecArray).length - 1;
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

function readIs(text: string, earlier: ByCapture = {}): ByCapture {
  return withTest(earlier, text, (first, second) => `[${first} ${second}]`, "a node pattern, as in S=dstr");
}

function withTest(
  earlier: ByCapture,
  text: string,
  both: (first: string, second: string) => string,
  what: string,
): ByCapture {
  const [name, test] = splitTest(text, what);
  return { ...earlier, [name]: Object.hasOwn(earlier, name) ? both(earlier[name], test) : test };
}

function splitTest(text: string, what: string): [name: string, test: string] {
  const [, name, test] = /^\$*([A-Z_][A-Z0-9_]*|\d+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError(`Write the name of a capture, \`=\` and ${what}.`);
  return [name, test];
}

/** With nothing named and nothing piped in, the current folder is searched. */
export function pathsOrHere(paths: readonly string[], options: InputOptions & SelectionOptions): readonly string[] {
  if (paths.length > 0 || options.eval !== undefined) return paths;
  if (options.stdinPath !== undefined) return ["-"];
  return options.since === undefined && !options.staged && hasPipedInput(options) ? paths : ["."];
}
