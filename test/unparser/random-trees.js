// Arbitrary valid trees over every node type of the modern AST, for the property test and the differential script.
import fc from "fast-check";

/** What the output of a random tree is parsed with. The tree reads `a` and `b` without assigning them. */
export const RANDOM_TREE_OPTIONS = {
  ruby: "4.1",
  partial: true,
  scopes: [["a", "b"]],
  emit: { fileLineAsLiterals: false },
};

const words = (text) => fc.constantFrom(...text.split(" "));
const some = (item, minLength = 0, maxLength = 3) => fc.array(item, { minLength, maxLength });
const maybe = (item) => fc.option(item, { freq: 3 });
const either = (...choices) => fc.oneof(...choices);

/** Prism's translation mistakes a bare `*` in a pattern or a target for the anonymous parameter of the method. */
const nameOfSplat = (name, inMethod) => some(name, inMethod ? 1 : 0, 1);

const AWKWARD = [..."a1 \t\n\r\"'`\\/#{}$@[]%:=\0\x1b\x7f\u00a0é😀", "#{", "#$1", "#@a", "TEXT", "__END__", "=begin"];
const REGEXP_PIECES = String.raw`a . \/ / \} {2} \{ \\ \n \#{ # ! % \! ' [#] (?<c>x) é \s+ (?:#$)`.split(" ");

const chunk = some(fc.constantFrom(...AWKWARD), 1, 5).map((pieces) => pieces.join(""));
const bytes = either(chunk, fc.constant(""), words("\udcff a\udc80\n \udcc3#{"));
const localName = words("a b c d");
/** The locals' names are among them, so that calls are shadowed. */
const methodName = words("a b c d f it puts raise Name ok? go! _1");
const binaryOperator = words("+ - * / % ** == != === =~ !~ <=> < <= > >= << >> & | ^");

