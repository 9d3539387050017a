import { Complex, Rational } from "../../ast/values.js";
import type { TokenValue } from "../../lexer/token-log.js";
import { complexText, inspectFloat, inspectString, rationalText } from "../text/inspect.js";

/** The value of a token as an s-expression would show it. */
export function tokenValueText(type: string, value: TokenValue): string {
  if (typeof value === "string") return inspectString(value);
  if (value instanceof Rational) return `(${rationalText(value)})`;
  if (value instanceof Complex) return `(${complexText(value)})`;
  return type === "tFLOAT" ? inspectFloat(Number(value)) : String(value ?? "nil");
}
