(begin
  (send nil :outer
    (block
      (send nil :inner)
      (args)
      (int 1)))
  (block
    (send nil :outer
      (send nil :inner))
    (args)
    (int 1))
  (block
    (send nil :outer
      (send nil :inner
        (int 1)))
    (args)
    (int 2))
  (block
    (send nil :outer
      (send nil :middle
        (send nil :inner)))
    (args)
    (int 1))
  (send nil :outer
    (block
      (send nil :inner)
      (args)
      (int 1)))
  (send nil :outer
    (array
      (block
        (send nil :inner)
        (args)
        (int 1))))
  (send nil :outer
    (dstr
      (begin
        (block
          (send nil :inner)
          (args)
          (int 1)))))
  (block
    (send nil :outer
      (kwargs
        (pair
          (sym :key)
          (send nil :inner))))
    (args)
    (int 1))
  (block
    (send nil :outer
      (block
        (lambda)
        (args)
        (int 1)))
    (args)
    (int 2))
  (send nil :outer
    (block
      (lambda)
      (args)
      (block
        (send nil :inner)
        (args)
        (int 1))))
  (block
    (send
      (block
        (send nil :outer
          (int 1))
        (args)
        (int 2)) :next
      (int 3))
    (args)
    (int 4))
  (block
    (send
      (block
        (send nil :outer
          (int 1))
        (args)
        (int 2)) :next)
    (args)
    (int 3))
  (block
    (send nil :outer
      (begin
        (int 1)))
    (args)
    (int 2))
  (lvasgn :result
    (block
      (send nil :outer
        (int 1))
      (args)
      (int 2)))
  (while
    (send nil :check)
    (int 1))
  (while
    (begin
      (block
        (send nil :check)
        (args)
        (int 1)))
    (int 2))
  (until
    (send nil :check
      (block
        (lambda)
        (args)
        (block
          (send nil :inner)
          (args)
          (int 1))))
    (int 2))
  (for
    (lvasgn :a)
    (send nil :list
      (int 1))
    (int 2))
  (send nil :outer
    (def :name
      (args)
      (block
        (send nil :inner)
        (args)
        (int 1))))
  (send nil :outer
    (kwbegin
      (block
        (send nil :inner
          (int 1))
        (args)
        (int 2))))
  (block
    (index
      (lvar :a)
      (int 1))
    (args)
    (int 2))
  (block
    (send
      (lvar :a) :call)
    (args)
    (int 1)))
