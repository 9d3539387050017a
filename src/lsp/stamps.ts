// Not every editor tells of changes on disk, so the server looks for itself.
import { statsOf } from "../node/files/file-system.js";

/** Differs once the file or folder has changed, come or gone. No program can set the time of the last change back. */
export function stampOf(path: string): string {
  const stats = statsOf(path);
  return stats === null ? "" : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}
