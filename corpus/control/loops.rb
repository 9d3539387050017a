while a do end
while a; 1; 2 end
until a
  1
end
1 while a
1 until a
begin 1 end while a
begin
  1
rescue
  2
end until a
(begin 1 end) while a
x = begin 1 end while a
for a in list do end
for a, b in list; 1 end
for a, (b, *c), * in 1..2
  1
end
for a, in list do end
for @a in list do end
for a.b, c[0], D in list do end
