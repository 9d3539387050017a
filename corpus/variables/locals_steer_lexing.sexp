(begin
  (lvasgn :x
    (int 1))
  (send
    (lvar :x) :/
    (int 25))
  (send nil :y
    (regexp
      (str "25 # ")
      (regopt)))
  (send
    (lvar :x) :-
    (int 1))
  (send nil :y
    (int -1))
  (send
    (send nil :y) :-
    (int 1))
  (send
    (lvar :x) :+
    (int 1))
  (send nil :y
    (int 1))
  (index
    (lvar :x)
    (int 1))
  (send nil :y
    (array
      (int 1)))
  (send
    (lvar :x) :*
    (send nil :a))
  (send nil :y
    (splat
      (send nil :a)))
  (send
    (lvar :x) :**
    (send nil :a))
  (send nil :y
    (kwargs
      (kwsplat
        (send nil :a))))
  (send
    (lvar :x) :&
    (send nil :a))
  (send nil :y
    (block-pass
      (send nil :a)))
  (send
    (lvar :x) :%
    (send nil :a))
  (send nil :y
    (str "a"))
  (if
    (lvar :x)
    (send nil :a)
    (send nil :b))
  (send nil :y
    (str "a"))
  (const
    (lvar :x) :A)
  (send nil :y
    (const
      (cbase) :A))
  (send
    (lvar :x) :<<
    (send nil :b))
  (send nil :x
    (begin
      (int 1)))
  (send nil :x
    (int 1))
  (block
    (send nil :x)
    (args)
    (int 1))
  (if
    (lvasgn :a
      (int 1))
    (send nil :p
      (send nil :a)) nil)
  (lvar :a)
  (lvasgn :b
    (lvar :b)))
