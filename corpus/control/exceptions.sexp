(begin
  (kwbegin)
  (kwbegin
    (int 1)
    (int 2))
  (kwbegin
    (rescue
      (int 1)
      (resbody nil nil nil) nil))
  (kwbegin
    (ensure
      (rescue
        (begin
          (int 1)
          (int 2))
        (resbody
          (array
            (const nil :A)) nil
          (int 3))
        (resbody
          (array
            (const nil :B)
            (splat
              (send nil :list)))
          (lvasgn :error)
          (int 4))
        (resbody nil
          (ivasgn :@error)
          (retry))
        (resbody nil
          (send
            (send nil :a) :b=) nil)
        (resbody nil
          (indexasgn
            (send nil :a)
            (int 0)) nil)
        (resbody nil
          (casgn nil :Const) nil)
        (int 5))
      (begin
        (int 6)
        (int 7))))
  (kwbegin
    (ensure
      (int 1) nil))
  (kwbegin
    (ensure nil
      (int 1)))
  (def :name
    (args)
    (ensure
      (rescue
        (int 1)
        (resbody nil nil
          (int 2)) nil)
      (int 3)))
  (class
    (const nil :A) nil
    (rescue
      (int 1)
      (resbody nil nil
        (int 2)) nil))
  (module
    (const nil :B)
    (ensure
      (int 1)
      (int 2)))
  (rescue
    (int 1)
    (resbody nil nil
      (int 2)) nil)
  (rescue
    (rescue
      (int 1)
      (resbody nil nil
        (int 2)) nil)
    (resbody nil nil
      (int 3)) nil)
  (rescue
    (send nil :call
      (int 1))
    (resbody nil nil
      (send nil :call
        (int 2))) nil)
  (if
    (send nil :a)
    (rescue
      (int 1)
      (resbody nil nil
        (int 2)) nil) nil)
  (send nil :call
    (begin
      (rescue
        (int 1)
        (resbody nil nil
          (int 2)) nil))))
