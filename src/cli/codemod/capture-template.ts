// A text that names captures, such as that of `find --print` or the message of a rule.
import type { Match } from "../../search/match.js";

const MENTION = /\$\{(\w+)\}|(?<!\\)\$(?:\$\$)?([A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*|[1-9]\d*)/g;

export function namesInTemplate(template: string): string[] {
  return [...template.matchAll(MENTION)].map(([, braced, bare]) => braced ?? bare);
}

/** A name that the match has not captured stays as it is written. */
export function filledTemplate(template: string, { captures }: Match): string {
  return template.replace(
    MENTION,
    (written, braced?: string, bare?: string) => captures[braced ?? bare ?? ""]?.text ?? written,
  );
}
