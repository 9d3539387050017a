(begin
  (send nil :call)
  (send nil :call)
  (send nil :call
    (int 1)
    (int 2))
  (send nil :call
    (splat
      (send nil :a))
    (int 1)
    (splat
      (send nil :b)))
  (send nil :call
    (kwargs
      (pair
        (sym :key)
        (int 1))
      (pair
        (sym :quoted)
        (int 2))
      (pair
        (int 3)
        (int 4))
      (kwsplat
        (send nil :rest))))
  (send nil :call
    (hash
      (pair
        (sym :key)
        (int 1))))
  (send nil :call
    (kwargs
      (pair
        (sym :key)
        (send nil :key))
      (pair
        (sym :other)
        (send nil :other))))
  (send nil :call
    (block-pass
      (send nil :block)))
  (send nil :call
    (int 1)
    (block-pass
      (sym :name)))
  (send nil :call
    (splat
      (send nil :a))
    (kwargs
      (kwsplat
        (send nil :b)))
    (block-pass
      (send nil :c)))
  (send nil :call
    (int 1)
    (kwargs
      (pair
        (sym :key)
        (int 2))))
  (send nil :call
    (send nil :inner
      (int 1)
      (int 2)))
  (send nil :call
    (begin
      (int 1)
      (int 2))
    (begin
      (send
        (send nil :a) :!)))
  (send nil :call
    (lvasgn :a
      (int 1))
    (if
      (send nil :b)
      (send nil :c)
      (send nil :d)))
  (send nil :query?)
  (send nil :bang!
    (int 1))
  (send nil :Const)
  (send nil :Const
    (int 1)))
