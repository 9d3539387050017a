// RuboCop's corrections are written by hand for each cop, so they are a second opinion on what a good diff is.
import { createPatch } from "diff";
import { askRuby, readRecords, writeRecords } from "../answers.js";
import { cached } from "../cache.js";
import { COPS } from "../cops.js";
import { GEM_LIST, rubocopEnvironment } from "../install.js";
import { selectedGemFiles } from "../rules.js";

export const description = "with keepStyle we write what RuboCop's corrections write";

/** Of all places. Our few rules for a cop do not state every form that it takes. */
const LEAST_SHARE = 0.9;
/** Each place costs a rewrite of its file. */
const MOST_PLACES_OF_A_COP_IN_A_FILE = 5;

export async function run({ library, options, tally }) {
  const counts = Object.fromEntries(
    Object.keys(COPS).map((cop) => [cop, { places: 0, equal: 0, different: 0, refused: 0, missed: 0 }]),
  );
  for await (const { name, source, corrections } of readRecords(await storedCorrections(), options)) {
    for (const [cop, count] of Object.entries(counts)) {
      const places = corrections.filter((correction) => correction.cop === cop);
      for (const correction of places.slice(0, MOST_PLACES_OF_A_COP_IN_A_FILE)) {
        const ours = rewrittenAt(library, source, COPS[cop].rules, correction);
        const theirs = corrected(source, correction);
        const outcome =
          ours === null ? "missed" : ours.refused.length > 0 ? "refused" : ours.code === theirs ? "equal" : "different";
        count.places++;
        if (count[outcome]++ < options.show && outcome !== "equal")
          showBoth(`${outcome}: ${cop} ${name}`, source, theirs, ours?.code ?? source);
      }
    }
  }
  console.table(counts);
  const [places, equal, refused, missed] = ["places", "equal", "refused", "missed"].map((key) =>
    Object.values(counts).reduce((sum, of) => sum + of[key], 0),
  );
  console.log(`${equal} of ${places} places are equal; ${refused} are refused, and no rule matches ${missed}`);
  tally.record("share", "equal", places > 0 && equal >= LEAST_SHARE * places ? null : `under ${LEAST_SHARE}`);
}

function storedCorrections() {
  const needs = Object.entries(COPS).map(([cop, { needs }]) => [cop, needs]);
  async function* requests() {
    for await (const { file, bytes } of selectedGemFiles({})) {
      const source = bytes.toString();
      const cops = needs.filter(([, texts]) => texts.test(source)).map(([cop]) => cop);
      // RuboCop's offsets are ours only without these.
      if (cops.length > 0 && !/[\r\ufeff\ufffd\u{10000}-\u{10ffff}]/u.test(source)) yield { name: file, source, cops };
    }
  }
  const make = (path) => writeRecords(path, askRuby("corrections.rb", requests(), rubocopEnvironment));
  return cached("corrections.jsonl", [GEM_LIST, String(needs)], make);
}

/** The result of rewriting the smallest match around the offence, or null if there is none. */
function rewrittenAt(library, source, rules, { start, end }) {
  const around = rules.flatMap((rule) =>
    library
      .find(source, rule)
      .matches.filter((match) => match.start <= start && end <= match.end)
      .map((match) => ({ rule, match })),
  );
  if (around.length === 0) return null;
  const [{ rule, match }] = around.sort((first, second) => first.match.text.length - second.match.text.length);
  const replacement = (other) => (other.start === match.start && other.end === match.end ? rule.replacement : null);
  return library.rewrite(source, { ...rule, replacement, keepStyle: true });
}

function corrected(source, { changes }) {
  return changes.reduceRight((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), source);
}

function showBoth(title, source, theirs, ours) {
  const hunks = (text) => createPatch("", source, text, "", "", { context: 0 }).replace(/^[^]*?(?=^@@|$(?![^]))/m, "");
  console.log(`== ${title}\nRuboCop:\n${hunks(theirs)}rubyast:\n${hunks(ours)}`);
}
