// A rename of a method, a constant or a variable with a sigil, in the whole project.
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { Mention, Project } from "../../project/types.js";
import { type FileRange, type Note, noteOn, placeKey, textOf, type Workspace } from "../refactoring.js";
import { Reopenings } from "../reopened.js";
import { keywordsOfAttributes } from "./attributes.js";
import { uncalled, unseenCallers, unseenReaders } from "./callers.js";
import { computedNames } from "../leftovers/computed-names.js";
import { conflictsOf, sideBySide } from "./conflicts.js";
import {
  constantConflicts,
  coreNamesakes,
  derivedConstants,
  filesNamedAfter,
  takeOverridingConstants,
} from "./constants.js";
import { leftoversOf, type Word, wordsIn } from "../leftovers/leftovers.js";
import { brokenLookups, wordsForUnnamed } from "../leftovers/lookups.js";
import { takePassedNames } from "./passed-names.js";
import type { RenameOptions, RenamePlan } from "./plan.js";
import { checkKeyword, type Renaming } from "./renaming.js";
import { lettersStartOf } from "./respell.js";
import { type Renamed, Selection } from "./selection.js";
import { selectBare, selectQualified } from "./targets.js";
import { inOtherFiles, storedVariables } from "../leftovers/unread.js";
import { Actions } from "../rails/actions.js";

export function planByName(
  workspace: Workspace,
  renaming: Renaming,
  { judge, also }: Required<RenameOptions>,
): RenamePlan {
  const { project } = workspace;
  const { kind, from, to, qualifier } = renaming;
  const selection = new Selection(project, judge);
  const reopenings = new Reopenings(workspace);
  const notes: Note[] = [];
  if (qualifier === "") notes.push(...selectBare(project, renaming, selection, judge, reopenings));
  else selectQualified(project, renaming, selection);
  if (kind === "constant") notes.push(...takeOverridingConstants(project, selection, to));
  selection.close();
  notes.push(...takePassedNames(project, selection, qualifier === ""));
  const renamed = selection.renamed.filter(({ mention }) => workspace.mayChange(mention.path));
  const mentions = renamed.map(({ mention }) => mention);
  checkKeyword(renaming, mentions);
  // Whatever the index knows is no leftover, whether it is renamed or another's.
  const known = [...new Set([...renaming.newNames.keys(), ...mentions.map(({ name }) => name)])].flatMap((name) =>
    project.mentionsOf(name),
  );
  const kept = new Set(known.filter((mention) => !selection.has(mention)).map(({ name }) => name));
  const words = wordsOf(renaming, renamed).map((word) => ({ isGone: !kept.has(word.from), ...word }));
  const settled = new Set(
    [...known, ...mentions].filter((mention) => mention.spelling !== null || !isLabel(project, mention)).map(placeKey),
  );
  const keywords = new Map(keywordsOfAttributes(project, renamed).map((key) => [placeKey(key), key]));
  const actions = new Actions(workspace, renamed);
  for (const place of [...keywords.values(), ...actions.settled]) settled.add(placeKey(place));
  const leftovers = leftoversOf(workspace, { words, settled, also });
  const conflicts =
    kind === "constant"
      ? [...constantConflicts(project, mentions, selection.respellings, to), ...unseenReaders(project, mentions)]
      : [...conflictsOf(project, renamed, selection), ...unseenCallers(project, mentions)];
  // A bare name may be a gem's that an upgrade has changed.
  const ofLibraries = qualifier === "" ? [] : reopenings.refusalsOf(mentions);
  return {
    respellings: [...selection.respellings, ...keywords.values(), ...actions.respellings, ...leftovers.respellings],
    refusals: [
      ...selection.refusals.filter(({ path }) => workspace.mayChange(path)),
      ...conflicts,
      ...ofLibraries,
      ...actions.refusals,
      ...brokenLookups(project, mentions),
    ],
    unsure: selection.unsure,
    newPaths: actions.newPaths,
    notes: [
      ...(known.length === 0 && kind === "method" ? onlyLocals(workspace, from) : []),
      ...notes,
      ...(conflicts.length === 0 ? sideBySide(project, renamed, to) : []),
      ...filesNamedAfter(mentions, to),
      ...(ofLibraries.length === 0 ? reopenings.notesOn(mentions) : []),
      ...coreNamesakes(project, mentions),
      ...derivedConstants(selection.derived, from, to),
      ...actions.notes,
      ...selection.rails.notes,
      ...(actions.hasRoutes ? [] : uncalled(project, mentions)),
      ...computedNames(project, mentions),
      ...wordsForUnnamed(project, mentions),
      ...storedVariables(workspace, mentions),
      ...relatedNames(workspace, renaming, selection),
      ...leftovers.notes,
      ...inOtherFiles(workspace, [from]),
    ],
  };
}

