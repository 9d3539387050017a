// Equal trees could still hide a change of meaning. Running the code cannot.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FILE_OPTIONS, rubyFiles } from "../answers.js";
import { withTestedCopy } from "../gem-tests.js";

export const description = "each test of kramdown, liquid and minitest ends as before when the library is unparsed";

const GEMS = ["kramdown", "liquid", "minitest"];

export async function run({ library, options, tally }) {
  for (const gem of GEMS.filter((name) => name.includes(options.name ?? ""))) {
    await withTestedCopy(gem, "outcomes.rb", tally, ({ original, copy, expectSameOutcomes }) => {
      for (const [check, prepare] of Object.entries(STYLES)) {
        unparseFolder(library, join(original, "lib"), join(copy, "lib"), prepare);
        expectSameOutcomes(check);
      }
    });
  }
}

/** A tree without locations is printed in other spellings than the parsed one. */
const STYLES = {
  "parsed-behaviour": (library, ast) => ast,
  "built-behaviour": ({ s, transform }, ast) => transform(ast, (node) => s(node.type, ...node.children)),
};

function unparseFolder(library, from, to, prepare) {
  for (const file of rubyFiles(from)) {
    const { ast, comments, source } = library.parse(readFileSync(join(from, file)), FILE_OPTIONS);
    const code = library.unparse(prepare(library, ast), { ...FILE_OPTIONS, comments });
    writeFileSync(join(to, file), library.encodeText(`${code}\n`, source.encoding));
  }
}
