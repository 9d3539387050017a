(begin
  (send
    (send
      (send nil :a) :+
      (send nil :b)) :-
    (send nil :c))
  (send
    (send
      (send
        (send nil :a) :*
        (send nil :b)) :/
      (send nil :c)) :%
    (send nil :d))
  (send
    (send nil :a) :+
    (send
      (send nil :b) :*
      (send
        (send nil :c) :**
        (send
          (send nil :d) :**
          (send nil :e)))))
  (send
    (begin
      (send
        (send nil :a) :+
        (send nil :b))) :*
    (begin
      (send
        (send nil :c) :-
        (send nil :d))))
  (send
    (send nil :a) :-
    (begin
      (send
        (send nil :b) :-
        (send nil :c))))
  (send
    (send
      (send nil :a) :<<
      (send nil :b)) :>>
    (send nil :c))
  (send
    (send
      (send
        (send nil :a) :&
        (send nil :b)) :|
      (send nil :c)) :^
    (send nil :d))
  (send
    (send nil :a) :<
    (send nil :b))
  (send
    (send
      (send nil :a) :<=
      (send nil :b)) :==
    (send
      (send nil :c) :>=
      (send nil :d)))
  (send
    (send
      (send nil :a) :>
      (send nil :b)) :!=
    (send nil :c))
  (send
    (send nil :a) :<=>
    (send nil :b))
  (send
    (send nil :a) :===
    (send nil :b))
  (send
    (send nil :a) :=~
    (send nil :b))
  (send
    (send nil :a) :!~
    (send nil :b))
  (send
    (send nil :a) :**
    (send
      (send nil :b) :-@))
  (send
    (send nil :a) :+
    (send nil :b))
  (send
    (send nil :a) :+
    (send nil :b))
  (send
    (send nil :a) :+
    (send nil :b))
  (send
    (send nil :a) :==
    (begin
      (send
        (send nil :b) :==
        (send nil :c)))))