/** The `a` of `f(a:)` is a call, and a key as well. */
function isLabel(project: Project, { path, end }: Mention): boolean {
  return /^:[^:]/.test(
    textOf(project, path)
      .slice(end, end + 2)
      .padEnd(2),
  );
}

function wordsOf({ kind, from, to, qualifier }: Renaming, renamed: readonly Renamed[]): Word[] {
  const pairs = new Map(
    [[from, to], ...renamed.map(({ mention, newName }) => [mention.name, newName] as const)].map(
      (names) => names.map((name) => name.replace(/=$/, "")) as [string, string],
    ),
  );
  if (kind !== "constant" || qualifier === "") return [...pairs].map(([from, to]) => ({ from, to }));
  const fullName = `::${renamed.at(0)?.mention.constant ?? qualifier + from}`;
  const respelled = (path: string): string | null =>
    fullName.endsWith(`::${path}`) ? path.slice(0, -from.length) + to : null;
  return [{ from, to, fullName: fullName.slice("::".length), respelled }];
}

function relatedNames(
  { project, mayChange }: Workspace,
  { kind, from, newNames, qualifier }: Renaming,
  selection: Selection,
): Note[] {
  const stem = from.replace(/[?!=]$/, "");
  const names =
    kind === "method" ? ["", "?", "!", "="].map((end) => stem + end).filter((name) => !newNames.has(name)) : [];
  const owners = new Set(selection.renamed.map(({ mention }) => mention.owner?.name));
  const isRelated = (mention: Mention): boolean =>
    mention.kind === "method" &&
    mayChange(mention.path) &&
    !selection.has(mention) &&
    mention.spelling === null &&
    (qualifier === "" || (mention.role === "definition" && owners.has(mention.owner?.name)));
  return names.flatMap((name) =>
    noteOn(project.mentionsOf(name).filter(isRelated), {
      kind: "related-name",
      message: `left: the method \`${name}\``,
      advice: "to include, rename it too",
    }),
  );
}

function onlyLocals({ project, mayChange }: Workspace, name: string): Note[] {
  const paths = project.paths.filter((path) => mayChange(path) && wordsIn(textOf(project, path), name).length > 0);
  const places = paths.flatMap((path) =>
    analyzeScopes(project.parse(path)?.ast ?? null)
      .scopes.flatMap(({ locals }) => locals)
      .flatMap(({ name: other, declaration }): FileRange[] => {
        const start = declaration === null || other !== name ? null : lettersStartOf(declaration);
        return start === null ? [] : [{ path, start, end: start + name.length }];
      }),
  );
  const [first] = places;
  const holder =
    first &&
    project
      .definitions(first.path)
      .findLast(({ type, extent }) => type === "method" && extent.start <= first.start && first.end <= extent.end);
  return noteOn(places, {
    topic: "local",
    message: `\`${name}\` is only a local or a parameter`,
    advice: `to rename one, name its method: --in '${holder?.fullName ?? "Class#method"}'`,
  });
}
