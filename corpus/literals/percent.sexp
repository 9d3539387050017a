(begin
  (str "round (nested) text")
  (str "square [nested] ] \\n")
  (dstr
    (str "curly {nested} ")
    (begin
      (int 1))
    (str " \n"))
  (str "angle <nested>")
  (str "bar | bar")
  (str "bang")
  (str "quote")
  (str "dash")
  (sym :symbol)
  (sym :"with space")
  (xstr
    (str "ls ")
    (begin
      (int 1)))
  (array)
  (array
    (str "one")
    (str "two")
    (str "three"))
  (array
    (str "escaped space")
    (str "back\\slash")
    (str "\\n")
    (str "\#{no}"))
  (array
    (str "first")
    (str "second"))
  (array
    (str "a[0]")
    (str "b"))
  (array
    (dstr
      (str "a")
      (begin
        (int 1))
      (str "b"))
    (dstr
      (begin
        (int 2)))
    (str "c\td")
    (str "A"))
  (array
    (dstr
      (begin
        (int 1))
      (begin
        (int 2)))
    (dstr
      (ivar :@x)))
  (array
    (sym :one)
    (sym :two))
  (array
    (dsym
      (str "a")
      (begin
        (int 1)))
    (sym :b))
  (array))
