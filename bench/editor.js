// The row of the language server: the wait after a keystroke, and its memory after many.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Editor } from "../test/lsp/editor.js";
import { SCALE } from "./inputs.js";
import { median } from "./measure.js";
import { atMost } from "./report.js";
import { OUR_CHECKS } from "./rules.js";

const [WARM_UP, TIMED, MANY] = [300, 200, 10_000];
/** Of the file that is typed in. */
const FILE_BYTES = 30_000;

/** The median of the later ones. */
async function secondsOf(step) {
  const seconds = [];
  for (let index = 0; index < WARM_UP + TIMED; index++) {
    const start = performance.now();
    await step(index);
    seconds.push((performance.now() - start) / 1000);
  }
  return median(seconds.slice(WARM_UP));
}

const megabytesOf = ({ pid }) => (execFileSync("ps", ["-o", "rss=", "-p", String(pid)]) * 1024) / 1e6;

export async function* editor(inputs) {
  const { loadRules } = await import("../dist/node-rules.js");
  const distance = (file) => Math.abs(statSync(join(inputs.origin, file)).size - FILE_BYTES);
  const [chosen] = inputs.files.toSorted((first, second) => distance(first) - distance(second));
  const text = `${readFileSync(join(inputs.origin, chosen), "utf8")}typed_0\n`;
  const rules = loadRules({ path: "checks.yml", text: OUR_CHECKS });
  const search = { name: "parse and search", seconds: await secondsOf(() => rules.check(text)) };
  for (const times of [1, SCALE]) {
    const folder = inputs.repeatedFolder(times);
    writeFileSync(join(folder, "checks.yml"), OUR_CHECKS);
    writeFileSync(join(folder, ".rubyast.yml"), "rules: [checks.yml]\n");
    const client = await Editor.start(folder);
    let count = 0;
    const type = () => client.replace("typed.rb", `typed_${count}`, `typed_${++count}`);
    await client.open("typed.rb", text);
    // So that the project is indexed.
    await client.ask("references", "typed.rb", "typed_0");
    const typing = { name: "diagnostics", seconds: await secondsOf(type) };
    const title = `a keystroke in a project of ${times * inputs.files.length} files, time beside a warm parse and search`;
    yield { title, value: typing.seconds / search.seconds, target: atMost(2), sides: [search, typing] };
    if (times === 1) {
      const start = { name: `after ${count} edits`, seconds: typing.seconds, megabytes: megabytesOf(client.server) };
      while (count < MANY) await type();
      const end = { ...start, name: `after ${MANY}`, megabytes: megabytesOf(client.server) };
      yield { title: "memory", value: end.megabytes / start.megabytes, target: atMost(1.2), sides: [start, end] };
    }
    client.stop();
  }
}
