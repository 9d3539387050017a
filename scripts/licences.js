import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every package that esbuild put into some bundles. */
export function bundledLicences(whole, ...metafiles) {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  const sections = [...new Set(folders.filter(Boolean))].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} is bundled but has no licence file`);
    return `## ${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  });
  return `# Packages bundled into ${whole}\n\n${sections.sort().join("\n")}`;
}
