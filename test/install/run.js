// Installs the package into empty folders, from a tarball and from a git URL, and uses it there with only Node on the
// PATH. It needs the npm registry, so it is not part of `npm test`. Give `tarball` or `git` to run just that one.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const CONSUMER = fileURLToPath(new URL("consumer", import.meta.url));
const NPM_FLAGS = ["--no-audit", "--no-fund", "--prefer-offline"];
const scratch = mkdtempSync(join(tmpdir(), "rubyast-install-"));

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], ...options });
const projectTool = (name) => join(PROJECT, "node_modules/.bin", name);

const SOURCES = {
  tarball() {
    const name = run("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: PROJECT }).trim();
    const tarball = join(scratch, name.split("\n").at(-1));
    run(projectTool("publint"), ["run", "--strict", tarball], { stdio: "inherit" });
    return tarball;
  },
  // A repository of its own, so that uncommitted changes are tested too.
  git() {
    const cwd = join(scratch, "repository");
    const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: PROJECT });
    for (const file of files.split("\0").filter((file) => file && existsSync(join(PROJECT, file)))) {
      cpSync(join(PROJECT, file), join(cwd, file));
    }
    run("git", ["init", "--quiet"], { cwd });
    run("git", ["add", "."], { cwd });
    run("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Test"], { cwd });
    return `git+${pathToFileURL(cwd)}`;
  },
};

function install(name, source) {
  const cwd = join(scratch, `from ${name}`);
  cpSync(CONSUMER, cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }\n');
  run("npm", ["install", ...NPM_FLAGS, source], { cwd });
  return cwd;
}

function use(cwd) {
  const onlyNode = join(cwd, "only-node");
  mkdirSync(onlyNode);
  symlinkSync(process.execPath, join(onlyNode, "node"));
  const options = { cwd, env: { PATH: onlyNode } };
  const rubyast = (...args) => run(join(cwd, "node_modules/.bin/rubyast"), args, options);

  writeFileSync(join(cwd, "a.rb"), "File.exists?(path)\n");
  writeFileSync(join(cwd, "b.rb"), '# encoding: Shift_JIS\n"\x95\x5c"\n', "latin1");
  assert.equal(rubyast("parse", "b.rb"), '(str "表")\n');
  assert.match(rubyast("roundtrip", "--jobs", "2", "*.rb"), /^2 files: 2 ok/);
  assert.match(rubyast("rewrite", "File.exists?($P)", "File.exist?($P)", "a.rb"), /^\+File\.exist\?\(path\)$/m);
  rubyast("playground", "--output", "page.html", "a.rb");
  assert.match(readFileSync(join(cwd, "page.html"), "utf8"), /"text":"File\.exists/);

  run(projectTool("tsc"), ["--project", cwd], { stdio: "inherit" });
  run(projectTool("tsc"), ["--project", join(cwd, "tsconfig.templates.json")], { stdio: "inherit" });
  // This resolver knows only `main` and `types`.
  const oldResolver = ["--module", "ES2022", "--moduleResolution", "node10", "--ignoreDeprecations", "6.0"];
  run(projectTool("tsc"), ["--project", cwd, "--noEmit", ...oldResolver], { stdio: "inherit" });
  assert.match(run("node", ["-p", 'require.resolve("./node_modules/rubyast")'], options), /dist.node\.js$/m);
  assert.deepEqual(JSON.parse(run("node", ["out/main.js"], options)), ["greet", "1 + 2", '(str "Ω")']);
}

/** Compiles a folder of TypeScript beside the installed package. */
function compile(folder, installed) {
  const cwd = join(installed, basename(folder));
  cpSync(join(PROJECT, folder), cwd, { recursive: true });
  run(projectTool("tsc"), ["--project", cwd], { stdio: "inherit" });
  return cwd;
}

function useAsReleased(installed) {
  const cwd = compile("test/install/released", installed);
  assert.equal(run(process.execPath, ["out/main.js"], { cwd }), "61 checks passed\n");
  for (const release of readdirSync(join(PROJECT, "test/install/consumers")))
    compile(`test/install/consumers/${release}`, installed);
}

function useExamples(installed) {
  mkdirSync(join(installed, "node_modules/@types"), { recursive: true });
  symlinkSync(join(PROJECT, "node_modules/@types/node"), join(installed, "node_modules/@types/node"));
  const cwd = compile("examples", installed);
  const example = (name, ...args) =>
    spawnSync(process.execPath, [`out/${name}.js`, ...args], { cwd, encoding: "utf8" });
  const before = "def pay(sum,  options = {}, &done) # why\n  done.(sum)\nrescue Exception\nend\n";
  mkdirSync(join(cwd, "lib"));
  writeFileSync(join(cwd, "lib/pay.rb"), before);

  assert.deepEqual(example("linter", "lib").stdout.match(/^lib.*/gm), [
    "lib/pay.rb:1:15: warning: `pay` never reads `options`",
    "lib/pay.rb:3:8: warning: this also rescues `exit` and Ctrl-C",
  ]);
  assert.match(example("generator").stdout, /^ {2}def initialize\(title:, price: 0, note: '#\{none\}'\)$/m);
  assert.equal(example("codemod", "lib").stdout, "changed lib/pay.rb\n");
  assert.equal(readFileSync(join(cwd, "lib/pay.rb"), "utf8"), before.replace("options = {}", "**options"));
}

/** A Ruby project has no node_modules, so its rules find "rubyast" only through the command that runs them. */
function useFromRubyProject(tarball) {
  const [cwd, prefix] = [join(scratch, "ruby project"), join(scratch, "global")];
  mkdirSync(cwd);
  const visitor = '(editor) => ({ lvasgn: (node) => editor.replace(node, unparse(s("array", node))) })';
  writeFileSync(join(cwd, "rules.mjs"), `import { s, unparse } from "rubyast"; export default ${visitor};`);
  run("npm", ["install", ...NPM_FLAGS, "--global", "--prefix", prefix, tarball], { cwd });
  const npx = ["npx", ...NPM_FLAGS, "--yes", "--cache", join(scratch, "cache"), "--package", tarball, "rubyast"];
  for (const [program, ...args] of [[join(prefix, "bin/rubyast")], npx]) {
    for (const jobs of ["1", "2"]) {
      const rewrite = ["rewrite", "--load", "rules.mjs", "--jobs", jobs, "-e", "x = 2ri", "-e", "y = 3r"];
      assert.equal(run(program, [...args, ...rewrite], { cwd }), "[x = 2ri]\n[y = 3r]\n");
    }
  }
  console.log("installed globally and run by npx: a module of rules finds the library");
}

/** As pre-commit installs a hook. */
function useAsHook(repository) {
  const prefix = join(scratch, "hook");
  run("npm", ["install", ...NPM_FLAGS, "--install-links", "--global", "--prefix", prefix, repository], {
    cwd: scratch,
  });
  assert.equal(run(join(prefix, "bin/rubyast"), ["parse", "-e", "1"]), "(int 1)\n");
  console.log("installed globally from git");
}

try {
  const asked = process.argv.slice(2);
  for (const name of asked.length > 0 ? asked : Object.keys(SOURCES)) {
    assert.ok(Object.hasOwn(SOURCES, name), `choose from: ${Object.keys(SOURCES).join(", ")}`);
    const source = SOURCES[name]();
    const installed = install(name, source);
    use(installed);
    useAsReleased(installed);
    useExamples(installed);
    console.log(`installed from ${name}: the command, the library and its types work`);
    if (name === "tarball") useFromRubyProject(source);
    else useAsHook(source);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
