// Writes rubocop-ast's answer into each line of test/search/node-pattern-answers.jsonl.
import { readAnswers, writeAnswers } from "../support/node-patterns.js";
import { askRuby } from "./answers.js";
import { rubocopEnvironment } from "./install.js";

const records = readAnswers().map(({ pattern, source }) => ({ pattern, source, answer: "not Ruby" }));
const requests = records.map(({ pattern, source }, name) => {
  return { name, sourceBase64: Buffer.from(source).toString("base64"), patterns: [pattern] };
});
for await (const { name, answers } of askRuby("rubocop-ast.rb", requests, rubocopEnvironment)) {
  records[name].answer = answers[0];
}
writeAnswers(records);
