// Each program with what Ruby 4.0's Ripper.lex gives for it, as notation.js writes that.

export default {
  "spaces and line ends": [
    [
      "a  b,\n c\n\nd",
      "1:0 ident‹a›CMDARG  1:1 sp‹  ›CMDARG  1:3 ident‹b›ARG  1:4 comma‹,›BEG|LABEL  1:5 ignored_nl‹\\n›BEG|LABEL  2:0 sp‹ ›BEG|LABEL  2:1 ident‹c›ARG  2:2 nl‹\\n›BEG  3:0 ignored_nl‹\\n›BEG  4:0 ident‹d›CMDARG",
    ],
    ["a \\\n  b", "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 sp‹\\\\\\n›CMDARG  2:0 sp‹  ›CMDARG  2:2 ident‹b›ARG"],
    [
      "a\r \r\n\r\nb \\\r\n c\r\n",
      "1:0 ident‹a›CMDARG  1:1 sp‹\\r ›CMDARG  1:3 nl‹\\r\\n›BEG  2:0 ignored_nl‹\\r\\n›BEG  3:0 ident‹b›CMDARG  3:1 sp‹ ›CMDARG  3:2 sp‹\\\\\\r\\n›CMDARG  4:0 sp‹ ›CMDARG  4:1 ident‹c›ARG  4:2 nl‹\\r\\n›BEG",
    ],
    ["a \n", "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 sp‹\\n›CMDARG"],
    ["a\n ", "1:0 ident‹a›CMDARG  1:1 nl‹\\n›BEG  2:0 sp‹ ›CMDARG"],
    [
      "a\n  .b\n  &.c",
      "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 sp‹  ›CMDARG  2:2 period‹.›DOT  2:3 ident‹b›ARG  2:4 ignored_nl‹\\n›ARG  3:0 sp‹  ›ARG  3:2 op‹&.›DOT  3:4 ident‹c›ARG",
    ],
    ["a\n ..b", "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 sp‹ ›BEG  2:1 op‹..›BEG  2:3 ident‹b›ARG"],
    [
      "a\n  && b\n  or c",
      "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 op‹  &&›BEG  2:4 sp‹ ›BEG  2:5 ident‹b›ARG  2:6 ignored_nl‹\\n›ARG  3:0 kw‹  or›BEG  3:4 sp‹ ›BEG  3:5 ident‹c›CMDARG",
    ],
    ["a\n and:b", "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 label‹ and:›ARG|LABELED  2:5 ident‹b›ARG"],
    ["a\n or::B", "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 kw‹ or›BEG  2:3 op‹::›BEG  2:5 const‹B›ARG"],
    ["a\n or!", "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 ident‹ or!›ARG"],
  ],
  "comments, documents and the end of the code": [
    [
      "a # c\nb # d",
      "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 comment‹# c\\n›CMDARG  2:0 ident‹b›CMDARG  2:1 sp‹ ›CMDARG  2:2 comment‹# d›CMDARG",
    ],
    [
      "a\n # c\n\n # d\nb",
      "1:0 ident‹a›CMDARG  1:1 nl‹\\n›BEG  2:0 sp‹ ›CMDARG  2:1 comment‹# c\\n›CMDARG  3:0 ignored_nl‹\\n›BEG  4:0 sp‹ ›BEG  4:1 comment‹# d\\n›BEG  5:0 ident‹b›CMDARG",
    ],
    [
      "a\n # c\n .b",
      "1:0 ident‹a›CMDARG  1:1 ignored_nl‹\\n›CMDARG  2:0 sp‹ ›CMDARG  2:1 comment‹# c\\n›CMDARG  3:0 sp‹ ›CMDARG  3:1 period‹.›DOT  3:2 ident‹b›ARG",
    ],
    [
      "=begin x\r\n=endless\r\n=end y\r\na",
      "1:0 embdoc_beg‹=begin x\\r\\n›BEG  2:0 embdoc‹=endless\\r\\n›BEG  3:0 embdoc_end‹=end y\\r\\n›BEG  4:0 ident‹a›CMDARG",
    ],
    ["a\n__END__\nb\n", "1:0 ident‹a›CMDARG  1:1 nl‹\\n›BEG  2:0 __end__‹__END__\\n›BEG"],
    ["a \u0000 b", "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG"],
  ],
  "byte columns": [
    [
      'é = "😀" + b\nc',
      '1:0 ident‹é›CMDARG  1:2 sp‹ ›CMDARG  1:3 op‹=›BEG  1:4 sp‹ ›BEG  1:5 tstring_beg‹"›BEG  1:6 tstring_content‹😀›BEG  1:10 tstring_end‹"›END  1:11 sp‹ ›END  1:12 op‹+›BEG  1:13 sp‹ ›BEG  1:14 ident‹b›ARG  1:15 nl‹\\n›BEG  2:0 ident‹c›CMDARG',
    ],
    ["\ufeffa b\nc", "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 ident‹b›ARG  1:3 nl‹\\n›BEG  2:0 ident‹c›CMDARG"],
  ],
  "strings and lists": [
    [
      '"a\nb#{c}d#@e f#{ }"',
      '1:0 tstring_beg‹"›BEG  1:1 tstring_content‹a\\nb›BEG  2:1 embexpr_beg‹#{›BEG  2:3 ident‹c›CMDARG  2:4 embexpr_end‹}›CMDARG  2:5 tstring_content‹d›BEG  2:6 embvar‹#›BEG  2:7 ivar‹@e›END  2:9 tstring_content‹ f›END  2:11 embexpr_beg‹#{›END  2:13 sp‹ ›BEG  2:14 embexpr_end‹}›BEG  2:15 tstring_end‹"›END',
    ],
    [
      "\"a#@ b\\#@ \\c#@\" 'c#@'",
      "1:0 tstring_beg‹\"›BEG  1:1 tstring_content‹a›BEG  1:2 tstring_content‹#@ b\\\\#@ \\\\c#@›BEG  1:14 tstring_end‹\"›END  1:15 sp‹ ›END  1:16 tstring_beg‹'›END  1:17 tstring_content‹c#@›END  1:20 tstring_end‹'›END",
    ],
    [
      '{"a": /b#{1}/i}',
      '1:0 lbrace‹{›BEG|LABEL  1:1 tstring_beg‹"›BEG|LABEL  1:2 tstring_content‹a›BEG|LABEL  1:3 label_end‹":›ARG|LABELED  1:5 sp‹ ›ARG|LABELED  1:6 regexp_beg‹/›ARG|LABELED  1:7 tstring_content‹b›ARG|LABELED  1:8 embexpr_beg‹#{›ARG|LABELED  1:10 int‹1›END  1:11 embexpr_end‹}›END  1:12 regexp_end‹/i›ARG|LABELED  1:14 rbrace‹}›END',
    ],
    [
      "%w( a  b\n c) + %I(d#{1})",
      "1:0 qwords_beg‹%w(›BEG  1:3 words_sep‹ ›BEG  1:4 tstring_content‹a›BEG  1:5 words_sep‹  ›BEG  1:7 tstring_content‹b›BEG  1:8 words_sep‹\\n›BEG  2:0 words_sep‹ ›BEG  2:1 tstring_content‹c›BEG  2:2 tstring_end‹)›END  2:3 sp‹ ›END  2:4 op‹+›BEG  2:5 sp‹ ›BEG  2:6 symbols_beg‹%I(›BEG  2:9 tstring_content‹d›BEG  2:10 embexpr_beg‹#{›BEG  2:12 int‹1›END  2:13 embexpr_end‹}›END  2:14 tstring_end‹)›END",
    ],
    ["%r\na\ni", "1:0 regexp_beg‹%r\\n›BEG  2:0 tstring_content‹a›BEG  2:1 regexp_end‹\\n›END  3:0 regexp_end‹i›BEG"],
    [
      "`a`; ?a; -1; +1.5; 2r; 3i",
      "1:0 backtick‹`›BEG  1:1 tstring_content‹a›BEG  1:2 tstring_end‹`›END  1:3 semicolon‹;›BEG  1:4 sp‹ ›BEG  1:5 CHAR‹?a›END  1:7 semicolon‹;›BEG  1:8 sp‹ ›BEG  1:9 op‹-›BEG  1:10 int‹1›END  1:11 semicolon‹;›BEG  1:12 sp‹ ›BEG  1:13 float‹+1.5›END  1:17 semicolon‹;›BEG  1:18 sp‹ ›BEG  1:19 rational‹2r›END  1:21 semicolon‹;›BEG  1:22 sp‹ ›BEG  1:23 imaginary‹3i›END",
    ],
  ],
  symbols: [
    [
      ":a ; :A ; :if ; :+ ; :` ; :A?",
      "1:0 symbeg‹:›FNAME  1:1 ident‹a›ENDFN  1:2 sp‹ ›END  1:3 semicolon‹;›BEG  1:4 sp‹ ›BEG  1:5 symbeg‹:›FNAME  1:6 const‹A›ENDFN  1:7 sp‹ ›END  1:8 semicolon‹;›BEG  1:9 sp‹ ›BEG  1:10 symbeg‹:›FNAME  1:11 kw‹if›ENDFN  1:13 sp‹ ›END  1:14 semicolon‹;›BEG  1:15 sp‹ ›BEG  1:16 symbeg‹:›FNAME  1:17 op‹+›ARG  1:18 sp‹ ›END  1:19 semicolon‹;›BEG  1:20 sp‹ ›BEG  1:21 symbeg‹:›FNAME  1:22 backtick‹`›ENDFN  1:23 sp‹ ›END  1:24 semicolon‹;›BEG  1:25 sp‹ ›BEG  1:26 symbeg‹:›FNAME  1:27 ident‹A?›ENDFN",
    ],
    [
      ':@a ; :@@a ; :$1 ; :"a" ; %s(a)',
      '1:0 symbeg‹:›FNAME  1:1 ivar‹@a›ENDFN  1:3 sp‹ ›END  1:4 semicolon‹;›BEG  1:5 sp‹ ›BEG  1:6 symbeg‹:›FNAME  1:7 cvar‹@@a›ENDFN  1:10 sp‹ ›END  1:11 semicolon‹;›BEG  1:12 sp‹ ›BEG  1:13 symbeg‹:›FNAME  1:14 gvar‹$1›END  1:16 sp‹ ›END  1:17 semicolon‹;›BEG  1:18 sp‹ ›BEG  1:19 symbeg‹:"›FNAME  1:21 tstring_content‹a›FNAME  1:22 tstring_end‹"›END  1:23 sp‹ ›END  1:24 semicolon‹;›BEG  1:25 sp‹ ›BEG  1:26 symbeg‹%s(›FNAME|FITEM  1:29 tstring_content‹a›FNAME|FITEM  1:30 tstring_end‹)›END',
    ],
    [":\\\na", "1:0 symbeg‹:›FNAME  1:1 sp‹\\\\\\n›FNAME  2:0 ident‹a›ENDFN"],
  ],
  heredocs: [
    [
      "a(<<A, <<-B) # c\na\nb#{1}\nA\n  B\nd",
      "1:0 ident‹a›CMDARG  1:1 lparen‹(›BEG|LABEL  1:2 heredoc_beg‹<<A›BEG|LABEL  1:5 comma‹,›BEG|LABEL  1:6 sp‹ ›BEG|LABEL  1:7 heredoc_beg‹<<-B›BEG|LABEL  1:11 rparen‹)›ENDFN  1:12 sp‹ ›ENDFN  1:13 comment‹# c\\n›ENDFN  2:0 tstring_content‹a\\nb›BEG|LABEL  3:1 embexpr_beg‹#{›BEG|LABEL  3:3 int‹1›END  3:4 embexpr_end‹}›END  3:5 tstring_content‹\\n›BEG|LABEL  4:0 heredoc_end‹A\\n›BEG|LABEL  5:0 heredoc_end‹  B\\n›BEG|LABEL  6:0 ident‹d›CMDARG",
    ],
    [
      "<<~A\n  a\n   b#{1} c\n\n \n  #{2}\nA\n",
      "1:0 heredoc_beg‹<<~A›BEG  1:4 nl‹\\n›BEG  2:0 ignored_sp‹  ›BEG  2:2 tstring_content‹a\\n›BEG  3:0 ignored_sp‹  ›BEG  3:2 tstring_content‹ b›BEG  3:4 embexpr_beg‹#{›BEG  3:6 int‹1›END  3:7 embexpr_end‹}›END  3:8 tstring_content‹ c\\n›BEG  4:0 tstring_content‹\\n›BEG  5:0 ignored_sp‹ ›BEG  5:1 tstring_content‹\\n›BEG  6:0 ignored_sp‹  ›BEG  6:2 embexpr_beg‹#{›BEG  6:4 int‹2›END  6:5 embexpr_end‹}›END  6:6 tstring_content‹\\n›BEG  7:0 heredoc_end‹A\\n›BEG",
    ],
    [
      "<<~'A'\n  a\n\tb\nA",
      "1:0 heredoc_beg‹<<~'A'›BEG  1:6 nl‹\\n›BEG  2:0 ignored_sp‹  ›BEG  2:2 tstring_content‹a\\n›BEG  3:0 tstring_content‹\\tb\\n›BEG  4:0 heredoc_end‹A›BEG",
    ],
    [
      "<<~A\n  a\nb\n  c\nA",
      "1:0 heredoc_beg‹<<~A›BEG  1:4 nl‹\\n›BEG  2:0 tstring_content‹  a\\n›BEG  3:0 tstring_content‹b\\n  c\\n›BEG  5:0 heredoc_end‹A›BEG",
    ],
    [
      "<<~A\n  a\\\n b\nA",
      "1:0 heredoc_beg‹<<~A›BEG  1:4 nl‹\\n›BEG  2:0 ignored_sp‹ ›BEG  2:1 tstring_content‹ a\\\\\\n›BEG  3:0 ignored_sp‹ ›BEG  3:1 tstring_content‹b\\n›BEG  4:0 heredoc_end‹A›BEG",
    ],
    [
      "<<-A\na\\\nb\nc\nA",
      "1:0 heredoc_beg‹<<-A›BEG  1:4 nl‹\\n›BEG  2:0 tstring_content‹a\\\\\\n›BEG  3:0 tstring_content‹b\\nc\\n›BEG  5:0 heredoc_end‹A›BEG",
    ],
    [
      "<<~A\r\n  a\r\n\r\nA\r\n",
      "1:0 heredoc_beg‹<<~A›BEG  1:4 nl‹\\r\\n›BEG  2:0 ignored_sp‹  ›BEG  2:2 tstring_content‹a\\r\\n›BEG  3:0 tstring_content‹\\r\\n›BEG  4:0 heredoc_end‹A\\r\\n›BEG",
    ],
    [
      "<<~A\n  #{<<~B} x\n    b\n  B\n  c\nA\n",
      "1:0 heredoc_beg‹<<~A›BEG  1:4 nl‹\\n›BEG  2:0 ignored_sp‹  ›BEG  2:2 embexpr_beg‹#{›BEG  2:4 heredoc_beg‹<<~B›BEG  2:8 embexpr_end‹}›END  2:9 tstring_content‹ x\\n›BEG  3:0 ignored_sp‹    ›BEG  3:4 tstring_content‹b\\n›BEG  4:0 heredoc_end‹  B\\n›BEG  5:0 ignored_sp‹  ›BEG  5:2 tstring_content‹c\\n›BEG  6:0 heredoc_end‹A\\n›BEG",
    ],
    [
      '<<A + "b\na\nA\nc"',
      '1:0 heredoc_beg‹<<A›BEG  1:3 sp‹ ›END  1:4 op‹+›BEG  1:5 sp‹ ›BEG  1:6 tstring_beg‹"›BEG  1:7 tstring_content‹b\\n›BEG  2:0 tstring_content‹a\\n›BEG  3:0 heredoc_end‹A\\n›BEG  4:0 tstring_content‹c›BEG  4:1 tstring_end‹"›END',
    ],
    [
      '<<A + "b\\\nA\nc"',
      '1:0 heredoc_beg‹<<A›BEG  1:3 sp‹ ›END  1:4 op‹+›BEG  1:5 sp‹ ›BEG  1:6 tstring_beg‹"›BEG  1:7 tstring_content‹b\\\\\\nc›BEG  2:0 heredoc_end‹A\\n›BEG  3:1 tstring_end‹"›END',
    ],
    [
      "<<A + %W(b\\\nA\nc)",
      "1:0 heredoc_beg‹<<A›BEG  1:3 sp‹ ›END  1:4 op‹+›BEG  1:5 sp‹ ›BEG  1:6 words_beg‹%W(›BEG  1:9 tstring_content‹b\\\\\\n›BEG  2:0 heredoc_end‹A\\n›BEG  3:0 tstring_content‹c›BEG  3:1 tstring_end‹)›END",
    ],
    [
      "<<A\nA\n .b",
      "1:0 heredoc_beg‹<<A›BEG  1:3 ignored_nl‹\\n›END  2:0 heredoc_end‹A\\n›BEG  3:0 sp‹ ›END  3:1 period‹.›DOT  3:2 ident‹b›ARG",
    ],
  ],
  "states that Ruby's parser sets": [
    [
      'def a(b) "c" end',
      '1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 ident‹a›ENDFN  1:5 lparen‹(›BEG|LABEL  1:6 ident‹b›ARG  1:7 rparen‹)›ENDFN  1:8 sp‹ ›BEG  1:9 tstring_beg‹"›BEG  1:10 tstring_content‹c›BEG  1:11 tstring_end‹"›END  1:12 sp‹ ›END  1:13 kw‹end›END',
    ],
    [
      "def a b , c ; end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 ident‹a›ENDFN  1:5 sp‹ ›ENDFN  1:6 ident‹b›END  1:7 sp‹ ›END|LABEL  1:8 comma‹,›BEG|LABEL  1:9 sp‹ ›BEG|LABEL  1:10 ident‹c›ARG  1:11 sp‹ ›ARG  1:12 semicolon‹;›BEG  1:13 sp‹ ›BEG  1:14 kw‹end›END",
    ],
    [
      "def self . a b \n end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 kw‹self›ENDFN  1:8 sp‹ ›ENDFN  1:9 period‹.›DOT  1:10 sp‹ ›FNAME  1:11 ident‹a›ENDFN  1:12 sp‹ ›ENDFN|LABEL  1:13 ident‹b›END  1:14 sp‹ ›END|LABEL  1:15 nl‹\\n›BEG  2:0 sp‹ ›BEG  2:1 kw‹end›END",
    ],
    [
      "def + a ; end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 op‹+›ARG  1:5 sp‹ ›ENDFN  1:6 ident‹a›END  1:7 sp‹ ›END|LABEL  1:8 semicolon‹;›BEG  1:9 sp‹ ›BEG  1:10 kw‹end›END",
    ],
    [
      "def a b: \n end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 ident‹a›ENDFN  1:5 sp‹ ›ENDFN  1:6 label‹b:›ARG|LABELED  1:8 sp‹ ›ARG|LABEL|LABELED  1:9 ignored_nl‹\\n›ARG|LABEL|LABELED  2:0 sp‹ ›BEG  2:1 kw‹end›END",
    ],
    [
      "def a ... \n end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 ident‹a›ENDFN  1:5 sp‹ ›ENDFN  1:6 op‹...›ENDARG  1:9 sp‹ ›ENDARG|LABEL  1:10 nl‹\\n›BEG  2:0 sp‹ ›BEG  2:1 kw‹end›END",
    ],
    [
      "def ( a).b ; end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 lparen‹(›BEG|LABEL  1:5 sp‹ ›BEG  1:6 ident‹a›ARG  1:7 rparen‹)›ENDFN  1:8 period‹.›DOT  1:9 ident‹b›ENDFN  1:10 sp‹ ›ENDFN|LABEL  1:11 semicolon‹;›BEG  1:12 sp‹ ›BEG  1:13 kw‹end›END",
    ],
    [
      "def a(c = c, b: b) end",
      "1:0 kw‹def›FNAME  1:3 sp‹ ›FNAME  1:4 ident‹a›ENDFN  1:5 lparen‹(›BEG|LABEL  1:6 ident‹c›ARG  1:7 sp‹ ›ARG  1:8 op‹=›BEG  1:9 sp‹ ›BEG  1:10 ident‹c›END|LABEL  1:11 comma‹,›BEG|LABEL  1:12 sp‹ ›BEG|LABEL  1:13 label‹b:›ARG|LABELED  1:15 sp‹ ›ARG|LABELED  1:16 ident‹b›ARG  1:17 rparen‹)›ENDFN  1:18 sp‹ ›BEG  1:19 kw‹end›END",
    ],
    [
      "alias a + ; alias $& $& ; undef a , - ;",
      "1:0 kw‹alias›FNAME|FITEM  1:5 sp‹ ›FNAME|FITEM  1:6 ident‹a›END  1:7 sp‹ ›FNAME|FITEM  1:8 op‹+›ARG  1:9 sp‹ ›ENDFN  1:10 semicolon‹;›BEG  1:11 sp‹ ›BEG  1:12 kw‹alias›FNAME|FITEM  1:17 sp‹ ›FNAME|FITEM  1:18 gvar‹$&›END  1:20 sp‹ ›END  1:21 backref‹$&›END  1:23 sp‹ ›END  1:24 semicolon‹;›BEG  1:25 sp‹ ›BEG  1:26 kw‹undef›FNAME|FITEM  1:31 sp‹ ›FNAME|FITEM  1:32 ident‹a›END  1:33 sp‹ ›END  1:34 comma‹,›BEG|LABEL  1:35 sp‹ ›FNAME|FITEM  1:36 op‹-›ARG  1:37 sp‹ ›ENDFN  1:38 semicolon‹;›BEG",
    ],
    [
      "a (1) { |b| b }",
      "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 lparen‹(›BEG|LABEL  1:3 int‹1›END  1:4 rparen‹)›ENDFN  1:5 sp‹ ›ENDARG  1:6 lbrace‹{›BEG  1:7 sp‹ ›BEG  1:8 op‹|›BEG|LABEL  1:9 ident‹b›ARG  1:10 op‹|›BEG|LABEL  1:11 sp‹ ›BEG|LABEL  1:12 ident‹b›END|LABEL  1:13 sp‹ ›END|LABEL  1:14 rbrace‹}›END",
    ],
    [
      "-> a: { }; -> (b) do end",
      "1:0 tlambda‹->›ENDFN  1:2 sp‹ ›ENDFN  1:3 label‹a:›ARG|LABELED  1:5 sp‹ ›ARG|LABELED  1:6 tlambeg‹{›BEG  1:7 sp‹ ›BEG  1:8 rbrace‹}›END  1:9 semicolon‹;›BEG  1:10 sp‹ ›BEG  1:11 tlambda‹->›ENDFN  1:13 sp‹ ›ENDFN  1:14 lparen‹(›BEG|LABEL  1:15 ident‹b›ARG  1:16 rparen‹)›ENDFN  1:17 sp‹ ›ENDFN  1:18 kw‹do›BEG  1:20 sp‹ ›BEG  1:21 kw‹end›END",
    ],
    [
      "a => b ; a in c: ; {a => 1}",
      "1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG  1:2 op‹=>›BEG  1:4 sp‹ ›BEG|LABEL  1:5 ident‹b›ARG  1:6 sp‹ ›ARG  1:7 semicolon‹;›BEG  1:8 sp‹ ›BEG  1:9 ident‹a›CMDARG  1:10 sp‹ ›CMDARG  1:11 kw‹in›BEG  1:13 sp‹ ›BEG|LABEL  1:14 label‹c:›ARG|LABELED  1:16 sp‹ ›ARG|LABELED  1:17 semicolon‹;›BEG  1:18 sp‹ ›BEG  1:19 lbrace‹{›BEG|LABEL  1:20 ident‹a›ARG  1:21 sp‹ ›ARG  1:22 op‹=>›BEG  1:24 sp‹ ›BEG  1:25 int‹1›END  1:26 rbrace‹}›END",
    ],
    [
      "case a\nin b:\n b\nend",
      "1:0 kw‹case›BEG  1:4 sp‹ ›BEG  1:5 ident‹a›CMDARG  1:6 nl‹\\n›BEG  2:0 kw‹in›BEG  2:2 sp‹ ›BEG|LABEL  2:3 label‹b:›ARG|LABELED  2:5 ignored_nl‹\\n›ARG|LABELED  3:0 sp‹ ›BEG  3:1 ident‹b›END|LABEL  3:2 nl‹\\n›BEG  4:0 kw‹end›END",
    ],
  ],
};
