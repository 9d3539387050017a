import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** The licence of every package that esbuild put into a bundle. */
export function bundledLicences({ inputs }) {
  const folders = Object.keys(inputs).map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  const sections = [...new Set(folders.filter(Boolean))].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} is bundled but has no licence file`);
    return `## ${basename(folder)}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  });
  return `# Packages bundled into the command line\n\n${sections.sort().join("\n")}`;
}
