(begin
  (or
    (and
      (send nil :a)
      (send nil :b))
    (and
      (send nil :c)
      (send nil :d)))
  (and
    (send nil :a)
    (begin
      (or
        (send nil :b)
        (send nil :c))))
  (and
    (and
      (send nil :a)
      (send nil :b))
    (send nil :c))
  (or
    (and
      (send nil :a)
      (send nil :b))
    (send nil :c))
  (and
    (or
      (send nil :a)
      (send nil :b))
    (send
      (send nil :c) :!))
  (or
    (lvasgn :x
      (send nil :a))
    (send nil :b))
  (and
    (send nil :a)
    (send nil :b))
  (or
    (send nil :a)
    (send nil :b))
  (or
    (and
      (send nil :a)
      (send nil :b))
    (send nil :c))
  (or
    (and
      (send nil :a)
      (send nil :b))
    (send nil :c))
  (if
    (send nil :a)
    (send nil :b)
    (send nil :c))
  (if
    (send nil :a)
    (send nil :b)
    (if
      (send nil :c)
      (send nil :d)
      (send nil :e)))
  (if
    (send nil :a)
    (if
      (send nil :b)
      (send nil :c)
      (send nil :d))
    (send nil :e))
  (if
    (begin
      (if
        (send nil :a)
        (send nil :b)
        (send nil :c)))
    (send nil :d)
    (send nil :e))
  (if
    (send nil :a)
    (lvasgn :x
      (int 1))
    (lvasgn :x
      (int 2)))
  (if
    (send nil :a)
    (send nil :b)
    (send nil :c))
  (if
    (send nil :a)
    (str "b")
    (send nil :c))
  (if
    (send nil :a?)
    (send nil :b?)
    (send nil :c!))
  (if
    (send nil :a)
    (array
      (int 1))
    (hash)))
