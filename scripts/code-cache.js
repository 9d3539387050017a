// Runs typical command lines with the bundle that the argument names, and saves the code that V8 compiled on the way.
import { writeFileSync } from "node:fs";
import launcher from "../dist/launch.cjs";

const SAMPLES = "corpus/programs";
const WARM_UPS = {
  parse: [["parse", "-e", "puts 1"]],
  all: [
    ["roundtrip", "--comments", `${SAMPLES}/*.rb`],
    ["check", SAMPLES],
    ["find", "$A.new($$$ARGS)", SAMPLES],
    ["rewrite", "--keep-style", "$A.new($$$ARGS)", "$A.build($$$ARGS)", SAMPLES],
  ],
};

const [name] = process.argv.slice(2);
const { script, bundle } = launcher.loadBundle(name);
for (const args of WARM_UPS[name]) await bundle.main(args, launcher.host);
writeFileSync(`dist/${name}.cache`, script.createCachedData());
