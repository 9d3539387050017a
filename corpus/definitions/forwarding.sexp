(begin
  (def :name
    (args
      (forward-arg))
    (send nil :call
      (forwarded-args)))
  (def :name
    (args
      (arg :a)
      (optarg :b
        (int 1))
      (forward-arg))
    (send nil :call
      (lvar :a)
      (lvar :b)
      (forwarded-args)))
  (def :name
    (args
      (forward-arg))
    (super
      (forwarded-args)))
  (def :name
    (args
      (forward-arg))
    (block
      (send nil :call)
      (args)
      (send nil :other
        (forwarded-args))))
  (def :name
    (args
      (forward-arg))
    (send
      (send nil :a) :b
      (forwarded-args)))
  (def :name
    (args
      (restarg))
    (begin
      (send nil :call
        (forwarded-restarg))
      (send nil :call
        (int 1)
        (forwarded-restarg)
        (int 2))
      (array
        (forwarded-restarg))))
  (def :name
    (args
      (kwrestarg))
    (begin
      (send nil :call
        (kwargs
          (forwarded-kwrestarg)))
      (send nil :call
        (kwargs
          (pair
            (sym :key)
            (int 1))
          (forwarded-kwrestarg)))
      (hash
        (forwarded-kwrestarg))))
  (def :name
    (args
      (blockarg nil))
    (begin
      (send nil :call
        (block-pass nil))
      (send nil :call
        (int 1)
        (block-pass nil))))
  (def :name
    (args
      (restarg)
      (kwrestarg)
      (blockarg nil))
    (send nil :call
      (forwarded-restarg)
      (kwargs
        (forwarded-kwrestarg))
      (block-pass nil))))
