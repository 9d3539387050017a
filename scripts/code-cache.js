// Runs the command line once, then saves the code that V8 compiled on the way.
import { writeFileSync } from "node:fs";
import launcher from "../dist/launch.cjs";

const { script, bundle } = launcher.loadBundle(undefined);
await bundle.main(["parse", "corpus/programs"], launcher.host);
writeFileSync(launcher.CODE_CACHE, script.createCachedData());
