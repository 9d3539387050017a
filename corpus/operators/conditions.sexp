(begin
  (if
    (iflipflop
      (send nil :a)
      (send nil :b))
    (int 1) nil)
  (if
    (eflipflop
      (send nil :a)
      (send nil :b))
    (int 1) nil)
  (while
    (iflipflop
      (begin
        (send
          (send nil :a) :==
          (int 1)))
      (begin
        (send
          (send nil :b) :==
          (int 2))))
    (int 1))
  (if
    (and
      (begin
        (iflipflop
          (send nil :a)
          (send nil :b)))
      (send nil :c))
    (int 1) nil)
  (if
    (send
      (begin
        (iflipflop
          (send nil :a)
          (send nil :b))) :!) nil
    (int 1))
  (if
    (begin
      (iflipflop
        (send nil :a)
        (send nil :b)))
    (int 1)
    (int 2))
  (if
    (match-current-line
      (regexp
        (str "line")
        (regopt)))
    (int 1) nil)
  (if
    (iflipflop
      (match-current-line
        (regexp
          (str "start")
          (regopt)))
      (match-current-line
        (regexp
          (str "stop")
          (regopt))))
    (int 1) nil)
  (until
    (or
      (match-current-line
        (regexp
          (begin
            (send nil :a))
          (regopt)))
      (send nil :b))
    (int 1))
  (send
    (match-current-line
      (regexp
        (str "line")
        (regopt))) :!)
  (if
    (begin
      (masgn
        (mlhs
          (lvasgn :a)
          (lvasgn :b))
        (send nil :list)))
    (int 1) nil))
