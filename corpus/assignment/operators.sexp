(begin
  (op-asgn
    (lvasgn :a) :+
    (int 1))
  (op-asgn
    (lvasgn :a) :-
    (int 1))
  (op-asgn
    (lvasgn :a) :*
    (int 1))
  (op-asgn
    (lvasgn :a) :/
    (int 1))
  (op-asgn
    (lvasgn :a) :%
    (int 1))
  (op-asgn
    (lvasgn :a) :**
    (int 1))
  (op-asgn
    (lvasgn :a) :&
    (int 1))
  (op-asgn
    (lvasgn :a) :|
    (int 1))
  (op-asgn
    (lvasgn :a) :^
    (int 1))
  (op-asgn
    (lvasgn :a) :<<
    (int 1))
  (op-asgn
    (lvasgn :a) :>>
    (int 1))
  (and-asgn
    (lvasgn :a)
    (int 1))
  (or-asgn
    (lvasgn :a)
    (int 1))
  (or-asgn
    (ivasgn :@a)
    (int 1))
  (and-asgn
    (cvasgn :@@a)
    (int 1))
  (op-asgn
    (gvasgn :$a) :+
    (int 1))
  (or-asgn
    (casgn nil :A)
    (int 1))
  (op-asgn
    (casgn
      (cbase) :A) :+
    (int 1))
  (and-asgn
    (casgn
      (const nil :A) :B)
    (int 1))
  (op-asgn
    (send
      (lvar :a) :b) :+
    (int 1))
  (or-asgn
    (csend
      (lvar :a) :b)
    (int 1))
  (and-asgn
    (send
      (lvar :a) :b)
    (int 1))
  (op-asgn
    (send
      (lvar :a) :B) :*
    (int 1))
  (op-asgn
    (indexasgn
      (lvar :a)
      (int 1)) :+
    (int 2))
  (or-asgn
    (indexasgn
      (lvar :a))
    (int 2))
  (and-asgn
    (indexasgn
      (lvar :a)
      (splat
        (send nil :b)))
    (int 2))
  (op-asgn
    (lvasgn :a) :+
    (send nil :call
      (int 1)))
  (or-asgn
    (send
      (lvar :a) :b)
    (send nil :call
      (int 1)))
  (op-asgn
    (indexasgn
      (lvar :a)
      (int 0)) :+
    (send nil :call
      (int 1)))
  (op-asgn
    (lvasgn :a) :+
    (op-asgn
      (lvasgn :b) :-
      (int 1)))
  (or-asgn
    (lvasgn :a)
    (rescue
      (send nil :risky)
      (resbody nil nil
        (send nil :fallback)) nil)))
