// Writes a change set: all of it, or nothing. Every step that users could see is a rename, and so can be taken back.
import { lstatSync, mkdirSync, rmdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { FileChange } from "../../codemod/change-set.js";
import { encodeText } from "../../source/encoding/transcode.js";
import { printable } from "../../source/printable.js";
import { applyEdits } from "../../source/text-edit.js";
import { realPath, statsOf, systemPath } from "../files/file-system.js";
import { describeError } from "../system-errors.js";
import { checkUnchanged, discard, renameFile, stageCopy, temporaryBeside } from "./staging.js";

/** Why a file of a change set cannot be written. The message is printable. */
export class WriteError extends Error {
  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    super(describeError(cause), { cause });
  }
}

interface StagedFile {
  /** As the change set has it. */
  readonly path: string;
  /** Behind any symbolic link. */
  readonly file: string;
  readonly expected: Uint8Array;
  readonly copy: string;
  /** Where the old file waits until all is done. */
  readonly backup: string;
}

/** `stage` each change, and then `commit`. If either throws a `WriteError`, all is as it was. */
export class Transaction {
  private readonly replacements: StagedFile[] = [];
  private readonly moves: { readonly path: string; readonly newPath: string }[] = [];
  private readonly additions: { readonly path: string; readonly copy: string }[] = [];
  /** They run from last to first. */
  private readonly undoSteps: (() => void)[] = [];

  /** Does what takes time and room, and changes no file. */
  stage({ path, source, edits, newPath, extractedFrom }: FileChange): void {
    if (newPath !== null) this.moves.push({ path, newPath });
    if (source === null || edits.length === 0) return;
    this.attempt(path, () => {
      const [file, { text, encoding }] = [realPath(extractedFrom ?? path), source];
      const copy = stageCopy(file, encodeText(applyEdits(text, edits), encoding));
      this.undoSteps.push(() => discard(copy));
      if (extractedFrom !== undefined) return void this.additions.push({ path, copy });
      this.replacements.push({ path, file, expected: encodeText(text, encoding), copy, backup: temporaryBeside(file) });
    });
  }

  commit(): void {
    const { replacements, moves } = this;
    for (const { path, file, expected } of replacements) this.attempt(path, () => checkUnchanged(file, expected));
    for (const { path, file, copy, backup } of replacements) {
      this.attempt(path, () => {
        this.rename(file, backup);
        this.rename(copy, file);
      });
    }
    // All leave before any arrives: one may take the name of another, or its own in another case.
    const parked = moves.map(({ path }) => temporaryBeside(path));
    moves.forEach(({ path }, index) => this.attempt(path, () => this.rename(path, parked[index])));
    moves.forEach(({ path, newPath }, index) => this.attempt(path, () => this.arrive(parked[index], newPath)));
    for (const { path, copy } of this.additions) this.attempt(path, () => this.arrive(copy, path));
    this.undoSteps.length = 0;
    for (const { backup } of replacements) discard(backup);
    for (const { path } of moves) removeEmptiedFolders(path);
  }

  rollBack(): void {
    for (let undo; (undo = this.undoSteps.pop()) !== undefined;) undo();
  }

  private attempt(path: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.rollBack();
      throw new WriteError(path, error);
    }
  }

  private rename(from: string, to: string): void {
    renameFile(from, to);
    this.undoSteps.push(() => renameFile(to, from));
  }

  private arrive(file: string, newPath: string): void {
    this.makeFolder(dirname(newPath));
    if (lstatSync(systemPath(newPath), { throwIfNoEntry: false }) !== undefined)
      throw new Error(`it would move over ${printable(newPath)}, which exists`);
    this.rename(file, newPath);
  }

  private makeFolder(folder: string): void {
    const stats = statsOf(folder);
    if (stats?.isDirectory()) return;
    if (stats !== null) throw new Error(`it would move into ${printable(folder)}, which is no folder`);
    this.makeFolder(dirname(folder));
    mkdirSync(systemPath(folder));
    this.undoSteps.push(() => rmdirSync(systemPath(folder)));
  }
}

/** As `git apply` does. To an autoloader, even an empty folder may be a module. */
function removeEmptiedFolders(path: string): void {
  try {
    for (let folder = dirname(resolve(path)); folder !== resolve("."); folder = dirname(folder))
      rmdirSync(systemPath(folder));
  } catch {
    // The first folder that holds something, or is not ours to remove, stays with those above it.
  }
}
