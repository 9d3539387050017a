(begin
  (regexp
    (regopt))
  (regexp
    (str "plain")
    (regopt))
  (regexp
    (str "a")
    (regopt :i :m :x))
  (regexp
    (str "a")
    (regopt :i :x))
  (regexp
    (str "a")
    (regopt :o))
  (regexp
    (str "\\xFF")
    (regopt :n))
  (regexp
    (str "a")
    (regopt :u))
  (regexp
    (str "a/b\\.\\d\\\\")
    (regopt))
  (regexp
    (begin
      (int 1))
    (str "a")
    (ivar :@b)
    (regopt :i))
  (regexp
    (str "[#]# \#$ ")
    (regopt))
  (regexp
    (str "a/b{1,2}")
    (regopt))
  (regexp
    (str "\\(a\\)")
    (regopt :x))
  (regexp
    (str "a!b")
    (regopt))
  (regexp
    (str "first\n")
    (str "second")
    (regopt :x))
  (regexp
    (str "(?<year>\\d+)-\\k<year>(?=a)(?<!b)\\p{Alpha}[[:digit:]&&[^0]]")
    (regopt))
  (regexp
    (str "=")
    (regopt))
  (regexp
    (str " leading space")
    (regopt))
  (send nil :puts
    (regexp
      (str "a")
      (regopt))
    (regexp
      (str "b")
      (regopt))))
