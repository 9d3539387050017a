// `--interactive`: shows each change of a file, and asks what `git add -p` asks.
import type { Plan, RulePlace } from "../../codemod/plan.js";
import { lineAndColumn } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import { outermostFirst } from "../../source/range.js";
import { readKey } from "../input/keys.js";
import type { Palette } from "../output/palette.js";
import { streams } from "../output/streams.js";
import type { Report } from "../run/report.js";
import { terminalHunks } from "./patch.js";

const KEYS = {
  y: "make this change",
  n: "do not make this change",
  a: "make this change and all later ones in the file",
  d: "do not make this change or any later one in the file",
  q: "quit; write what was accepted, and make no other change",
} as const;
type Key = keyof typeof KEYS;

const HELP = [...Object.entries(KEYS), ["?", "print this help"], ["Ctrl-C", "quit, and leave this file as it was"]]
  .map(([key, effect]) => `${key} - ${effect}\n`)
  .join("");

export class Review {
  /** The user has quit. */
  isOver = false;

  constructor(private readonly palette: Palette) {}

  /** A change that cannot be made on its own is not asked about. If it is refused with the others too, that is reported. */
  async choose(plan: Plan, path: string, report: Report): Promise<RulePlace[]> {
    const { source, changes } = plan;
    const { palette } = this;
    const [accepted, unasked]: RulePlace[][] = [[], []];
    let answerToAll: Key | null = null;
    for (const [index, change] of changes.entries()) {
      let key: Key | null = answerToAll;
      if (key === null) {
        const { edits, result } = plan.apply([change]);
        if (edits.length === 0) {
          if (result.refused.length > 0) unasked.push(change);
          continue;
        }
        const heading = palette.bold(`${printable(path)}:${lineAndColumn(source, change.start)}`);
        streams.out(
          `${heading}${change.rule === undefined ? "" : ` [${change.rule}]`}\n${terminalHunks(source, edits, palette)}`,
        );
        key = await this.ask(`(${index + 1}/${changes.length}) Make this change [${Object.keys(KEYS).join()},?]? `);
      }
      if (key === "y" || key === "a") accepted.push(change);
      else report.count("declined");
      if (key !== "y" && key !== "n") answerToAll = key;
    }
    this.isOver = answerToAll === "q";
    return withRefusedOnes(plan, accepted, unasked);
  }

  private async ask(question: string): Promise<Key> {
    for (;;) {
      const prompt = this.palette.bold(this.palette.blue(question));
      const key = (await readKey(prompt, [...Object.keys(KEYS), "?"])) ?? "q";
      streams.out(`${printable(key)}\n`);
      if (Object.hasOwn(KEYS, key)) return key as Key;
      streams.out(this.palette.red(HELP));
    }
  }
}

/** Adds the changes that were not asked about, so that their refusals are told, as long as that changes no text. */
function withRefusedOnes(plan: Plan, accepted: RulePlace[], unasked: readonly RulePlace[]): RulePlace[] {
  if (unasked.length === 0) return accepted;
  const all = [...accepted, ...unasked].sort(outermostFirst);
  return plan.apply(all).result.code === plan.apply(accepted).result.code ? all : accepted;
}
