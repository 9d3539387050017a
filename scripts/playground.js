// Makes the playground's page, whole but for `{{data}}`, which the command fills in.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { PLAYGROUND } from "./bundles.js";
import { bundledLicences } from "./licences.js";

/** Only the page's own script runs, and nothing is fetched. CodeMirror adds styles as it goes. */
function policyFor(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  const allowed = `script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  return `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
}

export async function buildPlayground() {
  const { outputFiles, metafile } = await build(PLAYGROUND);
  const [code, style] = [".js", ".css"].map((end) => outputFiles.find(({ path }) => path.endsWith(end)).text);
  // After `<!--`, HTML may pass over the end of the element. The escape means the same in a string and in a regexp.
  const script = code.replaceAll("<!--", "<!\\x2d-");
  // HTML would end the element early. It also changes NUL and CR, and so the hash.
  if (/<\/script|[\0\r]/i.test(script)) throw new Error("the playground's script cannot stand inside HTML");
  const licences = `# rubyast\n\n${readFileSync("LICENSE", "utf8")}\n${bundledLicences("this page", metafile)}`;
  const parts = {
    policy: policyFor(script),
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
    licences: licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  };
  const page = readFileSync("src/playground/page.html", "utf8");
  return { template: page.replace(/\{\{(\w+)\}\}/g, (written, name) => parts[name] ?? written), metafile };
}
