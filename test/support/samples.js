import { parse, walk } from "../../src/index.js";
import { corpusCases } from "./corpus.js";

export const OPTIONS = { partial: true, emit: { fileLineAsLiterals: false } };

const isValid = (text) => parse(text, OPTIONS).diagnostics.length === 0;

/** Each short node of the corpus that is Ruby on its own, with the ranges of its children and a file that holds it. */
export const SAMPLES = corpusCases().flatMap(({ source }) => {
  const samples = [];
  walk(source === undefined ? null : parse(source, OPTIONS).ast, {
    enter({ start, end, children }) {
      const text = source.slice(start, end);
      if (text === "" || text.length > 120 || !isValid(text)) return;
      const inside = children.filter((child) => child?.start >= start && child.end <= end);
      samples.push({ source, text, holes: inside.map((child) => [child.start - start, child.end - start]) });
    },
  });
  return samples;
});

/** The text of a sample with a metavariable for one of its children. */
export function withHole({ text, holes }, choice, name) {
  const [start, end] = holes[choice % (holes.length || 1)] ?? [0, text.length];
  return text.slice(0, start) + name + text.slice(end);
}
