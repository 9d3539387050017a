case a when 1 then 2 end
case a
when 1, 2, *list
  3
  4
when String then 5
when 6; 7
when ->(x) { x }, 8..9
else
  10
end
case
when a then 1
when b
end
case a; when 1; else; end
case call 1
when 2,
     3 then 4
end
