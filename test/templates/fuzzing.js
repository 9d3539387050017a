// What the fuzz tests of all template languages share.
import { dump, equalTrees, load, parse, walk } from "rubyast";
import { seededRandom } from "../formats/mutations.js";

export const RUNS = Number(process.env.FUZZ_RUNS ?? 5000);
export const RUBY_PIECES =
  `" ' \` / \\ #{ <<A \nA\n %w( ? : :: && = -> @ $ [ ] def class rescue yield \n=begin\n \n=end\n \n__END__\n \0 é`.split(
    " ",
  );

/** What is wrong with the way `template` is read, if anything. */
export function judgeReading(template, options, counts) {
  const result = parse(template, { ...options, tokens: true, warnings: true });
  const ranges = [...result.diagnostics, ...result.comments, ...result.tokens];
  const nodes = [];
  walk(result.ast, { enter: (node) => void nodes.push(node) });
  ranges.push(...nodes.flatMap((node) => Object.values(node.loc).filter(Boolean)));
  const outside = ranges.find(({ start, end }) => !(start >= 0 && start <= end && end <= template.length));
  if (outside) return `the range ${JSON.stringify(outside)} is not inside the text`;
  if (result.diagnostics.some(({ severity }) => severity === "error")) return void counts.refused++;
  counts.accepted++;
  if (nodes.some(({ type }) => type === "error")) return "an error node without an error";
  const holdsCloser = ({ type, start, end }) => type === "str" && template.slice(start, end).includes("%>");
  if (options.template === "erb" && nodes.some(holdsCloser)) return "a string holds the end of a tag";
  return equalTrees(load(dump(result, "binary")).ast, result.ast) ? null : "it is not stored as it is";
}

export function faultsOf(runs, randomTemplate, judge) {
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const faults = [];
  for (let run = 0; run < runs; run++) {
    const template = randomTemplate(random);
    let fault;
    try {
      fault = judge(template, random);
    } catch (error) {
      fault = String(error);
    }
    if (fault) faults.push(`${JSON.stringify(template)}: ${fault}`);
  }
  return faults.sort((first, second) => first.length - second.length).slice(0, 10);
}

export const RULES = [
  ["order", "basket"],
  ["$X.$M", "read($X, :$M)"],
  ["$X.$M", "$X"],
  ["$X.$M", "-$X # was a call"],
  ["$X.$M", '"#{$X}%>"'],
  ["$X.$M", "<<~A\n  #{$X}\nA"],
  ["$X.$M", ""],
  ["$N = $V", "log\n$N = $V"],
  ["$B if $C", "if $C\n  $B\nend"],
  ["if $C then $$$A else $$$B end", "unless $C then $$$B else $$$A end"],
  ["$$$R.$F($$$A) { |$$$P| $$$B }", "$$$R.$F(1, $$$A) { |$$$P| log; $$$B }"],
  ["$$$R.$F($$$A) { |$$$P| $$$B }", "$$$B"],
  ["$$$R.$F($$$A) { |$X| $$$B }", "for $X in $$$R.$F($$$A) do $$$B end"],
  ["$A; $B", "$B; $A"],
  ["$A; $B", "$A"],
  ["when $$$V", "when 0, $$$V"],
  ["$X", "h($X)"],
];
