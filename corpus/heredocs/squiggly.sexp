(begin
  (dstr
    (str "one\n")
    (str "  two\n")
    (str "three\n"))
  (dstr)
  (dstr
    (str "  deep\n")
    (str "\n")
    (str "shallow\n"))
  (dstr
    (str "before ")
    (begin
      (int 1))
    (str " after\n")
    (begin
      (int 2))
    (str "\n")
    (str "  more\n"))
  (dstr
    (begin
      (int 1))
    (str "\n")
    (str "  kept\n"))
  (dstr
    (str "raw \\n \#{1}\n")
    (str "  more\n"))
  (dstr
    (str "tab\n")
    (str "  tab and spaces\n"))
  (dstr
    (str "\tescaped\n")
    (str "plain\n"))
  (xstr
    (str "ls\n")
    (str "  -l\n")))
