// The messages of the Language Server Protocol, and what answers each.
import { fileURLToPath } from "node:url";
import * as Protocol from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { describeError } from "../node/system-errors.js";
import { VERSION } from "../source/version.js";
import { ACTION_KINDS, actionsFor } from "./actions.js";
import { locationsOf } from "./navigation.js";
import { prepareRename, rename } from "./rename.js";
import type { OpenFile } from "./root.js";
import { Session } from "./session.js";
import type { ServerOptions } from "./settings.js";
import { outlineOf, symbolsIn } from "./symbols.js";

const CAPABILITIES: Protocol.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: Protocol.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  renameProvider: { prepareProvider: true },
};

/** Eglot takes no `*` between braces. */
const WATCHED = ["**/*.{rb,rake,erb,haml,slim,yml,yaml,json}", "**/{Gemfile,Gemfile.lock}"];

/** The library ends the process when the editor says so, or goes. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, options: ServerOptions): void {
  const connection = Protocol.createConnection(input, output);
  const show = (type: Protocol.MessageType, message: string): void =>
    void connection.sendNotification(Protocol.ShowMessageNotification.type, { type, message: `rubyast: ${message}` });
  const warn = (message: string): void => show(Protocol.MessageType.Warning, message);
  const session = new Session({ publish: (params) => void connection.sendDiagnostics(params), warn }, options);

  // Loading rules takes turns of the event loop, in which no later message may overtake.
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(work: () => Result | Promise<Result>): Promise<Result> => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
  const complain = (error: unknown): void => show(Protocol.MessageType.Error, describeError(error));
  let check: NodeJS.Immediate | undefined;
  /** Of keystrokes that arrive together, only the last is checked. */
  const checkSoon = (): void => {
    clearImmediate(check);
    check = setImmediate(() => void inTurn(() => session.publishDiagnostics()).catch(complain));
  };
  const onEvent = (work: () => unknown): void => void inTurn(work).catch(complain).then(checkSoon);
  const withFile =
    <Params extends { textDocument: { uri: string } }, Result>(answer: (file: OpenFile, params: Params) => Result) =>
    (params: Params): Promise<Result | null> =>
      inTurn(async () => {
        const file = await session.fileOf(params.textDocument.uri);
        checkSoon();
        return file && answer(file, params);
      });

  let canWatch = false;
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ""];
    session.folders = uris.filter((uri) => uri.startsWith("file:")).map((uri) => fileURLToPath(uri));
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    return { capabilities: CAPABILITIES, serverInfo: { name: "rubyast", version: VERSION } };
  });
  connection.onInitialized(() => {
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    if (canWatch)
      connection.client.register(Protocol.DidChangeWatchedFilesNotification.type, { watchers }).catch(complain);
  });

  const documents = new Protocol.TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => onEvent(() => session.open(document)));
  documents.onDidChangeContent(({ document }) => onEvent(() => session.change(document.uri)));
  documents.onDidClose(({ document }) => onEvent(() => session.close(document.uri)));
  documents.onDidSave(() => onEvent(() => session.lookAtDisk()));
  connection.onDidChangeWatchedFiles(() => onEvent(() => session.lookAtDisk()));

  connection.onCodeAction(withFile(actionsFor));
  connection.onDefinition(withFile((file, { position }) => locationsOf(file, position, ["definition"])));
  connection.onReferences(
    withFile((file, { position, context }) =>
      locationsOf(file, position, context?.includeDeclaration === false ? ["reference"] : ["definition", "reference"]),
    ),
  );
  connection.onDocumentSymbol(withFile(outlineOf));
  connection.onWorkspaceSymbol(({ query }) =>
    inTurn(async () => (await session.allRoots()).flatMap((root) => symbolsIn(root, query))),
  );
  connection.onPrepareRename(withFile((file, { position }) => prepareRename(file, position)));
  connection.onRenameRequest(withFile((file, params) => rename(file, params, warn)));

  documents.listen(connection);
  connection.listen();
}
