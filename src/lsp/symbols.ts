// The outline of a file, and the search for a definition by its name.
import * as Protocol from "vscode-languageserver/node";
import { byPath } from "../codemod/refactoring.js";
import { indexProject } from "../project/project.js";
import type { Definition } from "../project/types.js";
import { contains } from "../source/range.js";
import { optionsOf } from "./check.js";
import { Positions } from "./positions.js";
import type { OpenFile, Root } from "./root.js";

const { Class, Module, Constant, Method } = Protocol.SymbolKind;
const KINDS: Readonly<Record<Definition["type"], Protocol.SymbolKind>> = {
  class: Class,
  module: Module,
  constant: Constant,
  method: Method,
};

/** An editor asks again with each letter. */
const MOST_SYMBOLS = 500;

/** From the file alone, so that opening one does not index the project. */
export function outlineOf(file: OpenFile): Protocol.DocumentSymbol[] {
  const { path, document } = file;
  const positions = new Positions(document);
  const top: Protocol.DocumentSymbol[] = [];
  const around: { readonly definition: Definition; readonly children: Protocol.DocumentSymbol[] }[] = [];
  for (const definition of indexProject([{ path, input: document.getText() }], optionsOf(file)).definitions(path)) {
    const { type, fullName, extent } = definition;
    while (around.length > 0 && !contains(around[around.length - 1].definition.extent, definition)) around.pop();
    const children: Protocol.DocumentSymbol[] = [];
    (around.at(-1)?.children ?? top).push({
      name: fullName.replace(/^.*(?:::|#)(?=.)/, "").replace(/^[^.]+\./, "self."),
      detail: fullName,
      kind: KINDS[type],
      range: positions.rangeOf(contains(extent, definition) ? extent : definition),
      selectionRange: positions.rangeOf(definition),
      children,
    });
    if (type !== "method") around.push({ definition, children });
  }
  return top;
}

/** Those whose full name has the letters of the query in their order, the ones that have it whole first. */
export function symbolsIn(root: Root, query: string): Protocol.SymbolInformation[] {
  root.index.lookAtDisk();
  const [project, letters] = [root.index.tolerant(), query.toLowerCase()];
  const [whole, scattered]: Definition[][] = [[], []];
  for (const definition of project.definitions()) {
    const name = definition.fullName.toLowerCase();
    let next = 0;
    if (name.includes(letters)) whole.push(definition);
    else if ([...letters].every((letter) => (next = name.indexOf(letter, next) + 1) > 0)) scattered.push(definition);
  }
  whole.sort((first, second) => first.fullName.length - second.fullName.length);
  return [...byPath([...whole, ...scattered].slice(0, MOST_SYMBOLS))].flatMap(([path, definitions]) => {
    const positions = root.positionsIn(project, path);
    return definitions.map((one) => ({
      name: one.fullName,
      kind: KINDS[one.type],
      location: positions.locationOf(one),
    }));
  });
}
