// A baseline: the findings that a team has put off, as text that sorts and merges line by line.
import { bareNameOf, isGrouping } from "../ast/spelling.js";
import { walk } from "../ast/walk.js";
import { isNode } from "../ast/node.js";
import { inspectValue } from "../formats/text/inspect.js";
import type { Match } from "../search/match.js";
import { RuleFileError } from "./document.js";
import { isMap } from "./shape.js";

const FORMAT = "rubyast-baseline";
const VERSION = 1;

export interface BaselineEntry {
  /** With slashes, from the folder of the baseline. */
  readonly file: string;
  readonly rule: string;
  /** Of `canonicalCode`. */
  readonly hash: string;
  readonly count: number;
}

export function keyOf({ file, rule, hash }: Omit<BaselineEntry, "count">): string {
  return `${file}\0${rule}\0${hash}`;
}

export function entryOf(key: string, count: number): BaselineEntry {
  const [file, rule, hash] = key.split("\0");
  return { file, rule, hash, count };
}

/**
 * The same wherever the match stands and however it is laid out. Stored baselines hold its hash, so it must never
 * change: test/rules/samples/ has one of each version.
 */
export function canonicalCode({ nodes, source }: Match): string {
  const parts: string[] = [];
  for (const root of nodes)
    walk(root, {
      enter(node) {
        if (isGrouping(node)) return;
        const written = source.text.slice(node.start, Math.min(node.end, node.start + "__LINE__".length + 1));
        // Whether a name is a local, and the value of `__LINE__`, depend on the code around.
        const name = /^__(?:FILE|LINE)__$/.test(written) ? written : bareNameOf(node);
        const values =
          name === null ? node.children.map((child) => (isNode(child) ? "_" : inspectValue(child, node))) : [];
        parts.push(name ?? `(${node.type} ${values.join(" ")})`);
      },
    });
  return parts.join(" ").replaceAll("\\r\\n", "\\n");
}

/** The `{}` lets the last entry end in a comma too, so that a change to one is a change to its line alone. */
export function printBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .toSorted((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1))
    .map(({ file, rule, hash, count }) => `    ${JSON.stringify({ file, rule, hash, count })},\n`);
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "entries": [\n${lines.join("")}    {}\n  ]\n}\n`;
}

const CONFLICT_MARKER = /^(?:[<>|]{7}(?: .*)?|={7})\r?$/gm;

/**
 * An entry that a merge has repeated counts once, with its larger count. `takesBothSides` reads through the marks of a
 * conflict. Throws a `RuleFileError`.
 */
export function parseBaseline(text: string, path: string, takesBothSides: boolean): BaselineEntry[] {
  /** The offset is -1 or NaN where it is not known. */
  const refuse = (offset: number, problem: string): RuleFileError =>
    new RuleFileError(`${path}${offset >= 0 ? `:${text.slice(0, offset).split("\n").length}` : ""}: ${problem}`);
  const conflict = text.search(CONFLICT_MARKER);
  if (conflict !== -1 && !takesBothSides)
    throw refuse(conflict, "the baseline has a merge conflict; `rubyast check --update-baseline` resolves it");
  if (text.trim() === "") return [];
  let data: unknown;
  try {
    // An editor may add a byte-order mark, and a marker is blanked so that offsets stay.
    data = JSON.parse(text.replace(/^\ufeff/, " ").replace(CONFLICT_MARKER, ({ length }) => " ".repeat(length)));
  } catch (error) {
    const { message } = error as Error;
    throw refuse(Number(/position (\d+)/.exec(message)?.[1]), `the baseline is not valid JSON: ${message}`);
  }
  if (!isMap(data) || data.format !== FORMAT || !Array.isArray(data.entries))
    throw refuse(-1, "this is no baseline of rubyast; name another file");
  if (data.version !== VERSION)
    throw refuse(
      text.indexOf('"version"'),
      `this rubyast reads version ${VERSION} of a baseline, and not ${JSON.stringify(data.version)}`,
    );
  const entries = new Map<string, BaselineEntry>();
  for (const [index, entry] of (data.entries as unknown[]).entries()) {
    if (isMap(entry) && Object.keys(entry).length === 0) continue;
    if (!isEntry(entry))
      throw new RuleFileError(
        `${path}: entry ${index + 1} needs a \`file\`, a \`rule\`, a \`hash\` and a \`count\` from 1`,
      );
    if (entry.count > (entries.get(keyOf(entry))?.count ?? 0)) entries.set(keyOf(entry), entry);
  }
  return [...entries.values()];
}

function isEntry(value: unknown): value is BaselineEntry {
  if (!isMap(value) || !Number.isSafeInteger(value.count) || (value.count as number) < 1) return false;
  return [value.file, value.rule, value.hash].every((text) => typeof text === "string" && /^[^\0]+$/.test(text));
}
