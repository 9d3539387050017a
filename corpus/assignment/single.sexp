(begin
  (lvasgn :a
    (int 1))
  (ivasgn :@a
    (cvasgn :@@a
      (gvasgn :$a
        (int 1))))
  (casgn nil :A
    (int 1))
  (casgn
    (cbase) :A
    (int 1))
  (casgn
    (const nil :A) :B
    (int 1))
  (send
    (lvar :a) :b=
    (int 1))
  (csend
    (lvar :a) :b=
    (int 1))
  (send
    (lvar :a) :b=
    (int 1))
  (send
    (lvar :a) :B=
    (int 1))
  (send
    (self) :class=
    (int 1))
  (indexasgn
    (lvar :a)
    (int 1))
  (indexasgn
    (lvar :a)
    (int 1)
    (splat
      (send nil :b))
    (int 2))
  (lvasgn :a
    (array
      (int 1)
      (int 2)))
  (lvasgn :a
    (array
      (splat
        (send nil :b))))
  (lvasgn :a
    (array
      (int 1)
      (splat
        (send nil :b))
      (int 2)))
  (send
    (lvar :a) :b=
    (array
      (int 1)
      (int 2)))
  (indexasgn
    (lvar :a)
    (int 0)
    (array
      (splat
        (send nil :b))))
  (lvasgn :a
    (array
      (lvasgn :b
        (int 1))
      (int 2)))
  (lvasgn :a
    (int 1))
  (lvasgn :a
    (send nil :call
      (int 1)
      (int 2)))
  (lvasgn :a
    (lvasgn :b
      (send nil :call
        (int 1))))
  (lvasgn :a
    (rescue
      (send nil :risky)
      (resbody nil nil
        (send nil :fallback)) nil))
  (lvasgn :a
    (rescue
      (send nil :call
        (int 1))
      (resbody nil nil
        (send nil :fallback)) nil))
  (lvasgn :a
    (if
      (lvar :b)
      (int 1)
      (int 2)))
  (lvasgn :a
    (begin
      (masgn
        (mlhs
          (lvasgn :b)
          (lvasgn :c))
        (array
          (int 1)
          (int 2)))))
  (and
    (lvar :a)
    (lvasgn :b
      (int 1)))
  (send
    (int 1) :+
    (lvasgn :a
      (send
        (int 2) :*
        (int 3)))))
