(begin
  (while
    (send nil :a) nil)
  (while
    (send nil :a)
    (begin
      (int 1)
      (int 2)))
  (until
    (send nil :a)
    (int 1))
  (while
    (send nil :a)
    (int 1))
  (until
    (send nil :a)
    (int 1))
  (while-post
    (send nil :a)
    (kwbegin
      (int 1)))
  (until-post
    (send nil :a)
    (kwbegin
      (rescue
        (int 1)
        (resbody nil nil
          (int 2)) nil)))
  (while
    (send nil :a)
    (begin
      (kwbegin
        (int 1))))
  (while
    (send nil :a)
    (lvasgn :x
      (kwbegin
        (int 1))))
  (for
    (lvasgn :a)
    (send nil :list) nil)
  (for
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (send nil :list)
    (int 1))
  (for
    (mlhs
      (lvasgn :a)
      (mlhs
        (lvasgn :b)
        (splat
          (lvasgn :c)))
      (splat))
    (irange
      (int 1)
      (int 2))
    (int 1))
  (for
    (mlhs
      (lvasgn :a))
    (send nil :list) nil)
  (for
    (ivasgn :@a)
    (send nil :list) nil)
  (for
    (mlhs
      (send
        (lvar :a) :b=)
      (indexasgn
        (lvar :c)
        (int 0))
      (casgn nil :D))
    (send nil :list) nil))
