case value
in []
in [a]
in [a, b,]
in a, b
in a, then 1
in *all
in *, last
in first, * then 2
in [a, *middle, b]
in [[a, [b]], { c: }]
in [*, found, *]
in *before, 1, 2, *after
in Point()
in Point(x, y)
in Point[x, *]
in A::B(*, 1, *)
in [
  a,
  b
]
end
