import { classOfToken } from "../editor/colours.js";
import { excerptOf, placeOf, type Reading } from "../reading.js";
import { span } from "../widgets/dom.js";
import { type Listing, NoView } from "./listing.js";

export function tokenListing({ source, ...reading }: Reading): Listing {
  const tokens = reading.tokens ?? [];
  if (tokens.length === 0) throw new NoView("There is no code, so there are no tokens.");
  const cells = (index: number): string[] => {
    const { start, kind, text } = tokens[index];
    return [placeOf(source, start), kind, JSON.stringify(text)];
  };
  return {
    rows: tokens.map(({ start, end }) => ({ start, end, depth: 0 })),
    text: () => tokens.map((_, index) => `${cells(index).join("\t")}\n`).join(""),
    draw(index) {
      const [place, kind, text] = cells(index);
      return [span("place", place), span("type kind", kind), span(classOfToken(kind), excerptOf(text))];
    },
  };
}
