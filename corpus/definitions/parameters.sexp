(begin
  (def :name
    (args
      (arg :a)
      (optarg :b
        (lvar :a))
      (restarg :c)
      (arg :d)
      (kwarg :e)
      (kwoptarg :f
        (lvar :e))
      (kwrestarg :g)
      (blockarg :h)) nil)
  (def :name
    (args
      (arg :a)
      (optarg :b
        (int 1))
      (restarg :c)
      (kwoptarg :d
        (int 2))
      (blockarg :e)) nil)
  (def :name
    (args
      (optarg :a
        (int 1))
      (arg :b)) nil)
  (def :name
    (args
      (mlhs
        (arg :a)
        (restarg :b))
      (mlhs
        (arg :c)
        (mlhs
          (arg :d)
          (arg :e)))) nil)
  (def :name
    (args
      (restarg)
      (kwrestarg)
      (blockarg nil)) nil)
  (def :name
    (args
      (arg :a)
      (kwnilarg)) nil)
  (def :name
    (args
      (arg :_)
      (arg :_)) nil)
  (def :name
    (args
      (kwarg :if)
      (kwoptarg :class
        (int 1))) nil)
  (def :name
    (args
      (kwarg :key))
    (lvar :key))
  (def :name
    (args
      (restarg :rest)) nil)
  (def :name
    (args
      (arg :a)
      (optarg :b
        (hash))
      (kwoptarg :c
        (array
          (int 1)
          (int 2)))) nil)
  (def :name
    (args
      (optarg :a
        (begin
          (lvasgn :b
            (int 1)))))
    (lvar :b)))
