(begin
  (numblock
    (send nil :call) 1
    (lvar :_1))
  (numblock
    (send nil :call) 3
    (send
      (lvar :_1) :+
      (lvar :_3)))
  (numblock
    (send nil :call) 9
    (lvar :_9))
  (numblock
    (lambda) 2
    (lvar :_2))
  (numblock
    (send nil :call) 1
    (send
      (lvar :_1) :-
      (int 1)))
  (numblock
    (send nil :call) 1
    (dstr
      (begin
        (lvar :_1))))
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a)))
    (numblock
      (send nil :other) 1
      (lvar :_1)))
  (send nil :_1)
  (itblock
    (send nil :call) :it
    (lvar :it))
  (itblock
    (send nil :call) :it
    (send
      (send
        (lvar :it) :size) :+
      (send
        (lvar :it) :count)))
  (itblock
    (lambda) :it
    (lvar :it))
  (itblock
    (send nil :call) :it
    (begin
      (lvar :it)
      (itblock
        (send nil :other) :it
        (lvar :it))))
  (block
    (send nil :call)
    (args)
    (send nil :it))
  (block
    (send nil :call)
    (args)
    (send nil :it
      (int 1)))
  (block
    (send nil :call)
    (args)
    (block
      (send nil :it)
      (args)
      (int 1)))
  (block
    (send nil :call)
    (args
      (procarg0
        (arg :a)))
    (begin
      (lvasgn :it
        (lvar :a))
      (lvar :it)))
  (block
    (send nil :call)
    (args)
    (def :name
      (args)
      (send nil :it)))
  (send nil :it))
