// Moves a class or module: its name, its namespace, its files, and all that leads to them.
import type { ParseResult } from "../../parser/result.js";
import { isCoreConstant } from "../../project/resolution/core.js";
import type { Mention, Project } from "../../project/types.js";
import { byStart } from "../../source/range.js";
import { composeEdits, type TextEdit } from "../../source/text-edit.js";
import type { ChangeSet, FileChange } from "../change-set.js";
import { changedMeanings, offsetAfter, withChanges } from "../constant-check.js";
import {
  byPath,
  byPlace,
  type FileRange,
  type FileRefusal,
  noteOn,
  placeKey,
  type Refactoring,
  refusalAt,
  type Workspace,
} from "../refactoring.js";
import { computedNames } from "../rename/computed-names.js";
import { derivedConstants, takenConstant } from "../rename/constants.js";
import { inOtherFiles, leftoversOf } from "../rename/leftovers.js";
import { outsideRefusals, type RenameOptions } from "../rename/plan.js";
import { respell, type Respelling } from "../rename/respell.js";
import { Selection } from "../rename/selection.js";
import { unreadableFiles, unreadCode } from "../rename/unread.js";
import { type FileEdit, moveAutoload } from "./autoloads.js";
import { Definitions } from "./definitions.js";
import { Inflections } from "./file-names.js";
import { MovedFiles } from "./files.js";
import { Lines } from "./lines.js";
import { Moving, partsOf } from "./moving.js";
import { notesOf } from "./notes.js";
import { MovedPaths } from "./paths.js";
import { certainSpelling, newSpelling, type Reference, referencesIn } from "./references.js";
import { type Site, sitesIn } from "./sites.js";

/** Throws an `UnknownNameError`, and a `RangeError` for names that cannot be exchanged. */
export function planMove(workspace: Workspace, from: string, to: string, options: RenameOptions = {}): Refactoring {
  return new Move(workspace, new Moving(workspace.project, from, to), options).plan();
}

