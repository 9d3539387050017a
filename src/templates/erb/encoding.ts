// Where Action View looks for the encoding of a template: in a comment at its very start.
import type { DeclaredEncoding } from "../../source/encoding/comment.js";
import { findEncoding } from "../../source/encoding/encodings.js";

/** The name is the last thing in the tag. */
const IN_TAG = /^<%#.*coding[:=]\s*(\S+?)[ \t]*-?%>/d;
const IN_FIRST_LINE = /^#.*coding[:=]\s*(\S+)/d;

export function encodingOfErb(text: string): DeclaredEncoding | null {
  const inTag = nameIn(IN_TAG.exec(text));
  if (inTag !== null) return inTag;
  // A name that Ruby lacks, such as Python's `latin-1`, is meant for the reader of the output.
  const inLine = nameIn(IN_FIRST_LINE.exec(text));
  return inLine !== null && findEncoding(inLine.name) !== null ? inLine : null;
}

function nameIn(found: RegExpExecArray | null): DeclaredEncoding | null {
  const range = found?.indices?.[1];
  return found && range ? { name: found[1], start: range[0], end: range[1] } : null;
}
