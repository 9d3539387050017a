(begin
  (send
    (send nil :a) :b)
  (csend
    (send nil :a) :b
    (int 1))
  (send
    (send nil :a) :b)
  (send
    (send nil :a) :B)
  (send
    (send nil :a) :B
    (int 1))
  (send
    (send nil :a) :B)
  (send
    (send nil :a) :call)
  (send
    (send nil :a) :call
    (int 1))
  (csend
    (send nil :a) :call
    (int 1))
  (send
    (send
      (send
        (send
          (send
            (send nil :a) :class) :if) :end) :self) :defined?)
  (send
    (send nil :a) :+
    (int 1))
  (send
    (send nil :a) :-@)
  (send
    (send nil :a) :!)
  (send
    (send nil :a) :[]
    (int 1))
  (send
    (send nil :a) :[]=
    (int 1)
    (int 2))
  (send
    (send nil :a) :`
    (str "ls"))
  (send
    (send nil :a) :<=>
    (send nil :b))
  (index
    (send nil :a))
  (index
    (send nil :a)
    (int 1)
    (int 2))
  (index
    (index
      (send nil :a)
      (splat
        (send nil :b)))
    (kwargs
      (pair
        (sym :key)
        (int 1))))
  (index
    (send nil :a)
    (int 1)
    (block-pass
      (send nil :block)))
  (index
    (send nil :a)
    (send nil :call
      (int 1)))
  (send
    (send nil :a) :b)
  (csend
    (send
      (send nil :a) :b) :c)
  (send
    (int 1) :times)
  (send
    (str "text") :size)
  (send
    (array) :first)
  (send
    (block
      (lambda)
      (args) nil) :call)
  (send
    (if
      (send nil :a)
      (send nil :b) nil) :c)
  (send
    (def :name
      (args) nil) :to_s))
