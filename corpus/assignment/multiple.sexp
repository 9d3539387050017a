(begin
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (array
      (int 1)
      (int 2)))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (send nil :list))
  (masgn
    (mlhs
      (lvasgn :a))
    (send nil :list))
  (masgn
    (mlhs
      (splat
        (lvasgn :a)))
    (send nil :list))
  (masgn
    (mlhs
      (splat))
    (send nil :list))
  (masgn
    (mlhs
      (lvasgn :a)
      (splat
        (lvasgn :b)))
    (array
      (splat
        (send nil :list))))
  (masgn
    (mlhs
      (lvasgn :a)
      (splat)
      (lvasgn :b))
    (send nil :list))
  (masgn
    (mlhs
      (splat
        (lvasgn :a))
      (lvasgn :b))
    (array
      (int 1)
      (splat
        (send nil :list))))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (send nil :list))
  (masgn
    (mlhs
      (mlhs
        (lvasgn :a)
        (lvasgn :b))
      (lvasgn :c))
    (send nil :list))
  (masgn
    (mlhs
      (lvasgn :a)
      (mlhs
        (lvasgn :b)
        (mlhs
          (lvasgn :c)
          (splat
            (lvasgn :d))))
      (lvasgn :e))
    (send nil :list))
  (masgn
    (mlhs
      (lvasgn :a)
      (mlhs
        (splat))
      (lvasgn :b))
    (send nil :list))
  (masgn
    (mlhs
      (ivasgn :@a)
      (cvasgn :@@b)
      (gvasgn :$c)
      (casgn nil :D)
      (casgn
        (cbase) :E)
      (casgn
        (const nil :F) :G))
    (send nil :list))
  (masgn
    (mlhs
      (send
        (lvar :a) :b=)
      (send
        (lvar :a) :c=)
      (indexasgn
        (lvar :a)
        (int 0))
      (send
        (lvar :a) :D=)
      (splat
        (send
          (lvar :a) :e=)))
    (send nil :list))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (send nil :call
      (int 1)))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (array
      (lvar :c)
      (lvasgn :d
        (int 1))
      (int 2)))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (lvasgn :c
      (int 1)))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (rescue
      (send nil :risky)
      (resbody nil nil
        (array
          (int 1)
          (int 2))) nil))
  (masgn
    (mlhs
      (lvasgn :a)
      (lvasgn :b))
    (array
      (int 1)
      (int 2))))
