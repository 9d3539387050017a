(begin
  (lvasgn :a
    (int 1))
  (send nil :call
    (lvar :a)))
