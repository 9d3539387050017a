(case-match
  (send nil :value)
  (in-pattern
    (hash-pattern) nil nil)
  (in-pattern
    (hash-pattern
      (match-var :a)) nil nil)
  (in-pattern
    (hash-pattern
      (pair
        (sym :a)
        (int 1))
      (match-var :b)) nil nil)
  (in-pattern
    (hash-pattern
      (match-var :a)
      (match-var :b)) nil
    (int 1))
  (in-pattern
    (hash-pattern
      (pair
        (sym :a)
        (match-as
          (const nil :Integer)
          (match-var :n)))) nil nil)
  (in-pattern
    (hash-pattern
      (match-var :a)) nil
    (lvar :a))
  (in-pattern
    (hash-pattern
      (pair
        (sym :quoted)
        (int 1))
      (match-var :bound)) nil nil)
  (in-pattern
    (hash-pattern
      (pair
        (sym :if)
        (int 1))
      (pair
        (sym :Const)
        (int 2))) nil nil)
  (in-pattern
    (hash-pattern
      (match-var :a)
      (match-rest
        (match-var :rest))) nil nil)
  (in-pattern
    (hash-pattern
      (match-var :a)
      (match-nil-pattern)) nil nil)
  (in-pattern
    (hash-pattern
      (match-rest
        (match-var :rest))) nil nil)
  (in-pattern
    (hash-pattern
      (match-nil-pattern)) nil nil)
  (in-pattern
    (hash-pattern
      (pair
        (sym :a)
        (hash-pattern
          (pair
            (sym :b)
            (array-pattern
              (match-var :c)))))) nil nil)
  (in-pattern
    (const-pattern
      (const nil :Point)
      (hash-pattern
        (match-var :x)
        (pair
          (sym :y)
          (int 0)))) nil nil)
  (in-pattern
    (const-pattern
      (const nil :Point)
      (hash-pattern
        (match-var :x))) nil nil)
  (in-pattern
    (hash-pattern
      (pair
        (sym :a)
        (int 1))
      (match-var :b)) nil nil) nil)
