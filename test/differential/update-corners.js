// Writes the references' answers into each line of test/corners/.
import {
  CORNER_VERSIONS,
  cornerOptions,
  cornerTopics,
  oneLine,
  readCorners,
  TREE_VERSION,
  writeCorners,
} from "../support/corners.js";
import { askRuby } from "./answers.js";

async function answered(corners) {
  const requests = corners.flatMap(({ source }, name) =>
    CORNER_VERSIONS.map((ruby) => ({
      name,
      sourceBase64: Buffer.from(source).toString("base64"),
      options: cornerOptions(ruby),
    })),
  );
  const answers = corners.map(() => new Map());
  for await (const record of askRuby("answer.rb", requests)) answers[record.name].set(record.options.ruby, record);
  return corners.map(({ source }, index) => {
    const records = CORNER_VERSIONS.map((ruby) => answers[index].get(ruby));
    const verdicts = records.map((record) => (record ? (record.valid ? "+" : "-") : "?")).join("");
    const { sexp } = answers[index].get(TREE_VERSION);
    return { source, verdicts, tree: sexp && oneLine(sexp) };
  });
}

for (const topic of cornerTopics()) writeCorners(topic, await answered(readCorners(topic)));
