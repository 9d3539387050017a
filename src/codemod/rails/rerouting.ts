// Leads a route to another action. Its path and its helper stay.
import { lettersIn, optionOf, pairsIn } from "../../project/names/arguments.js";
import type { Respelling } from "../rename/respell.js";
import type { Route } from "./routes.js";

/** `text` is that of the route's file. */
export function rerouted(text: string, { path, call, letters, form }: Route, action: string): Respelling {
  const [first, last] = [call.args[0], call.args[call.args.length - 1]];
  const written = lettersIn(first)
    .at(0)
    ?.text.replace(/^\/|\(.*/g, "");
  if (form === "named") {
    const option = optionOf(call, "action") ?? optionOf(call, "to");
    const pair = pairsIn(last).at(0);
    // An option that only says what the path says goes.
    return pair !== undefined &&
      pair.value === option &&
      written === lettersIn(option)[0].text.replace(/\w+$/, action).replace("#", "/")
      ? { path, start: first.end, end: pair.end, text: "", in: "text" }
      : { path, start: letters.start, end: letters.end, text: action, in: "literal" };
  }
  const quote = first.type === "str" ? text[first.start] : '"';
  const [key, value] =
    form === "path"
      ? ["action", `:${action}`]
      : ["to", quote + (written ?? "").replaceAll("-", "_").replace(/\/\w+$/, `#${action}`) + quote];
  const hasRockets = pairsIn(last).some((pair) => text[pair.start] === ":");
  return {
    path,
    start: first.end,
    end: first.end,
    text: hasRockets ? `, :${key} => ${value}` : `, ${key}: ${value}`,
    in: "text",
  };
}
