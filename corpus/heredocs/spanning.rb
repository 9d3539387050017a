call <<A, "start
body
A
end"
call <<A, %w[one
body
A
two]
call <<A, /start
body
A
end/
call <<A, \
body
A
  2
