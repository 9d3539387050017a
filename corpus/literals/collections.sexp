(begin
  (array)
  (array
    (int 1))
  (array
    (int 1)
    (int 2))
  (array
    (int 1)
    (array
      (int 2)
      (array
        (int 3))))
  (array
    (splat
      (send nil :a))
    (int 1)
    (splat
      (send nil :b)))
  (array
    (int 1)
    (hash
      (pair
        (sym :key)
        (int 2))))
  (array
    (hash
      (pair
        (int 1)
        (int 2))
      (kwsplat
        (send nil :rest))))
  (array
    (begin
      (int 1)
      (int 2))
    (begin)
    (begin
      (nil)))
  (array
    (lvasgn :a
      (int 1))
    (op-asgn
      (lvasgn :b) :+
      (int 2)))
  (hash)
  (hash
    (pair
      (int 1)
      (int 2)))
  (hash
    (pair
      (sym :a)
      (int 1))
    (pair
      (sym :B)
      (int 2))
    (pair
      (sym :if)
      (int 3))
    (pair
      (sym :c?)
      (int 4))
    (pair
      (sym :d!)
      (int 5)))
  (hash
    (pair
      (sym :quoted)
      (int 1))
    (pair
      (sym :single)
      (int 2))
    (pair
      (dsym
        (str "a")
        (begin
          (int 1)))
      (int 3)))
  (hash
    (kwsplat
      (lvar :a))
    (pair
      (sym :b)
      (int 1))
    (kwsplat
      (hash)))
  (hash
    (pair
      (sym :a)
      (lvar :a))
    (pair
      (sym :method_call)
      (send nil :method_call))
    (pair
      (sym :Const)
      (const nil :Const)))
  (hash
    (pair
      (sym :a)
      (hash
        (pair
          (sym :b)
          (hash
            (pair
              (sym :c)
              (array)))))))
  (hash
    (pair
      (sym :broken)
      (int 1))
    (pair
      (int 2)
      (int 3)))
  (hash
    (pair
      (sym :a)
      (sym :b))
    (pair
      (sym :c)
      (str "d"))
    (pair
      (sym :e)
      (int -1))
    (pair
      (sym :f)
      (block
        (lambda)
        (args) nil))))
