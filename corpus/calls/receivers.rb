a.b
a&.b(1)
a::b
a::B()
a::B 1
a.B
a.()
a::(1)
a&.(1)
a.class.if.end.self.defined?
a.+(1)
a.-@
a.!
a.[](1)
a.[]=(1, 2)
a.`("ls")
a.<=> b
a[]
a[1, 2,]
a[*b][key: 1]
a[1, &block]
a[call 1]
a.
  b
a
  .b
  # a comment
  &.c
1.times
"text".size
[].first
-> {}.call
if a then b end.c
def name; end.to_s
