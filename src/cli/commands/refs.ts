import type { Command } from "commander";
import { mayBeOtherTemplate } from "../../node/files/choice.js";
import { fullNameOf } from "../../project/definitions.js";
import { type Reference, referencesOf, subclassesOf, suggestionFor } from "../../project/references.js";
import { readName } from "../../project/written-names.js";
import { isError } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import type { Source } from "../../source/source.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import { addMatchOptions, matchesText, type MatchOptions, separateGroups } from "../codemod/match-output.js";
import { Status, UsageError } from "../exit.js";
import { addExamples, addFileOptions, addProjectOptions, type InputOptions } from "../options.js";
import { addProjectFile } from "../project-file.js";
import { loadPalette, wantsColor } from "../output/palette.js";
import { placeOf, problemText } from "../output/problems.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { grouped, plural } from "../output/text.js";
import { type OpenedProject, openProjectOf } from "../project/open.js";

export { createIndexTask as createTask } from "../project/open.js";

interface Options extends InputOptions, MatchOptions {
  readonly subclasses?: boolean;
}

export function define(command: Command): void {
  command
    .description("List where a constant, a method or a variable is defined and used, by what each name means.")
    .argument("<name>", "such as Depot::Crate, ::Crate, Crate#seal, Crate.build, seal or Crate#@lid")
    .argument("[paths...]", "list only what is in these files, folders or quoted globs (default: the whole project)")
    .option("--subclasses", "list the classes and modules that have it among their ancestors");
  addExamples(addProjectFile(addFileOptions(addProjectOptions(addMatchOptions(command)))), [
    ["rubyast refs Billing::Invoice", "one class, and no other of its name"],
    ["rubyast refs 'Invoice#total' --json", "a method with its overrides, and the calls that may reach it"],
    ["rubyast refs --subclasses ApplicationPolicy", "its descendants, at any depth"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [name, paths] = command.processedArgs as [string, string[]];
  const options = command.opts<Options>();
  const { constant, member } = readName(name);
  if (paths.includes("-")) throw new UsageError("refs reads a project, so it needs files or folders");
  if (options.subclasses && (constant === null || member !== null))
    throw new UsageError("--subclasses needs the name of a class or a module");
  const opened = await openProjectOf(paths, options);
  const { project, named } = opened;
  const all = (options.subclasses ? subclassesOf : referencesOf)(project, name);
  const references = all?.filter(({ mention }) => named.has(mention.path)) ?? [];
  await print(references, opened, options);
  const isWhole = await reportBroken(opened, member ?? constant?.split("::").at(-1) ?? name, options);
  if (all === null)
    streams.err(printable(`The project has no \`${name}\`${suggestionFor(project, name) || "."}`) + "\n");
  else if (!options.json) streams.err(summary(references, all.length - references.length, options));
  return Math.max(opened.status, references.length > 0 && isWhole ? Status.Ok : Status.Finding);
}

async function print(
  references: readonly Reference[],
  { project, named }: OpenedProject,
  options: Options,
): Promise<void> {
  const context = {
    palette: await loadPalette(wantsColor(Stream.Out, options.color)),
    isTerminal: isTerminal(Stream.Out),
  };
  separateGroups(options);
  for (const [path, inFile] of groupedBy(references, ({ mention }) => mention.path)) {
    const [source, shown] = [project.sourceOf(path) as Source, named.get(path) as string];
    const matches = inFile.map(({ mention: { start, end, role }, isSure, declaration }) => {
      const label = [role === "definition" ? role : [], isSure ? [] : "unsure"].flat().join(", ") || undefined;
      return { start, end, label, facts: { role, sure: isSure, name: fullNameOf(declaration) } };
    });
    const recordOf = ({ start, end, facts }: (typeof matches)[number]): object => ({
      path: shown,
      ...placeOf(source, { start, end }),
      text: source.text.slice(start, end),
      ...facts,
    });
    streams.out(matchesText(source, shown, matches, recordOf, options, context));
  }
}

/** False if a file has the name and a syntax error, which may hide a mention. */
async function reportBroken({ project, named }: OpenedProject, name: string, { color }: Options): Promise<boolean> {
  const palette = await loadPalette(wantsColor(Stream.Err, color));
  const hasName = (path: string): boolean => project.sourceOf(path)?.text.includes(name) ?? false;
  const paths = project.brokenPaths.filter((path) => named.has(path) && !mayBeOtherTemplate(path) && hasName(path));
  for (const path of paths) {
    const { source, diagnostics } = project.parse(path) as NonNullable<ReturnType<typeof project.parse>>;
    for (const error of diagnostics.filter(isError))
      streams.err(problemText(named.get(path) as string, source, error, palette));
  }
  if (paths.length > 0)
    streams.err(`note: a mention may be missed in ${plural(paths.length, "file")} with syntax errors\n`);
  return paths.length === 0;
}

function summary(references: readonly Reference[], elsewhere: number, { subclasses }: Options): string {
  const sure = references.filter(({ isSure }) => isSure);
  const definitions = sure.filter(({ mention }) => mention.role === "definition").length;
  const counts = subclasses
    ? [plural(new Set(references.map(({ declaration }) => declaration.name)).size, "descendant")]
    : [plural(definitions, "definition"), plural(sure.length - definitions, "reference")];
  if (sure.length < references.length) counts.push(`${grouped(references.length - sure.length)} unsure`);
  return `${counts.join(", ")}${elsewhere > 0 ? `; ${grouped(elsewhere)} more in the rest of the project` : ""}\n`;
}
