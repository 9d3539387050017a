// A branch of a template that takes the place of its conditional. The tags around it are left empty, and go later.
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
  if (content.kind !== "moved" || position.role !== "statement") return null;
  const body = taggedBodyOf(writer.source, content, content.from, frame);
  if (body === null) return null;
  const splices = statementSplices(writer, body.frame, content.from, content.items, STATEMENT);
  return writeSpliced(writer, body.frame, body.copied, splices);
}
