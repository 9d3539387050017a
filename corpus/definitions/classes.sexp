(begin
  (class
    (const nil :A) nil nil)
  (class
    (const nil :A)
    (const nil :B) nil)
  (class
    (const
      (const
        (cbase) :A) :B)
    (const
      (const nil :C) :D)
    (begin
      (int 1)
      (int 2)))
  (class
    (const
      (send nil :a) :B) nil nil)
  (class
    (const nil :A)
    (block
      (send
        (const nil :Struct) :new
        (sym :a))
      (args)
      (int 1)) nil)
  (class
    (const nil :A)
    (send nil :call
      (int 1)) nil)
  (sclass
    (self) nil)
  (sclass
    (self)
    (def :name
      (args) nil))
  (def :name
    (args)
    (sclass
      (self)
      (begin
        (casgn nil :CONSTANT
          (int 1))
        (class
          (const nil :Inner) nil nil))))
  (module
    (const nil :A) nil)
  (module
    (const
      (const nil :A) :B)
    (module
      (const
        (cbase) :C)
      (int 1))))
