(begin
  (def :name
    (args) nil)
  (def :name
    (args) nil)
  (def :name
    (args)
    (begin
      (int 1)
      (int 2)))
  (def :query?
    (args) nil)
  (def :bang!
    (args) nil)
  (def :setter=
    (args
      (arg :value)) nil)
  (def :Const
    (args) nil)
  (def :class
    (args) nil)
  (def :end
    (args) nil)
  (def :été
    (args) nil)
  (def :+
    (args
      (arg :other)) nil)
  (def :-@
    (args) nil)
  (def :!
    (args) nil)
  (def :==
    (args
      (arg :other)) nil)
  (def :<=>
    (args
      (arg :other)) nil)
  (def :[]
    (args
      (arg :index)) nil)
  (def :[]=
    (args
      (arg :index)
      (arg :value)) nil)
  (def :`
    (args
      (arg :command)) nil)
  (def :/
    (args
      (arg :other)) nil)
  (def :%
    (args
      (arg :other)) nil)
  (def :**
    (args
      (arg :other)) nil)
  (def :<<
    (args
      (arg :other)) nil)
  (defs
    (self) :name
    (args) nil)
  (defs
    (self) :name
    (args) nil)
  (defs
    (self) :self
    (args) nil)
  (defs
    (self) :setter=
    (args
      (arg :value)) nil)
  (defs
    (const nil :Const) :name
    (args) nil)
  (defs
    (ivar :@ivar) :name
    (args) nil)
  (defs
    (send nil :object) :+
    (args
      (arg :other)) nil)
  (defs
    (send nil :call
      (int 1)) :name
    (args) nil)
  (defs
    (nil) :name
    (args) nil)
  (def :outer
    (args)
    (def :inner
      (args) nil)))
