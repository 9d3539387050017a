import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, shell } from "./helpers.js";

const hasGit = spawnSync("git", ["--version"]).error === undefined;
const PROJECT = {
  ".rubyast.yml": "rules: [r.yml]\nignore: [vendor]\n",
  "r.yml":
    "rules:\n  - { id: nap, pattern: nap($$$A), replacement: rest($$$A) }\n  - { id: rest, pattern: rest(9), replacement: done }\n",
  "a.rb": "nap 1\nnap(\n  2\n)\ngo\n",
  "lib/b.rb": "nap 1\n# one\n# two\n# three\n",
};

/** Runs a line of `sh` in a repository whose branch `main` has the project. */
function repository(files = {}) {
  const cwd = folderWith({ ...PROJECT, ...files });
  const own = Object.keys(process.env).filter((name) => name.startsWith("GIT_"));
  const env = {
    ...Object.fromEntries(own.map((name) => [name, undefined])),
    HOME: cwd,
    XDG_CONFIG_HOME: undefined,
    GIT_CONFIG_NOSYSTEM: "1",
  };
  const run = (line) => shell(`commit() { git add -A && git commit -qm change; }; ${line}`, { cwd, env });
  run("git init -q -b main && git config user.name test && git config user.email test@example.invalid && commit");
  const places = (line) => {
    const { stdout, stderr, status } = run(`${line} --json`);
    expect(status, stderr).toBeLessThan(2);
    return stdout
      .split("\n")
      .flatMap((record) => (record ? `${JSON.parse(record).path}:${JSON.parse(record).line}` : []));
  };
  return { run, places, read: (path) => readFileSync(join(cwd, path), "utf8") };
}

