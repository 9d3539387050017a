// Moves a class or module: its name, its namespace, its files, and all that leads to them.
import type { ParseResult } from "../../parser/result.js";
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import type { ChangeSet } from "../change-set.js";
import { withChanges } from "../constant-check.js";
import {
  byPath,
  byPlace,
  type FileEdit,
  type FileRange,
  fileRangeOf,
  type Note,
  placeKey,
  type Refactoring,
  refusalAt,
  type Workspace,
} from "../refactoring.js";
import { lostHelper } from "../rails/derived.js";
import { Reopenings } from "../reopened.js";
import { computedNames } from "../leftovers/computed-names.js";
import { unseenReaders } from "../rename/callers.js";
import { coreNamesakes, derivedConstants, takenConstant } from "../rename/constants.js";
import { leftoversOf } from "../leftovers/leftovers.js";
import { brokenLookups, wordsForUnnamed } from "../leftovers/lookups.js";
import { outsideRefusals, type RenameOptions } from "../rename/plan.js";
import { Selection } from "../rename/selection.js";
import { inOtherFiles, unreadableFiles, unreadCode } from "../leftovers/unread.js";
import { isAutoloaded } from "./loading/autoloader.js";
import { addedAutoload } from "./loading/autoloads.js";
import {
  constantsLeaving,
  evaluatedConstantsLeaving,
  lostAssociations,
  selvesLeaving,
  unknownConstants,
  unknownMembers,
} from "./bodies.js";
import { faultsOf } from "./check.js";
import { renamedEndComment } from "./nesting/end-comments.js";
import { Definitions } from "./nesting/definitions.js";
import { type Extraction, extractedFile, extractionOf } from "./loading/extraction.js";
import { changedFileLists, FILE_LIST } from "./files/file-lists.js";
import { Inflections } from "./files/file-names.js";
import { MovedFiles } from "./files/files.js";
import { Lines } from "./nesting/lines.js";
import { Moving, partsOf } from "./moving.js";
import { notesOf } from "./notes.js";
import { MovedPaths } from "./files/paths.js";
import { hiddenConstants } from "./private-constants.js";
import { type ConstantPath, referencesIn } from "./references.js";
import { type Site, sitesIn } from "./nesting/sites.js";
import { type RespelledPath, Speller } from "./spelling.js";
import { type MovedSymbols, moveSymbols, needsOldNamespace } from "./symbols.js";
import { wordOf } from "./words.js";

/** Throws an `UnknownNameError`, and a `RangeError` for names that cannot be exchanged. */
export function planMove(workspace: Workspace, from: string, to: string, options: RenameOptions = {}): Refactoring {
  return new Move(workspace, new Moving(workspace.project, from, to), options).plan();
}

class Move {
  private readonly project: Project;
  private readonly selection: Selection;
  private readonly mentions: readonly Mention[];
  private readonly sites = new Map<string, readonly Site[]>();
  private readonly lines = new Map<string, Lines>();
  private readonly inflections: Inflections;
  private readonly moved: MovedFiles;
  private readonly definitions: Definitions;
  private readonly extraction: Extraction | null;
  private readonly newAutoload: FileEdit | null;
  private readonly reopenings: Reopenings;

  constructor(
    private readonly workspace: Workspace,
    private readonly moving: Moving,
    private readonly options: RenameOptions,
  ) {
    const project = (this.project = workspace.project);
    this.selection = new Selection(project, options.judge ?? (() => undefined));
    this.selection.takeDeclaration({ kind: "constant", name: moving.from, owner: null }, moving.newName);
    this.mentions = this.selection.renamed.map(({ mention }) => mention);
    for (const path of new Set(this.selection.respellings.map(({ path }) => path))) this.findSites(path);
    this.reopenings = new Reopenings(workspace);
    this.inflections = new Inflections(project);
    this.moved = new MovedFiles(workspace, moving, this.inflections, this.sites);
    this.extraction = extractionOf(project, moving, this.moved, this.sites);
    this.definitions = new Definitions(
      project,
      moving,
      (path) => this.extraction !== null || (this.moved.files.has(path) && isAutoloaded(project, path)),
    );
    this.newAutoload = this.extraction === null ? addedAutoload(project, moving, this.definitions) : null;
  }

