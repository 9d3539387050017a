// What a rewrite did not do, or did and may surprise: refusals, overlaps, notices and warnings.
import type { Range, Source } from "../../index.js";
import { placeOf } from "../reading.js";
import { button, type Content, element, prose, span } from "../widgets/dom.js";
import type { Rewritten } from "./trial.js";

const [MAX_PLACES, MAX_REASONS] = [8, 50];

export function notesOf(rewritten: Rewritten, source: Source, goTo: (place: Range) => void): HTMLElement[] {
  const note = (kind: string, message: string, places: readonly Range[]): HTMLElement => {
    const links = places
      .slice(0, MAX_PLACES)
      .flatMap((place): Content[] => [" ", button(placeOf(source, place.start), () => goTo(place), { class: "link" })]);
    const more = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : "";
    return element("li", { class: kind.toLowerCase() }, span("badge", kind), " ", ...prose(message), ...links, more);
  };
  const { refused, overlapped, notices, warnings } = rewritten;
  const byReason = new Map<string, Range[]>();
  for (const refusal of refused) {
    if (!byReason.has(refusal.reason)) byReason.set(refusal.reason, []);
    byReason.get(refusal.reason)?.push(refusal);
  }
  const reasons = [...byReason];
  const others = reasons.slice(MAX_REASONS).flatMap(([, places]) => places);
  return [
    ...reasons.slice(0, MAX_REASONS).map(([reason, places]) => note("Refused", reason, places)),
    ...(others.length > 0 ? [note("Refused", "for other reasons, which the marks in the source give", others)] : []),
    ...warnings.map((warning) => note("Warning", warning, [])),
    ...(overlapped.length > 0 ? [note("Note", "in code that another match replaced or dropped", overlapped)] : []),
    ...notices.map(({ message, advice, places }) => note("Note", `${message}; ${advice}`, places)),
  ];
}
