// Installs the pinned references and the gem list into the cache, each when first asked for.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached } from "./cache.js";

export const REFERENCE_GEMS = ["prism:2.1.0", "parser:3.3.13.0", "unparser:0.8.1"];
const RUBOCOP_GEMS = [
  "rubocop:1.92.0",
  "rubocop-performance:1.27.0",
  "rubocop-rails:2.38.0",
  "rubocop-rspec:3.10.2",
  "rubocop-minitest:0.41.0",
  "erubi:1.13.1",
];
const VIEW_GEMS = ["haml:6.3.0", "slim:5.2.1", "prism:2.1.0"];
const VIEW_APPLICATIONS = [
  ["fat_free_crm", "0.21.0"],
  ["sidekiq", "2.13.1"],
];
export const NPM_PACKAGES = { "@ruby/wasm-wasi": "2.10.1", "@ruby/4.0-wasm-wasi": "2.10.1", "@ast-grep/cli": "0.51.3" };
export const GEM_LIST = readFileSync(new URL("gems.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" "));

/** Runs a program to its end and returns what it printed. */
export function execute(program, args, options = {}) {
  try {
    return execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], ...options });
  } catch (cause) {
    const reason = cause.code === "ENOENT" ? "is not installed" : `failed\n${cause.stdout ?? ""}`;
    throw new Error(`\`${program}\` ${reason}`, { cause });
  }
}

/** The environment in which `ruby` finds the reference gems. */
export function rubyEnvironment() {
  return environmentWith("gems", REFERENCE_GEMS);
}

/** The environment in which `ruby` finds RuboCop, four of its plug-ins, and Erubi. */
export function rubocopEnvironment() {
  return environmentWith("rubocop", RUBOCOP_GEMS);
}

/** The environment in which `ruby` finds Haml, Slim and Prism. */
export function viewEnvironment() {
  return environmentWith("views", VIEW_GEMS);
}

async function environmentWith(name, gems) {
  const home = await cached(name, gems, (folder) => {
    const env = environmentFor(folder);
    for (const gem of gems) execute("gem", ["install", "--no-document", "--conservative", gem], { env });
  });
  return environmentFor(home);
}

export function environmentFor(gemHome) {
  return { ...process.env, GEM_HOME: gemHome, GEM_PATH: gemHome };
}

/** A folder whose node_modules holds Ruby 4.0 as WebAssembly, and ast-grep. */
export function npmPackages() {
  return cached("npm", NPM_PACKAGES, (folder) => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: NPM_PACKAGES }));
    execute("npm", ["install", "--no-audit", "--no-fund"], { cwd: folder });
  });
}

/** A folder with each gem of the list unpacked as NAME-VERSION. */
export async function gemList() {
  return cached("list", GEM_LIST, async (folder) => {
    const archives = join(await cached("bundle", GEM_LIST, downloadGems), "vendor", "cache");
    const files = readdirSync(archives).map((file) => join(archives, file));
    execute("gem", ["unpack", "--target", folder, ...files]);
  });
}

/** The folder of one gem of the list. */
export async function gemFolder(name) {
  const list = await gemList();
  return join(
    list,
    readdirSync(list).find((folder) => folder.replace(/-[\d.]+$/, "") === name),
  );
}

/** A folder with two applications that come as gems: one has its views in Haml, and one in Slim. */
export function viewApplications() {
  return cached("view-applications", VIEW_APPLICATIONS, (folder) => {
    mkdirSync(folder);
    for (const [name, version] of VIEW_APPLICATIONS) {
      execute("gem", ["fetch", name, "--version", version], { cwd: folder });
      execute("gem", ["unpack", `${name}-${version}.gem`], { cwd: folder });
    }
  });
}

// Bundler downloads the list in a minute or two; `gem fetch` takes half a minute for each gem.
function downloadGems(folder) {
  const source = execute("ruby", ["-e", "print Gem.sources.to_a.first"]);
  const gems = GEM_LIST.map(([name, version]) => `gem "${name}", "${version}"\n`);
  mkdirSync(folder);
  writeFileSync(join(folder, "Gemfile"), `source "${source}"\n${gems.join("")}`);
  const env = { ...process.env, BUNDLE_FORCE_RUBY_PLATFORM: "true" };
  execute("bundle", ["cache", "--no-install"], { cwd: folder, env });
}
