import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { define } from "./bundles.js";

/** The exports of some modules of src/, read without a build: the build needs the files that are generated from them. */
export function importSources(...names) {
  const contents = names.map((name) => `export * from "./${name}.ts";`).join("");
  const resolveDir = fileURLToPath(new URL("../src", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    define,
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
