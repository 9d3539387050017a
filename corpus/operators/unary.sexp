(begin
  (send
    (send nil :a) :-@)
  (send
    (send nil :a) :+@)
  (send
    (send nil :a) :~)
  (send
    (send nil :a) :!)
  (send
    (send
      (send nil :a) :!) :!)
  (send
    (send
      (send nil :a) :**
      (send nil :b)) :-@)
  (send
    (send
      (send nil :a) :!) :**
    (send nil :b))
  (send
    (send
      (send nil :a) :b) :-@)
  (send
    (begin
      (int 1)) :-@)
  (send
    (send
      (send nil :a) :-@) :-@)
  (send
    (int 1) :~)
  (send
    (begin
      (and
        (send nil :a)
        (send nil :b))) :!)
  (send
    (begin) :!)
  (send
    (send nil :a) :!)
  (send
    (send nil :a) :!)
  (send
    (begin) :!)
  (send
    (send
      (send nil :a) :!) :!)
  (send
    (send
      (send nil :a) :==
      (send nil :b)) :!)
  (send
    (str "frozen") :-@))
