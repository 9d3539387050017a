// Runs `rename` and `move` on a project in memory.
import { expect } from "vitest";
import { indexProject } from "../../src/project/project.js";
import { planMove } from "../../src/codemod/move/move.js";
import { refusalsWithUnsure } from "../../src/codemod/refactoring.js";
import { carryOut, planRename } from "../../src/codemod/rename/plan.js";
import { Renaming } from "../../src/codemod/rename/renaming.js";
import { Source } from "../../src/source/source.js";
import { applyEdits } from "../../src/source/text-edit.js";

const isRuby = (path) => /\.(rb|erb|haml|slim|gemspec)$/.test(path);

/** `only` is the start of the paths that may change. */
function workspaceOf(files, only = "") {
  const paths = Object.keys(files);
  return {
    project: indexProject(paths.filter(isRuby).map((path) => ({ path, input: files[path] }))),
    otherPaths: paths.filter((path) => !isRuby(path)),
    otherSourceOf: (path) => new Source(files[path], path),
    mayChange: (path) => path.startsWith(only),
  };
}

/** `files` are all of them afterwards, and `changed` those that differ. A place is `path:line`. */
function outcomeOf(before, refactoring) {
  const place = ({ path, start }) => `${path}:${before[path].slice(0, start).split("\n").length}`;
  const changed = Object.fromEntries(
    refactoring.changes.flatMap(({ path, edits, newPath }) => [
      ...(newPath === null ? [] : [[path, null]]),
      [newPath ?? path, applyEdits(before[path] ?? "", edits)],
    ]),
  );
  return {
    changed,
    files: Object.fromEntries(Object.entries({ ...before, ...changed }).filter(([, text]) => text !== null)),
    refused: refusalsWithUnsure(refactoring).map((refusal) => `${place(refusal)}: ${refusal.reason}`),
    notes: refactoring.notes.flatMap(({ kind, topic = kind, places, paths }) =>
      [...places.map(place), ...paths].map((where) => `${topic} ${where}`),
    ),
  };
}

export function renamed(files, from, to, { in: holder, only, ...options } = {}) {
  const workspace = workspaceOf(files, only);
  return outcomeOf(files, carryOut(workspace, planRename(workspace, new Renaming({ from, to, in: holder }), options)));
}

/** `OLD` marks each place that is to get the new name. A text alone is the file a.rb. */
export function renames(from, to, marked, options) {
  const [oldWord, newWord] = [from, to].map((name) => /(\w+)[?!=:]?$/.exec(name)[1]);
  const files = (word) =>
    Object.fromEntries(
      Object.entries(typeof marked === "string" ? { "a.rb": marked } : marked).map(([path, text]) => [
        path,
        text.replaceAll("OLD", word),
      ]),
    );
  const outcome = renamed(files(oldWord), from, to, options);
  expect([outcome.refused, outcome.files]).toEqual([[], files(newWord)]);
  return outcome.notes;
}

export const refusalsOf = (files, ...args) =>
  renamed(typeof files === "string" ? { "a.rb": files } : files, ...args).refused;

export function moved(files, from, to, { only, ...options } = {}) {
  return outcomeOf(files, planMove(workspaceOf(files, only), from, to, options));
}

/** The lines of a template, without their common indentation. */
export function ruby([text]) {
  const indent = /\n( *)/.exec(text)[1];
  return text.replaceAll(`\n${indent}`, "\n").slice(1).replace(/ +$/, "");
}
