import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { filesNamed, folderWith, found, isSuperuser, rubyast, unprivilegedRules } from "./helpers.js";

const hasGit = spawnSync("git", ["--version"]).error === undefined;
const WITHOUT_GIT = { PATH: "" };

/** A folder with these files. Its `home` has all of the user's settings. */
function sandbox(files) {
  const root = folderWith(files);
  const hookVariables = Object.keys(process.env).filter((name) => name.startsWith("GIT_"));
  const env = {
    ...Object.fromEntries(hookVariables.map((name) => [name, undefined])),
    HOME: join(root, "home"),
    XDG_CONFIG_HOME: undefined,
    GIT_CONFIG_NOSYSTEM: "1",
  };
  const git = (folder, ...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: join(root, folder),
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      encoding: "utf8",
    });
  const write = (path, text = "1\n") => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const read = (folder, args = ["."], more = {}) => {
    const { paths, ...rest } = found(args, join(root, folder), { ...env, ...more });
    expect(rest).toEqual({ stderr: "", status: 0 });
    return paths;
  };
  return { root, env, git, write, read };
}

describe.runIf(hasGit)("in a work tree", () => {
  test("a tracked file is read though a pattern matches it, unless it is gone", () => {
    const { root, git, read } = sandbox({ ...filesNamed("gen/a.rb", "gen/b.rb", "gone.rb"), ".gitignore": "gen/" });
    git(".", "init");
    git(".", "add", "--force", "gen/a.rb", "gone.rb");
    rmSync(join(root, "gone.rb"));
    expect(read(".")).toEqual(["gen/a.rb"]);
    expect(read(".", ["gen"])).toEqual(["gen/a.rb", "gen/b.rb"]);
  });

  test("core.excludesFile and core.ignoreCase hold", () => {
    const files = filesNamed("app/a.rb", "app/mine.rb", "app/TMP/t.rb");
    const { root, git, read } = sandbox({ ...files, ".gitignore": "tmp/", "home/excludes": "mine.rb" });
    git(".", "init");
    git(".", "config", "core.excludesFile", join(root, "home/excludes"));
    git(".", "config", "core.ignoreCase", "true");
    expect([read("."), read("app")]).toEqual([["app/a.rb"], ["a.rb"]]);
  });

  test("a file is found that git knows in another case", () => {
    const { root, git, read } = sandbox(filesNamed("Lib/User.rb"));
    git(".", "init");
    git(".", "config", "core.ignoreCase", "true");
    git(".", "add", ".");
    renameSync(join(root, "Lib/User.rb"), join(root, "Lib/user.rb"));
    renameSync(join(root, "Lib"), join(root, "lib"));
    expect(read(".")).toEqual(["lib/user.rb"]);
  });

  describe.each([
    ["with git", {}],
    ["without git", WITHOUT_GIT],
  ])("%s", (_, env) => {
    test("a deeper line brings a folder back, and the user's own ignore file holds", () => {
      const { git, read } = sandbox({
        ...filesNamed("vendor/a.rb", "eng/vendor/deep/b.rb", "eng/mine.rb"),
        ".gitignore": "vendor/",
        "eng/.gitignore": "!vendor/",
        "home/.config/git/ignore": "mine.rb",
      });
      git(".", "init");
      expect(read(".", ["."], env)).toEqual(["eng/vendor/deep/b.rb"]);
    });

    test("a submodule and a nested repository have rules of their own", () => {
      const { root, git, write, read } = sandbox({
        ...filesNamed("origin/a.gen.rb", "app/b.gen.rb", "app/nested/c.gen.rb", "app/skipped/d.rb"),
        "app/.gitignore": "*.gen.rb\nskipped\n",
      });
      for (const folder of ["origin", "app", "app/nested", "app/skipped"]) git(folder, "init");
      git("origin", "add", ".");
      git("origin", "commit", "-m", "Add");
      git("app", "-c", "protocol.file.allow=always", "submodule", "add", join(root, "origin"), "sub");
      write("app/.git/modules/sub/info/exclude", "mine.rb");
      write("app/sub/mine.rb");
      write("app/sub/new.rb");
      const paths = ["nested/c.gen.rb", "sub/a.gen.rb", "sub/new.rb"];
      expect(read("app", ["."], env)).toEqual(paths);
      const hook = { GIT_DIR: join(root, "app/.git"), GIT_INDEX_FILE: ".git/index", GIT_LITERAL_PATHSPECS: "1" };
      expect(read("app", ["."], { ...env, ...hook })).toEqual(paths);
    });

    test("a linked work tree has the excludes of its repository", () => {
      const { git, write, read } = sandbox(filesNamed("main/a.rb"));
      git("main", "init");
      git("main", "add", ".");
      git("main", "commit", "-m", "Add");
      git("main", "worktree", "add", "../linked");
      write("main/.git/info/exclude", "mine.rb");
      write("linked/mine.rb");
      expect(read("linked", ["."], env)).toEqual(["a.rb"]);
    });

    test("a link to a folder is followed unless a folder of its name would be ignored", () => {
      const { root, git, read } = sandbox({ ...filesNamed("gems/a.rb", "shared/b.rb"), "app/.gitignore": "gems/" });
      git("app", "init");
      for (const name of ["gems", "shared"]) symlinkSync(`../${name}`, join(root, "app", name));
      expect(read("app", ["."], env)).toEqual(["shared/b.rb"]);
    });
  });

  test("a repository that git refuses is read by its ignore files", () => {
    const { git, write, read } = sandbox({ ...filesNamed("a.rb", "b.rb"), ".gitignore": "b.rb" });
    git(".", "init");
    write(".git/config", "[core]\nrepositoryformatversion = 99\n");
    expect(() => git(".", "ls-files")).toThrow();
    expect(read(".")).toEqual(["a.rb"]);
  });

  test("a checkout's file monitor is not run", () => {
    const { root, git, read } = sandbox(filesNamed("lib/a.rb"));
    git(".", "init");
    git(".", "add", ".");
    git(".", "config", "core.fsmonitor", "touch ran; false");
    expect([read(".", [".", "lib"]), existsSync(join(root, "ran"))]).toEqual([["lib/a.rb"], false]);
    git(".", "ls-files", "--others");
    expect(existsSync(join(root, "ran"))).toBe(true);
  });

  test("a folder that cannot be read is named, unless it is ignored", () => {
    const { root, env, git } = sandbox({
      ...filesNamed("new/secret/a.rb", "data/b.rb", "tracked.rb"),
      ".gitignore": "data\ntracked.rb",
      "rules.mjs": unprivilegedRules(),
    });
    git(".", "init");
    git(".", "add", "--force", "tracked.rb");
    if (isSuperuser) execFileSync("chown", ["-R", "4002", root]);
    const setMode = (mode) => ["new/secret", "data"].forEach((folder) => chmodSync(join(root, folder), mode));
    setMode(0);
    const { status, stderr } = rubyast(["rewrite", "--load", "rules.mjs", "."], { cwd: root, env });
    setMode(0o700);
    const summary = "Would rewrite 1 match in 1 file, 0 refused\n";
    expect([status, stderr]).toEqual([2, `new/secret: error: permission denied\n${summary}`]);
  });
});

