(def :name
  (args)
  (begin
    (zsuper)
    (super)
    (super
      (int 1)
      (splat
        (send nil :a))
      (kwargs
        (pair
          (sym :key)
          (int 2)))
      (block-pass
        (send nil :b)))
    (super
      (int 1)
      (int 2))
    (block
      (zsuper)
      (args)
      (int 1))
    (block
      (super
        (int 1))
      (args)
      (int 2))
    (block
      (super
        (int 1))
      (args)
      (int 2))
    (send
      (zsuper) :next)
    (yield)
    (yield)
    (yield
      (int 1)
      (splat
        (send nil :a))
      (kwargs
        (pair
          (sym :key)
          (int 2))))
    (yield
      (int 1)
      (int 2))
    (yield
      (array
        (int 1)))
    (index
      (yield)
      (int 1))
    (send
      (yield) :next)
    (send
      (yield) :+
      (int 1))
    (block
      (send nil :call)
      (args)
      (yield))))
