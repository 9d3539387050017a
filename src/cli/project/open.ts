// The project of a command line. What the cache lacks is indexed as any task is run, in workers if it is much.
import type { Input } from "../../node/files/input.js";
import { FileLister } from "../../node/files/list.js";
import { ProjectCache } from "../../node/project/cache.js";
import { isIndexed, ProjectFolder } from "../../node/project/folder.js";
import { type FileRecord, projectOf, recordOf } from "../../node/project/records.js";
import { indexProject, type ProjectOptions } from "../../project/project.js";
import type { Project } from "../../project/types.js";
import type { Status } from "../exit.js";
import type { SelectionOptions } from "../input/selection.js";
import type { InputOptions } from "../options.js";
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

type OpenOptions = InputOptions &
  SelectionOptions &
  Pick<ProjectOptions, "names"> & {
    /** What the project file leaves out of the project. */
    readonly projectIgnore?: readonly string[];
  };

/** Without `paths`, it is the project of the current folder, and all its files count as named. */
export async function openProjectOf(paths: readonly string[], options: OpenOptions): Promise<OpenedProject> {
  const folder = ProjectFolder.around(paths.length > 0 ? paths : ["."], options.projectIgnore);
  const named = new Map<string, string>();
  const problems: Input[] = [];
  const isWhole = paths.length === 0 && options.ignore === undefined;
  const lister = new FileLister({ ignore: options.ignore, isWanted: isIndexed });
  const wholeProject = (): string[] => folder.parts.map((part) => folder.shown(folder.pathOf(part)) || ".");
  for (const given of paths.length > 0 || isWhole ? paths : wholeProject()) {
    for (const input of lister.list(given)) {
      if (input.problem === undefined) named.set(folder.pathOf(input.path), input.path);
      else problems.push(input);
    }
  }
  const { stored, status } = await indexFolder(folder, options, [...named.keys()], problems);
  const { records } = stored;
  if (isWhole) for (const { path } of records) named.set(path, folder.shown(path));
  return { folder, project: projectOf(indexProject([], stored.options), folder, records), named, status };
}

/** For a run whose queries ask the project. A file that cannot be read is trouble for the run: an answer may be wrong. */
export async function storedProjectOf(
  paths: readonly string[],
  options: OpenOptions,
  totals: Totals,
): Promise<StoredProject> {
  const files = paths.flatMap((path) => (path === "-" ? (options.stdinPath ?? []) : path));
  if (files.length === 0) return { parts: [], options: { ruby: options.ruby }, records: [] };
  const { stored, status } = await indexFolder(ProjectFolder.around(files, options.projectIgnore), options);
  totals.status = Math.max(totals.status, status);
  return stored;
}

/** `more` are files that a listing may pass over, and `problems` those that are known to be unreadable. */
async function indexFolder(
  folder: ProjectFolder,
  { ruby, encoding, names, cache: usesCache, jobs, color }: OpenOptions,
  more: readonly string[] = [],
  problems: readonly Input[] = [],
): Promise<{ readonly stored: StoredProject; readonly status: Status }> {
  const options = { ruby, encoding, names };
  const cache = usesCache === false ? null : new ProjectCache(folder, options);
  const inputs = new Map(problems.map((input) => [folder.pathOf(input.path), input]));
  const listed = folder.list(isIndexed, (path, problem) => {
    if (!inputs.has(path)) inputs.set(path, { path: folder.shown(path), origin: "file", problem });
  });
  const records: FileRecord[] = [];
  for (const path of new Set([...listed, ...more])) {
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
    settings: { options, paths: [...inputs.keys()] } satisfies IndexSettings,
    onResult(record: FileRecord) {
      records.push(record);
      cache?.add(record);
    },
  });
  cache?.save();
  return { stored: { parts: folder.parts, options, records }, status };
}

interface IndexSettings {
  readonly options: ProjectOptions;
  /** In the project, of each input. */
  readonly paths: readonly string[];
}

export function createIndexTask({ options, paths }: IndexSettings): Task {
  const empty = indexProject([], options);
  return ({ index, bytes }, report) => void (report.result = recordOf(empty, paths[index], bytes));
}
