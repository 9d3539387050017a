(case-match
  (send nil :value)
  (in-pattern
    (array-pattern) nil nil)
  (in-pattern
    (array-pattern
      (match-var :a)) nil nil)
  (in-pattern
    (array-pattern-with-tail
      (match-var :a)
      (match-var :b)) nil nil)
  (in-pattern
    (array-pattern
      (match-var :a)
      (match-var :b)) nil nil)
  (in-pattern
    (array-pattern-with-tail
      (match-var :a)) nil
    (int 1))
  (in-pattern
    (array-pattern
      (match-rest
        (match-var :all))) nil nil)
  (in-pattern
    (array-pattern
      (match-rest)
      (match-var :last)) nil nil)
  (in-pattern
    (array-pattern
      (match-var :first)
      (match-rest)) nil
    (int 2))
  (in-pattern
    (array-pattern
      (match-var :a)
      (match-rest
        (match-var :middle))
      (match-var :b)) nil nil)
  (in-pattern
    (array-pattern
      (array-pattern
        (match-var :a)
        (array-pattern
          (match-var :b)))
      (hash-pattern
        (match-var :c))) nil nil)
  (in-pattern
    (find-pattern
      (match-rest)
      (match-var :found)
      (match-rest)) nil nil)
  (in-pattern
    (find-pattern
      (match-rest
        (match-var :before))
      (int 1)
      (int 2)
      (match-rest
        (match-var :after))) nil nil)
  (in-pattern
    (const-pattern
      (const nil :Point)
      (array-pattern)) nil nil)
  (in-pattern
    (const-pattern
      (const nil :Point)
      (array-pattern
        (match-var :x)
        (match-var :y))) nil nil)
  (in-pattern
    (const-pattern
      (const nil :Point)
      (array-pattern
        (match-var :x)
        (match-rest))) nil nil)
  (in-pattern
    (const-pattern
      (const
        (const nil :A) :B)
      (find-pattern
        (match-rest)
        (int 1)
        (match-rest))) nil nil)
  (in-pattern
    (array-pattern
      (match-var :a)
      (match-var :b)) nil nil) nil)
