// A fault that our parser and unparser share passes a round trip, but not this.
import { askRuby, gemAnswers, inputOf, readRecords } from "../answers.js";

export const description = "the references read our unparsed gem list, and find the original trees";

export async function run({ library, options, tally }) {
  const answers = await gemAnswers();
  async function* requests() {
    for await (const record of readRecords(answers, options)) {
      if (!record.valid) continue;
      const { name, sexp } = record;
      let sourceBase64;
      tally.attempt("prints", name, () => (sourceBase64 = unparsed(library, record).toString("base64")));
      if (sourceBase64 !== undefined) yield { name, sourceBase64, options: record.options, sexp };
    }
  }
  for await (const { name, problem } of askRuby("reread.rb", requests())) tally.record("reread", name, problem);
}

function unparsed(library, record) {
  const { ast, comments, source } = library.parse(inputOf(record), record.options);
  return Buffer.from(library.encodeText(library.unparse(ast, { ...record.options, comments }), source.encoding));
}
