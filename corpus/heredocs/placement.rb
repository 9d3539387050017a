call(<<A, <<-B, <<~C)
first
A
  second
  B
  third
C
<<A.strip.size + 1
receiver
A
<<~A
  chained
A
  .lines
  .first
[<<A, 1,
in a list
A
 2]
{ key: <<A, other: 2 }
value
A
<<OUTER
a #{<<INNER
inner
INNER
} b
OUTER
"#{<<A} after"
inside a string
A
call <<A do |x|
argument
A
  x
end
if <<A == "" then 1 end # a comment
condition
A
def default(text = <<A) = text
default
A
text = <<A + <<A
one
A
two
A
text <<A
