if a then end
if a then 1 end
if a; 1; else 2 end
if a
  1
  2
elsif b
  3
elsif c then 4
else
  5
end
if a
then 1
end
if a then else end
if a then 1 else if b then 2 end end
if call 1 then 2 end
unless a then 1 end
unless a
  1
else
  2
end
1 if a
1 unless a
1 if a unless b if c
(1; 2) if a
