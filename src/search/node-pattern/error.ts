import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { patternError } from "../error.js";

export function refuse(source: Source, message: string, place: Range): never {
  throw patternError(source, "invalid-pattern", message, place);
}
