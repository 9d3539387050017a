// The braces that keywords get where they can no longer stay bare.
import type { Run } from "../../../ast/shape.js";
import type { Document } from "../../document.js";
import type { Position } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import type { Frame } from "../text/copier.js";
import type { Writer } from "../writer.js";
import { hangingInBraces } from "./layouts.js";

/** Where the style is kept, new braces are spaced as the file's others are. */
export function bracePadding(source: Document, { keepsStyle }: Frame): string {
  return keepsStyle ? source.habits.hashPadding() : " ";
}

/** `pairs` writes the run, and starts only once the brace is there. */
export function* writeBraced(writer: Writer, run: Run, { opensArguments }: Position, frame: Frame, pairs: Task): Task {
  const { out, source } = writer;
  const { indentation } = out;
  const hanging = frame.keepsStyle && !source.onOneLine(run.start, run.end) ? hangingInBraces(source, run) : null;
  const padding = hanging === null ? bracePadding(source, frame) : "";
  out.write(`${opensArguments ? "(" : ""}{${padding}`);
  if (hanging !== null) writer.breakLine(indentation + hanging.step, frame);
  yield pairs;
  if (hanging?.hasLastComma) out.write(",");
  if (hanging !== null) writer.breakLine(indentation, frame);
  out.write(`${padding}}${opensArguments ? ")" : ""}`);
}
