// One project that the editor has files of, and those files.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { ProjectFolder } from "../node/project/folder.js";
import type { Project } from "../project/types.js";
import type { SearchOptions } from "../search/options.js";
import { LiveProject } from "./live-project.js";
import { Positions } from "./positions.js";
import type { Settings } from "./settings.js";

export interface OpenFile {
  readonly document: TextDocument;
  /** In the project. */
  readonly path: string;
  readonly template: SearchOptions["template"];
  readonly root: Root;
}

export class Root {
  readonly files = new Map<string, OpenFile>();
  index: LiveProject;

  constructor(
    readonly folder: ProjectFolder,
    /** The folder as the editor spells it, which may be through a symbolic link. */
    private readonly spelled: string,
    public settings: Settings,
  ) {
    this.index = this.emptyIndex();
  }

  /** The index is made anew only if the files are to be read otherwise. */
  useSettings(settings: Settings): void {
    const keyOf = ({ ruby, file }: Settings): string => JSON.stringify([ruby, file?.names ?? []]);
    const isSame = keyOf(settings) === keyOf(this.settings);
    this.settings = settings;
    if (isSame) return;
    this.index = this.emptyIndex();
    for (const { path, document } of this.files.values()) this.index.setBuffer(path, document.getText());
  }

  uriOf(path: string): string {
    return this.files.get(path)?.document.uri ?? pathToFileURL(join(this.spelled, path)).href;
  }

  /** Between the offsets that `project` has for a file and the places in it that the editor knows. */
  positionsIn(project: Project, path: string): Positions {
    const indexed = project.sourceOf(path)?.text ?? "";
    const shown = (): string => (this.index.exact().sourceOf(path)?.text ?? "").replace(/^\ufeff/, "");
    return new Positions(
      this.files.get(path)?.document ?? TextDocument.create(this.uriOf(path), "", 0, shown()),
      indexed,
    );
  }

  private emptyIndex(): LiveProject {
    return new LiveProject(this.folder, { ruby: this.settings.ruby, names: this.settings.file?.names });
  }
}
