// The index of a project, as its files on disk and the editor's buffers change.
import { readFile } from "../node/files/read.js";
import type { ProjectFolder } from "../node/project/folder.js";
import { readProject } from "../node/project/open.js";
import { indexProject, type ProjectOptions } from "../project/project.js";
import type { Project, ProjectChange } from "../project/types.js";
import { MAX_SOURCE_BYTES } from "../source/limits.js";
import { stampOf } from "./stamps.js";

export class LiveProject {
  /** Null until a question needs it. */
  private project: Project | null = null;
  private broken: ReadonlySet<string> = new Set();
  private stamps = new Map<string, string>();
  /** The texts of open files, which win over the disk. */
  private readonly buffers = new Map<string, string>();
  /** The files that have changed since `project` was made. A keystroke only adds to this. */
  private readonly changed = new Set<string>();
  private readonly lastGoodTexts = new Map<string, string>();
  /** The files that the index lacks, and why. */
  readonly unreadable = new Map<string, string>();

  constructor(
    private readonly folder: ProjectFolder,
    private readonly options: ProjectOptions,
  ) {}

  /** Null closes the buffer. */
  setBuffer(path: string, text: string | null): void {
    if (text === null) this.buffers.delete(path);
    else this.buffers.set(path, text);
    this.changed.add(path);
  }

  noteGoodText(path: string, text: string): void {
    this.lastGoodTexts.set(path, text);
  }

  /** Takes time by the number of files, so a keystroke does not call it. */
  lookAtDisk(): void {
    if (this.project === null) return;
    const [earlier, now] = [this.stamps, (this.stamps = this.stampsOnDisk())];
    for (const path of [...earlier.keys(), ...now.keys()])
      if (earlier.get(path) !== now.get(path)) this.changed.add(path);
  }

  /** With every text as it is now. `typedIn` is a file whose text the caller has itself. */
  exact(typedIn?: string): Project {
    const earlier = this.project ?? this.use(this.open());
    const paths = [...this.changed].filter((path) => path !== typedIn);
    if (paths.length === 0) return earlier;
    const wereBroken = this.broken;
    const project = this.use(earlier.with(paths.map((path) => this.changeOf(path))));
    for (const path of paths) {
      this.changed.delete(path);
      if (!this.broken.has(path)) this.lastGoodTexts.delete(path);
      else if (!wereBroken.has(path) && !this.lastGoodTexts.has(path)) this.keepGoodText(path, earlier);
    }
    return project;
  }

  /** A file with a syntax error has its last good text. */
  tolerant(typedIn?: string): Project {
    const project = this.exact(typedIn);
    const broken = [...this.lastGoodTexts].filter(([path]) => path !== typedIn && this.broken.has(path));
    return broken.length === 0 ? project : project.with(broken.map(([path, input]) => ({ path, input })));
  }

  private use(project: Project): Project {
    this.broken = new Set(project.brokenPaths);
    return (this.project = project);
  }

  private keepGoodText(path: string, project: Project): void {
    const source = project.sourceOf(path);
    if (source !== null) this.lastGoodTexts.set(path, source.text);
  }

  private open(): Project {
    this.stamps = this.stampsOnDisk();
    const onProblem = (path: string, problem: string): void => void this.unreadable.set(path, problem);
    return readProject(indexProject([], this.options), this.folder, this.options, onProblem);
  }

  private stampsOnDisk(): Map<string, string> {
    return new Map(this.folder.list().map((path) => [path, stampOf(this.folder.absolute(path))]));
  }

  private changeOf(path: string): ProjectChange {
    this.unreadable.delete(path);
    try {
      const onDisk = (): Uint8Array | null =>
        this.stamps.has(path) ? readFile(this.folder.absolute(path), MAX_SOURCE_BYTES) : null;
      return { path, input: this.buffers.get(path) ?? onDisk() };
    } catch {
      this.unreadable.set(path, "it cannot be read");
      return { path, input: null };
    }
  }
}
