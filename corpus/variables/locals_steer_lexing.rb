x = 1
x /25 # /
y /25 # /
x -1
y -1
y - 1
x +1
y +1
x [1]
y [1]
x *a
y *a
x **a
y **a
x &a
y &a
x %a
y %(a)
x ?a : b
y ?a
x ::A
y ::A
x <<b
x (1)
x 1
x { 1 }
p(a) if a = 1
a
b = b
