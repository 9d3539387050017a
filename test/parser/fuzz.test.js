// `FUZZ_RUNS=1000000 npx vitest run test/parser/fuzz` makes this a long run.
import { expect, test } from "vitest";
import { encodeText, equalTrees, parse, walk } from "../../src/index.js";
import { RUBY_VERSIONS } from "../../src/parser/options.js";
import { unparseFile } from "../../src/unparser/file.js";
import { mutate, seededRandom } from "../formats/mutations.js";
import { corpusCases } from "../support/corpus.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 10_000);

const WORDS =
  `( ) [ ] { } | " ' \` / \\ #{ # <<A <<~A \nA\n %w( %r{ %s ? : :: . &. .. ... , ; = += => -> * ** & ! - @ $ 1 1.5 0x
  do end if else when in rescue def class begin not and return yield _1 it a: "a": \\u{ \\M- \\c =begin __END__ é 🎈`
    .split(/ +/)
    .concat("\n", "\r\n", "\r", "\t", " ", "\\\n", "\0");

const FILES = corpusCases().map(({ input }) => input.toString("latin1").split(/(?<=\n)/));

function randomInput(random) {
  const lines = FILES[random(FILES.length)];
  const first = random(lines.length);
  let bytes = Buffer.from(lines.slice(first, first + 1 + random(6)).join(""), "latin1");
  for (let edits = 1 + random(2); edits > 0; edits--) {
    const at = random(bytes.length + 1);
    const word = Buffer.from(WORDS[random(WORDS.length)]);
    bytes =
      random(3) === 0
        ? mutate(bytes, random)
        : Buffer.concat([bytes.subarray(0, at), word, bytes.subarray(at + random(2))]);
  }
  return bytes;
}

const isValid = ({ diagnostics }) => diagnostics.every(({ severity }) => severity !== "error");

/** What is wrong with the way `input` is read, if anything. */
function judge(input, ruby, counts) {
  const options = { ruby, partial: true, emit: { fileLineAsLiterals: false } };
  const result = parse(input, { ...options, tokens: true, warnings: true });
  const ranges = [...result.diagnostics, ...result.comments, ...result.tokens];
  let hasErrorNode = false;
  walk(result.ast, {
    enter(node) {
      hasErrorNode ||= node.type === "error";
      ranges.push(...Object.values(node.loc).filter(Boolean));
    },
  });
  const outside = ranges.find(({ start, end }) => !(start >= 0 && start <= end && end <= result.source.text.length));
  if (outside) return `the range ${JSON.stringify(outside)} is not inside the text`;
  if (!isValid(result)) return void counts.refused++;
  if (hasErrorNode) return "an error node without an error";

  counts.accepted++;
  const code = unparseFile(result, options);
  const again = parse(encodeText(code, result.source.encoding), options);
  return isValid(again) && equalTrees(result.ast, again.ast) ? null : `it is unparsed as ${JSON.stringify(code)}`;
}

test("broken Ruby gives ranges inside the text, and what is accepted round-trips", () => {
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const counts = { accepted: 0, refused: 0 };
  const faults = [];
  for (let run = 0; run < RUNS; run++) {
    const input = randomInput(random);
    const ruby = random(2) === 0 ? "4.0" : RUBY_VERSIONS[random(RUBY_VERSIONS.length)];
    let fault;
    try {
      fault = judge(input, ruby, counts);
    } catch (error) {
      fault = String(error);
    }
    if (fault) faults.push(`${JSON.stringify(input.toString())} as ${ruby}: ${fault}`);
  }
  expect(faults.sort((first, second) => first.length - second.length).slice(0, 40)).toEqual([]);
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(RUNS / 10);
});
