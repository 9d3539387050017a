(begin
  (send nil :call
    (str "body\n")
    (dstr
      (str "start\n")
      (str "end")))
  (send nil :call
    (str "body\n")
    (array
      (str "one")
      (str "two")))
  (send nil :call
    (str "body\n")
    (regexp
      (str "start\n")
      (str "end")
      (regopt)))
  (send nil :call
    (str "body\n")
    (int 2)))
