// What `rename` and `move` say: refusals, unsure calls, notes by their kind, and a summary.
import {
  byPath,
  type FileRange,
  type Note,
  noticesIn,
  type Refactoring,
  refusalsWithUnsure,
} from "../../codemod/refactoring.js";
import { fullNameOf } from "../../project/definitions.js";
import type { Mention } from "../../project/types.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import { Source } from "../../source/source.js";
import { applyEdits } from "../../source/text-edit.js";
import { plainLines } from "../codemod/match-lines.js";
import { loadPalette, type Palette, wantsColor } from "../output/palette.js";
import { placeOf, problemText } from "../output/problems.js";
import { printRecord } from "../output/records.js";
import { Stream, streams } from "../output/streams.js";
import { grouped, jsonLine, plural } from "../output/text.js";
import type { RefactoringOptions } from "./run.js";
import type { Subject } from "./subjects.js";

export interface Ending {
  /** It is written, or printed in the place of the input. */
  readonly isDone: boolean;
  /** There are changes, which a refusal or an unsure call keeps from being made. */
  readonly isHeldBack: boolean;
  readonly declined: number;
}

export class Reporter {
  private readonly sources = new Map<string, Source>();

  private constructor(
    private readonly subject: Subject,
    private readonly options: RefactoringOptions,
    private readonly palette: Palette,
  ) {}

  static async of(subject: Subject, options: RefactoringOptions): Promise<Reporter> {
    return new Reporter(subject, options, await loadPalette(wantsColor(Stream.Err, options.color)));
  }

  tell(result: Refactoring, ending: Ending): void {
    const { refusals, unsure, notes } = result;
    if (this.options.json) this.printRecords(result);
    // What keeps the change from being made must not drown in what it would leave.
    else if (!ending.isHeldBack) for (const note of notes) streams.err(this.noteText(note));
    for (const { path, start, end, reason } of refusals) {
      const diagnostic = {
        severity: "error",
        code: "refused-match",
        message: `not rewritten: ${reason}`,
        start,
        end,
      } as const;
      streams.err(problemText(this.subject.shown(path), this.sourceOf(path), diagnostic, this.palette));
    }
    if (unsure.length > 0) {
      const advice = "take those whose receiver matches with --receiver REGEX, or be asked with -i";
      streams.err(
        `${this.palette.red("error:")} it is not sure whose \`${printable(unsure[0].name)}\` this is; ${advice}\n`,
      );
      streams.err(this.placeLines(unsure));
      streams.err(this.hintOn(unsure[0]));
    }
    streams.err(summary(result, ending));
    printRecord({ type: "summary", ...figuresOf(result, ending), written: this.options.write === true });
  }

  /** No `--receiver` helps with a call that is meant for several classes. */
  private hintOn({ kind, name, path, start }: Mention): string {
    const methods = kind === "method" ? this.subject.workspace.project.declarationsAt(path, start) : [];
    const names = methods.filter((method) => method.name === name).map((method) => `\`${fullNameOf(method)}\``);
    if (names.length < 2) return "";
    const listed =
      names.length > 3 ? `${names.slice(0, 3).join(", ")} or ${names.length - 3} more` : names.join(" or ");
    const hint = `the first may reach ${listed}; if those belong together, rename the bare name \`${name}\``;
    return `${this.palette.bold("note:")} ${printable(hint)}\n`;
  }

  private noteText({ message, advice, places, paths = [] }: Note): string {
    const files = paths.map(
      (path) => `${printable(this.subject.shown(path).replace(/\/$/, ""))}${path.endsWith("/") ? "/" : ""}\n`,
    );
    const count = places.length > 1 ? ` (${grouped(places.length)} places)` : "";
    return `${this.palette.bold("note:")} ${printable(`${message}${count}; ${advice}`)}\n${this.placeLines(places)}${files.join("")}`;
  }

  private placeLines(places: readonly FileRange[]): string {
    const linesOf = ([path, ranges]: [string, FileRange[]]): string =>
      plainLines(this.subject.shown(path), this.sourceOf(path), ranges, this.palette);
    return [...byPath(places)].map(linesOf).join("");
  }

  /** Those of `rewrite`, with `newPath` for a file that moves and `extractedFrom` for a new one. */
  private printRecords(result: Refactoring): void {
    const [applied, refused] = [byPath(result.applied), byPath(refusalsWithUnsure(result))];
    const changes = new Map(result.changes.map((change) => [change.path, change]));
    const noted = result.notes.flatMap(({ places, paths = [] }) => [...places.map(({ path }) => path), ...paths]);
    for (const path of [...new Set([...changes.keys(), ...refused.keys(), ...noted])].sort()) {
      const source = this.sourceOf(path);
      const { edits = [], newPath = null, extractedFrom } = changes.get(path) ?? {};
      const notices = noticesIn(result.notes, path);
      const place = (range: Range): object => placeOf(source, range);
      const isRuby = extractedFrom !== undefined || this.subject.workspace.project.sourceOf(path) !== null;
      streams.out(
        jsonLine({
          path: this.subject.shown(path),
          applied: (applied.get(path) ?? []).map(place),
          refused: (refused.get(path) ?? []).map((refusal) => ({ ...place(refusal), reason: refusal.reason })),
          overlapped: [],
          notices:
            notices.length === 0
              ? undefined
              : notices.map((notice) => ({ ...notice, places: notice.places.map(place) })),
          code: this.options.write || !isRuby ? undefined : applyEdits(source.text, edits),
          edits,
          newPath: newPath === null ? undefined : this.subject.shown(newPath),
          extractedFrom: extractedFrom && this.subject.shown(extractedFrom),
        }),
      );
    }
  }

  private sourceOf(path: string): Source {
    const { project, otherSourceOf } = this.subject.workspace;
    if (!this.sources.has(path))
      this.sources.set(path, project.sourceOf(path) ?? otherSourceOf(path) ?? new Source("", path));
    return this.sources.get(path) as Source;
  }
}

type Figures = Record<"applied" | "changed" | "moved" | "refused" | "unsure" | "declined", number>;

function figuresOf({ applied, changes, refusals, unsure }: Refactoring, { declined }: Ending): Figures {
  const changed = changes.filter(({ edits }) => edits.length > 0).length;
  const moved = changes.filter(({ newPath }) => newPath !== null).length;
  return { applied: applied.length, changed, moved, refused: refusals.length, unsure: unsure.length, declined };
}

function summary(result: Refactoring, ending: Ending): string {
  const { applied, changed, moved, refused, unsure, declined } = figuresOf(result, ending);
  const { isDone, isHeldBack } = ending;
  const parts = [
    `${isDone ? "Rewrote" : "Would rewrite"} ${plural(applied, "match", "matches")} in ${plural(changed, "file")}`,
    `${grouped(refused)} refused`,
    ...(unsure === 0 ? [] : [`${grouped(unsure)} unsure`]),
    ...(declined === 0 ? [] : [`${grouped(declined)} declined`]),
    ...(moved === 0 ? [] : [`${plural(moved, "file")} ${isDone ? "moved" : "to move"}`]),
  ];
  return `${parts.join(", ")}${isHeldBack ? "; nothing is changed without --force" : ""}\n`;
}
