// Each of these takes longer to load than a small file takes to parse. Listing is synchronous, so `import()` will not do.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as ChildProcess from "node:child_process";
import type FastGlob from "fast-glob";
import type Ignore from "ignore";

export const childProcess = (): typeof ChildProcess => require("node:child_process");
export const fastGlob = (): typeof FastGlob => require("fast-glob");
export const ignore = (): typeof Ignore => require("ignore");
