a + b - c
a * b / c % d
a + b * c ** d ** e
(a + b) * (c - d)
a - (b - c)
a << b >> c
a & b | c ^ d
a < b
a <= b == c >= d
a > b != c
a <=> b
a === b
a =~ b
a !~ b
a ** -b
a+b
a +
  b
a \
  + b
a == (b == c)
