// Rules of many shapes, each followed by its inverse, on every file of the gem list. Prism judges what they write.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadJudge } from "../../support/prism.js";
import { rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "codemods on the gem list keep every file valid, every comment, and can be undone";

const MOST_REFUSED = 0.001;
const LEAST_EDITS = 10_000;
const PARSE_OPTIONS = { partial: true, emit: { fileLineAsLiterals: false } };
const holdsHeredoc = ({ captures }) => captures.A.nodes.some((node) => node.form === "heredoc");

// The replacements have names that no gem uses, so that the inverse undoes the rule's work and nothing else.
// The last item is a text that a file needs to be worth the time.
const RULES = [
  ["$A == $B", "$B.rb_equal?($A)", "=="],
  ["$A + $B", "$A * rb_unit - $B", "+"],
  ["$A && $B", "rb_all($A, $B)", "&&"],
  ["$X.nil?", "rb_nil === $X", "nil?"],
  ["$X ||= $V", "$X = rb_memo || $V", "||="],
  ["$H[$K] = $V", "rb_store $H, $V, at: $K", "] ="],
  ["raise($$$A)", "rb_fail :now, $$$A", "raise"],
  ["$R.each do |$$$P|\n  $$$B\nend", "rb_each($R) do |$$$P|\n  $$$B\nend", "each"],
  ["$R.map { |$V| $B }", "$R.rb_lazy.map { |$V| $B }.rb_force", "map"],
  ["$B unless $C", "$B if rb_on && !$C", "unless"],
  ["$C ? $A : $B", "if rb_test($C)\n  $A\nelse\n  $B\nend", " : "],
  ["if $C then $$$A else $$$B end", "case rb_test($C)\nwhen true\n  $$$A\nelse\n  $$$B\nend", "else"],
  ["@options = $V; $S", "rb_before\n@options = $V\nrb_between\n$S", "@options"],
  ["return $V if $C; $$$REST", "if rb_guard($C)\n  return $V\nelse\n  $$$REST\nend", "return"],
  ["$F($$$A)", "rb_call(:$F, $$$A)", "<<", holdsHeredoc],
  ["$R.$M($$$A)", "rb_send(:$M, $R, $$$A)", "<<", holdsHeredoc],
];

export async function run({ library, options, tally }) {
  const { name = "", sample = 1 } = options;
  const folder = await gemList();
  const judge = await loadJudge();

  const counts = RULES.map(() => ({ edits: 0, files: 0, refused: 0 }));
  for (const file of rubyFiles(folder).filter((file, index) => file.includes(name) && index % sample === 0)) {
    const bytes = readFileSync(join(folder, file));
    const original = library.parse(bytes, PARSE_OPTIONS);
    for (const [index, rule] of RULES.entries()) {
      if (bytes.includes(rule[2]))
        await tryRule({ library, judge, tally, options, file, bytes, original }, rule, counts[index]);
    }
  }
  console.table(Object.fromEntries(RULES.map(([pattern], index) => [pattern.replace(/\s+/g, " "), counts[index]])));
  const [edits, refused] = ["edits", "refused"].map((key) => counts.reduce((sum, count) => sum + count[key], 0));
  console.log(`${edits} edits, ${refused} matches refused`);
  const isWhole = name === "" && sample === 1;
  if (isWhole) tally.record("totals", "edits", edits >= LEAST_EDITS ? null : `only ${edits}`);
  tally.record("totals", "refusals", refused <= MOST_REFUSED * (edits + refused) ? null : `${refused} is too many`);
}

async function tryRule(
  { library, judge, tally, options, file, bytes, original },
  [pattern, replacement, , where],
  count,
) {
  const { code, applied, refused, source } = library.rewrite(bytes, { pattern, replacement, where });
  const name = `${file} ${pattern}`;
  for (const { start, reason } of refused) {
    if (count.refused++ < options.show)
      console.log(`refused: ${file}:${source.position(start).line} ${pattern}\n  ${reason}`);
  }
  if (applied.length === 0) return;
  count.edits += applied.length;
  count.files++;
  const { errors } = await judge(library.encodeText(code, source.encoding), PARSE_OPTIONS);
  tally.record("prism-accepts", name, errors[0]?.message ?? null);
  const undone = library.parse(
    library.rewrite(code, { pattern: replacement, replacement: pattern }).code,
    PARSE_OPTIONS,
  );
  const kept = [library.parse(code, PARSE_OPTIONS), undone].every(
    (result) => commentsOf(result) === commentsOf(original),
  );
  tally.record("comments", name, kept ? null : "the comments differ");

  const difference = library.findDifference(original.ast, undone.ast, { ignoreGrouping: true });
  tally.record(
    "inverse",
    name,
    difference && `the tree differs at line ${source.position(difference.left.start).line}`,
  );
}

function commentsOf({ comments }) {
  return JSON.stringify(comments.map(({ text }) => text.trimEnd()).sort());
}
