// Turns a last parameter `options = {}` into `**options` in the files and folders of the command line.
import { writeFileSync } from "node:fs";
import { build, encodeText, hasErrors, isDef, type Node, reprint, transform } from "rubyast";
import { listRubyFiles, parseFile } from "rubyast/node";

function toKeywords(node: Node, ancestors: readonly Node[]): Node | undefined {
  const def = ancestors.at(-2);
  if (node.type !== "optarg" || !isDef(def)) return;
  const isEmptyHash = node.value.type === "hash" && node.value.pairs.length === 0;
  const last = def.params.params.findLast(({ type }) => type !== "blockarg");
  if (isEmptyHash && node === last) return build.kwrestarg({ name: node.name });
}

for (const path of listRubyFiles(process.argv.slice(2))) {
  const result = parseFile(path);
  const tree = hasErrors(result) ? result.ast : transform(result.ast, toKeywords);
  if (tree === result.ast) continue;
  writeFileSync(path, encodeText(reprint(result, tree), result.source.encoding));
  console.log(`changed ${path}`);
}
