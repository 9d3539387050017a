import { readFileSync } from "node:fs";
import { join } from "node:path";
import { askRuby, FILE_OPTIONS, rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "the checks of `gems` against the parser gem's Ruby 2.0 to 2.6, one version for each file";

const VERSIONS = ["2.0", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6"];

function* requests(folder, { name = "", sample }) {
  const files = rubyFiles(folder).filter((path, index) => index % sample === 0 && path.includes(name));
  for (const [index, file] of files.entries()) {
    const options = { ...FILE_OPTIONS, ruby: VERSIONS[index % VERSIONS.length] };
    yield { name: `${file}@${options.ruby}`, sourceBase64: readFileSync(join(folder, file), "base64"), options };
  }
}

export async function run({ library, options, tally }) {
  await tally.checkCases(library, askRuby("answer.rb", requests(await gemList(), options)));
}
