(begin
  (lvasgn :a
    (send
      (int 1) :+
      (int 2)))
  (lvasgn :b
    (dstr
      (str "one\n")
      (str "two")))
  (lvasgn :c
    (dstr
      (str "text\n")
      (str "more\n")))
  (lvasgn :d
    (array
      (str "x")
      (str "y")))
  (send nil :call
    (lvar :a)))
