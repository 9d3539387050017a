// A branch of a template that takes the place of its conditional. The tags around it are left empty, and go later.
import { startingIn } from "../../../source/support/bisect.js";
import type { Draft } from "../../draft.js";
import type { Task } from "../../task.js";
import { type Position, STATEMENT } from "../position.js";
import type { Frame } from "../text/copier.js";
import { writeSpliced } from "../text/splice.js";
import type { Writer } from "../writer.js";
import { statementSplices } from "./statements.js";
import { taggedBodyOf } from "./tagged-body.js";

/** Null unless `content` is a body between tags. */
export function writeKeptBranch(writer: Writer, content: Draft, position: Position, frame: Frame): Task | null {
  const { source } = writer;
  if (source.markup === null || content.kind !== "moved" || position.role !== "statement") return null;
  const body = taggedBodyOf(source, content, content.from, frame);
  if (body === null) return null;
  // A comment after the condition goes with it.
  const lead = { start: body.copied.start, end: content.from.start };
  const start = startingIn(source.markup.stretches, lead).at(0)?.start ?? lead.start;
  const splices = statementSplices(writer, body.frame, content.from, content.items, STATEMENT);
  return writeSpliced(writer, body.frame, { start, end: body.copied.end }, splices);
}
