// Changes as a unified diff, which `git apply` takes.
import { encodeUtf8, hasRawBytes, toByteString } from "../../source/encoding/bytes.js";
import { encodeText } from "../../source/encoding/transcode.js";
import { type Hunk, hunksOf } from "../../source/hunks.js";
import type { Source } from "../../source/source.js";
import type { TextEdit } from "../../source/text-edit.js";
import type { Palette } from "../output/palette.js";
import type { Chunk } from "../output/streams.js";
import type { TaskContext } from "../run/task.js";
import { shown } from "./match-lines.js";

const PLAIN_NAME = /^[^\p{Cc}\p{Cs}"\\]*$/u;

/** The two lines that name the file. A new one has no `path`. */
export function diffHeader(path: string | null, newPath: string, { bold }: Palette): string {
  const name = (side: string): string => quoted(side) + (PLAIN_NAME.test(side) && side.includes(" ") ? "\t" : "");
  return `${bold(`--- ${path === null ? "/dev/null" : name(`a/${path}`)}`)}\n${bold(`+++ ${name(`b/${newPath}`)}`)}\n`;
}

/** What goes before that in a patch with a move. There each file needs it, or it would be read as part of the move. */
export function gitHeader(path: string | null, newPath: string, { bold }: Palette): string {
  const move = path === null || path === newPath ? [] : [`rename from ${quoted(path)}`, `rename to ${quoted(newPath)}`];
  const creation = path === null ? ["new file mode 100644"] : [];
  return [`diff --git ${quoted(`a/${path ?? newPath}`)} ${quoted(`b/${newPath}`)}`, ...move, ...creation]
    .map((line) => `${bold(line)}\n`)
    .join("");
}

/** For a terminal, or else byte for byte, whatever the encoding. */
export function diffBody(
  source: Source,
  edits: readonly TextEdit[],
  { palette, isTerminal }: Pick<TaskContext, "palette" | "isTerminal">,
): Chunk {
  if (isTerminal) return terminalHunks(source, edits, palette);
  const hunks = hunksOf(source, edits);
  const plain = source.encoding === "UTF-8" ? textOfHunks(hunks, palette, String) : null;
  if (plain !== null && !hasRawBytes(plain)) return plain;
  const asBytes = (line: string): string => toByteString(encodeText(line, source.encoding));
  return Buffer.from(textOfHunks(hunks, palette, asBytes), "latin1");
}

/** With no control character of the source in them. */
export function terminalHunks(source: Source, edits: readonly TextEdit[], palette: Palette): string {
  return textOfHunks(hunksOf(source, edits), palette, (line) => shown(line.replace(/\r$/, "")));
}

/** `show` prepares the text of a line, without its line feed. */
function textOfHunks(hunks: readonly Hunk[], palette: Palette, show: (text: string) => string): string {
  const paints = { " ": String, "-": palette.red, "+": palette.green };
  let text = "";
  for (const { oldLine, newLine, parts } of hunks) {
    const extent = (line: number, absent: string): string => {
      const count = parts.reduce((sum, { mark, lines }) => (mark === absent ? sum : sum + lines.length), 0);
      return `${count === 0 ? line - 1 : line},${count}`;
    };
    text += `${palette.cyan(`@@ -${extent(oldLine, "+")} +${extent(newLine, "-")} @@`)}\n`;
    for (const { mark, lines } of parts) {
      for (const line of lines) {
        const isWhole = line.endsWith("\n");
        text += `${paints[mark](mark + show(isWhole ? line.slice(0, -1) : line))}\n`;
        if (!isWhole) text += "\\ No newline at end of file\n";
      }
    }
  }
  return text;
}

/** As git writes a name. */
function quoted(path: string): string {
  if (PLAIN_NAME.test(path)) return path;
  const octal = (character: string): string =>
    Array.from(encodeUtf8(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${path.replace(/[\p{Cc}\p{Cs}"\\]/gu, octal)}"`;
}
