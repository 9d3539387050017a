import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, rubyast } from "../cli/helpers.js";
import { Editor } from "./editor.js";

async function editorOn(files, ...args) {
  const editor = await Editor.start(folderWith(files), args);
  onTestFinished(() => editor.stop());
  return editor;
}

const write = (editor, path, text) => writeFileSync(join(editor.folder, path), text);

const TEAM = {
  ".rubyast.yml": "rules: [team.yml]\nignore: [vendor]\n",
  "team.yml": "rules:\n  - id: doze\n    pattern: nap($N)\n    replacement: doze($N)\n",
};

describe("diagnostics", () => {
  test("follow the typing, with CRLF and characters of two units", async () => {
    const editor = await editorOn(TEAM);
    expect(await editor.open("a.rb", '"é😀"; nap(1)\r\nb = "😀"; nap(2)\r\n')).toEqual(
      expect.arrayContaining(["doze: nap(1)", "doze: nap(2)", "unused-variable: b"]),
    );
    expect(await editor.replace("a.rb", "nap(2)", "p(b))")).toContain("unexpected-token: )");
    expect(await editor.replace("a.rb", "))", ")")).toContain("doze: nap(1)");
    expect(await editor.open("vendor/b.rb", "nap(1)")).toEqual([]);
  });

  test("a view is read in its language, and each finding can be suppressed there", async () => {
    const editor = await editorOn(TEAM);
    for (const [path, text, suppressed] of [
      ["a.rb", "if a\r\n  nap(1)\r\nend\r\n", "if a\r\n  # rubyast:disable-next-line doze\r\n  nap(1)\r\nend\r\n"],
      ["b.rb", 'p "a\nb", nap(1)\n', 'p "a\nb", nap(1) # rubyast:disable doze\n'],
      ["a.html.erb", "<p><%= nap(1) %></p>\n", "<%# rubyast:disable-next-line doze %>\n<p><%= nap(1) %></p>\n"],
      ["a.html.haml", "%p\n  = nap(1)\n", "%p\n  -# rubyast:disable-next-line doze\n  = nap(1)\n"],
      ["a.html.slim", "p\n  = nap(1)\n", "p\n  / rubyast:disable-next-line doze\n  = nap(1)\n"],
    ]) {
      expect(await editor.open(path, text)).toEqual(["doze: nap(1)"]);
      const { edit } = (await editor.ask("codeAction", path, "nap")).find(({ title }) => title.startsWith("Disable"));
      expect(editor.edited(edit)).toEqual({ [path]: suppressed });
    }
  });

  test("a quick fix mends one finding, and another action all", async () => {
    const editor = await editorOn(TEAM);
    await editor.open("a.rb", 'p "😀", nap(1)\r\nnap 2\r\n');
    const resultsOf = async (only) =>
      (await editor.ask("codeAction", "a.rb", "nap", { context: { only } })).map(
        ({ edit }) => editor.edited(edit)["a.rb"],
      );
    expect((await resultsOf(["quickfix"]))[0]).toBe('p "😀", doze(1)\r\nnap 2\r\n');
    expect(await resultsOf(["source.fixAll"])).toEqual(['p "😀", doze(1)\r\ndoze 2\r\n']);
  });

  test("the baseline, the project file and the rules are read again when they change, and a mistake is shown", async () => {
    const editor = await editorOn({ ...TEAM, "a.rb": "nap(1)\nrest(2)\n" });
    expect(await editor.open("a.rb")).toEqual(["doze: nap(1)"]);
    write(editor, "team.yml", "rules:\n  - id: rest\n    patern: rest($_)\n");
    expect(await editor.save("a.rb")).toEqual([]);
    expect(editor.diagnosticsOf("team.yml")).toEqual(["invalid-rule: patern"]);
    expect(editor.messages).toEqual([expect.stringMatching(/rules do not run.*team\.yml:3:5: unknown key/)]);
    write(editor, "team.yml", "rules:\n  - id: rest\n    pattern: rest($_)\n");
    expect(await editor.save("a.rb")).toEqual(["rest: rest(2)"]);
    expect(editor.diagnosticsOf("team.yml")).toEqual([]);
    write(editor, ".rubyast.yml", "rules: [team.yml]\nbaseline: known.json\n");
    rubyast(["check", "--update-baseline", "."], { cwd: editor.folder });
    expect(await editor.replace("a.rb", "nap(1)", "rest(1)")).toEqual(["rest: rest(1)"]);
  });

  test("a rule may ask the project, which has the unsaved buffers", async () => {
    const rules = "rules:\n  - id: in-model\n    pattern: nap\n    inherits: Model\n";
    const editor = await editorOn({ ...TEAM, "team.yml": rules, "base.rb": "class Base; end\n" });
    expect(await editor.open("a.rb", "class A < Base\n  nap\nend\n")).toEqual([]);
    await editor.open("base.rb", "class Base < Model; end\n");
    expect(await editor.replace("a.rb", "A", "B")).toEqual(["in-model: nap"]);
  });

  const MODULE = {
    ".rubyast.yml": "rules: [rules.mjs]\n",
    "rules.mjs": `export default { id: "odd", pattern: "nap($N)", where({ text }) {
      console.log("asked");
      if (text.includes("0")) throw new Error("no zero");
      return true;
    } };`,
  };

  test("a module does not run unless it is allowed", async () => {
    const editor = await editorOn(MODULE);
    expect(await editor.open("a.rb", "nap(1)")).toEqual([]);
    expect(editor.messages).toEqual([expect.stringContaining("--allow-modules")]);
  });

  test("a rule that prints or throws does not end the server", async () => {
    const editor = await editorOn(MODULE, "--allow-modules");
    expect(await editor.open("a.rb", "nap(0)")).toEqual(["rule-failed: "]);
    expect(await editor.replace("a.rb", "0", "1")).toEqual(["odd: nap(1)"]);
  });
});

