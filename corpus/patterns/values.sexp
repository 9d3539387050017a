(case-match
  (send nil :value)
  (in-pattern
    (match-alt
      (match-alt
        (match-alt
          (int 1)
          (float -2.0))
        (rational (3/1)))
      (complex (0+4i))) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (match-alt
          (nil)
          (true))
        (false))
      (self)) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (match-alt
          (match-alt
            (str "text")
            (dstr
              (str "a")
              (str "b")))
          (dstr
            (str "a")
            (begin
              (int 1))))
        (str "c"))
      (xstr
        (str "ls"))) nil nil)
  (in-pattern
    (match-alt
      (sym :symbol)
      (dsym
        (str "a")
        (begin
          (int 1)))) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (regexp
          (str "regexp")
          (regopt))
        (array
          (str "a")
          (str "b")))
      (array
        (sym :a)
        (sym :b))) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (irange
          (int 1)
          (int 2))
        (irange nil
          (int 4)))
      (erange
        (int 5)
        (int 6))) nil nil)
  (in-pattern
    (begin
      (irange
        (int 7) nil)) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (const nil :Const)
        (const
          (cbase) :Top))
      (const
        (const nil :A) :B)) nil nil)
  (in-pattern
    (block
      (lambda)
      (args)
      (int 1)) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (--FILE--)
        (--LINE--))
      (--ENCODING--)) nil nil)
  (in-pattern
    (match-as
      (match-alt
        (const nil :Integer)
        (const nil :Float))
      (match-var :number)) nil nil)
  (in-pattern
    (match-as
      (match-as
        (begin
          (match-alt
            (int 1)
            (int 2)))
        (match-var :a))
      (match-var :b)) nil nil)
  (in-pattern
    (match-alt
      (match-alt
        (match-alt
          (match-alt
            (pin
              (lvar :number))
            (pin
              (ivar :@ivar)))
          (pin
            (cvar :@@cvar)))
        (pin
          (gvar :$gvar)))
      (pin
        (begin
          (send
            (int 1) :+
            (int 2))))) nil nil)
  (in-pattern
    (match-alt
      (match-var :_)
      (match-var :_other)) nil nil)
  (in-pattern
    (match-var :anything) nil nil) nil)
