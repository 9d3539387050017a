""
''
'plain'
'it\'s \\ \n #{not} code'
"double"
"a#{}b"
"#{1}"
"#{1; 2}"
"#{"#{"deep"}"}"
"#@ivar #@@cvar #$gvar #$1"
"# #a #@ #$ #@1 \#{x} \#@y"
"#{ { key: "}" } }"
"one
two"
'one
two'
"joined \
line"
"first #{1}
second #{2}
"
"adjacent" 'literals' "and #{more}"
"continued" \
  "below"
"#{
  1 # a comment inside
}"
"naïve 日本語 🎉"
"🎉#{"🎉"}🎉".size
`ls -l`
`echo #{1} \` done`
``