describe.runIf(hasGit)("generated repositories", () => {
  const REPOSITORIES = Number(process.env.REPOSITORIES ?? 40);
  const folder = fc.array(fc.constantFrom("a/", "b/", "A/", "p[1]/", "x y/", "é/"), { maxLength: 3 });
  const file = fc.tuple(folder, fc.constantFrom("a.rb", "b.rb", "c.gen.rb", "#d.rb", "!e.rb"));
  const pattern = fc.tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/", "**/", "a/", "*/", "b/**/"),
    fc.constantFrom("a", "b", "*", "**", "?.rb", "*.gen.rb", "[ab].rb", "p\\[1]", "x y", "é", "\\#d.rb", "\\!e.rb"),
    fc.constantFrom("", "", "/", "/*", "/**", " "),
  );
  const lines = fc.array(pattern, { maxLength: 4 }).map((rows) => rows.map((parts) => parts.join("")).join("\n"));
  const repository = fc.record({
    files: fc.array(file, { minLength: 20, maxLength: 30 }).map((all) => all.map((parts) => parts.flat().join(""))),
    ignores: fc.array(fc.tuple(folder, lines), { maxLength: 4 }),
    top: lines,
    exclude: lines,
  });

  test.each([
    ["with git, and tracked files", {}, 3],
    ["without git", WITHOUT_GIT, 0],
  ])("give the files that git would add: %s", (_, env, trackedCount) => {
    const { git, write, read } = sandbox({});
    let written = 0;
    const names = fc.sample(repository, { seed: 1, numRuns: REPOSITORIES }).map((made, index) => {
      const name = `r${index}`;
      for (const path of made.files) write(`${name}/${path}`);
      for (const [path, text] of [...made.ignores, [[], made.top]]) write(`${name}/${path.join("")}.gitignore`, text);
      git(name, "init");
      write(`${name}/.git/info/exclude`, made.exclude);
      git(name, "--literal-pathspecs", "add", "--force", "--", ...made.files.slice(0, trackedCount));
      written += new Set(made.files).size;
      return name;
    });
    const actual = read(".", ["."], env).sort();
    const added = names.flatMap((name) => {
      git(name, "add", "--all");
      const paths = git(name, "ls-files", "-z").split("\0");
      return paths.filter((path) => path.endsWith(".rb")).map((path) => `${name}/${path}`);
    });
    expect(actual).toEqual(added.sort());
    expect(added.length / written).toSatisfy((share) => share > 0.3 && share < 0.9);
  });
});
