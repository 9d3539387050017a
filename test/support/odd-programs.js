// Short random programs from a loose grammar. About half are valid, and few look like anything a person would write.
import fc from "fast-check";

/** Alternatives are parted by ` ¦ ` or a line break, the simplest first. `‹name›` is a rule, and `⏎` a line end. */
const GRAMMAR = {
  program: `‹stmts› ¦ ‹stmts›⏎ ¦ ‹stmts›‹gap›⏎ ¦ ‹term›‹stmts›‹term› ¦ a = 1⏎‹stmts› ¦ def m(*, **, &)⏎‹stmts›⏎end
    def m(...)⏎‹stmts›⏎end ¦ x {‹stmts›} ¦ ‹stmts›⏎__END__⏎x ¦ ‹heredoc› ¦ ‹heredoc›‹stmts› ¦ BEGIN {‹body›}`,
  stmts: `‹stmt› ¦ ‹stmt› ¦ ‹stmt› ¦ ‹stmt›‹term›‹stmt›`,
  body: `‹_›‹stmts›‹_› ¦ ‹_› ¦ ‹term›‹stmts›‹term› ¦ ‹term›`,
  clauses: `‹body› ¦ ‹body› ¦ ‹body› ‹rescue› ¦ ‹body› ‹rescue› ‹rescue› else ‹body› ¦ ‹body› ensure ‹body›`,
  rescue: `rescue‹then›‹body› ¦ rescue ‹values›‹then›‹body› ¦ rescue ‹values› => ‹target›‹then›‹body›`,
  term: `⏎ ¦ ; ¦ ‹_›;‹_› ¦ ‹gap›⏎‹gap› ¦ ⏎⏎ ¦ ‹_›# c⏎ ¦ ⏎‹_›# c⏎‹_› ¦ ;⏎ ¦ ⏎; ¦ ⏎=begin⏎d⏎=end⏎ ¦ ⏎\\⏎`,
  then: `‹term› ¦ ‹␣›then‹␣› ¦ ⏎then‹␣›`,
  do: `‹term› ¦ ‹␣›do‹␣›`,
  _: `‹› ¦ ‹␣›`,
  gap: `‹› ¦ ‹␣› ¦ \t ¦ ‹␣›\\⏎ ¦ \f`,
  break: `‹␣› ¦ ‹› ¦ ‹␣› ¦ ⏎ ¦ ‹␣›⏎‹␣› ¦ ‹␣›# c⏎‹␣› ¦ ⏎‹␣›# c⏎‹␣› ¦ \\⏎`,
  stmt: `‹arg› ¦ ‹arg› ¦ ‹expr› ¦ ‹expr› ¦ ‹stmt› ‹modifier› ‹expr› ¦ ‹target› = ‹command› ¦ ‹target› += ‹command›
    ‹target› = ‹values› ¦ ‹targets› = ‹values› ¦ ‹targets› = ‹command› ¦ alias ‹item›‹break›‹item›‹_›
    alias ‹global› ‹global› ¦ undef ‹item›‹_›,‹break›‹item›‹_› ¦ END {‹body›} ¦ def ‹method›‹signature› = ‹command›`,
  modifier: `if ¦ unless ¦ while ¦ until ¦ rescue`,
  expr: `‹arg› ¦ ‹command› ¦ ‹command› ¦ ‹blockCall› ¦ ‹expr›‹break›and ‹expr› ¦ ‹expr› or‹break›‹expr› ¦ not‹break›‹expr›
    !‹command› ¦ ‹arg› in ‹top›‹_› ¦ ‹arg› => ‹top›‹_› ¦ ‹jump› ‹args› ¦ ‹jump› ‹blockCall›`,
  jump: `return ¦ break ¦ next`,
  command: `‹name› ‹args› ¦ ‹primary›‹dot›‹selector› ‹args› ¦ super ‹args› ¦ yield ‹args› ¦ ‹name› (‹stmts›) ‹block›`,
  blockCall: `‹command› do‹blockParams›‹clauses› end ¦ ‹blockCall›‹dot›‹selector›‹suffix›`,
  suffix: `‹› ¦ (‹args›) ¦ () ¦ ‹␣›‹args› ¦ ‹block› ¦ (‹args›)‹block› ¦ ‹␣›‹args›‹block›`,
  block: `‹_›{‹blockParams›‹body›} ¦ ‹␣›do‹blockParams› ‹clauses› end`,
  blockParams: `‹␣› ¦ ‹_›|‹params›|‹break› ¦ ‹_›|‹_›|‹_› ¦ |‹params›‹_›;‹_›z‹_›| ¦ |a,‹_›| ¦ ⏎|a⏎|`,
  args: `‹arg› ¦ ‹arg› ¦ ‹argument› ¦ ‹argument›‹_›,‹break›‹args› ¦ ‹command›`,
  argument: `‹arg› ¦ *‹arg› ¦ &‹arg› ¦ ‹pair› ¦ ‹pair› ¦ * ¦ & ¦ ...`,
  pair: `‹label›‹break›‹arg› ¦ ‹label› ¦ ‹arg› =>‹break›‹arg› ¦ **‹arg› ¦ **`,
  label: `a: ¦ b: ¦ if: ¦ A: ¦ "a": ¦ 'b': ¦ "‹text›": ¦ and:`,
  values: `‹arg› ¦ *‹arg› ¦ ‹arg›,‹break›‹values› ¦ *‹arg›, ‹values›`,
  target: `a ¦ b ¦ @a ¦ $a ¦ A ¦ ::A ¦ it ¦ ‹primary›‹dot›b ¦ ‹primary›‹dot›B ¦ ‹primary›[‹args›] ¦ a[]`,
  targets: `‹target›,‹_› ¦ ‹target›, ‹target› ¦ *‹target› ¦ * ¦ (‹_›‹targets›‹break›) ¦ ‹target›, ‹targets› ¦ (‹targets›), b
    *‹target›, ‹target›`,
  arg: `‹primary› ¦ ‹primary› ¦ ‹primary› ¦ ‹primary› ¦ ‹arg›‹_›‹operator›‹break›‹arg› ¦ ‹prefix›‹_›‹arg› ¦ ‹arg›..
    ‹arg›‹break›&& ‹arg› ¦ ‹arg›‹break›|| ‹arg› ¦ ‹arg› ?‹break›‹arg›‹break›:‹break›‹arg› ¦ ‹target›‹_›‹assign›‹break›‹arg›
    ‹target› = ‹arg› rescue ‹arg› ¦ defined?‹break›‹arg› ¦ def ‹method›‹signature› =‹break›‹arg› ¦ /(?<b>.)/ =~ ‹arg›`,
  operator: `+ ¦ - ¦ * ¦ / ¦ % ¦ ** ¦ << ¦ & ¦ | ¦ == ¦ != ¦ =~ ¦ !~ ¦ < ¦ <=> ¦ .. ¦ ... ¦ && ¦ ||`,
  prefix: `- ¦ + ¦ ! ¦ ~ ¦ .. ¦ ...`,
  assign: `= ¦ = ¦ += ¦ ||= ¦ &&= ¦ <<=`,
  name: `a ¦ b ¦ A ¦ c? ¦ é ¦ it ¦ _1 ¦ or!`,
  dot: `. ¦ . ¦ &. ¦ :: ¦ ‹break›.‹break› ¦ ‹break›&.`,
  selector: `b ¦ B ¦ c! ¦ class ¦ + ¦ [] ¦ \` ¦ !@ ¦ do ¦ then`,
  primary: `‹name› ¦ ‹atom› ¦ ‹literal› ¦ ‹literal› ¦ ‹name›‹suffix› ¦ ‹primary›‹dot›‹selector›‹suffix› ¦ ‹primary›.(‹args›)
    ‹name›(‹break›‹args›,‹break›) ¦ ‹primary›[‹args›‹break›] ¦ (‹body›) ¦ [‹break›‹args›‹break›] ¦ [] ¦ {‹_›}
    {‹break›‹pair›‹break›} ¦ {‹pair›, ‹pair›,} ¦ super‹suffix› ¦ yield‹suffix› ¦ not(‹_›) ¦ not(‹expr›) ¦ defined?(‹expr›)
    ->‹_›‹block› ¦ ->‹_›(‹params›)‹block› ¦ ->‹_›‹params›‹block› ¦ ->(a;‹_›z)‹block› ¦ ‹compound› ¦ ‹compound› ¦ ‹compound›`,
  compound: `begin ‹clauses› end ¦ if ‹expr›‹then›‹body› end ¦ unless ‹expr›‹then›‹body› else ‹body› end
    if ‹arg›‹then›‹body› elsif ‹arg›‹then›‹body› end ¦ while ‹expr›‹do›‹body› end ¦ for ‹targets› in ‹expr›‹do›‹body› end
    for ‹target› in ‹arg›‹do› end ¦ case‹break›‹arg›‹term›when ‹values›‹then›‹body› else ‹body› end
    case‹term›when ‹arg›‹then› end ¦ case a‹term›in‹break›‹top›‹then›‹body› end ¦ class A‹␣›‹clauses› end
    case ‹arg› in ‹top› if ‹expr›‹then›‹body›⏎in ‹top›‹then› else ‹body› end ¦ module‹break›A::B ‹clauses› end
    class‹break›A <‹break›‹expr›‹term›‹clauses› end ¦ class‹_›<<‹break›‹expr›‹term›‹clauses› end
    def‹break›‹method›‹signature›‹_›‹clauses› end ¦ def ‹method› ‹params›‹term›‹clauses› end ¦ def ‹method›‹term›‹clauses› end`,
  method: `‹methodName› ¦ ‹methodName› ¦ ‹definee›‹_›.‹break›‹methodName› ¦ ‹definee›::‹methodName›`,
  definee: `self ¦ a ¦ A ¦ @a ¦ $a ¦ nil ¦ it ¦ (‹_›‹expr›‹break›)`,
  methodName: `a ¦ b= ¦ c? ¦ A ¦ + ¦ -@ ¦ []= ¦ \` ¦ if ¦ do ¦ def ¦ self ¦ end ¦ and ¦ ! ¦ | ¦ <<`,
  signature: `‹_›() ¦ ‹_›(‹break›‹params›‹break›) ¦ ‹›`,
  params: `‹param› ¦ ‹param›‹_› ¦ ‹param›‹_›,‹break›‹params›`,
  param: `a ¦ b ¦ c ¦ d = ‹primary› ¦ b = b ¦ *‹_›e ¦ * ¦ f:‹_› ¦ a: ‹primary› ¦ **g ¦ ** ¦ **nil ¦ &h ¦ & ¦ ... ¦ (i, *j)
    ((k), *)`,
  item: `‹methodName› ¦ :‹methodName› ¦ :"‹text›" ¦ %s(a)`,
  global: `$a ¦ $& ¦ $-w ¦ $0 ¦ $_ ¦ $~ ¦ $1`,
  atom: `1 ¦ -1 ¦ +1.5 ¦ 2r ¦ -3i ¦ nil ¦ self ¦ __FILE__ ¦ __LINE__ ¦ @a ¦ @@a ¦ ‹global› ¦ ::A ¦ A::B ¦ ?a ¦ ?\\n ¦ ?😀
    :‹methodName› ¦ :@a ¦ :‹global› ¦ :É ¦ :A? ¦ :A= ¦ return ¦ break ¦ redo`,
  literal: `"‹text›" ¦ '‹text›' ¦ :"‹text›" ¦ :'‹text›' ¦ \`‹text›\` ¦ /‹text›/ ¦ %r{‹text›}x ¦ %‹type›(‹text›)
    "a"‹gap›'‹text›' ¦ ?a "b" ¦ %‹type›⏎a⏎`,
  type: `‹› ¦ w ¦ W ¦ i ¦ I ¦ q ¦ Q ¦ s ¦ x ¦ r`,
  text: `‹piece› ¦ ‹› ¦ ‹piece›‹piece› ¦ ‹piece›‹piece›‹text›`,
  piece: `a ¦ ‹␣› ¦ ⏎ ¦ é ¦ \\⏎ ¦ \\\\ ¦ \\t ¦ \t ¦ # ¦ #@ ¦ #$% ¦ \\#@ ¦ #@a ¦ #$1 ¦ #{} ¦ #{a} ¦ #{‹body›} ¦ () ¦ \\‹␣›`,
  heredoc: `‹opener›‹afterOpener›⏎‹lines›‹closer› ¦ a(‹opener›,‹_›‹opener›)‹afterOpener›⏎‹lines›‹closer›‹lines›‹closer›
    a ‹opener› + ‹literal›⏎‹lines›‹closer›‹text› ¦ "#{‹opener›}‹text›⏎‹lines›‹closer›‹text›"⏎
    ‹opener› + %‹type›(‹text›⏎‹lines›‹closer›‹text›)⏎ ¦ ‹opener›⏎‹lines›‹closer›‹_›.b⏎ ¦ ‹opener›⏎‹lines›E`,
  opener: `<<~E ¦ <<~E ¦ <<-E ¦ <<E ¦ <<~'E' ¦ <<'E' ¦ <<~"E" ¦ <<~\`E\``,
  afterOpener: `‹› ¦ ‹› ¦ ‹gap› ¦ ‹␣›# c ¦ .b ¦ ‹␣›"a" ¦ ‹␣›‹operator› ‹arg› ¦ ;`,
  lines: `‹line› ¦ ‹› ¦ ‹line›‹line› ¦ ‹line›‹line›‹lines›`,
  line: `‹indent›a⏎ ¦ ‹indent›⏎ ¦ ‹indent›‹text›⏎ ¦ ‹indent›‹text›⏎ ¦ ‹indent›#{‹opener›}‹text›⏎‹lines›‹closer›`,
  indent: `‹␣›‹␣› ¦ ‹␣› ¦ ‹␣›‹␣›‹␣›‹␣› ¦ ‹› ¦ \t ¦ ‹␣›\t`,
  closer: `E⏎ ¦ E⏎ ¦ E⏎ ¦ ‹indent›E⏎`,
  top: `‹pattern› ¦ ‹elements› ¦ ‹keys›`,
  pattern: `a ¦ z ¦ ‹atom› ¦ ‹literal› ¦ A ¦ A(‹top›) ¦ A::B[‹top›] ¦ A() ¦ [‹_›‹elements›‹break›] ¦ [] ¦ {‹_›‹keys›‹break›}
    {} ¦ (‹pattern›)‹_› ¦ ‹pattern› | ‹pattern› ¦ ‹pattern› =>‹break›y ¦ ^a ¦ ^@a ¦ ^(‹expr›) ¦ 1.. ¦ ..2 ¦ 1...‹atom› ¦ -> {}`,
  elements: `‹pattern› ¦ ‹pattern›, ¦ * ¦ *r‹_› ¦ ‹pattern›,‹break›‹elements› ¦ *, ‹elements›`,
  keys: `‹label› ¦ ‹label› ‹pattern› ¦ **r‹_› ¦ **nil ¦ ** ¦ k:‹_›,‹break›‹keys› ¦ l: ‹pattern›,`,
};

