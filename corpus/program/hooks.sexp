(begin
  (preexe
    (lvasgn :started
      (int 1)))
  (preexe nil)
  (postexe
    (begin
      (lvar :started)
      (int 2)))
  (postexe nil)
  (if
    (lvar :started)
    (postexe
      (int 1)) nil))
