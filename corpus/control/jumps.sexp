(begin
  (block
    (send nil :loop)
    (args)
    (begin
      (break)
      (break
        (int 1))
      (break
        (int 1)
        (int 2))
      (break
        (begin
          (int 1)))
      (break
        (splat
          (send nil :a)))
      (break
        (hash
          (pair
            (int 1)
            (int 2))))
      (next)
      (next
        (begin))
      (next
        (send nil :call
          (int 1)))
      (if
        (send nil :a)
        (next
          (int -1)) nil)
      (redo)
      (or
        (send nil :a)
        (break))
      (if
        (send nil :a)
        (next)
        (int 1))))
  (while
    (send nil :a)
    (break))
  (while
    (send nil :a)
    (break))
  (def :name
    (args)
    (begin
      (return)
      (return
        (int 1))
      (return
        (int 1)
        (splat
          (send nil :a)))
      (return
        (array
          (int 1)))
      (return
        (begin
          (int 1))
        (int 2))
      (if
        (send nil :a)
        (return) nil)
      (return
        (block
          (send nil :call
            (int 1))
          (args)
          (int 2)))
      (and
        (send nil :a)
        (return
          (send nil :b)))))
  (return))
