a && b || c && d
a && (b || c)
a && b && c
a and b or c
a or b and not c
x = a or b
a &&
  b
a or
  b
a
  && b
  || c
a
  and b
  or c
a ? b : c
a ? b : c ? d : e
a ? b ? c : d : e
(a ? b : c) ? d : e
a ? x = 1 : x = 2
a ?
  b :
  c
a ? "b": c
a? ? b? : c!
a ? [1]:{}
