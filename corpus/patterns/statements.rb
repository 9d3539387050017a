case value; in a then 1 end
case value
in a if a > 1 then 1
in b unless b
  2
  3
else
  4
end
case value
in 1 then 2
else
end
value => a
value => { name: String => name }
value => first, *rest
value in Integer
value in a, b
1 if value in { a: } and a
1 + 2 in 3 | 4
result = (value in nil)
call((value in 1))
