%(round (nested) text)
%q[square [nested] \] \n]
%Q{curly {nested} #{1} \n}
%<angle <nested>>
%|bar \| bar|
%!bang!
%q'quote'
%-dash-
%s(symbol)
%s{with space}
%x(ls #{1})
%w[]
%w[one two  three]
%w(escaped\ space back\\slash \n #{no})
%w[
  first
  second
]
%w[a[0] b]
%W[a#{1}b #{2} c\td \u0041]
%W[#{1}#{2} #@x]
%i[one two]
%I[a#{1} b]
%i[]
