<<A
plain
A
<<A
A
<<A
two
  lines
A
<<-A
  indented end
  A
<<"A B"
quoted #{1} \t
A B
<<'A'
raw #{1} \t
A
<<`A`
echo #{1}
A
<<A
AA
A 
A
<<A
#{1}
#@x and #$y
A
<<A
joined \
line
A
<<A

A
<<a1_é
name
a1_é
