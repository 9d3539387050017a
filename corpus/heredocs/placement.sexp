(begin
  (send nil :call
    (str "first\n")
    (str "  second\n")
    (str "third\n"))
  (send
    (send
      (send
        (str "receiver\n") :strip) :size) :+
    (int 1))
  (send
    (send
      (str "chained\n") :lines) :first)
  (array
    (str "in a list\n")
    (int 1)
    (int 2))
  (hash
    (pair
      (sym :key)
      (str "value\n"))
    (pair
      (sym :other)
      (int 2)))
  (dstr
    (str "a ")
    (begin
      (str "inner\n"))
    (str " b\n"))
  (dstr
    (begin
      (str "inside a string\n"))
    (str " after"))
  (block
    (send nil :call
      (str "argument\n"))
    (args
      (procarg0
        (arg :x)))
    (lvar :x))
  (if
    (send
      (str "condition\n") :==
      (str ""))
    (int 1) nil)
  (def :default
    (args
      (optarg :text
        (str "default\n")))
    (lvar :text))
  (lvasgn :text
    (send
      (str "one\n") :+
      (str "two\n")))
  (send
    (lvar :text) :<<
    (const nil :A)))
