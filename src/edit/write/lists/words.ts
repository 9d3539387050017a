// The words of `%w[]` and `%i[]`, where only another plain word can stand.
import type { Node } from "../../../ast/nodes.js";
import { type Draft, literalTextIn } from "../../draft.js";
import type { Frame } from "../text/copier.js";
import type { Writer } from "../writer.js";

/** `neighbour` is one of the list. */
export function writeWord(writer: Writer, draft: Draft, neighbour: Node, frame: Frame): void {
  const word = wordIn(draft, neighbour);
  if (word === null) writer.refuse(frame, "it is a word in a `%` list, where the replacement cannot stand");
  else writer.out.write(word.replace(/[\s\\]/g, "\\$&"));
}

export function wordIn(draft: Draft, neighbour: Node): string | null {
  const word = literalTextIn(draft, neighbour.type === "sym" || neighbour.type === "dsym" ? "sym" : "str");
  return word === "" || word?.includes("\n") ? null : word;
}
