// Each program with what Ruby 4.0's Ripper.sexp gives for it, as notation.js writes that.

export default {
  "empty statements": [
    [";a;;b", "[program [[void_stmt] [vcall @ident‹a›1:1] [vcall @ident‹b›1:4]]]"],
    [
      "(); (a); (;a)",
      "[program [[paren [[void_stmt]]] [paren [[vcall @ident‹a›1:5]]] [paren [[void_stmt] [vcall @ident‹a›1:11]]]]]",
    ],
    [
      "if a; b elsif c;; d else; e end",
      "[program [[if [vcall @ident‹a›1:3] [[vcall @ident‹b›1:6]] [elsif [vcall @ident‹c›1:14] [[void_stmt] [vcall @ident‹d›1:18]] [else [[void_stmt] [vcall @ident‹e›1:26]]]]]]]",
    ],
    ["if a then; b end", "[program [[if [vcall @ident‹a›1:3] [[void_stmt] [vcall @ident‹b›1:11]] _]]]"],
    [
      "class A; b end; class A < B; c end",
      "[program [[class [const_ref @const‹A›1:6] _ [bodystmt [[void_stmt] [vcall @ident‹b›1:9]] _ _ _]] [class [const_ref @const‹A›1:22] [var_ref @const‹B›1:26] [bodystmt [[vcall @ident‹c›1:29]] _ _ _]]]]",
    ],
    [
      "def a; b end; def do() ; c end",
      "[program [[def @ident‹a›1:4 [params _ _ _ _ _ _ _] [bodystmt [[vcall @ident‹b›1:7]] _ _ _]] [def @kw‹do›1:18 [paren [params _ _ _ _ _ _ _]] [bodystmt [[void_stmt] [vcall @ident‹c›1:25]] _ _ _]]]]",
    ],
  ],
  "locals and calls": [
    [
      "a; a = a; a",
      "[program [[vcall @ident‹a›1:0] [assign [var_field @ident‹a›1:3] [var_ref @ident‹a›1:7]] [var_ref @ident‹a›1:10]]]",
    ],
    [
      "a { |b; c| b; c; d }; b",
      "[program [[method_add_block [method_add_arg [fcall @ident‹a›1:0] []] [brace_block [block_var [params [@ident‹b›1:5] _ _ _ _ _ _] [@ident‹c›1:8]] [[var_ref @ident‹b›1:11] [var_ref @ident‹c›1:14] [vcall @ident‹d›1:17]]]] [vcall @ident‹b›1:22]]]",
    ],
    [
      "for a in b do end; a",
      "[program [[for [var_field @ident‹a›1:4] [vcall @ident‹b›1:9] [[void_stmt]]] [var_ref @ident‹a›1:19]]]",
    ],
    [
      "begin; rescue => a; end; a",
      "[program [[begin [bodystmt [[void_stmt]] [rescue _ [var_field @ident‹a›1:17] [[void_stmt]] _] _ _]] [var_ref @ident‹a›1:25]]]",
    ],
    [
      "/(?<a>.)/ =~ b; a",
      "[program [[binary [regexp_literal [@tstring_content‹(?<a>.)›1:1] @regexp_end‹/›1:8] =~ [vcall @ident‹b›1:13]] [var_ref @ident‹a›1:16]]]",
    ],
    [
      "a in {b:, **c}; b; c",
      "[program [[case [vcall @ident‹a›1:0] [in [hshptn _ [[@label‹b:›1:6 _]] [var_field @ident‹c›1:12]] _ _]] [var_ref @ident‹b›1:16] [var_ref @ident‹c›1:19]]]",
    ],
    [
      "a = 1; def b() a end",
      "[program [[assign [var_field @ident‹a›1:0] @int‹1›1:4] [def @ident‹b›1:11 [paren [params _ _ _ _ _ _ _]] [bodystmt [[vcall @ident‹a›1:15]] _ _ _]]]]",
    ],
    [
      "def a(c = c, b: b) end",
      "[program [[def @ident‹a›1:4 [paren [params _ [[@ident‹c›1:6 [var_ref @ident‹c›1:10]]] _ _ [[@label‹b:›1:13 [vcall @ident‹b›1:16]]] _ _]] [bodystmt [[void_stmt]] _ _ _]]]]",
    ],
    [
      "a { _1 }; a { it }; a { it = 1; it }",
      "[program [[method_add_block [method_add_arg [fcall @ident‹a›1:0] []] [brace_block _ [[var_ref @ident‹_1›1:4]]]] [method_add_block [method_add_arg [fcall @ident‹a›1:10] []] [brace_block _ [[vcall @ident‹it›1:14]]]] [method_add_block [method_add_arg [fcall @ident‹a›1:20] []] [brace_block _ [[assign [var_field @ident‹it›1:24] @int‹1›1:29] [var_ref @ident‹it›1:32]]]]]]",
    ],
    [
      "a { def it.b; end }; it = 1; def it.b; end",
      "[program [[method_add_block [method_add_arg [fcall @ident‹a›1:0] []] [brace_block _ [[defs [vcall @ident‹it›1:8] @period‹.›1:10 @ident‹b›1:11 [params _ _ _ _ _ _ _] [bodystmt [[void_stmt]] _ _ _]]]]] [assign [var_field @ident‹it›1:21] @int‹1›1:26] [defs [var_ref @ident‹it›1:33] @period‹.›1:35 @ident‹b›1:36 [params _ _ _ _ _ _ _] [bodystmt [[void_stmt]] _ _ _]]]]",
    ],
  ],
  calls: [
    [
      "a(); a(1); a(1,); a?; A()",
      "[program [[method_add_arg [fcall @ident‹a›1:0] [arg_paren _]] [method_add_arg [fcall @ident‹a›1:5] [arg_paren [args_add_block [@int‹1›1:7] false]]] [method_add_arg [fcall @ident‹a›1:11] [arg_paren [@int‹1›1:13]]] [method_add_arg [fcall @ident‹a?›1:18] []] [method_add_arg [fcall @const‹A›1:22] [arg_paren _]]]]",
    ],
    [
      "a 1, *b, 2, c: 3, &d",
      "[program [[command @ident‹a›1:0 [args_add_block [args_add_star [@int‹1›1:2] [vcall @ident‹b›1:6] @int‹2›1:9 [bare_assoc_hash [[assoc_new @label‹c:›1:12 @int‹3›1:15]]]] [vcall @ident‹d›1:19]]]]]",
    ],
    [
      "a b c; a(b c)",
      "[program [[command @ident‹a›1:0 [[command @ident‹b›1:2 [args_add_block [[vcall @ident‹c›1:4]] false]]]] [method_add_arg [fcall @ident‹a›1:7] [arg_paren [[command @ident‹b›1:9 [args_add_block [[vcall @ident‹c›1:11]] false]]]]]]]",
    ],
    [
      "a.b; a&.b 1; a::b(); a.(); A::B",
      "[program [[call [vcall @ident‹a›1:0] @period‹.›1:1 @ident‹b›1:2] [command_call [vcall @ident‹a›1:5] @op‹&.›1:6 @ident‹b›1:8 [args_add_block [@int‹1›1:10] false]] [method_add_arg [call [vcall @ident‹a›1:13] @op‹::›1:14 @ident‹b›1:16] [arg_paren _]] [method_add_arg [call [vcall @ident‹a›1:21] @period‹.›1:22 call] [arg_paren _]] [const_path_ref [var_ref @const‹A›1:27] @const‹B›1:30]]]",
    ],
    [
      "a[]; a[1]; A::B { }",
      "[program [[aref [vcall @ident‹a›1:0] _] [aref [vcall @ident‹a›1:5] [args_add_block [@int‹1›1:7] false]] [method_add_block [command_call [var_ref @const‹A›1:11] @op‹::›1:12 @const‹B›1:14 _] [brace_block _ [[void_stmt]]]]]]",
    ],
    [
      "a b do end.c d",
      "[program [[method_add_arg [call [method_add_block [command @ident‹a›1:0 [args_add_block [[vcall @ident‹b›1:2]] false]] [do_block _ [bodystmt [[void_stmt]] _ _ _]]] @period‹.›1:10 @ident‹c›1:11] [args_add_block [[vcall @ident‹d›1:13]] false]]]]",
    ],
    [
      "not(a b do end).c d",
      "[program [[command_call [unary not [method_add_block [command @ident‹a›1:4 [args_add_block [[vcall @ident‹b›1:6]] false]] [do_block _ [bodystmt [[void_stmt]] _ _ _]]]] @period‹.›1:15 @ident‹c›1:16 [args_add_block [[vcall @ident‹d›1:18]] false]]]]",
    ],
    [
      "a b do end.c { }::D",
      "[program [[call [method_add_block [command_call [method_add_block [command @ident‹a›1:0 [args_add_block [[vcall @ident‹b›1:2]] false]] [do_block _ [bodystmt [[void_stmt]] _ _ _]]] @period‹.›1:10 @ident‹c›1:11 _] [brace_block _ [[void_stmt]]]] @op‹::›1:16 @const‹D›1:18]]]",
    ],
    [
      "return a b do end.c",
      "[program [[call [method_add_block [return [[command @ident‹a›1:7 [args_add_block [[vcall @ident‹b›1:9]] false]]]] [do_block _ [bodystmt [[void_stmt]] _ _ _]]] @period‹.›1:17 @ident‹c›1:18]]]",
    ],
    [
      "super; super(); super 1; def a; yield; yield(); yield 1; end",
      "[program [[zsuper] [super [arg_paren _]] [super [args_add_block [@int‹1›1:22] false]] [def @ident‹a›1:29 [params _ _ _ _ _ _ _] [bodystmt [[yield0] [yield [paren []]] [yield [args_add_block [@int‹1›1:54] false]]] _ _ _]]]]",
    ],
    [
      "def a(...) b(...); b(1, ...) end",
      "[program [[def @ident‹a›1:4 [paren [params _ _ _ _ _ [args_forward] _]] [bodystmt [[method_add_arg [fcall @ident‹b›1:11] [arg_paren [args_forward]]] [method_add_arg [fcall @ident‹b›1:19] [arg_paren [@int‹1›1:21 [args_forward]]]]] _ _ _]]]]",
    ],
    [
      "def a(*, **, &) b(*, **, &) end",
      "[program [[def @ident‹a›1:4 [paren [params _ _ [rest_param _] _ _ [kwrest_param _] [blockarg _]]] [bodystmt [[method_add_arg [fcall @ident‹b›1:16] [arg_paren [args_add_block [args_add_star [] _ [bare_assoc_hash [[assoc_splat _]]]] _]]]] _ _ _]]]]",
    ],
  ],
  operators: [
    [
      "-1; +1; -a; !a; not a; not()",
      "[program [[unary -@ @int‹1›1:1] @int‹+1›1:4 [unary -@ [vcall @ident‹a›1:9]] [unary ! [vcall @ident‹a›1:13]] [unary not [vcall @ident‹a›1:20]] [unary not _]]]",
    ],
    [
      "a && b or c; a..b; ...c",
      "[program [[binary [binary [vcall @ident‹a›1:0] && [vcall @ident‹b›1:5]] or [vcall @ident‹c›1:10]] [dot2 [vcall @ident‹a›1:13] [vcall @ident‹b›1:16]] [dot3 _ [vcall @ident‹c›1:22]]]]",
    ],
    [
      "a ? b : c; defined?(a); a rescue b",
      "[program [[ifop [vcall @ident‹a›1:0] [vcall @ident‹b›1:4] [vcall @ident‹c›1:8]] [defined [vcall @ident‹a›1:20]] [rescue_mod [vcall @ident‹a›1:24] [vcall @ident‹b›1:33]]]]",
    ],
  ],
  assignment: [
    [
      "a.b = ::A = A::B = @c = d[1] = 2",
      "[program [[assign [field [vcall @ident‹a›1:0] @period‹.›1:1 @ident‹b›1:2] [assign [top_const_field @const‹A›1:8] [assign [const_path_field [var_ref @const‹A›1:12] @const‹B›1:15] [assign [var_field @ivar‹@c›1:19] [assign [aref_field [vcall @ident‹d›1:24] [args_add_block [@int‹1›1:26] false]] @int‹2›1:31]]]]]]]",
    ],
    [
      "a ||= 1; a::b += 1",
      "[program [[opassign [var_field @ident‹a›1:0] @op‹||=›1:2 @int‹1›1:6] [opassign [field [var_ref @ident‹a›1:9] @op‹::›1:10 @ident‹b›1:12] @op‹+=›1:14 @int‹1›1:17]]]",
    ],
    [
      "a = 1, *b; a = *b, 1",
      "[program [[assign [var_field @ident‹a›1:0] [mrhs_add_star [mrhs_new_from_args [@int‹1›1:4]] [vcall @ident‹b›1:8]]] [assign [var_field @ident‹a›1:11] [mrhs_new_from_args [args_add_star [] [vcall @ident‹b›1:16]] @int‹1›1:19]]]]",
    ],
    [
      "a, (b, *), *c::d = 1",
      "[program [[massign [[var_field @ident‹a›1:0] [mlhs [var_field @ident‹b›1:4] [rest_param _]] [rest_param [const_path_field [vcall @ident‹c›1:12] @ident‹d›1:15]]] @int‹1›1:19]]]",
    ],
    ["((a, b)) = 1", "[program [[massign [mlhs mlhs [var_field @ident‹a›1:2] [var_field @ident‹b›1:5]] @int‹1›1:11]]]"],
  ],
  definitions: [
    [
      "def a(b, (c, *d), e = 1, *f, g, h:, **j, &i) end; def a(**nil) end",
      "[program [[def @ident‹a›1:4 [paren [params [@ident‹b›1:6 [mlhs @ident‹c›1:10 [rest_param @ident‹d›1:14]]] [[@ident‹e›1:18 @int‹1›1:22]] [rest_param @ident‹f›1:26] [@ident‹g›1:29] [[@label‹h:›1:32 false]] [kwrest_param @ident‹j›1:38] [blockarg @ident‹i›1:42]]] [bodystmt [[void_stmt]] _ _ _]] [def @ident‹a›1:54 [paren [params _ _ _ _ _ nil _]] [bodystmt [[void_stmt]] _ _ _]]]]",
    ],
    [
      "def (a).b = 1; def self::a; end",
      "[program [[defs [paren [vcall @ident‹a›1:5]] @period‹.›1:7 @ident‹b›1:8 [params _ _ _ _ _ _ _] [bodystmt @int‹1›1:12 _ _ _]] [defs [var_ref @kw‹self›1:19] @op‹::›1:23 @ident‹a›1:25 [params _ _ _ _ _ _ _] [bodystmt [[void_stmt]] _ _ _]]]]",
    ],
    [
      "a { |b,| }; a do || end; ->(a; b) { }",
      "[program [[method_add_block [method_add_arg [fcall @ident‹a›1:0] []] [brace_block [block_var [params [@ident‹b›1:5] _ [excessed_comma] _ _ _ _] false] [[void_stmt]]]] [method_add_block [method_add_arg [fcall @ident‹a›1:12] []] [do_block [block_var [params _ _ _ _ _ _ _] false] [bodystmt [[void_stmt]] _ _ _]]] [lambda [paren [params [@ident‹a›1:28] _ _ _ _ _ _]] [[void_stmt]]]]]",
    ],
    [
      "class << self; end; module ::A end",
      "[program [[sclass [var_ref @kw‹self›1:9] [bodystmt [[void_stmt]] _ _ _]] [module [top_const_ref @const‹A›1:29] [bodystmt [[void_stmt]] _ _ _]]]]",
    ],
    [
      'alias a :b; alias $a $&; undef a, :"b"',
      "[program [[alias [symbol_literal @ident‹a›1:6] [symbol_literal [symbol @ident‹b›1:9]]] [var_alias @gvar‹$a›1:18 @backref‹$&›1:21] [undef [[symbol_literal @ident‹a›1:31] [dyna_symbol [string_content @tstring_content‹b›1:36]]]]]]",
    ],
    ["BEGIN { a }; END { }", "[program [[BEGIN [[vcall @ident‹a›1:8]]] [END [[void_stmt]]]]]"],
  ],
  control: [
    [
      "case a when 1, *b then c else end",
      "[program [[case [vcall @ident‹a›1:5] [when [args_add_star [@int‹1›1:12] [vcall @ident‹b›1:16]] [[vcall @ident‹c›1:23]] [else [[void_stmt]]]]]]]",
    ],
    [
      "a while b; until a do end; a unless b",
      "[program [[while_mod [vcall @ident‹b›1:8] [vcall @ident‹a›1:0]] [until [vcall @ident‹a›1:17] [[void_stmt]]] [unless_mod [vcall @ident‹b›1:36] [vcall @ident‹a›1:27]]]]",
    ],
    [
      "begin a; rescue A, *B; rescue C; else b; ensure c end",
      "[program [[begin [bodystmt [[vcall @ident‹a›1:6]] [rescue [mrhs_add_star [mrhs_new_from_args [[var_ref @const‹A›1:16]]] [var_ref @const‹B›1:20]] _ [[void_stmt]] [rescue [[var_ref @const‹C›1:30]] _ [[void_stmt]] _]] [[vcall @ident‹b›1:38]] [ensure [[vcall @ident‹c›1:48]]]]]]]",
    ],
    [
      "a { break; next 1; redo }; return",
      "[program [[method_add_block [method_add_arg [fcall @ident‹a›1:0] []] [brace_block _ [[break []] [next [args_add_block [@int‹1›1:16] false]] [redo]]]] [return0]]]",
    ],
  ],
  literals: [
    [
      "\"a\nb#{c}#@d#$1\" 'e'; ?a",
      "[program [[string_concat [string_literal [string_content @tstring_content‹a\\nb›1:1 [string_embexpr [[vcall @ident‹c›2:3]]] [string_dvar [var_ref @ivar‹@d›2:6]] [string_dvar @backref‹$1›2:9]]] [string_literal [string_content @tstring_content‹e›2:14]]] @CHAR‹?a›2:18]]",
    ],
    [
      '`a`; /a/i; :a; :"b"',
      "[program [[xstring_literal [@tstring_content‹a›1:1]] [regexp_literal [@tstring_content‹a›1:6] @regexp_end‹/i›1:7] [symbol_literal [symbol @ident‹a›1:12]] [dyna_symbol [string_content @tstring_content‹b›1:17]]]]",
    ],
    [
      "[]; [*a]; %w(a b); %I(a#{1})",
      "[program [[array _] [array [args_add_star [] [vcall @ident‹a›1:6]]] [array [@tstring_content‹a›1:13 @tstring_content‹b›1:15]] [array [[@tstring_content‹a›1:22 [string_embexpr [@int‹1›1:25]]]]]]]",
    ],
    [
      '{}; {a:, "b": 1, c => 2, **d}',
      "[program [[hash _] [hash [assoclist_from_args [[assoc_new @label‹a:›1:5 _] [assoc_new [dyna_symbol [string_content @tstring_content‹b›1:10]] @int‹1›1:14] [assoc_new [vcall @ident‹c›1:17] @int‹2›1:22] [assoc_splat [vcall @ident‹d›1:27]]]]]]]",
    ],
    [
      "<<~A\n  a\n   #{1} b\nA",
      "[program [[string_literal [string_content @tstring_content‹a\\n›2:2 @tstring_content‹ ›3:2 [string_embexpr [@int‹1›3:5]] @tstring_content‹b\\n›3:8]]]]",
    ],
    [
      "<<A\n#{<<B}a\nB\nb\nA",
      "[program [[string_literal [string_content [string_embexpr [[string_literal [string_content]]]] @tstring_content‹b\\n›4:0]]]]",
    ],
  ],
  patterns: [
    [
      "a in [b, *, c]; a in [*, 1, *d]",
      "[program [[case [vcall @ident‹a›1:0] [in [aryptn _ [[var_field @ident‹b›1:6]] [var_field _] [[var_field @ident‹c›1:12]]] _ _]] [case [vcall @ident‹a›1:16] [in [fndptn _ [var_field _] [@int‹1›1:25] [var_field @ident‹d›1:29]] _ _]]]]",
    ],
    [
      'a => A(b:, "c": 1, **nil)',
      "[program [[case [vcall @ident‹a›1:0] [in [hshptn [var_ref @const‹A›1:5] [[@label‹b:›1:7 _] [[string_content @tstring_content‹c›1:12] @int‹1›1:16]] [var_field nil]] _ _]]]]",
    ],
    [
      "a in (1 | ..2) => b; a in ^b; a in ^(1)",
      "[program [[case [vcall @ident‹a›1:0] [in [binary [binary @int‹1›1:6 | [dot2 _ @int‹2›1:12]] => [var_field @ident‹b›1:18]] _ _]] [case [vcall @ident‹a›1:21] [in [var_ref @ident‹b›1:27] _ _]] [case [vcall @ident‹a›1:30] [in [begin @int‹1›1:37] _ _]]]]",
    ],
    [
      "case a; in {} if b then c; in b, then d; end",
      "[program [[case [vcall @ident‹a›1:5] [in [if_mod [vcall @ident‹b›1:17] [hshptn _ _ _]] [[vcall @ident‹c›1:24]] [in [aryptn _ [[var_field @ident‹b›1:30]] _ _] [[vcall @ident‹d›1:38]] _]]]]]",
    ],
  ],
};
