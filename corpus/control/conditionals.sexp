(begin
  (if
    (send nil :a) nil nil)
  (if
    (send nil :a)
    (int 1) nil)
  (if
    (send nil :a)
    (int 1)
    (int 2))
  (if
    (send nil :a)
    (begin
      (int 1)
      (int 2))
    (if
      (send nil :b)
      (int 3)
      (if
        (send nil :c)
        (int 4)
        (int 5))))
  (if
    (send nil :a)
    (int 1) nil)
  (if
    (send nil :a) nil nil)
  (if
    (send nil :a)
    (int 1)
    (if
      (send nil :b)
      (int 2) nil))
  (if
    (send nil :call
      (int 1))
    (int 2) nil)
  (if
    (send nil :a) nil
    (int 1))
  (if
    (send nil :a)
    (int 2)
    (int 1))
  (if
    (send nil :a)
    (int 1) nil)
  (if
    (send nil :a) nil
    (int 1))
  (if
    (send nil :c)
    (if
      (send nil :b) nil
      (if
        (send nil :a)
        (int 1) nil)) nil)
  (if
    (send nil :a)
    (begin
      (int 1)
      (int 2)) nil))
