// Moves a class or module: its name, its namespace, its files, and all that leads to them.
import type { ParseResult } from "../../parser/result.js";
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import type { ChangeSet } from "../change-set.js";
import { changedMeanings, withChanges } from "../constant-check.js";
import {
  byPath,
  byPlace,
  type FileEdit,
  type FileRange,
  fileRangeOf,
  type FileRefusal,
  type Note,
  placeKey,
  type Refactoring,
  refusalAt,
  type Workspace,
} from "../refactoring.js";
import { computedNames } from "../leftovers/computed-names.js";
import { coreNamesakes, derivedConstants, takenConstant } from "../rename/constants.js";
import { leftoversOf, type Word } from "../leftovers/leftovers.js";
import { brokenLookups } from "../leftovers/lookups.js";
import { outsideRefusals, type RenameOptions } from "../rename/plan.js";
import { Selection } from "../rename/selection.js";
import { inOtherFiles, unreadableFiles, unreadCode } from "../leftovers/unread.js";
import { isAutoloaded } from "./autoloader.js";
import { addedAutoload, moveAutoload } from "./autoloads.js";
import {
  constantsLeaving,
  evaluatedConstantsLeaving,
  isOfGemToo,
  lostAssociations,
  selvesLeaving,
  unknownConstants,
  unknownMembers,
} from "./bodies.js";
import { Definitions } from "./definitions.js";
import { type Extraction, extractedFile, extractionOf } from "./extraction.js";
import { changedFileLists, FILE_LIST } from "./file-lists.js";
import { Inflections } from "./file-names.js";
import { MovedFiles } from "./files.js";
import { Lines } from "./lines.js";
import { Moving, namespaceOf, partsOf } from "./moving.js";
import { notesOf } from "./notes.js";
import { MovedPaths } from "./paths.js";
import { hiddenConstants, madePublic } from "./private-constants.js";
import { type ConstantPath, referencesIn } from "./references.js";
import { type Site, sitesIn } from "./sites.js";
import { type RespelledPath, Speller } from "./spelling.js";

/** Throws an `UnknownNameError`, and a `RangeError` for names that cannot be exchanged. */
export function planMove(workspace: Workspace, from: string, to: string, options: RenameOptions = {}): Refactoring {
  return new Move(workspace, new Moving(workspace.project, from, to), options).plan();
}

class Move {
  private readonly project: Project;
  private readonly refusals: FileRefusal[] = [];
  private readonly strandedAutoloads: Mention[] = [];
  /** Of its name from each `private_constant`. */
  private readonly removals: FileEdit[] = [];
  private readonly selection: Selection;
  private readonly sites = new Map<string, readonly Site[]>();
  private readonly lines = new Map<string, Lines>();
  private readonly inflections: Inflections;
  private readonly moved: MovedFiles;
  private readonly definitions: Definitions;
  private readonly extraction: Extraction | null;
  private readonly newAutoload: FileEdit | null;

