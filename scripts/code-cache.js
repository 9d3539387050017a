// Gives typical work to a bundle, and saves the code that V8 compiled on the way. The arguments name both.
import { readFileSync, writeFileSync } from "node:fs";
import launcher from "../dist/launch.cjs";

const SAMPLES = "corpus/programs";

function running(...commandLines) {
  return async (bundle) => {
    for (const args of commandLines) await bundle.main(args, launcher.host);
  };
}

const WARM_UPS = {
  parse: running(["parse", "-e", "puts 1"]),
  check: running(["check", SAMPLES], ["check", "test/rules/samples/version-1"]),
  find: running(["find", "$A.new($$$ARGS)", SAMPLES]),
  refs: running(["refs", "--no-cache", "OutOfStock", SAMPLES]),
  all: running(
    ["roundtrip", "--comments", `${SAMPLES}/*.rb`],
    ["rename", "--no-cache", "OutOfStock", "SoldOut", SAMPLES],
    ["find", "$A.new($$$ARGS)", SAMPLES],
    ["rewrite", "--rules", "ruby-3.2", SAMPLES],
    ["rewrite", "--keep-style", "$A.new($$$ARGS)", "$A.build($$$ARGS)", SAMPLES],
  ),
  recipes: () => {},
  protocol: () => {},
  yaml: ({ parse }) => parse(readFileSync("recipes/rails.yml", "utf8"), { schema: "failsafe" }),
};

const [name, cache] = process.argv.slice(2);
const { script, bundle } = launcher.loadBundle(name, cache);
await WARM_UPS[cache](bundle);
writeFileSync(`dist/${cache}.cache`, script.createCachedData());
