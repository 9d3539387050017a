// The line below the source: whether it parses, and its first errors and warnings.
import type { Range } from "../index.js";
import { placeOf, type Reading } from "./reading.js";
import { button, element, plural, prose, span } from "./widgets/dom.js";

const MAX_LISTED = 50;

/** Code that is no Ruby may well be a view that was pasted. */
export function languageHints({ hasErrors, code }: Reading, readAs: (language: string) => void): HTMLElement[] {
  if (!hasErrors || code.template !== undefined || !["<%", "%>"].every((tag) => code.text.includes(tag))) return [];
  const link = button("Read it as ERB", () => readAs("erb"), { class: "link" });
  return [element("li", { class: "note" }, span("badge", "Note"), " This looks like a template. ", link)];
}

export function problemItems({ diagnostics, source }: Reading, goTo: (place: Range) => void): HTMLElement[] {
  const errorsFirst = ["error", "warning"].flatMap((wanted) =>
    diagnostics.filter(({ severity }) => severity === wanted),
  );
  const items = errorsFirst.slice(0, MAX_LISTED).map((diagnostic) => {
    const { severity, message, start } = diagnostic;
    const place = button(placeOf(source, start), () => goTo(diagnostic), { class: "link" });
    const badge = span("badge", severity === "error" ? "Error" : "Warning");
    return element("li", { class: severity }, badge, " ", ...prose(message), " ", place);
  });
  const more = diagnostics.length - items.length;
  return more > 0 ? [...items, element("li", {}, `and ${plural(more, "more problem")}`)] : items;
}