  constructor(
    private readonly workspace: Workspace,
    private readonly moving: Moving,
    private readonly options: RenameOptions,
  ) {
    const project = (this.project = workspace.project);
    this.selection = new Selection(project, options.judge ?? (() => undefined));
    this.selection.takeDeclaration({ kind: "constant", name: moving.from, owner: null }, moving.newName);
    for (const path of new Set(this.selection.respellings.map(({ path }) => path))) this.findSites(path);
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
    const word = this.word();
    const entries =
      word.isGone && moved.files.size > 0 ? this.inflections.handOver(moving.oldName, moving.newName) : [];
    const inEntries = entries.map(({ path, end }) => ({ path, start: end - moving.oldName.length, end }));
    const leftovers = leftoversOf(workspace, {
      words: [word],
      settled: new Set([...mentioned, ...inEntries].map(placeKey)),
      also: this.options.also ?? [],
    });
    const inText = [
      ...selvesLeaving(moving, this.sites),
      ...leftovers.respellings,
      ...entries,
      ...evaluatedConstantsLeaving(project, moving, this.sites),
    ];
    const { references, edits } = this.structure(affected, [...paths.edits, ...inText]);
    const speller = new Speller(project, moving, moved.files, edits);
    const respelled = speller.respelled(references);
    const changes = speller.changesWith(respelled);
    const unedited = changes.flatMap(({ path, edits }) => (edits.length === 0 ? { path, start: 0, end: 0 } : []));
    const lists = changedFileLists(workspace, moved.files);
    const listed = lists.flatMap(({ path, edits }) => edits.map((edit) => ({ ...edit, path })));
    const applied = [...this.definedNames(), ...respelled, ...paths.edits, ...inText, ...listed];
    const refusals = [
      ...takenConstant(project, moving.to, moving.place),
      ...unreadableFiles(workspace, moving.oldName),
      ...moved
        .overwritten(extraction === null ? [] : [extraction.newPath])
        .map((path) => refusalAt(moving.place, `${path} is there already, and would be overwritten`)),
      ...outsideRefusals([...respelled, ...edits, ...unedited].filter(({ path }) => !workspace.mayChange(path))),
      ...hiddenConstants(project, moving, respelled),
      ...definitions.refusals,
      ...speller.refusals.values(),
      ...this.refusals,
    ];
    // With those, the meanings are bound to differ.
    if (refusals.length === 0)
      refusals.push(
        ...this.faultsOf(changes, affected, [
          ...edits,
          ...respelled.map(({ path, start, last }) => ({ path, start, end: last.start })),
        ]),
      );
    const final = refusals.length === 0 ? this.extracted(changes, [...paths.edits, ...inText], respelled) : changes;
    return {
      changes: [...lists, ...final.filter(({ path, extractedFrom }) => workspace.mayChange(extractedFrom ?? path))],
      applied: applied.map(fileRangeOf).sort(byPlace),
      refusals: [
        ...refusals,
        ...brokenLookups(
          project,
          selection.renamed.map(({ mention }) => mention),
        ),
      ].sort(byPlace),
      unsure: selection.unsure,
      notes: this.notes(paths, leftovers.notes),
    };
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

  private notes(paths: MovedPaths, leftovers: readonly Note[]): Note[] {
    const { workspace, project, moving, moved, selection, definitions, inflections, strandedAutoloads } = this;
    const leaving = constantsLeaving(project, moving, this.sites);
    const mentions = selection.renamed.map(({ mention }) => mention);
    return [
      ...notesOf({
        workspace,
        moving,
        moved,
        paths,
        definitions,
        inflections,
        strandedAutoloads,
        isMadePublic: this.removals.length > 0,
        isLoadedAnew: this.extraction !== null || this.newAutoload !== null,
      }),
      ...derivedConstants(selection.derived, moving.oldName, moving.to),
      ...lostAssociations(moving, leaving),
      ...unknownConstants(project, moving, leaving),
      ...unknownMembers(project, moving, mentions),
      ...unreadCode(workspace, moving.oldName),
      ...coreNamesakes(project, mentions),
      ...computedNames(project, mentions),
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

  private word(): Word {
    const { from: fullName, to, oldName: from } = this.moving;
    const isGone = this.project.mentionsOf(from).every((mention) => this.selection.has(mention));
    return { from, to, fullName, isGone, respelled: (written, isCode) => this.inText(written, isCode) };
  }

  /** What a path in a comment or a string becomes. In prose, the last name alone stays alone. */
  private inText(written: string, isCode: boolean): string | null {
    const { from, to, oldName, newName, keepsNamespace } = this.moving;
    if (!`::${from}`.endsWith(`::${written}`)) return null;
    const text = keepsNamespace || (written === oldName && !isCode) ? written.slice(0, -oldName.length) + newName : to;
    return text === written ? null : text;
  }

  /** The edits of nesting, joined with `others`, and the references that are left to spell. */
  private structure(
    affected: readonly string[],
    others: readonly FileEdit[],
  ): { references: ConstantPath[]; edits: FileEdit[] } {
    const { project, moving, definitions } = this;
    const sites = moving.keepsNamespace ? new Map<string, Site[]>() : this.sites;
    let edits = [...others, ...(this.newAutoload === null ? [] : [this.newAutoload])];
    const nesting = byPath(
      [...sites].flatMap(([path, ofFile]) =>
        definitions.editsFor(path, this.lines.get(path) as Lines, ofFile).map((edit) => ({ ...edit, path })),
      ),
    );
    const references = affected.flatMap((path) => {
      const bodies = (sites.get(path) ?? []).map(({ node }) => node);
      const names = [...(sites.get(path) ?? []).map(({ name }) => name), ...(nesting.get(path) ?? [])];
      return referencesIn(project, moving, path, { bodies, names }, (mention) => this.selection.has(mention));
    });
    const isStuck = ({ isAnchored, last }: ConstantPath): boolean =>
      isAnchored && !moving.keepsNamespace && (last.spelling !== null || moving.pathFromOldNamespace === null);
    const file = this.moved.files.get(moving.place.path) ?? this.extraction?.newPath ?? moving.place.path;
    for (const { last } of references.filter(isStuck)) {
      const isSymbol = last.spelling !== null;
      const removal = isSymbol ? madePublic(project, last) : null;
      const autoload = isSymbol ? moveAutoload(project, moving, definitions, last, { others: edits, file }) : null;
      if (autoload?.isStranded === true) this.strandedAutoloads.push(last);
      if (removal !== null) this.removals.push(removal);
      else if (autoload !== null)
        edits = [...edits.filter((edit) => !autoload.carried.includes(edit)), ...autoload.edits];
      else
        this.refusals.push(
          refusalAt(last, `this looks \`${last.name}\` up in its old namespace, and cannot name the new one`),
        );
    }
    const isRemoved = (edit: FileEdit): boolean =>
      this.removals.some(
        (removal) => removal.path === edit.path && edit.start < removal.end && contains(removal, edit),
      );
    return {
      references: references.filter((reference) => !isStuck(reference)),
      edits: [...[...[...nesting.values()].flat(), ...edits].filter((edit) => !isRemoved(edit)), ...this.removals],
    };
  }

  /** `replaced` are the old heads of namespaces, and the old ways to constants. */
  private faultsOf(changes: ChangeSet, affected: readonly string[], replaced: readonly FileRange[]): FileRefusal[] {
    const after = withChanges(this.project, changes);
    const [wasBroken, isBroken] = [this.project, after].map(({ brokenPaths }) => new Set(brokenPaths));
    const broken = changes.filter(({ path, newPath }) => isBroken.has(newPath ?? path) && !wasBroken.has(path));
    if (broken.length > 0)
      return broken.map(({ path, edits }) => refusalAt({ ...edits[0], path }, "the file would have a syntax error"));
    // A namespace whose last body goes may still be used.
    const emptied = partsOf(namespaceOf(this.moving.from))
      .map((_, index, parts) => parts.slice(0, index + 1).join("::"))
      .filter((namespace) => !after.definesConstant(namespace));
    const users = emptied.flatMap((name) => this.project.mentionsOf(name.replace(/.*::/, ""))).map(({ path }) => path);
    const ofGems = emptied.slice(0, emptied.findLastIndex((name) => isOfGemToo(this.project, name, users)) + 1);
    const ranges = byPath(replaced);
    const names = new Set(this.definedNames().map(({ path, end }) => `${end} ${path}`));
    const isGone = (mention: Mention): boolean =>
      ofGems.includes(mention.constant ?? "") ||
      (!names.has(`${mention.end} ${mention.path}`) &&
        (ranges.get(mention.path) ?? []).some((range) => contains(range, mention)));
    return changedMeanings(this.project, after, changes, [...affected, ...users], this.moving.newNames, isGone);
  }
}
