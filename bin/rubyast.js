#!/usr/bin/env node
// CommonJS, by the package.json beside it: starting Node's ES module loader takes longer than a small job.
require("../dist/launch.cjs").startCommand();
