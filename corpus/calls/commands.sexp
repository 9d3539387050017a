(begin
  (send nil :puts
    (int 1))
  (send nil :puts
    (int 1)
    (int 2)
    (kwargs
      (pair
        (sym :key)
        (int 3)))
    (block-pass
      (send nil :block)))
  (send nil :puts
    (send nil :inner
      (int 1)
      (int 2)))
  (send
    (send nil :a) :b
    (send
      (send nil :c) :d
      (send nil :e)))
  (csend
    (send nil :a) :b
    (int 1))
  (send nil :puts
    (begin
      (int 1))
    (int 2))
  (send nil :puts
    (send
      (begin
        (int 1)) :succ))
  (send nil :puts
    (send
      (begin
        (send
          (int 1) :+
          (int 2))) :*
      (int 3)))
  (send nil :puts
    (begin))
  (send nil :puts
    (array
      (int 1))
    (array
      (int 2)))
  (send nil :puts
    (int -1)
    (int 1))
  (send nil :puts
    (send
      (send nil :a) :-@))
  (send nil :puts
    (send
      (send nil :a) :!))
  (send nil :puts
    (send
      (send nil :a) :~))
  (send nil :puts
    (sym :a)
    (str "a"))
  (send nil :puts
    (kwargs
      (pair
        (sym :key)
        (int 1))))
  (send nil :puts
    (kwargs
      (pair
        (sym :key)
        (int 1))))
  (send nil :puts
    (kwargs
      (pair
        (int 1)
        (int 2))))
  (send nil :puts
    (kwargs
      (pair
        (sym :if)
        (int 1))))
  (send nil :puts
    (block
      (lambda)
      (args
        (arg :a))
      (lvar :a)))
  (send nil :puts
    (int 1)
    (int 2))
  (send nil :puts
    (int 1))
  (send nil :puts
    (defined?
      (send nil :a)))
  (send nil :puts
    (nil)
    (self))
  (send nil :puts
    (case
      (int 1)
      (when
        (int 2)
        (int 3)) nil))
  (send nil :private
    (def :name
      (args) nil))
  (and
    (send nil :puts
      (int 1))
    (send nil :puts
      (int 2)))
  (send
    (send nil :puts
      (int 1)) :!)
  (send
    (send nil :puts
      (int 1)) :!))
