// A contender is `{ name, command, env, prepare }`. That of a peer which is not installed has no command.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached, existing } from "../test/differential/cache.js";
import {
  environmentFor,
  execute,
  npmPackages,
  rubocopEnvironment,
  rubyEnvironment,
} from "../test/differential/install.js";
import { releasedPackage } from "../test/differential/release.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const RUBYDEX = "rubydex:0.4.4";
/** rubydex needs Ruby 3.2 or later, which `RUBYDEX_RUBY` may name. */
const RUBYDEX_RUBY = process.env.RUBYDEX_RUBY ?? "ruby";

async function installRubydex() {
  const version = execute(RUBYDEX_RUBY, ["-e", "print RUBY_VERSION"]);
  if (version.localeCompare("3.2", "en", { numeric: true }) < 0) return;
  const gem = join(execute(RUBYDEX_RUBY, ["-e", "print RbConfig::CONFIG['bindir']"]), "gem");
  const install = (folder) =>
    execute(RUBYDEX_RUBY, [gem, "install", "--no-document", "--install-dir", folder, RUBYDEX]);
  await cached("rubydex", [RUBYDEX, version], install);
}

export async function installPeers() {
  await installRubydex();
  await rubyEnvironment();
  await rubocopEnvironment();
  await npmPackages();
  await releasedPackage();
}

export function node(name, ...args) {
  return { name, command: [process.execPath, ...args] };
}

export function rubyast(name, ...args) {
  return node(name, here("../bin/rubyast.js"), ...args);
}

export function released(...args) {
  const name = "rubyast 0.1.0";
  const folder = existing("release");
  return folder ? node(name, join(folder, "bin/rubyast.js"), ...args) : { name };
}

export function nodeTimer(name, job, folder) {
  return node(name, "--no-warnings", here("timers/time.js"), job, folder);
}

function ruby(name, argumentsFor, gems = existing("gems")) {
  return gems ? { name, command: ["ruby", "-W0", ...argumentsFor(gems)], env: environmentFor(gems) } : { name };
}

export function rubyTimer(name, job, folder) {
  return ruby(name, () => [here("timers/time.rb"), job, folder]);
}

export function unparserGem(folder) {
  return ruby("unparser gem", (gems) => [join(gems, "bin", "unparser"), folder]);
}

export function rubocop(...args) {
  return ruby("RuboCop", (gems) => [join(gems, "bin", "rubocop"), ...args], existing("rubocop"));
}

export function rubydex(constant, folder) {
  const [name, gems] = ["rubydex", existing("rubydex")];
  if (!gems) return { name };
  return { name, command: [RUBYDEX_RUBY, here("timers/rubydex.rb"), constant, folder], env: environmentFor(gems) };
}

/** The native program itself, so that no launcher written in JavaScript is counted against it. */
export function astGrep(...args) {
  const name = "ast-grep";
  const installed = existing("npm");
  if (!installed) return { name };
  const scope = join(installed, "node_modules", "@ast-grep");
  const native = readdirSync(scope).find((entry) => entry.startsWith("cli-"));
  return { name, command: [join(scope, native, name), ...args] };
}