export function randomTrees({ s, Rational, Complex }) {
  /** Each argument is an arbitrary child, or an arbitrary list of children. */
  const node = (type, ...children) =>
    fc
      .tuple(typeof type === "string" ? words(type) : type, ...children)
      .map(([name, ...values]) => s(name, ...values.flat()));
  const just = fc.constant;

  const number = either(
    node("int", either(fc.integer({ min: -3, max: 3 }), fc.bigInt())),
    node("float", either(fc.double({ noNaN: true, noDefaultInfinity: true }), just(-0))),
    node(
      "rational",
      fc.tuple(fc.bigInt(-99n, 99n), fc.constantFrom(1n, 4n, 50n)).map((parts) => new Rational(...parts)),
    ),
    node(
      "complex",
      fc.constantFrom(2n, -1.5, new Rational(1n, 2n)).map((imaginary) => new Complex(imaginary)),
    ),
  );
  const string = node("str", bytes);
  // Ruby 3.1 fails to quote `:"é b="` when it shows a tree.
  const quotedName = chunk.filter((text) => !text.endsWith("="));
  const symbol = node("sym", either(quotedName, methodName, binaryOperator, words("a= []= -@ !@ ~@ @a $1 $-w if `")));
  const constant = either(node("const", just(null), words("A B")), node("const", node("cbase"), words("A")));
  const sigilVariable = either(
    node("ivar", words("@a")),
    node("cvar", words("@@a")),
    node("gvar", words("$a $: $-w")),
    node("nth_ref", just(1)),
    node("back_ref", words("$& $'")),
  );
  const local = node("lvar", words("a b"));
  const literal = either(number, string, symbol, node("nil true false self __FILE__ __LINE__ __ENCODING__"));
  const leaf = either(literal, local, constant, sigilVariable, node("send", just(null), methodName));

  /** Parts as the parser cuts them: text ends only at code or at a line end. */
  const parts = (text, code) =>
    some(
      either(
        text,
        text.map((line) => `${line}\n`),
        code,
      ),
      1,
      5,
    ).map((pieces) => {
      const list = [];
      for (const piece of pieces) {
        const open = typeof piece === "string" && list.at(-1)?.type === "str" && !list.at(-1).value.endsWith("\n");
        list.push(typeof piece === "string" ? s("str", (open ? list.pop().value : "") + piece) : piece);
      }
      return list;
    });
  const notOneText = (list) => list.length > 1 || list[0].type !== "str";
  const regexpText = some(fc.constantFrom(...REGEXP_PIECES), 1, 4).map((pieces) => `x${pieces.join("")}`);
  const regopt = node("regopt", fc.subarray(["i", "m", "o"]));
  const staticRegexp = node("regexp", node("str", regexpText), regopt);

  /** In a condition a range or a regexp would be read as something else, and so would one inside a `begin`. */
  const asCondition = (tree) =>
    ["irange", "erange", "regexp", "and", "or", "begin", "kwbegin"].includes(tree.type) ? s("array", tree) : tree;
  const sequence = (statements) => (statements.length > 1 ? s("begin", ...statements) : (statements[0] ?? null));

  const ownParameters = [s("arg", "a"), s("optarg", "b", s("nil"))];
  const anonymous = [s("restarg"), s("kwrestarg"), s("blockarg", null)];
  const withLocals = (body) => s("begin", s("lvasgn", "a", s("lvasgn", "b", s("nil"))), body ?? s("nil"));

  const { top } = fc.letrec((tie) => ({ top: expressions(tie, "top"), method: expressions(tie, "method") }));
  return fc.tuple(maybe(node("preexe", maybe(leaf))), some(top, 1)).map(([hook, statements]) => {
    return sequence(hook === null ? statements : [hook, ...statements]);
  });

  function expressions(tie, context) {
    const inMethod = context === "method";
    const value = tie(context);
    const plainCondition = value.map(asCondition);
    const tested = either(
      { weight: 5, arbitrary: plainCondition },
      node("iflipflop eflipflop", plainCondition, plainCondition),
      node("match_current_line", staticRegexp),
    );
    const condition = either(tested, tested, node("and or", tested, tested));
    const statement = either({ weight: 6, arbitrary: value }, jumps(value, condition, inMethod));
    const body = some(statement, 0, 2).map(sequence);
    const target = targets(value, inMethod);
    const guarded = clauses(value, body, target.single);
    return fc.oneof(
      { depthIdentifier: "expression", maxDepth: 3, depthSize: "large" },
      { weight: 3, arbitrary: leaf },
      { weight: 4, arbitrary: operations(value, plainCondition) },
      { weight: 2, arbitrary: calls(value, guarded, inMethod) },
      { weight: 2, arbitrary: assignments(value, target) },
      { weight: 2, arbitrary: control(value, condition, body, guarded, target) },
      compoundLiterals(value),
      matching(value, body, inMethod),
      definitions(tie, value, guarded, inMethod),
    );
  }

  /** Always under a condition, so that the expression around them has a value. */
  function jumps(value, condition, inMethod) {
    const jump = node(inMethod ? "return" : "break next", some(value, 0, 2));
    const wrapped = either(node("if", condition, jump, just(null)), node("and or", value, jump));
    const retried = s("kwbegin", s("rescue", s("nil"), s("resbody", null, null, s("retry")), null));
    const looped = inMethod ? wrapped : node("while", condition, either(wrapped, node("redo")));
    return either(looped, just(retried));
  }

  function operations(value, plainCondition) {
    return either(
      { weight: 3, arbitrary: node("send", value, binaryOperator, value) },
      { weight: 2, arbitrary: node("and or", value, value) },
      node("send", value, words("-@ +@ ~"), just([])),
      node("send", either(plainCondition, node("and or", plainCondition, plainCondition), staticRegexp), just("!")),
      either(node("irange erange", value, maybe(value)), node("irange erange", just(null), value)),
      either(node("defined?", value), node("match_with_lvasgn", staticRegexp, value), node("const", value, words("C"))),
    );
  }

  function pairs(value, inMethod) {
    const pair = either(node("pair", either(symbol, value), value), node("kwsplat", value));
    return some(inMethod ? either(pair, node("forwarded_kwrestarg")) : pair, 1, 2);
  }

  function calls(value, guarded, inMethod) {
    const element = either(value, value, node("splat", value));
    const positional = some(element, 0, 2);
    const args = fc.tuple(positional, some(node("kwargs", pairs(value, inMethod)), 0, 1)).map((lists) => lists.flat());
    const name = either(methodName, methodName, binaryOperator, words("class [] ` ! -@"));
    const callWith = (list) =>
      either(
        node("send", just(null), methodName, list),
        node("send csend", value, name, list),
        node("index", value, list),
      );
    const blockArgs = fc.tuple(args, node("block_pass", value)).map((lists) => lists.flat());
    const head = either(callWith(args), node("zsuper"), node("super", args));
    const implicit = either(node("lambda"), node("send", just(null), methodName));
    return either(
      { weight: 3, arbitrary: callWith(either(args, args, blockArgs)) },
      { weight: 2, arbitrary: node("block", head, parameters(value, "block"), guarded) },
      node("block", node("lambda"), parameters(value, "lambda"), guarded),
      node("numblock", implicit, just(2), node("array", just(s("lvar", "_2")), leaf)),
      node("itblock", implicit, just("it"), node("array", just(s("lvar", "it")), leaf)),
      inMethod ? node("yield", args) : node("super", blockArgs),
      inMethod ? just(s("send", null, "f", s("forwarded_restarg"), s("block_pass", null))) : node("zsuper"),
    );
  }

  function parameters(value, owner) {
    const group = s("mlhs", s("arg", "p"), s("restarg", "q"));
    const list = fc
      .tuple(
        fc.subarray([s("arg", "c"), group]),
        some(node("optarg", just("o"), value), 0, 1),
        fc.subarray([s("restarg", "r"), s("kwarg", "if")]),
        some(node("kwoptarg", just("k"), value), 0, 1),
        fc.subarray([s("kwrestarg", "w")]),
        fc.constantFrom([], [s("blockarg", "blk")], [s("blocknilarg")]),
        fc.subarray([s("shadowarg", "l")]),
      )
      .map((lists) => lists.flat());
    const lone = fc.constantFrom(
      [],
      [s("procarg0", s("arg", "c"))],
      [s("procarg0", ...group.targets)],
      [s("arg", "c")],
      [s("kwnilarg")],
    );
    return node("args", owner === "block" ? either(lone, lone, list) : list);
  }

  function targets(value, inMethod) {
    const variable = (...rest) =>
      either(
        node("lvasgn", localName, ...rest),
        node("ivasgn", words("@a"), ...rest),
        node("cvasgn", words("@@a"), ...rest),
        node("gvasgn", words("$a"), ...rest),
        node("indexasgn", value, some(value, 0, 2), ...rest),
        ...(inMethod ? [] : [node("casgn", either(just(null), node("cbase"), value), words("C"), ...rest)]),
      );
    const single = either(variable(), node("send", value, words("f= C= if=")));
    const withSplat = (item) =>
      fc
        .tuple(some(item, 1, 2), some(node("splat", nameOfSplat(single, inMethod)), 0, 1), some(item, 0, 1))
        .map((lists) => lists.flat());
    const list = node("mlhs", withSplat(either(single, single, node("mlhs", withSplat(single)))));
    return { variable, single, list };
  }

  function assignments(value, { variable, list }) {
    const updated = either(variable(), node("send csend", value, words("f C")));
    return either(
      { weight: 3, arbitrary: variable(value) },
      node("send csend", value, words("f="), value),
      node("op_asgn", updated, words("+ - * / % ** << >> & | ^"), value),
      node("and_asgn or_asgn", updated, value),
      node("masgn", list, value),
    );
  }

  /** A body that may have `rescue` and `ensure` clauses. */
  function clauses(value, body, target) {
    const exceptions = node("array", some(either(value, node("splat", value)), 1, 2));
    const rescued = node("rescue", body, some(node("resbody", maybe(exceptions), maybe(target), body), 1, 2), body);
    return either({ weight: 4, arbitrary: body }, rescued, node("ensure", either(body, rescued), body));
  }

  function control(value, condition, body, guarded, target) {
    const block = node(
      "kwbegin",
      either(
        some(value),
        guarded.map((tree) => (tree === null ? [] : [tree])),
      ),
    );
    const when = node("when", some(either(value, node("splat", value)), 1, 2), body);
    return either(
      { weight: 3, arbitrary: node("if", condition, body, body) },
      { weight: 2, arbitrary: node("rescue", value, node("resbody", just(null), just(null), value), just(null)) },
      node("while until", condition, body),
      node("while_post until_post", condition, block),
      node("for", either(target.single, target.list), value, body),
      node("case", maybe(value), some(when, 1, 2), body),
      node("begin", some(value)),
      block,
    );
  }

  function compoundLiterals(value) {
    const code = either(node("begin", some(value, 0, 2)), sigilVariable);
    const interpolated = node("dstr", parts(chunk, code).filter(notOneText));
    return either(
      node("array", some(either(value, node("splat", value)))),
      node("hash", either(pairs(value, false), just([]))),
      { weight: 2, arbitrary: interpolated },
      node("dstr", either(some(either(string, interpolated), 2), just([]))),
      node("dsym", parts(chunk, code).filter(notOneText)),
      node("xstr", parts(chunk, code)),
      node(
        "regexp",
        parts(
          regexpText,
          node(
            "begin",
            leaf.filter(({ type }) => type !== "str"),
          ),
        ),
        regopt,
      ),
    );
  }

  function matching(value, body, inMethod) {
    const variable = node("match_var", words("_c _d"));
    const rest = node("match_rest", nameOfSplat(variable, inMethod));
    const { pattern } = fc.letrec((tie) => {
      const inner = tie("pattern");
      const keyed = fc.tuple(
        fc.subarray([s("match_var", "_k")]),
        some(node("pair", node("sym", words("k \n")), inner), 0, 1),
        fc.constantFrom([s("match_nil_pattern")], [s("match_rest", s("match_var", "_r"))]),
      );
      const list = either(
        node("array_pattern", some(inner, 0, 2), some(rest, 0, 1)),
        node("array_pattern_with_tail", some(inner, 1, 2)),
        node("find_pattern", rest, inner, rest),
        node(
          "hash_pattern",
          keyed.map((lists) => lists.flat()),
        ),
      );
      return {
        pattern: fc.oneof(
          { maxDepth: 2 },
          either(literal, constant, variable, node("array", some(node("str", chunk)))),
          either(node("irange erange", number, maybe(number)), node("irange", just(null), string)),
          node("pin", either(local, node("begin", value))),
          node("match_alt", inner, inner),
          node("match_as", inner, variable),
          node("const_pattern", constant, list),
          list,
        ),
      };
    });
    const branch = node("in_pattern", pattern, maybe(node("if_guard unless_guard", value)), body);
    return either(
      node("match_pattern_p", value, pattern),
      node("defined?", node("match_pattern", value, pattern)),
      node("case_match", value, some(branch, 1, 2), either(body, node("empty_else"))),
    );
  }

  function definitions(tie, value, guarded, inMethod) {
    const name = either(words("f f= ok? end Name"), binaryOperator);
    const params = just(s("args", ...ownParameters, ...anonymous));
    const definee = either(node("self"), local, node("send", value, words("f")));
    const methodKey = either(symbol, node("dsym", node("begin", leaf)));
    const anywhere = either(
      { weight: 2, arbitrary: node("def", name, params, maybe(tie("method"))) },
      node("defs", definee, name, params, maybe(tie("method"))),
      node("def", name, node("args", node("forward_arg")), node("super", node("forwarded_args"))),
      node("alias", methodKey, methodKey),
      node("alias", node("gvar", words("$a")), node("back_ref", words("$&"))),
      node("undef", some(methodKey, 1)),
      node("postexe", maybe(leaf)),
    );
    if (inMethod) return anywhere;
    const body = maybe(value.map(withLocals));
    return either(
      anywhere,
      either(node("class", constant, maybe(value), body), node("module", constant, body), node("sclass", value, body)),
    );
  }
}
