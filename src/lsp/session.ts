// The projects and files that the editor has open, and the diagnostics that it is sent.
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Protocol from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { pathBelow, withSlashes } from "../node/files/paths.js";
import { ProjectFolder } from "../node/project/folder.js";
import { describeError } from "../node/system-errors.js";
import type { RuleProblem } from "../rules/document.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { templateLanguageOf } from "../templates/extensions.js";
import { findingsIn, parseBuffer, protocolDiagnostic } from "./check.js";
import { Positions } from "./positions.js";
import { type OpenFile, Root } from "./root.js";
import { type ServerOptions, Settings } from "./settings.js";

export interface Client {
  publish(diagnostics: Protocol.PublishDiagnosticsParams): void;
  warn(message: string): void;
}

export class Session {
  /** The folders that the editor has open. One stands for the project of a file that is in none. */
  folders: readonly string[] = [];
  private readonly roots = new Map<string, Root>();
  private readonly files = new Map<string, OpenFile>();
  /** The files whose diagnostics are out of date. */
  private readonly unchecked = new Set<OpenFile>();

  constructor(
    private readonly client: Client,
    private readonly options: ServerOptions,
  ) {}

  async open(document: TextDocument): Promise<void> {
    const { uri, languageId } = document;
    // A buffer that has no file stands in the first folder.
    const given = uri.startsWith("file:") ? fileURLToPath(uri) : join(this.folders[0] ?? ".", encodeURIComponent(uri));
    const root = await this.rootOf(given);
    const path = root.folder.pathOf(given);
    const template = templateLanguageOf(path) ?? templateLanguageOf(`a.${languageId.replace("eruby", "erb")}`);
    const file = { document, path, template, root };
    this.files.set(uri, file);
    root.files.set(path, file);
    this.change(uri);
  }

  change(uri: string): void {
    const file = this.files.get(uri);
    if (file === undefined) return;
    file.root.index.setBuffer(file.path, file.document.getText());
    this.unchecked.add(file);
  }

  close(uri: string): void {
    const file = this.files.get(uri);
    if (file === undefined) return;
    this.files.delete(uri);
    this.unchecked.delete(file);
    file.root.files.delete(file.path);
    file.root.index.setBuffer(file.path, null);
    this.client.publish({ uri, diagnostics: [] });
  }

  /** Null for one that is not open. Its project has the settings that are on disk now. */
  async fileOf(uri: string): Promise<OpenFile | null> {
    const file = this.files.get(uri) ?? null;
    if (file !== null) await this.freshen(file.root);
    return file;
  }

  async allRoots(): Promise<Root[]> {
    for (const folder of this.folders) await this.rootOf(folder);
    return [...this.roots.values()];
  }

  /** Files were saved, or the editor has seen some change. */
  async lookAtDisk(): Promise<void> {
    for (const root of this.roots.values()) {
      await this.freshen(root);
      if (!root.settings.asksProject) continue;
      root.index.lookAtDisk();
      for (const file of root.files.values()) this.unchecked.add(file);
    }
  }

  async publishDiagnostics(): Promise<void> {
    for (const file of this.unchecked) {
      await this.freshen(file.root);
      this.unchecked.delete(file);
      const { document } = file;
      const positions = new Positions(document);
      const diagnostics = this.problemsIn(file).map((problem) => protocolDiagnostic(problem, positions));
      this.client.publish({ uri: document.uri, version: document.version, diagnostics });
    }
  }

  private problemsIn(file: OpenFile): Diagnostic[] {
    const { root, path } = file;
    const parsed = parseBuffer(file);
    if (parsed === null) return [];
    if (!parsed.diagnostics.some(isError)) root.index.noteGoodText(path, parsed.source.text);
    try {
      return [...parsed.diagnostics, ...findingsIn(file, parsed)];
    } catch (error) {
      const message = `a rule failed on this file, so none has run: ${describeError(error)}`;
      return [...parsed.diagnostics, { severity: "error", code: "rule-failed", message, start: 0, end: 0 }];
    }
  }

  private async rootOf(given: string): Promise<Root> {
    const own = ProjectFolder.around([given]);
    const holder = this.folders.find((folder) => pathBelow(folder, given) !== null);
    const folder = own.parts[0] === own.root || holder === undefined ? own : ProjectFolder.around([holder]);
    const key = folder.parts.join("\0");
    const known = this.roots.get(key);
    if (known !== undefined) return known;
    const path = folder.pathOf(given);
    const spelled = withSlashes(given).endsWith(`/${path}`)
      ? given.slice(0, -path.length)
      : path === ""
        ? given
        : folder.root;
    const root = new Root(folder, spelled, await Settings.of(folder.root, this.options));
    this.roots.set(key, root);
    this.tellOf(root.settings, []);
    return root;
  }

  private async freshen(root: Root): Promise<void> {
    const { isStale, problems } = root.settings;
    if (!isStale) return;
    root.useSettings(await Settings.of(root.folder.root, this.options));
    this.tellOf(root.settings, problems);
    for (const file of root.files.values()) this.unchecked.add(file);
  }

  /** The mistakes of rule files are shown in those files, in the place of the `earlier` ones. */
  private tellOf({ complaints, problems }: Settings, earlier: readonly RuleProblem[]): void {
    for (const complaint of complaints) this.client.warn(complaint);
    const sources = new Map([...earlier, ...problems].flatMap(({ source }) => (source ? [[source.path, source]] : [])));
    for (const [path, { text }] of sources) {
      const uri = pathToFileURL(resolve(path)).href;
      const positions = new Positions(TextDocument.create(uri, "yaml", 0, text));
      const own = problems.filter(({ source }) => source?.path === path);
      this.client.publish({ uri, diagnostics: own.map((problem) => protocolDiagnostic(problem, positions)) });
    }
  }
}
