(begin
  (block
    (send nil :call)
    (args) nil)
  (block
    (send nil :call)
    (args) nil)
  (block
    (send nil :call)
    (args)
    (int 1))
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a)))
    (lvar :a))
  (block
    (send nil :call)
    (args
      (arg :a))
    (lvar :a))
  (block
    (send nil :call)
    (args
      (arg :a)
      (arg :b)) nil)
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a)
        (arg :b))) nil)
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a))) nil)
  (block
    (send nil :call)
    (args
      (arg :a)
      (mlhs
        (arg :b)
        (mlhs
          (arg :c)
          (restarg :d)))
      (mlhs
        (restarg))) nil)
  (block
    (send nil :call)
    (args
      (optarg :a
        (int 1))) nil)
  (block
    (send nil :call)
    (args
      (arg :a)
      (optarg :b
        (lvar :a))
      (restarg :c)
      (arg :d)
      (kwarg :e)
      (kwoptarg :f
        (int 1))
      (kwrestarg :g)
      (blockarg :h)) nil)
  (block
    (send nil :call)
    (args
      (restarg)) nil)
  (block
    (send nil :call)
    (args
      (kwrestarg)) nil)
  (block
    (send nil :call)
    (args
      (kwnilarg)) nil)
  (block
    (send nil :call)
    (args
      (blockarg :block)) nil)
  (block
    (send nil :call)
    (args
      (shadowarg :local))
    (lvar :local))
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a))
      (shadowarg :b)
      (shadowarg :c)) nil)
  (block
    (send nil :call)
    (args
      (arg :_)
      (arg :_)
      (arg :_a)
      (arg :_a)) nil)
  (block
    (send nil :call)
    (args
      (optarg :a
        (begin
          (send
            (int 1) :|
            (int 2))))) nil)
  (block
    (send nil :call)
    (args
      (arg :a)
      (arg :b))
    (begin
      (lvar :a)
      (lvar :b)))
  (block
    (send nil :call)
    (args)
    (ensure
      (rescue
        (int 1)
        (resbody
          (array
            (const nil :Error))
          (lvasgn :error)
          (int 2))
        (int 3))
      (int 4))))
