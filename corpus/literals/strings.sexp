(begin
  (str "")
  (str "")
  (str "plain")
  (str "it's \\ \\n \#{not} code")
  (str "double")
  (dstr
    (str "a")
    (begin)
    (str "b"))
  (dstr
    (begin
      (int 1)))
  (dstr
    (begin
      (int 1)
      (int 2)))
  (dstr
    (begin
      (dstr
        (begin
          (str "deep")))))
  (dstr
    (ivar :@ivar)
    (str " ")
    (cvar :@@cvar)
    (str " ")
    (gvar :$gvar)
    (str " ")
    (nth-ref 1))
  (str "# #a \#@ \#$ \#@1 \#{x} \#@y")
  (dstr
    (begin
      (hash
        (pair
          (sym :key)
          (str "}")))))
  (dstr
    (str "one\n")
    (str "two"))
  (dstr
    (str "one\n")
    (str "two"))
  (str "joined line")
  (dstr
    (str "first ")
    (begin
      (int 1))
    (str "\n")
    (str "second ")
    (begin
      (int 2))
    (str "\n"))
  (dstr
    (str "adjacent")
    (str "literals")
    (dstr
      (str "and ")
      (begin
        (send nil :more))))
  (dstr
    (str "continued")
    (str "below"))
  (dstr
    (begin
      (int 1)))
  (str "naïve 日本語 🎉")
  (send
    (dstr
      (str "🎉")
      (begin
        (str "🎉"))
      (str "🎉")) :size)
  (xstr
    (str "ls -l"))
  (xstr
    (str "echo ")
    (begin
      (int 1))
    (str " ` done"))
  (xstr))
