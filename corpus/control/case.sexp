(begin
  (case
    (send nil :a)
    (when
      (int 1)
      (int 2)) nil)
  (case
    (send nil :a)
    (when
      (int 1)
      (int 2)
      (splat
        (send nil :list))
      (begin
        (int 3)
        (int 4)))
    (when
      (const nil :String)
      (int 5))
    (when
      (int 6)
      (int 7))
    (when
      (block
        (lambda)
        (args
          (arg :x))
        (lvar :x))
      (irange
        (int 8)
        (int 9)) nil)
    (int 10))
  (case nil
    (when
      (send nil :a)
      (int 1))
    (when
      (send nil :b) nil) nil)
  (case
    (send nil :a)
    (when
      (int 1) nil) nil)
  (case
    (send nil :call
      (int 1))
    (when
      (int 2)
      (int 3)
      (int 4)) nil))