  plan(): Refactoring {
    const { workspace, project, moving, moved, selection, definitions, extraction } = this;
    const paths = new MovedPaths(project, moved);
    const mentioned = [moving.oldName, ...partsOf(moving.to)].flatMap((name) => project.mentionsOf(name));
    const broken = new Set(project.brokenPaths);
    const affected = [...byPath(mentioned.filter(({ kind, path }) => kind === "constant" && !broken.has(path))).keys()];
    const { edits: inText, notes: leftovers } = this.texts(mentioned);
    const structure = this.structure(affected, [...paths.edits, ...inText]);
    const { references, edits } = structure;
    const speller = new Speller(project, moving, moved.files, edits);
    const respelled = speller.respelled(references);
    const changes = speller.changesWith(respelled);
    const unedited = changes.flatMap(({ path, edits }) => (edits.length === 0 ? { path, start: 0, end: 0 } : []));
    const lists = changedFileLists(workspace, moved.files);
    const listed = lists.flatMap(({ path, edits }) => edits.map((edit) => ({ ...edit, path })));
    const definedNames = this.definedNames();
    const applied = [...definedNames, ...respelled, ...paths.edits, ...inText, ...listed];
    const refusals = [
      ...takenConstant(project, moving.to, moving.place),
      ...unreadableFiles(workspace, moving.oldName),
      ...moved
        .overwritten(extraction === null ? [] : [extraction.newPath])
        .map((path) => refusalAt(moving.place, `${path} is there already, and would be overwritten`)),
      ...outsideRefusals([...respelled, ...edits, ...unedited].filter(({ path }) => !workspace.mayChange(path))),
      ...lostHelper(project, moving),
      ...hiddenConstants(project, moving, respelled),
      ...definitions.refusals,
      ...speller.refusals.values(),
      ...structure.refusals,
    ];
    const replaced = [...edits, ...respelled.map(({ path, start, last }) => ({ path, start, end: last.start }))];
    // With those, the meanings are bound to differ.
    if (refusals.length === 0)
      refusals.push(...faultsOf(project, moving, { changes, affected, replaced, definedNames }));
    const final = refusals.length === 0 ? this.extracted(changes, [...paths.edits, ...inText], respelled) : changes;
    return {
      changes: [...lists, ...final.filter(({ path, extractedFrom }) => workspace.mayChange(extractedFrom ?? path))],
      applied: applied.map(fileRangeOf).sort(byPlace),
      refusals: [
        ...refusals,
        ...brokenLookups(project, this.mentions),
        ...unseenReaders(project, this.mentions),
        ...this.reopenings.refusalsOf(this.mentions),
      ].sort(byPlace),
      unsure: selection.unsure,
      notes: this.notes(paths, structure, leftovers),
    };
  }

  /** The edits of all that is no constant and no path. `mentioned` are the constants, which are no leftovers. */
  private texts(mentioned: readonly Mention[]): { edits: FileEdit[]; notes: Note[] } {
    const { workspace, project, moving, moved, selection, sites } = this;
    const { oldName, newName } = moving;
    const isGone = project.mentionsOf(oldName).every((mention) => selection.has(mention));
    const entries = isGone && moved.files.size > 0 ? this.inflections.handOver(oldName, newName) : [];
    const endComments = [...sites].flatMap(([path, ofFile]) =>
      ofFile
        .flatMap((site) => renamedEndComment(this.lines.get(path) as Lines, site, moving) ?? [])
        .map((edit) => ({ ...edit, path })),
    );
    const written = [...entries, ...endComments].map(({ path, end }) => ({ path, start: end - oldName.length, end }));
    const { respellings, notes } = leftoversOf(workspace, {
      words: [wordOf(moving, isGone)],
      settled: new Set([...mentioned, ...written].map(placeKey)),
      also: this.options.also ?? [],
    });
    const inBodies = [...selvesLeaving(moving, sites), ...evaluatedConstantsLeaving(project, moving, sites)];
    return { edits: [...respellings, ...entries, ...endComments, ...inBodies], notes };
  }

