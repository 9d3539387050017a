(begin
  (irange
    (int 1)
    (int 2))
  (erange
    (int 1)
    (int 2))
  (begin
    (irange
      (int 1) nil))
  (begin
    (erange
      (int 1) nil))
  (begin
    (irange nil
      (int 2)))
  (begin
    (erange nil
      (int 2)))
  (begin
    (irange
      (nil)
      (nil)))
  (irange
    (send
      (send nil :a) :+
      (int 1))
    (send
      (send nil :b) :-
      (int 1)))
  (irange
    (or
      (send nil :a)
      (send nil :b))
    (and
      (send nil :c)
      (send nil :d)))
  (send
    (begin
      (irange
        (int 1)
        (int 2))) :step
    (int 3))
  (array
    (irange
      (int 1) nil)
    (irange nil
      (int 2)))
  (index
    (send nil :list)
    (irange
      (int 1) nil))
  (irange
    (begin
      (irange
        (int 1)
        (int 2)))
    (begin
      (irange
        (int 3)
        (int 4))))
  (lvasgn :x
    (irange
      (int 1)
      (int 2))))
