// Data that was read from YAML or given by a program, and the places of its values.
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { byStart } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { DataPath, Mistake, Reading } from "./shape.js";

/** A mistake in a rule file, or a warning about it. */
export interface RuleProblem extends Diagnostic {
  /** As `path:line:column`, or by keys where there is no text. */
  readonly place: string;
  /** The text that `start` and `end` index. Null for data that a program gave. */
  readonly source: Source | null;
}

export interface DataDocument {
  readonly data: unknown;
  describe(path: DataPath): string;
  problemOf(mistake: Mistake): RuleProblem;
  /** What its format has taken from a piece of code, if anything. */
  lossIn?(piece: Reading["code"][number]): RuleProblem | null;
}

export function plainDocument(name: string, data: unknown): DataDocument {
  const describe = (path: DataPath): string => `${name}: ${path.join(".")}`;
  return {
    data,
    describe,
    problemOf: ({ path, message, isWarning }) => ({
      severity: isWarning ? "warning" : "error",
      code: "invalid-rule",
      message,
      place: describe(path),
      source: null,
      start: 0,
      end: 0,
    }),
  };
}

function describeProblem({ place, message }: RuleProblem): string {
  return `${place}: ${message}`;
}

/** Rules that cannot be used. */
export class RuleFileError extends Error {
  override readonly name = "RuleFileError";

  /** There are no `problems` if the fault has no place, as that of a missing file. */
  constructor(
    message: string,
    readonly problems: readonly RuleProblem[] = [],
  ) {
    super(message);
  }
}

/** Throws if there is an error. They are in the order of their files, and what an anchor repeats is told once. */
export function warningsAmong(found: readonly RuleProblem[]): RuleProblem[] {
  const sources = [...new Set(found.map(({ source }) => source))];
  const problems = [...new Map(found.map((problem) => [describeProblem(problem), problem])).values()];
  problems.sort((a, b) => sources.indexOf(a.source) - sources.indexOf(b.source) || byStart(a, b));
  if (!problems.some(isError)) return problems;
  throw new RuleFileError(problems.filter(isError).map(describeProblem).join("\n"), problems);
}
