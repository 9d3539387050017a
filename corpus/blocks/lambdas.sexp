(begin
  (block
    (lambda)
    (args) nil)
  (block
    (lambda)
    (args) nil)
  (block
    (lambda)
    (args
      (arg :a))
    (lvar :a))
  (block
    (lambda)
    (args
      (arg :a))
    (lvar :a))
  (block
    (lambda)
    (args
      (arg :a)
      (optarg :b
        (int 1))
      (restarg :c)
      (kwarg :d)
      (kwrestarg :e)
      (blockarg :f))
    (lvar :a))
  (block
    (lambda)
    (args
      (arg :a)
      (shadowarg :local))
    (lvar :local))
  (block
    (lambda)
    (args
      (mlhs
        (arg :a)
        (arg :b)))
    (lvar :a))
  (block
    (lambda)
    (args)
    (int 1))
  (block
    (lambda)
    (args
      (arg :a))
    (lvar :a))
  (block
    (lambda)
    (args
      (kwoptarg :key
        (int 1)))
    (lvar :key))
  (block
    (lambda)
    (args
      (optarg :a
        (block
          (lambda)
          (args) nil)))
    (lvar :a))
  (block
    (lambda)
    (args)
    (rescue
      (int 1)
      (resbody nil nil
        (int 2)) nil))
  (send
    (send
      (block
        (lambda)
        (args)
        (block
          (lambda)
          (args)
          (int 1))) :call) :call)
  (block
    (send nil :lambda)
    (args
      (procarg0
        (arg :a)))
    (lvar :a))
  (block
    (send nil :proc)
    (args) nil))