  /** `changes` leave the class in its file, where they could be checked. `others` are the edits of strings. */
  private extracted(changes: ChangeSet, others: readonly FileEdit[], respelled: readonly RespelledPath[]): ChangeSet {
    const { project, moving, extraction } = this;
    if (extraction === null) return changes;
    const { removal } = extraction;
    const stays = (place: FileRange): boolean => place.path === removal.path && !contains(removal, place);
    const speller = new Speller(project, moving, new Map(), [removal, ...others.filter(stays)]);
    return [
      ...changes.filter(({ path }) => path !== removal.path),
      ...speller.changesWith(respelled.filter(stays)),
      extractedFile(withChanges(project, changes), moving, extraction),
    ];
  }

  private notes(
    paths: MovedPaths,
    { strandedAutoloads, isMadePublic }: MovedSymbols,
    leftovers: readonly Note[],
  ): Note[] {
    const { workspace, project, moving, moved, selection, definitions, inflections, mentions } = this;
    const leaving = constantsLeaving(project, moving, this.sites);
    return [
      ...notesOf({
        workspace,
        moving,
        moved,
        paths,
        definitions,
        inflections,
        strandedAutoloads,
        isMadePublic,
        isLoadedAnew: this.extraction !== null || this.newAutoload !== null,
      }),
      ...(this.reopenings.isCertain(moving.from) ? [] : this.reopenings.notesOn(mentions)),
      ...derivedConstants(selection.derived, moving.oldName, moving.to),
      ...lostAssociations(moving, leaving),
      ...unknownConstants(project, moving, leaving),
      ...unknownMembers(project, moving, mentions),
      ...unreadCode(workspace, moving.oldName),
      ...coreNamesakes(project, mentions),
      ...computedNames(project, mentions),
      ...wordsForUnnamed(project, mentions),
      ...leftovers,
      ...inOtherFiles(workspace, [moving.oldName, ...moved.files.keys()], FILE_LIST),
    ];
  }

  private findSites(path: string): void {
    const defines = this.project.definitions(path).some(({ fullName }) => this.moving.newNameOf(fullName) !== fullName);
    if (!defines || this.project.brokenPaths.includes(path)) return;
    const parsed = this.project.parse(path) as ParseResult;
    const sites = sitesIn(this.project, path, parsed, this.moving.from);
    if (sites.length === 0) return;
    this.sites.set(path, sites);
    this.lines.set(path, new Lines(parsed));
  }

  private definedNames(): FileRange[] {
    return this.moving.keepsNamespace
      ? []
      : [...this.sites].flatMap(([path, sites]) => sites.map(({ name }) => ({ ...name, path })));
  }

  /** The edits of nesting, joined with `others`, and the references that are left to spell. */
  private structure(
    affected: readonly string[],
    others: readonly FileEdit[],
  ): MovedSymbols & { references: ConstantPath[] } {
    const { project, moving, definitions } = this;
    const sites = moving.keepsNamespace ? new Map<string, Site[]>() : this.sites;
    const othersOf = byPath(others);
    const nesting = [...sites].flatMap(([path, ofFile]) =>
      definitions
        .editsFor(path, this.lines.get(path) as Lines, ofFile, othersOf.get(path) ?? [])
        .map((edit) => ({ ...edit, path })),
    );
    const nestingOf = byPath(nesting);
    const isMade = (edit: FileEdit): boolean =>
      edit.start < edit.end && (nestingOf.get(edit.path) ?? []).some((other) => contains(other, edit));
    const references = affected.flatMap((path) => {
      const bodies = (sites.get(path) ?? []).map(({ node }) => node);
      const names = [...(sites.get(path) ?? []).map(({ name }) => name), ...(nestingOf.get(path) ?? [])];
      return referencesIn(project, moving, path, { bodies, names }, (mention) => this.selection.has(mention));
    });
    const symbols = references.flatMap((reference) => (needsOldNamespace(moving, reference) ? reference.last : []));
    const edits = [
      ...nesting,
      ...others.filter((edit) => !isMade(edit)),
      ...(this.newAutoload === null ? [] : [this.newAutoload]),
    ];
    const file = this.moved.files.get(moving.place.path) ?? this.extraction?.newPath ?? moving.place.path;
    return {
      ...moveSymbols(project, moving, definitions, symbols, { edits, file }),
      references: references.filter((reference) => !needsOldNamespace(moving, reference)),
    };
  }
}
