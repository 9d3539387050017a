// What a move says of files: those that stay, and the ways to them that it cannot follow.
import { type FileRange, type Note, noteOn, type Workspace } from "../refactoring.js";
import { autoloadsLeft, isAutoloaded } from "./loading/autoloader.js";
import type { Definitions } from "./nesting/definitions.js";
import { type Inflections, spellsName } from "./files/file-names.js";
import type { MovedFiles } from "./files/files.js";
import { type Moving, namespaceOf, partsOf } from "./moving.js";
import type { MovedPaths } from "./files/paths.js";
import { derivedByRails } from "../rails/derived.js";

interface PlannedMove {
  readonly workspace: Workspace;
  readonly moving: Moving;
  readonly moved: MovedFiles;
  readonly paths: MovedPaths;
  readonly definitions: Definitions;
  readonly inflections: Inflections;
  readonly strandedAutoloads: readonly FileRange[];
  /** It gets a file or an `autoload` of its own. */
  readonly isLoadedAnew: boolean;
  readonly isMadePublic: boolean;
}

export function notesOf({
  workspace,
  moving,
  moved,
  paths,
  definitions,
  inflections,
  strandedAutoloads,
  isLoadedAnew,
  isMadePublic,
}: PlannedMove): Note[] {
  const isFound = isAutoloaded(workspace.project, moving.place.path);
  const isNew = (_: string, index: number, parts: readonly string[]): boolean =>
    !workspace.project.definesConstant(parts.slice(0, index + 1).join("::"));
  const misspelled =
    isFound && (moved.files.size > 0 || isLoadedAnew)
      ? partsOf(moving.to)
          .filter(isNew)
          .filter((name) => inflections.nameExpectedFor(name) !== name)
      : [];
  // The autoloader found it with the class of its file, which is no longer on the way to it.
  const isStranded =
    (isFound || autoloadsLeft(workspace.project, moving).length > 0) &&
    !isLoadedAnew &&
    !moving.keepsNamespace &&
    moved.files.size === 0 &&
    moved.others.length === 0;
  return [
    ...noteOn(isStranded ? [moving.place] : [], {
      topic: "file-stays",
      message: `this file stays where it is, since it is not named after \`${moving.oldName}\``,
      advice: `give \`${moving.to}\` a file of its own, where the autoloader looks for it`,
    }),
    ...noteOn(moved.others, {
      topic: "file-stays",
      message: "this file stays where it is, since it defines other things too",
      advice: `give \`${moving.to}\` a file of its own${isFound ? ", where the autoloader looks for it" : ""}`,
    }),
    ...noteOn(moved.carried, {
      topic: "file-moves",
      message: `this goes along in its file, which the autoloader loads for \`${moving.to}\``,
      advice: "if it is used without that, give it a file of its own",
    }),
    ...noteOn([], {
      topic: "folder-stays",
      paths: moved.leftFolders.map((folder) => `${folder}/`),
      message: "this folder stays, since not each file in it is named after a class that moves",
      advice: "move it by hand if it is theirs",
    }),
    ...misspelled.flatMap((name) =>
      noteOn([moving.place], {
        topic: "inflection",
        message: `the autoloader would expect \`${inflections.nameExpectedFor(name)}\` in ${inflections.fileNameOf(name)}`,
        advice: `teach its inflector \`${name}\``,
      }),
    ),
    ...noteOn(isMadePublic ? [moving.place] : [], {
      topic: "private",
      message: "this is no longer private, since it leaves the namespace that kept it so",
      advice: "if only its new namespace names it, add a `private_constant` there",
    }),
    ...noteOn(definitions.loadedLater, {
      topic: "load-order",
      message: `this needs \`${namespaceOf(moving.to)}\` to be defined`,
      advice: "make sure that its file is loaded first",
    }),
    ...noteOn(strandedAutoloads, {
      topic: "load-order",
      message: `this \`autoload\` stays in a file of \`${namespaceOf(moving.from)}\``,
      advice: `make sure that the file is loaded before \`${moving.to}\` is used`,
    }),
    ...noteOn(paths.open, {
      topic: "glob",
      message: "this glob or computed path may lead to a file that moves",
      advice: "make sure that the file is still loaded",
    }),
    ...noteOn(paths.unfollowed, {
      topic: "relative-path",
      message: "this depends on the folder of a file that moves",
      advice: "make sure that it still leads where it did",
    }),
    ...noteOn(isNameOfGem(workspace, moving.from) ? [moving.place] : [], {
      topic: "gem",
      message: `the gem is named after \`${moving.from}\`, and code outside the project uses it by that name`,
      advice: "change that code too, or keep the old name and its file as an alias",
    }),
    ...derivedByRails(workspace, moving),
  ];
}

/** `Net::SSH` has net-ssh.gemspec, or the lib/net-ssh.rb that Bundler requires. */
function isNameOfGem({ project }: Workspace, fullName: string): boolean {
  return project.paths.some((path) => {
    const [, ofSpec, ofEntry] = /^(?:([\w-]+)\.gemspec|lib\/(\w+-[\w-]+)\.rb)$/.exec(path) ?? [];
    return spellsName((ofSpec ?? ofEntry ?? "").replaceAll("-", ""), fullName.replaceAll("::", ""));
  });
}