class Move {
  private readonly project: Project;
  private readonly refusals: FileRefusal[] = [];
  private readonly selection: Selection;
  private readonly sites = new Map<string, readonly Site[]>();
  private readonly lines = new Map<string, Lines>();
  private readonly inflections: Inflections;
  private readonly moved: MovedFiles;
  private readonly definitions: Definitions;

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
    this.definitions = new Definitions(
      project,
      moving,
      (path) => this.moved.files.has(path) && isAutoloaded(project, path),
    );
  }

  plan(): Refactoring {
    const { workspace, project, moving, moved, selection, definitions } = this;
    const paths = new MovedPaths(project, moved);
    const mentioned = [moving.oldName, ...partsOf(moving.to)].flatMap((name) => project.mentionsOf(name));
    const affected = [...new Set(mentioned.filter(({ kind }) => kind === "constant").map(({ path }) => path))].filter(
      (path) => !project.brokenPaths.includes(path),
    );
    const leftovers = leftoversOf(workspace, {
      words: [{ from: moving.oldName, to: moving.to, respelled: (written) => this.inText(written) }],
      settled: new Set([...mentioned.map(placeKey)]),
      also: this.options.also ?? [],
    });
    const { references, edits } = this.structure(affected, [...paths.edits, ...leftovers.respellings]);
    const taken = takenConstant(project, moving.to, moving.place);
    const { changes, respelled } = this.respelled(references, edits, taken.length === 0);
    const after = withChanges(project, changes);
    const applied = [...this.definedNames(), ...respelled, ...paths.edits, ...leftovers.respellings];
    const unwritable = [...applied, ...edits].filter(({ path }) => !workspace.mayChange(path));
    const refusals = [
      ...taken,
      ...unreadableFiles(workspace, moving.oldName),
      ...moved
        .overwritten()
        .map((path) => refusalAt(moving.place, `${path} is there already, and would be overwritten`)),
      ...outsideRefusals(unwritable),
      ...definitions.refusals,
      ...this.refusals,
    ];
    // With those, the meanings are bound to differ.
    if (refusals.length === 0) refusals.push(...this.faultsOf(after, changes, affected));
    const mentions = selection.renamed.map(({ mention }) => mention);
    return {
      changes: changes.filter(({ path }) => workspace.mayChange(path)),
      applied: applied.map(({ path, start, end }) => ({ path, start, end })).sort(byPlace),
      refusals: refusals.sort(byPlace),
      unsure: selection.unsure,
      notes: [
        ...notesOf({
          workspace,
          moving,
          moved,
          paths,
          definitions,
          inflections: this.inflections,
          isAutoloaded: isAutoloaded(project, moving.place.path),
        }),
        ...derivedConstants([...selection.derived, ...this.derivedInBodies(after)], moving.oldName, moving.to),
        ...this.unknownInBodies(references),
        ...unreadCode(workspace, moving.oldName),
        ...computedNames(project, mentions),
        ...leftovers.notes,
        ...inOtherFiles(workspace, [moving.oldName, ...moved.files.keys()]),
      ],
    };
  }

  private findSites(path: string): void {
    if (this.project.brokenPaths.includes(path)) return;
    const defines = this.project.definitions(path).some(({ fullName }) => this.moving.newNameOf(fullName) !== fullName);
    if (!defines) return;
    const parsed = this.project.parse(path) as ParseResult;
    const sites = sitesIn(this.project, path, parsed, this.moving);
    if (sites.length === 0) return;
    this.sites.set(path, sites);
    this.lines.set(path, new Lines(parsed));
  }

  private definedNames(): FileRange[] {
    return this.moving.keepsNamespace
      ? []
      : [...this.sites].flatMap(([path, sites]) => sites.map(({ name }) => ({ ...name, path })));
  }

  /** What a path in a comment or a string becomes. */
  private inText(written: string): string | null {
    const { from, to, oldName, newName, keepsNamespace } = this.moving;
    if (!`::${from}`.endsWith(`::${written}`)) return null;
    const text = keepsNamespace || written !== from ? written.slice(0, -oldName.length) + newName : to;
    return text === written ? null : written === oldName || keepsNamespace ? text : to;
  }

  /** The edits of nesting, joined with `others`, and the references that are left to spell. */
  private structure(
    affected: readonly string[],
    others: readonly FileEdit[],
  ): { references: Reference[]; edits: FileEdit[] } {
    const { project, moving, definitions } = this;
    const sites = moving.keepsNamespace ? new Map<string, Site[]>() : this.sites;
    let edits = [...others];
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
    const isStuck = ({ isAnchored }: Reference): boolean => isAnchored && !moving.keepsNamespace;
    for (const { last } of references.filter(isStuck)) {
      const autoload = last.spelling === null ? null : moveAutoload(project, moving, definitions, last, edits);
      if (autoload !== null) edits = [...edits.filter((edit) => !autoload.carried.includes(edit)), ...autoload.edits];
      else
        this.refusals.push(
          refusalAt(last, `this looks \`${last.name}\` up in its old namespace, and cannot name the new one`),
        );
    }
    return {
      references: references.filter((reference) => !isStuck(reference)),
      edits: [...[...nesting.values()].flat(), ...edits],
    };
  }

  /**
   * Which spelling holds is asked of a project in which each reference is spelled in full. One in which they were still
   * the old ones would have lost its superclasses and mixins.
   */
  private respelled(
    references: readonly Reference[],
    edits: readonly FileEdit[],
    isFree: boolean,
  ): { changes: ChangeSet; respelled: FileRange[] } {
    const { project, moving } = this;
    const certain = references.flatMap((reference) => {
      const text = certainSpelling(moving, reference);
      const isName = reference.last.role === "definition";
      return text === null
        ? []
        : { ...reference, text: isName ? reference.written.slice(0, -moving.oldName.length) + moving.newName : text };
    });
    const spelledOut = this.changesOf([...edits, ...certain]);
    const after = isFree ? withChanges(project, spelledOut) : project;
    const certainEdits = new Map(spelledOut.map(({ path, edits }) => [path, edits]));
    const certainTexts = new Map(certain.map((reference) => [placeKey(reference), reference.text]));
    const respelled = references.flatMap((reference) => {
      const { path, end, written, last } = reference;
      const offset = (offsetAfter(certainEdits.get(path) ?? [], end) as number) - 1;
      const there = { project: after, path: this.moved.files.get(path) ?? path, offset };
      const isSettled = last.role === "definition" || !isFree;
      const text = isSettled
        ? (certainTexts.get(placeKey(reference)) ?? written)
        : newSpelling(moving, reference, { project, path, offset: end - 1 }, there);
      return text === written ? [] : { ...reference, text };
    });
    const structural = this.changesOf(
      edits,
      respelled.map(({ path }) => path),
    );
    const restructured = withChanges(
      project,
      structural.filter(({ edits }) => edits.length > 0).map((change) => ({ ...change, newPath: null })),
    );
    const ofFile = byPath(respelled);
    return {
      changes: structural.map((change) => this.withReferences(restructured, change, ofFile.get(change.path) ?? [])),
      respelled,
    };
  }

  /** Through the writer, which keeps aligned lines aligned. */
  private withReferences(
    restructured: Project,
    change: FileChange,
    references: readonly (Reference & TextEdit)[],
  ): FileChange {
    const { path, source, edits } = change;
    if (source === null || references.length === 0) return change;
    const respellings = references.map(({ last, start, end, text }): Respelling => {
      const newEnd = offsetAfter(edits, end) as number;
      if (last.spelling !== null) return { path, start: newEnd - (end - start), end: newEnd, text, in: "literal" };
      const isName =
        text.slice(0, -this.moving.newName.length) === source.text.slice(start, last.start) &&
        text.endsWith(this.moving.newName);
      return {
        path,
        start: newEnd - last.name.length,
        end: newEnd,
        text: isName ? this.moving.newName : text,
        in: isName ? "code" : "path",
      };
    });
    const result = respell(restructured.parse(path) as ParseResult, respellings);
    if (!("reason" in result)) return { ...change, edits: composeEdits(source.text, edits, result.edits) };
    this.refusals.push(refusalAt(references[0], result.reason));
    return change;
  }

  /** With the files that only move, and with those of `more`. */
  private changesOf(edits: readonly FileEdit[], more: readonly string[] = []): FileChange[] {
    const ofFile = byPath(edits);
    return [...new Set([...ofFile.keys(), ...more, ...this.moved.files.keys()])].sort().map((path) => ({
      path,
      source: this.project.sourceOf(path),
      edits: this.joined(ofFile.get(path) ?? []),
      newPath: this.moved.files.get(path) ?? null,
    }));
  }

  /** Sorted, and with an insertion joined to the edit that it touches. */
  private joined(edits: readonly FileEdit[]): TextEdit[] {
    const result: TextEdit[] = [];
    for (const edit of edits.toSorted((first, second) => byStart(first, second) || first.end - second.end)) {
      const previous = result.at(-1);
      const { start, end, text } = edit;
      if (previous !== undefined && start < previous.end) {
        if (!this.refusals.some((refusal) => placeKey(refusal) === placeKey(edit)))
          this.refusals.push(refusalAt(edit, "two changes of the move meet here"));
      } else if (previous?.start === start) result[result.length - 1] = { start, end, text: previous.text + text };
      else result.push({ start, end, text });
    }
    return result;
  }

  private faultsOf(after: Project, changes: ChangeSet, affected: readonly string[]): FileRefusal[] {
    const broken = changes.filter(
      ({ path, newPath }) => after.brokenPaths.includes(newPath ?? path) && !this.project.brokenPaths.includes(path),
    );
    if (broken.length > 0)
      return broken.map(({ path, edits }) => refusalAt({ ...edits[0], path }, "the file would have a syntax error"));
    // A namespace whose last body goes may still be used.
    const emptied = partsOf(this.moving.from)
      .slice(0, -1)
      .filter((_, index, parts) => !after.definesConstant(parts.slice(0, index + 1).join("::")));
    const users = emptied.flatMap((name) => this.project.mentionsOf(name)).map(({ path }) => path);
    return changedMeanings(this.project, after, changes, [...affected, ...users], this.moving.newNames);
  }

  private inBodies(): Mention[] {
    return this.moving.keepsNamespace
      ? []
      : [...this.sites].flatMap(([path, sites]) =>
          this.project
            .mentionsIn(path)
            .filter(
              ({ kind, start }) =>
                kind === "constant" && sites.some(({ node }) => node.start <= start && start < node.end),
            ),
        );
  }

  /** The associations of the moved class that found their classes through its old namespace. */
  private derivedInBodies(after: Project): Mention[] {
    const reach = new Set(
      [...this.sites.keys()]
        .flatMap((path) => after.mentionsIn(this.moved.files.get(path) ?? path))
        .map(({ constant }) => constant),
    );
    return this.inBodies().filter(
      ({ spelling, constant }) =>
        spelling?.isDerived && constant !== null && !reach.has(this.moving.newNameOf(constant)),
    );
  }

  /** A constant that no file defines, and that only the old namespace uses, may be one of that namespace. */
  private unknownInBodies(references: readonly Reference[]): ReturnType<typeof noteOn> {
    const { project, moving } = this;
    const [outermost] = partsOf(moving.from);
    const isTopLevel = (name: string): boolean =>
      isCoreConstant(name) ||
      project
        .mentionsOf(name)
        .some(({ path, start, receiver }) => receiver === null && !project.nestingAt(path, start).includes(outermost));
    const bodies = new Set(this.inBodies().map(placeKey));
    const leaves = moving.from.includes("::") && !moving.to.startsWith(moving.from.replace(/[^:]+$/, ""));
    const unknown = references.filter(
      ({ meant, head }) => leaves && meant === null && bodies.has(placeKey(head)) && !isTopLevel(head.name),
    );
    return noteOn(unknown, {
      topic: "unknown-constant",
      message: "no file of the project defines this constant",
      advice: "if it was found in the old namespace, write that before it",
    });
  }
}

/** Rails loads all under app/. A gem says so. */
function isAutoloaded(project: Project, path: string): boolean {
  return /(?:^|\/)app\//.test(path) || project.mentionsOf("Zeitwerk").length > 0;
}
