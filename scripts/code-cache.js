// Runs typical command lines, and saves the code that V8 compiled on the way.
import { readFileSync, writeFileSync } from "node:fs";
import launcher from "../dist/launch.cjs";

const SAMPLES = "corpus/programs";
const WARM_UPS = {
  parse: [["parse", "-e", readFileSync(`${SAMPLES}/inventory.rb`, "utf8")]],
  all: [
    ["roundtrip", "--comments", `${SAMPLES}/*.rb`],
    ["check", SAMPLES],
    ["find", "$A.new($$$ARGS)", SAMPLES],
  ],
};

const { script, bundle } = launcher.loadBundle(undefined);
for (const [name, commandLines] of Object.entries(WARM_UPS)) {
  for (const args of commandLines) await bundle.main(args, launcher.host);
  writeFileSync(launcher.CODE_CACHES[name], script.createCachedData());
}
