(begin
  (lvasgn :__END__x
    (int 1))
  (dstr
    (str "\n")
    (str "__END__\n"))
  (send
    (const nil :DATA) :read))
