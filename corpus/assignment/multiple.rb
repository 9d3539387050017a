a, b = 1, 2
a, b = list
a, = list
*a = list
* = list
a, *b = *list
a, *, b = list
*a, b = 1, *list
(a, b) = list
(a, b), c = list
a, (b, (c, *d)), e = list
a, (*), b = list
@a, @@b, $c, D, ::E, F::G = list
a.b, a::c, a[0], a.D, *a.e = list
a, b = call 1
a, b = c, d = 1, 2
a, b = c = 1
a, b = risky rescue [1, 2]
a,
  b = 1,
  2
