// An editor, as far as the tests need one: it talks to the real command by the real protocol.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const BINARY = fileURLToPath(new URL("../../bin/rubyast.js", import.meta.url));

export class Editor {
  /** What the server has shown to the user. */
  messages = [];
  #documents = new Map();
  #published = new Map();
  #onPublish = () => {};

  static async start(folder, args = [], nodeFlags = []) {
    const editor = new Editor(folder, args, nodeFlags);
    const rootUri = pathToFileURL(folder).href;
    await editor.connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  constructor(folder, args, nodeFlags) {
    this.folder = folder;
    this.server = spawn(process.execPath, [...nodeFlags, BINARY, "lsp", "--stdio", ...args]);
    this.server.stderr.resume();
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification("window/showMessage", ({ message }) => this.messages.push(message));
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      this.#published.set(this.#pathOf(params.uri), params);
      this.#onPublish();
    });
    this.connection.listen();
  }

  stop() {
    this.connection.dispose();
    this.server.kill();
  }

  /** Gives the diagnostics, as do `replace` and `save`. */
  open(path, text = this.#savedText(path)) {
    const textDocument = { uri: this.#uriOf(path), languageId: "ruby", version: 1, text };
    this.#documents.set(path, TextDocument.create(textDocument.uri, "ruby", 1, text));
    return this.#afterNotifying(path, "textDocument/didOpen", { textDocument });
  }

  /** Types over the first `old`. */
  replace(path, old, text) {
    const document = this.#documents.get(path);
    const start = document.getText().indexOf(old);
    const range = { start: document.positionAt(start), end: document.positionAt(start + old.length) };
    const contentChanges = [{ range, text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    return this.#afterNotifying(path, "textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  /** After a change of the settings on disk. */
  save(path) {
    return this.#afterNotifying(path, "textDocument/didSave", { textDocument: { uri: this.#uriOf(path) } });
  }

  /** Each as `code: the text that it marks`. */
  diagnosticsOf(path) {
    return this.#published.get(path).diagnostics.map(({ code, range }) => `${code}: ${this.#textOf(path, range)}`);
  }

  /** With the cursor at the first `word`. */
  ask(method, path, word, more = {}) {
    const document = this.#documents.get(path);
    const position = document.positionAt(document.getText().indexOf(word));
    const params = { textDocument: { uri: document.uri }, position, range: { start: position, end: position } };
    return this.connection.sendRequest(`textDocument/${method}`, { ...params, context: {}, ...more });
  }

  /** Each as `path:line: the text that it marks`. */
  shown(locations) {
    return locations.map(({ uri, range }) => {
      const path = this.#pathOf(uri);
      return `${path}:${range.start.line + 1}: ${this.#textOf(path, range)}`;
    });
  }

  /** The texts that a `WorkspaceEdit` would give, by path. */
  edited({ changes }) {
    const paths = Object.entries(changes).map(([uri, edits]) => [this.#pathOf(uri), edits]);
    return Object.fromEntries(
      paths.map(([path, edits]) => [path, TextDocument.applyEdits(this.#documentOf(path), edits)]),
    );
  }

  async #afterNotifying(path, method, params) {
    this.#published.delete(path);
    await this.connection.sendNotification(method, params);
    while (this.#published.get(path)?.version !== this.#documents.get(path).version)
      await new Promise((resolve) => (this.#onPublish = resolve));
    return this.diagnosticsOf(path);
  }

  #textOf(path, range) {
    return this.#documentOf(path).getText(range);
  }

  #documentOf(path) {
    return this.#documents.get(path) ?? TextDocument.create("", "ruby", 0, this.#savedText(path));
  }

  #savedText(path) {
    return readFileSync(join(this.folder, path), "utf8").replace(/^\ufeff/, "");
  }

  #uriOf(path) {
    return pathToFileURL(join(this.folder, path)).href;
  }

  #pathOf(uri) {
    return relative(this.folder, fileURLToPath(uri)).replaceAll("\\", "/");
  }
}
