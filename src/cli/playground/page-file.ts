// Saves the playground's page, whole or not at all.
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printable } from "../../source/printable.js";
import { replaceFile } from "../codemod/replace-file.js";
import { describeError } from "../../node/system-errors.js";
import { UsageError } from "../exit.js";
import { realPath, statsOf, systemPath } from "../../node/files/file-system.js";
import { hasSourceName } from "../../node/files/choice.js";

/** Gives the path. The page holds the user's code, so without `output` it goes in a folder that only they can read. */
export function writePage(page: Buffer, output: string | undefined, input: string | undefined): string {
  let problem: string | null;
  let path = output ?? tmpdir();
  try {
    if (output === undefined) path = join(mkdtempSync(join(path, "rubyast-")), "playground.html");
    problem = write(path, page, input);
  } catch (error) {
    problem = describeError(error);
  }
  if (problem !== null) throw new UsageError(`cannot write the page to ${printable(path)}: ${problem}`);
  return path;
}

function write(path: string, page: Buffer, input: string | undefined): string | null {
  const stats = statsOf(path);
  const isSource = hasSourceName(path);
  if (stats === null)
    return isSource ? "this is a name for source code; give one such as page.html" : create(path, page);
  if (!stats.isFile()) return stats.isDirectory() ? "is a folder" : "it is no regular file";
  const isInput = input !== undefined && statsOf(input)?.isFile() && realPath(input) === realPath(path);
  if (isInput || isSource) return "it would replace source code; give a name such as page.html";
  return replaceFile(path, readFileSync(systemPath(path)), page);
}

function create(path: string, page: Buffer): null {
  const descriptor = openSync(systemPath(path), "wx");
  try {
    writeFileSync(descriptor, page);
    return null;
  } catch (error) {
    rmSync(systemPath(path));
    throw error;
  } finally {
    closeSync(descriptor);
  }
}