const FIXED = { "": "", "␣": " " };

function alternativeOf(template, rule) {
  const pieces = template.split(/‹(.*?)›/).map((piece, index) => {
    if (index % 2 === 0) return fc.constant(piece.replaceAll("⏎", "\n"));
    return piece in FIXED ? fc.constant(FIXED[piece]) : rule(piece);
  });
  return fc.tuple(...pieces).map((texts) => texts.join(""));
}

function ruleOf(alternatives, rule) {
  const choices = alternatives.split(/ ¦ |\n +/).map((template) => alternativeOf(template, rule));
  const isRecursive = /‹(stmts?|expr|arg|primary|command|body|text|pattern|elements|lines?)›/.test(alternatives);
  return isRecursive
    ? fc.oneof({ depthIdentifier: "program", depthSize: 10, maxDepth: 20 }, ...choices)
    : fc.oneof(...choices);
}

const { program } = fc.letrec((rule) =>
  Object.fromEntries(Object.entries(GRAMMAR).map(([name, alternatives]) => [name, ruleOf(alternatives, rule)])),
);

const SAVED_AS = [
  { weight: 8, arbitrary: fc.constant((text) => text) },
  { weight: 2, arbitrary: fc.constant((text) => text.replaceAll("\n", "\r\n")) },
  { weight: 1, arbitrary: fc.constant((text) => `\ufeff${text}`) },
];

export function oddPrograms(count, seed) {
  const saved = fc.tuple(program, fc.oneof(...SAVED_AS)).map(([text, save]) => save(text));
  return [...new Set(fc.sample(saved, { numRuns: count, seed, unbiased: true }))];
}
