// Rules of many shapes, and the files of the gem list to try them on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rubyFiles } from "./answers.js";
import { gemList } from "./install.js";

const holdsHeredoc = ({ captures }) => captures.A.nodes.some((node) => node.form === "heredoc");

// The replacements have names that no gem uses, so that the inverse undoes the rule's work and nothing else.
// The last item is a text that a file needs to be worth the time.
export const RULES = [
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
].map(([pattern, replacement, needs, where]) => ({ rule: { pattern, replacement, where }, needs }));

/** The files that `--name` and `--sample` select. */
export async function* selectedGemFiles({ name = "", sample = 1 }) {
  const folder = await gemList();
  for (const file of rubyFiles(folder).filter((file, index) => file.includes(name) && index % sample === 0)) {
    yield { file, bytes: readFileSync(join(folder, file)) };
  }
}

export function firstDifferentLine(expected, actual) {
  const [left, right] = [expected, actual].map((text) => text.split("\n"));
  const index = left.findIndex((line, at) => line !== right[at]);
  return expected === actual ? null : `line ${index + 1}\n  expected: ${left[index]}\n  actual:   ${right[index]}`;
}
