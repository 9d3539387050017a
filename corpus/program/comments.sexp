(begin
  (class
    (const nil :A) nil
    (begin
      (def :name
        (args
          (arg :a)
          (arg :b)) nil)
      (casgn nil :LIST
        (array
          (int 1)
          (int 2)))))
  (lvasgn :a
    (send
      (int 1) :+
      (int 2)))
  (block
    (send nil :call)
    (args)
    (str "# not a comment")))
