a = 1
@a = @@a = $a = 1
A = 1
::A = 1
A::B = 1
a.b = 1
a&.b = 1
a::b = 1
a.B = 1
self.class = 1
a[] = 1
a[1, *b] = 2
a = 1, 2
a = *b
a = 1, *b, 2
a.b = 1, 2
a[0] = *b
a = b = 1, 2
a =
  1
a = call 1, 2
a = b = call 1
a = risky rescue fallback
a = call 1 rescue fallback
a = if b then 1 else 2 end
a = (b, c = 1, 2)
a && b = 1
1 + a = 2 * 3
