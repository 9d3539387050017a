// The mentions of constants, which are kept for every file. Most are a plain path such as `A::B`, and take one line of text.
import { byStart } from "../../source/range.js";
import { type MentionFact, type Nesting, valueOfSpelling } from "./facts.js";

export interface ConstantMentions {
  /** The bodies of the file's classes and modules, outer ones first. */
  readonly nestings: Nesting[];
  /** A line for each path: its spelling, where it starts, and the index of the body around it. */
  paths: string;
  /** All other mentions of a name that a constant can have. */
  readonly others: MentionFact[];
}

/** A method can have such a name too, as `Integer` does. */
export function mayNameConstant(name: string): boolean {
  const first = name.charCodeAt(0);
  return (first >= 0x41 && first <= 0x5a) || first >= 0x80;
}

export function addPath(mentions: ConstantMentions, spelling: string, start: number, nesting: Nesting | null): void {
  mentions.paths += `${spelling} ${start} ${nesting === null ? -1 : mentions.nestings.lastIndexOf(nesting)}\n`;
}

/** In source order. With a `name`, only those that have it. */
export function constantMentionsIn({ nestings, paths, others }: ConstantMentions, name?: string): MentionFact[] {
  const mentions = others.filter((mention) => name === undefined || mention.name === name);
  for (const line of paths.split("\n")) {
    if (line === "" || (name !== undefined && !line.includes(`${name} `))) continue;
    const [spelling, start, index] = line.split(" ");
    const mention = mentionOfPath(spelling, Number(start), nestings[Number(index)] ?? null);
    if (name === undefined || mention.name === name) mentions.push(mention);
  }
  return mentions.sort(byStart);
}

function mentionOfPath(spelling: string, start: number, nesting: Nesting | null): MentionFact {
  const colons = spelling.lastIndexOf("::");
  const name = colons === -1 ? spelling : spelling.slice(colons + "::".length);
  const end = start + spelling.length;
  return {
    start: end - name.length,
    end,
    kind: "constant",
    name,
    role: "reference",
    extent: { start, end },
    // The scope of `::A` is its colons.
    receiver: colons === -1 ? null : { start, end: start + (colons || "::".length) },
    spelling: null,
    value: valueOfSpelling(spelling, nesting),
    caller: null,
    call: null,
    member: null,
  };
}
