(begin
  (case-match
    (send nil :value)
    (in-pattern
      (match-var :a) nil
      (int 1)) nil)
  (case-match
    (send nil :value)
    (in-pattern
      (match-var :a)
      (if-guard
        (send
          (lvar :a) :>
          (int 1)))
      (int 1))
    (in-pattern
      (match-var :b)
      (unless-guard
        (lvar :b))
      (begin
        (int 2)
        (int 3)))
    (int 4))
  (case-match
    (send nil :value)
    (in-pattern
      (int 1) nil
      (int 2))
    (empty-else))
  (match-pattern
    (send nil :value)
    (match-var :a))
  (match-pattern
    (send nil :value)
    (hash-pattern
      (pair
        (sym :name)
        (match-as
          (const nil :String)
          (match-var :name)))))
  (match-pattern
    (send nil :value)
    (array-pattern
      (match-var :first)
      (match-rest
        (match-var :rest))))
  (match-pattern-p
    (send nil :value)
    (const nil :Integer))
  (match-pattern-p
    (send nil :value)
    (array-pattern
      (match-var :a)
      (match-var :b)))
  (if
    (and
      (match-pattern-p
        (send nil :value)
        (hash-pattern
          (match-var :a)))
      (lvar :a))
    (int 1) nil)
  (match-pattern-p
    (send
      (int 1) :+
      (int 2))
    (match-alt
      (int 3)
      (int 4)))
  (lvasgn :result
    (begin
      (match-pattern-p
        (send nil :value)
        (nil))))
  (send nil :call
    (begin
      (match-pattern-p
        (send nil :value)
        (int 1)))))