describe.runIf(hasGit && process.platform !== "win32")("only what changed", () => {
  test("--since takes commits, uncommitted lines and new files, from the merge base", () => {
    const { run, places } = repository();
    run("git checkout -qb work && echo 'nap 3' >> a.rb && commit");
    run("git checkout -q main && echo go > lib/b.rb && commit && git checkout -q work");
    run("mkdir vendor && echo 'nap 4' | tee -a a.rb 'é \"c.rb' vendor/v.rb notes.txt");
    expect(places("rubyast check --since main")).toEqual(["a.rb:6", "a.rb:7", 'é "c.rb:1']);
    expect(places("rubyast find 'nap($_)' a.rb 'lib/*.rb' --since HEAD")).toEqual(["a.rb:7"]);
    expect(places("cd lib && rubyast check --since main .. -j 2")).toEqual(["../a.rb:6", "../a.rb:7", '../é "c.rb:1']);
  });

  test("a match counts if any of its lines changed, and a moved file keeps its lines", () => {
    const { run, places } = repository();
    run("printf 'nap 1\\nnap(\\n  3\\n)\\n' > a.rb && git mv lib/b.rb lib/c.rb && echo 'nap 2' >> lib/c.rb");
    expect(places("rubyast check --since main")).toEqual(["a.rb:2", "lib/c.rb:5"]);
  });

  test("git's settings, and files of other kinds before it, do not shift the answer", () => {
    const { run, places } = repository({ "0.rb": "", "1.rb": "nap 1\n", "2.rb": "", "3.rb": "", "4.png": "\0" });
    const settings =
      "color.ui=always diff.noprefix=true diff.context=9 diff.interHunkContext=9 diff.external=false diff.autoRefreshIndex=false";
    run(`for each in ${settings}; do git config \${each%=*} \${each#*=}; done`);
    run("rm 0.rb 2.rb && ln -s a.rb 0.rb && chmod +x 1.rb && touch -t 200101010000 3.rb && echo x >> 4.png");
    run("printf 'go\\r\\ndiff --git # a\\n' | cat - a.rb > t && echo 'nap 5' >> t && mv t a.rb");
    expect(places("GIT_DIFF_OPTS=-u9 rubyast check --since main")).toEqual(["a.rb:8"]);
  });

  test("no filter and no hook of the checkout is run", () => {
    const { run, places } = repository({ ".gitattributes": "*.rb filter=own\n" });
    run("git config filter.own.clean 'touch ran; cat' && git config filter.own.required true && mkdir -p .git/hooks");
    run("printf '#!/bin/sh\\ntouch ran\\n' > .git/hooks/post-index-change && chmod +x .git/hooks/*");
    run("touch -t 200101010000 lib/b.rb && echo 'nap 3' >> a.rb");
    expect([places("rubyast check --since main"), run("test -e ran").status]).toEqual([["a.rb:6"], 1]);
    expect(run("git diff && test -e ran").status).toBe(0);
  });

  test("a syntax error in a changed file counts wherever it is", () => {
    const { run, places } = repository({ "bad.rb": ")\n" });
    expect(places("rubyast check --since main")).toEqual([]);
    run("echo 'nap 1' >> bad.rb");
    expect(places("rubyast check --since main")).toEqual(["bad.rb:1"]);
  });

  test("rewrite changes only those matches, through every pass", () => {
    const { run, read } = repository({ "a.rb": "nap 9\nrest 9\n" });
    expect(run("echo 'nap 9' >> a.rb && rubyast rewrite --since main --write").status).toBe(0);
    expect(read("a.rb")).toBe("nap 9\nrest 9\ndone\n");
    run("echo 'nap 9' >> a.rb && rubyast rewrite -k 'nap($X)' 'doze($X)' . --since main --write");
    expect(read("a.rb")).toBe("nap 9\nrest 9\ndone\ndoze 9\n");
  });

  test("of equal findings, the baseline has the unchanged one", () => {
    const { run, places } = repository();
    run(
      "rubyast check --baseline k.json --update-baseline && printf 'nap(1)\\n' | cat - lib/b.rb > t && mv t lib/b.rb",
    );
    expect(places("rubyast check --baseline k.json --since main")).toEqual(["lib/b.rb:1"]);
  });

  test("--staged reads the index, and writes no file that differs from it", () => {
    const { run, places, read } = repository();
    run("echo 'nap 3' | tee -a a.rb gone.rb && git add -A && echo 'nap 4' | tee a.rb new.rb && rm gone.rb");
    expect(places("rubyast check --staged")).toEqual(["a.rb:6", "gone.rb:1"]);
    const { status, stderr } = run("rubyast rewrite --staged a.rb --write");
    expect([status, stderr, read("a.rb")]).toEqual([2, expect.stringContaining("not staged"), "nap 4\n"]);
  });

  test("--staged in a hook sees what `git commit -a` commits", () => {
    const { run } = repository();
    const hook = `printf '#!/bin/sh\\nexec "%s" "%s" check --staged\\n' "$node" "$binary" > .git/hooks/pre-commit`;
    const { status, stderr } = run(
      `mkdir -p .git/hooks && ${hook} && chmod +x .git/hooks/* && echo 'nap 3' >> a.rb && git commit -qam x`,
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.rb:6:1")]);
  });

  test.each([
    ["rubyast check --since mian", "git knows no revision `mian`"],
    ["rubyast check --since ''", "git knows no revision"],
    ["rubyast check --since=--output=x", "git knows no revision"],
    ["rubyast check --since main..HEAD", "git knows no revision"],
    ["git checkout -q --orphan other && git commit -qm other && rubyast check --since main", "no commit in common"],
    ['git clone -q --depth 1 "file://$PWD" copy && cd copy && rubyast check --since HEAD', "shallow clone"],
    ["rm -rf .git && rubyast find go --staged", "not in a git work tree"],
    ["PATH= rubyast check --staged", "git cannot be run"],
    ["echo go | rubyast check - --since main", "--since"],
  ])("%s is an error", (line, message) => {
    expect(repository().run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