const DEPOT = {
  Gemfile: "",
  "crate.rb":
    "\ufeffmodule Depot # é😀\r\n  class Crate\r\n    def seal(lid) = lid.shut\r\n    def self.build = new\r\n  end\r\nend\r\n",
  "other.rb": "class Crate\n  def seal(wax) = wax\nend\nCrate.new.seal(1)\n",
  "use.rb": 'p "😀", Depot::Crate.new.seal(1)\n',
};

describe("names", () => {
  test("definitions and references tell namesakes apart, and follow the disk", async () => {
    const editor = await editorOn(DEPOT);
    await editor.open("use.rb");
    const placesOf = async (method, word) => editor.shown(await editor.ask(method, "use.rb", word));
    expect(await placesOf("definition", "Depot")).toEqual(["crate.rb:1: Depot"]);
    expect(await placesOf("definition", "Crate")).toEqual(["crate.rb:2: Crate"]);
    expect(await placesOf("references", "seal")).toEqual(["crate.rb:3: seal", "use.rb:1: seal"]);
    write(editor, "new.rb", "Depot::Crate\n");
    rmSync(join(editor.folder, "crate.rb"));
    write(editor, "moved.rb", "module Depot; Crate = Class.new; end\n");
    expect(await placesOf("references", "Crate")).toEqual(["moved.rb:1: Crate", "new.rb:1: Crate", "use.rb:1: Crate"]);
  });

  test("a file with a syntax error keeps its last good facts, at their present places", async () => {
    const editor = await editorOn(DEPOT);
    for (const path of ["use.rb", "crate.rb"]) await editor.open(path);
    expect(await editor.replace("crate.rb", "module", 'x = "\r\nmodule')).not.toEqual([]);
    expect(editor.shown(await editor.ask("definition", "use.rb", "seal"))).toEqual(["crate.rb:4: seal"]);
    await expect(editor.ask("rename", "use.rb", "Depot", { newName: "Yard" })).rejects.toThrow("Not renamed");
  });

  test("the symbols of a file and of the project", async () => {
    const editor = await editorOn(DEPOT);
    await editor.open("crate.rb");
    const namesOf = (symbols) => symbols.map(({ name, children }) => [name, ...namesOf(children)]);
    expect(namesOf(await editor.ask("documentSymbol", "crate.rb", ""))).toEqual([
      ["Depot", ["Crate", ["seal"], ["self.build"]]],
    ]);
    const symbols = await editor.connection.sendRequest("workspace/symbol", { query: "dpseal" });
    expect(symbols.map(({ name, location }) => [name, ...editor.shown([location])])).toEqual([
      ["Depot::Crate#seal", "crate.rb:3: seal"],
    ]);
  });

  test("a rename of a constant, of a method and of a local", async () => {
    const editor = await editorOn(DEPOT);
    await editor.open("use.rb");
    await editor.replace("use.rb", "p ", "# unsaved\nputs ");
    const [crate, use] = [DEPOT["crate.rb"].slice(1), '# unsaved\nputs "😀", Depot::Crate.new.seal(1)\n'];
    const renamed = async (path, word, newName) => editor.edited(await editor.ask("rename", path, word, { newName }));
    for (const [word, newName] of [
      ["Crate", "Box"],
      ["seal", "close"],
    ]) {
      expect(await editor.ask("prepareRename", "use.rb", word)).toMatchObject({ placeholder: word });
      expect(await renamed("use.rb", word, newName)).toEqual({
        "crate.rb": crate.replace(word, newName),
        "use.rb": use.replace(word, newName),
      });
    }
    await editor.open("crate.rb");
    expect(await renamed("crate.rb", "lid.shut", "top")).toEqual({ "crate.rb": crate.replaceAll("lid", "top") });
    expect(editor.shown(await editor.ask("references", "crate.rb", "lid"))).toEqual(Array(2).fill("crate.rb:3: lid"));
  });

  test("a refusal has its reason", async () => {
    const editor = await editorOn({
      ...DEPOT,
      "unsure.rb": "def pack(box) = box.seal(1)\n",
      "taken.rb": "Depot::Box = 1\n",
    });
    await editor.open("use.rb");
    const renaming = (word, newName) => expect(editor.ask("rename", "use.rb", word, { newName })).rejects;
    await renaming("Crate", "Box").toThrow(/Box.* is taken/);
    await renaming("seal", "close").toThrow("unsure.rb:1: it is not sure whose `seal` this is");
    await renaming("Crate", "box").toThrow("names a constant");
    await renaming("😀", "a").toThrow("there is no name here");
  });
});

test("it ends with 0 when it is told to", async () => {
  const { connection, server } = await editorOn({});
  await connection.sendRequest("shutdown");
  void connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});
