import { describe, expect, test } from "vitest";
import { Complex, parse, Rational, s, toSexp, unparse } from "../../src/index.js";
import { parsed, rebuilt, reprinted, table } from "./helpers.js";

const str = (value) => s("str", value);
const raw = String.raw;

describe("plain JavaScript values", () => {
  test.each([
    [s("int", -3), "-3"],
    [s("int", 10n ** 25n), "10000000000000000000000000"],
    [s("int", 1e21), "1000000000000000000000"],
    [s("float", 2), "2.0"],
    [s("float", -0), "-0.0"],
    [s("float", 1e21), "1.0e+21"],
    [s("float", -Infinity), "-1.0e+400"],
    [s("rational", new Rational(-1n, 8n)), "-0.125r"],
    [s("rational", 30), "30r"],
    [s("complex", new Complex(new Rational(3n, 2n))), "1.5ri"],
    [s("complex", new Complex(2)), "2.0i"],
    [s("sym", "a="), ":a="],
    [s("sym", "!@"), ':"!@"'],
    [s("sym", "a b"), ':"a b"'],
    [str("é\u00a0\0\x1b\udcff"), raw`"é\u00A0\x00\e\xFF"`],
    [str('say "hi"'), `'say "hi"'`],
    [str("a\nb"), raw`"a\nb"`],
  ])("%#", (tree, expected) => {
    expect(unparse(tree)).toBe(expected);
    expect(toSexp(parsed(expected).ast)).toBe(toSexp(tree));
  });
});

describe("text never turns into code", () => {
  const regexp = (...parts) => s("regexp", ...parts, s("regopt"));
  test.each([
    [str("#{a}'"), raw`"\#{a}'"`],
    [s("sym", '"; a; "'), raw`:"\"; a; \""`],
    [s("xstr", str("`; a; `#$1")), "`\\`; a; \\`\\#$1`"],
    [s("dstr", s("ivar", "@a"), str("b")), raw`"#@a\x62"`],
    [s("dstr", s("begin"), str("#"), str("{a}")), raw`"#{}\#{a}"`],
    [s("dstr", str("TEXT\n"), str("a\n")), "<<~TEXT_2\n  TEXT\n  a\nTEXT_2"],
    [regexp(str("/; a; /")), "%r{/; a; /}"],
    [regexp(str("#{a}")), "/#\\\n{a}/"],
    [regexp(str("a#$")), "%r{a#$}"],
    [regexp(s("ivar", "@a"), str("b")), "/#{@a}b/"],
  ])("%#", (tree, expected) => expect(unparse(tree)).toBe(expected));
});

describe("the parts of a literal come back as they were", () => {
  test.each(
    table([
      '"a" "b#{c}"',
      '"a\nb\n#{b}\nc"',
      '"#@a #$1 #{} #{a; b}"',
      ':"a\nb"',
      "`a\nb`",
      "%()",
      "<<~TEXT\n  a #{b}\n\n    c\nTEXT",
      "<<-TEXT\n  a\n  b\nTEXT",
      "<<~'TEXT'\n  \\d #{a}\n  b\nTEXT",
      "f(<<~TEXT.strip, <<~TEXT)\n  a\n  b\nTEXT\n  c\n  d\nTEXT",
      raw`/\d\#{a}#{b}/imx`,
      raw`%r{a\/b}`,
      "/a\n  b/x",
      "a in %W[b\\ c #{d}]",
      ['"a\nb"', raw`"a\n" "b"`],
      ['"a\nb\n"', "<<~TEXT\n  a\n  b\nTEXT"],
      ['"#{"a\nb\n"}"', raw`"#{"a\n" "b\n"}"`],
      ['"#{if a then b end}"', '"#{if a; b; end}"'],
      [raw`/a\/b/`, "%r{a/b}"],
      [raw`/\/[{]/`, raw`/\/[{]/`],
      ["%w[a b]", '["a", "b"]'],
      ["?a", '"a"'],
    ]),
  )("%j", (source, expected) => expect(reprinted(source, rebuilt)).toBe(expected));
});

describe("encodings", () => {
  test.each([
    [raw`"\x98\x76\xAB\xCD\xAB"`, "binary", raw`# encoding: ASCII-8BIT${"\n"}"\x98v\xAB\xCD\xAB"`],
    ['"あ"', "sjis", '# encoding: Windows-31J\n"あ"'],
    [raw`"\u3042"`, "euc-jp", raw`"\u3042"`],
    ['"a"', "binary", '"a"'],
  ])("%s in %s names the encoding if it must", (literal, encoding, expected) => {
    const { ast } = parsed(`# encoding: ${encoding}\n${literal}`);
    expect(unparse(ast)).toBe(expected);
    expect(parsed(expected).ast.value).toBe(ast.value);
  });

  test("the option `encoding` stands for the comment", () => {
    expect(unparse(parse(raw`"\xC3\xA9"`, { encoding: "binary" }).ast, { encoding: "binary" })).toBe(raw`"\xC3\xA9"`);
  });
});

test("`__FILE__` and `__LINE__` survive the default flags", () => {
  expect(unparse(parse("f(__FILE__, __LINE__)", { path: "a.rb" }).ast)).toBe("f(__FILE__, __LINE__)");
});
