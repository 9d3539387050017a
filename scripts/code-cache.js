// Gives typical work to the bundle that the argument names, and saves the code that V8 compiled on the way.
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
  all: running(
    ["roundtrip", "--comments", `${SAMPLES}/*.rb`],
    ["check", SAMPLES],
    ["check", "test/rules/samples/version-1"],
    ["refs", "--no-cache", "OutOfStock", SAMPLES],
    ["rename", "--no-cache", "OutOfStock", "SoldOut", SAMPLES],
    ["find", "$A.new($$$ARGS)", SAMPLES],
    ["rewrite", "--rules", "ruby-3.2", SAMPLES],
    ["rewrite", "--keep-style", "$A.new($$$ARGS)", "$A.build($$$ARGS)", SAMPLES],
  ),
  recipes: () => {},
  protocol: () => {},
  yaml: ({ parse }) => parse(readFileSync("recipes/rails.yml", "utf8"), { schema: "failsafe" }),
};

const [name] = process.argv.slice(2);
const { script, bundle } = launcher.loadBundle(name);
await WARM_UPS[name](bundle);
writeFileSync(`dist/${name}.cache`, script.createCachedData());
