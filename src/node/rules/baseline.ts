// A baseline on disk, and which findings it knows.
import { createHash } from "node:crypto";
import { relative } from "node:path";
import { type BaselineEntry, canonicalCode, keyOf, parseBaseline } from "../../rules/baseline.js";
import { RuleFileError } from "../../rules/document.js";
import type { RuleFinding } from "../../rules/findings.js";
import { statsOf } from "../files/file-system.js";
import { realPathSoFar } from "../files/links.js";
import { withSlashes } from "../files/paths.js";
import { readUtf8 } from "../files/read.js";

const MAX_BASELINE_BYTES = 64 * 2 ** 20;
const HASH_LENGTH = 16;

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, HASH_LENGTH);
}

/** Null if there is no such file. Throws a `RuleFileError`. */
export function readBaseline(path: string, takesBothSides: boolean = false): BaselineEntry[] | null {
  if (statsOf(path) === null) return null;
  let text: string;
  try {
    text = readUtf8(path, MAX_BASELINE_BYTES);
  } catch (error) {
    throw new RuleFileError(`${path}: ${(error as Error).message}`);
  }
  return parseBaseline(text, path, takesBothSides);
}

export class Baseline {
  private readonly counts: ReadonlyMap<string, number>;
  private readonly realFolder: string;

  /** Files are named from `folder`. */
  constructor(folder: string, entries: readonly BaselineEntry[]) {
    this.realFolder = realPathSoFar(folder);
    this.counts = new Map(entries.map((entry) => [keyOf(entry), entry.count]));
  }

  /** The same on every system, and through every link. */
  fileOf(path: string): string {
    return withSlashes(relative(this.realFolder, realPathSoFar(path))).normalize();
  }

  /** Of more equal findings than an entry counts, the first are the known ones. */
  judge(path: string, findings: readonly RuleFinding[]): Judged[] {
    const [file, seen] = [this.fileOf(path), new Map<string, number>()];
    return findings.map((finding) => {
      const key = keyOf({ file, rule: finding.rule, hash: hashOf(canonicalCode(finding.match)) });
      const occurrence = (seen.get(key) ?? 0) + 1;
      seen.set(key, occurrence);
      return {
        finding,
        key,
        fingerprint: `${hashOf(key)}:${occurrence}`,
        isKnown: occurrence <= (this.counts.get(key) ?? 0),
      };
    });
  }
}

export interface Judged {
  readonly finding: RuleFinding;
  readonly key: string;
  /** Its key, and its number among those of that key. */
  readonly fingerprint: string;
  readonly isKnown: boolean;
}
