(begin
  (str "plain\n")
  (dstr)
  (dstr
    (str "two\n")
    (str "  lines\n"))
  (str "  indented end\n")
  (dstr
    (str "quoted ")
    (begin
      (int 1))
    (str " \t\n"))
  (str "raw \#{1} \\t\n")
  (xstr
    (str "echo ")
    (begin
      (int 1))
    (str "\n"))
  (dstr
    (str "AA\n")
    (str "A \n"))
  (dstr
    (begin
      (int 1))
    (str "\n")
    (ivar :@x)
    (str " and ")
    (gvar :$y)
    (str "\n"))
  (str "joined line\n")
  (str "\n")
  (str "name\n"))
