// Writes Ruby 4.0's answers into the cases of test/ripper/. To add a case, list its program with an empty answer.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { tokenNotation, treeNotation } from "../ripper/notation.js";
import { loadRipper } from "./ripper.js";

const FILES = {
  "token-cases.js": ({ ripperTokens }) => tokenNotation(ripperTokens),
  "tree-cases.js": ({ ripperSexp }) => treeNotation(ripperSexp),
};

const ask = await loadRipper();

async function answered(source, notationOf) {
  const answer = await ask(source, source);
  if (answer.ripperSexp === undefined) throw new Error(`Ripper refuses ${JSON.stringify(source)}`);
  return [source, notationOf(answer)];
}

for (const [name, notationOf] of Object.entries(FILES)) {
  const url = new URL(`../ripper/${name}`, import.meta.url);
  const topics = [];
  for (const [topic, cases] of Object.entries((await import(url)).default)) {
    const rows = [];
    for (const [source] of cases) rows.push(await answered(source, notationOf));
    topics.push(`${JSON.stringify(topic)}: ${JSON.stringify(rows)},`);
  }
  const path = fileURLToPath(url);
  const [heading] = readFileSync(path, "utf8").split("export default");
  const code = `${heading}export default {\n${topics.join("\n")}};`.replaceAll("\ufeff", "\\ufeff");
  writeFileSync(path, await format(code, { ...(await resolveConfig(path)), filepath: path }));
}
