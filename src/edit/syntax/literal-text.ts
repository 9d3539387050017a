// How a name or a value is spelled where the source has no text for it.
import { s } from "../../ast/build.js";
import { LABEL, PLAIN_SYMBOL } from "../../unparser/names.js";
import { unparse } from "../../unparser/unparse.js";

export function symbolText(name: string): string {
  return PLAIN_SYMBOL.test(name) ? `:${name}` : `:${stringText(name)}`;
}

export function labelText(name: string): string {
  return `${LABEL.test(name) ? name : stringText(name)}:`;
}

export function stringText(value: string): string {
  return unparse(s("str", value));
}
