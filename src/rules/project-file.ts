// `.rubyast.yml`: what a team always wants of the commands. `npm run generate` makes project.schema.json from it.
import { type AnyRubyVersion, minorVersion, VERSION_CHOICES } from "../parser/options.js";
import { CompiledRow } from "../project/names/compiled-row.js";
import type { NameRow } from "../project/names/row.js";
import { PatternError } from "../search/error.js";
import type { Source } from "../source/source.js";
import { type DataDocument, type RuleProblem, warningsAmong } from "./document.js";
import {
  code,
  described,
  flag,
  listOf,
  mapOf,
  oneOf,
  oneOrMore,
  orEmpty,
  Reading,
  scalar,
  type Shape,
  text,
} from "./shape.js";
import { readYaml } from "./yaml/read.js";

/** Its paths are as they are written, from its own folder. */
export interface ProjectSettings {
  readonly ruby?: AnyRubyVersion;
  readonly rules?: string | readonly string[];
  readonly ignore?: string | readonly string[];
  readonly width?: number;
  readonly baseline?: string;
  readonly names?: readonly NameRow[];
}

const patterns = oneOrMore(code("ruby"));

const NAME_ROW = mapOf(
  {
    calls: described("The methods that the row is about, with spaces between.", text),
    on: described("A pattern for the receiver. By default there may be any, or none.", patterns),
    args: described("A pattern for the arguments, in which `$N` is a name. By default `$N, $$$`.", patterns),
    unless: described("The row does not hold for these arguments.", patterns),
    withoutBlock: described("The row does not hold for a call with a block.", flag),
    defines: described("The names that the call defines, such as `$N $N= @$N`.", text),
    refers: described("The names that it refers to.", text),
    kind: described("What a name without a sigil is.", oneOf("method", "constant")),
    of: described(
      "Whose name it is.",
      oneOf("instances", "receiver", "class", "result", "subject", "target", "nesting", "top", "unknown"),
    ),
  } satisfies Record<keyof NameRow, Shape>,
  {
    needs: [
      [["calls"], "a row needs `calls`"],
      [["defines", "refers"], "a row needs `defines` or `refers`"],
    ],
  },
);

/** A team may keep an empty list, or a key whose items are commented out. */
const orNone = (shape: Shape): Shape => ({
  ...orEmpty(shape),
  read: (value, path, reading) =>
    Array.isArray(value) && value.length === 0 ? undefined : orEmpty(shape).read(value, path, reading),
  schema: (definitions) => ({ anyOf: [{ type: "array", maxItems: 0 }, orEmpty(shape).schema(definitions)] }),
});

export const PROJECT_FILE = mapOf(
  {
    ruby: described(
      "The Ruby to read as.",
      scalar(`one of ${VERSION_CHOICES}`, { type: ["string", "number"] }, (value) =>
        typeof value === "string" ? minorVersion(value) : undefined,
      ),
    ),
    rules: described("Rule files, folders of them, and recipes.", orNone(oneOrMore(text))),
    ignore: described("Globs of the files and folders to skip.", orNone(oneOrMore(text))),
    width: described(
      "A line that a change makes longer than this is broken.",
      scalar("a whole number from 1", { type: "integer", minimum: 1 }, (value) =>
        typeof value === "string" && /^[1-9]\d{0,5}$/.test(value) ? Number(value) : undefined,
      ),
    ),
    baseline: described("The file of the findings that `check` passes over.", text),
    names: described("What the project's own macros do with names.", orNone(listOf(NAME_ROW))),
    $schema: text,
  } satisfies Record<keyof ProjectSettings | "$schema", Shape>,
  { otherWords: { exclude: "ignore", include: "rules", extends: "rules", version: "ruby" }, hasExtensions: true },
);

/** Throws a `RuleFileError`. */
export function readProjectSettings(source: Source): { settings: ProjectSettings; document: DataDocument } {
  const { documents, errors } = readYaml(source);
  warningsAmong(errors);
  const [document, ...others] = documents;
  const reading = new Reading();
  const settings = (PROJECT_FILE.read(document.data ?? {}, [], reading) ?? {}) as ProjectSettings;
  const inline = reading.mistakes.map((mistake) =>
    mistake.path[0] === "rules" && !mistake.isKey
      ? { ...mistake, message: "`rules` names rule files, folders and recipes; the rules themselves go in a rule file" }
      : mistake,
  );
  warningsAmong([
    ...inline.map(document.problemOf),
    ...reading.code.flatMap((piece) => document.lossIn?.(piece) ?? []),
    ...others.map((other) => other.problemOf({ path: [], message: "a project file is one document" })),
  ]);
  warningsAmong((settings.names ?? []).flatMap((row, index) => problemsOfRow(row, index, document)));
  return { settings, document };
}

function problemsOfRow(row: NameRow, index: number, document: DataDocument): RuleProblem[] {
  try {
    new CompiledRow(row);
    return [];
  } catch (error) {
    if (!(error instanceof PatternError || error instanceof RangeError)) throw error;
    const message =
      error instanceof PatternError ? `in \`${error.source.text}\`: ${error.diagnostic.message}` : error.message;
    return [document.problemOf({ path: ["names", index], message })];
  }
}
