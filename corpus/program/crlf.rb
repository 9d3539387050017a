a = 1 +
  2
b = "one
two"
c = <<~A
  text
  more
A
d = %w[x
y]
call \
  a
__END__
data
