// The project of a command line. What the cache lacks is indexed as any task is run, in workers if it is much.
import type { Input } from "../../node/files/input.js";
import { FileLister } from "../../node/files/list.js";
import { asPrefix, pathBelow } from "../../node/files/paths.js";
import { ProjectCache } from "../../node/project/cache.js";
import { isIndexed, ProjectFolder } from "../../node/project/folder.js";
import { type FileRecord, projectOf, recordOf } from "../../node/project/records.js";
import { indexProject, type ProjectOptions } from "../../project/project.js";
import type { Project } from "../../project/types.js";
import { printable } from "../../source/printable.js";
import type { Status } from "../exit.js";
import type { SelectionOptions } from "../input/selection.js";
import type { InputOptions } from "../options.js";
import { streams } from "../output/streams.js";
import { runFiles, type Totals } from "../run/files.js";
import type { Task } from "../run/task.js";
import type { StoredProject } from "./stored.js";

export interface OpenedProject {
  readonly folder: ProjectFolder;
  readonly project: Project;
  /** The files that the command names: by their paths in the project, the paths as they are shown. */
  readonly named: ReadonlyMap<string, string>;
  /** Not `Ok` if a file could not be read, which has been reported. */
  readonly status: Status;
}

type IndexOptions = InputOptions &
  SelectionOptions &
  Pick<ProjectOptions, "names"> & {
    /** What the project file leaves out of the project. */
    readonly projectIgnore?: readonly string[];
  };

/** Without `paths`, it is the project of the current folder, and all its files count as named. */
export async function openProjectOf(paths: readonly string[], options: IndexOptions): Promise<OpenedProject> {
  const folder = ProjectFolder.around(paths.length > 0 ? paths : ["."], options.projectIgnore);
  const named = new Map<string, string>();
  const unreadable = new Map<string, Input>();
  const listed = new Set(
    folder.list(isIndexed, (path, problem) =>
      unreadable.set(path, { path: folder.shown(path), origin: "file", problem }),
    ),
  );
  const isWhole = paths.length === 0 && options.ignore === undefined;
  const wholeProject = (): string[] => folder.parts.map((part) => folder.shown(folder.pathOf(part)) || ".");
  const lister = new FileLister({ ignore: options.ignore, isWanted: isIndexed });
  for (const given of paths.length > 0 || isWhole ? paths : wholeProject()) {
    const [shown, own] = [asPrefix(given).replace(/^\.\/+/, ""), asPrefix(folder.pathOf(given)).replace(/^\/$/, "")];
    for (const input of lister.list(given)) {
      // To follow the links of each path would take as long as all the rest.
      const likely = input.path.startsWith(shown) ? own + input.path.slice(shown.length) : "";
      const path = listed.has(likely) ? likely : folder.pathOf(input.path);
      if (input.problem === undefined) named.set(path, input.path);
      else unreadable.set(path, input);
    }
  }
  // A file that is named counts even if git ignores it.
  const { stored, status } = await indexFiles(folder, new Set([...listed, ...named.keys()]), options, unreadable);
  const { records } = stored;
  if (isWhole) for (const { path } of records) named.set(path, folder.shown(path));
  return { folder, project: projectOf(indexProject([], stored.options), folder, records), named, status };
}

/** For a run whose queries ask the project. A broken link or a closed folder in the rest of it does not fail the run. */
export async function storedProjectOf(
  paths: readonly string[],
  options: IndexOptions,
  totals: Totals,
): Promise<StoredProject> {
  const files = paths.flatMap((path) => (path === "-" ? (options.stdinPath ?? []) : path));
  if (files.length === 0) return { parts: [], options: { ruby: options.ruby }, records: [] };
  const folder = ProjectFolder.around(files, options.projectIgnore);
  const listed = folder.list(isIndexed, (path, problem) => {
    // The run reports what it names itself.
    if (files.every((file) => pathBelow(file, folder.absolute(path)) === null))
      streams.err(`note: ${printable(folder.shown(path))} is not indexed: ${problem}\n`);
  });
  const { stored, status } = await indexFiles(folder, listed, options);
  totals.status = Math.max(totals.status, status);
  return stored;
}

/** The `unreadable` are only reported. */
async function indexFiles(
  folder: ProjectFolder,
  paths: Iterable<string>,
  { ruby, encoding, names, cache: usesCache, jobs, color }: IndexOptions,
  unreadable: ReadonlyMap<string, Input> = new Map(),
): Promise<{ readonly stored: StoredProject; readonly status: Status }> {
  const options = { ruby, encoding, names };
  const cache = usesCache === false ? null : new ProjectCache(folder, options);
  const inputs = new Map(unreadable);
  const records: FileRecord[] = [];
  for (const path of paths) {
    const record = cache?.recordOf(path) ?? null;
    if (record === null) inputs.set(path, { path: folder.shown(path), origin: "file" });
    else records.push(record);
  }
  const { status } = await runFiles({
    command: "refs",
    createTask: createIndexTask,
    paths: [],
    inputs: [...inputs.values()],
    options: { jobs, color },
    settings: { options, paths: [...inputs.keys()] } satisfies IndexTaskSettings,
    onResult(record: FileRecord) {
      records.push(record);
      cache?.add(record);
    },
  });
  cache?.save();
  return { stored: { parts: folder.parts, options, records }, status };
}

interface IndexTaskSettings {
  readonly options: ProjectOptions;
  /** In the project, of each input. */
  readonly paths: readonly string[];
}

export function createIndexTask({ options, paths }: IndexTaskSettings): Task {
  const empty = indexProject([], options);
  return ({ index, bytes }, report) => void (report.result = recordOf(empty, paths[index], bytes));
}
