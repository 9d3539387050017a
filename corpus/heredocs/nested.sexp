(and
  (dstr
    (str "a ")
    (begin
      (str "inner\n"))
    (str " b\n")
    (str "c\n"))
  (send nil :done))
