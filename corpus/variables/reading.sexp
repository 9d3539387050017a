(begin
  (lvasgn :local
    (int 1))
  (lvar :local)
  (send nil :not_local)
  (ivar :@ivar)
  (cvar :@@cvar)
  (gvar :$gvar)
  (array
    (gvar :$0)
    (gvar :$_)
    (gvar :$~)
    (gvar :$*)
    (gvar :$$)
    (gvar :$?)
    (gvar :$!)
    (gvar :$@)
    (gvar :$/)
    (gvar :$\)
    (gvar :$;)
    (gvar :$,)
    (gvar :$.)
    (gvar :$<)
    (gvar :$>)
    (gvar :$:)
    (gvar :$")
    (gvar :$-w))
  (array
    (nth-ref 1)
    (nth-ref 12)
    (back-ref :$&)
    (back-ref :$`)
    (back-ref :$')
    (back-ref :$+))
  (const nil :Const)
  (const
    (cbase) :Top)
  (const
    (const
      (const nil :A) :B) :C)
  (const
    (const
      (cbase) :A) :B)
  (const
    (lvar :local) :Const)
  (const
    (begin
      (int 1)
      (self)) :Const)
  (lvasgn :été
    (const nil :Cafés))
  (lvasgn :__proto__
    (send nil :constructor))
  (defined?
    (lvar :local))
  (defined?
    (ivar :@ivar))
  (defined?
    (begin
      (lvar :local)))
  (defined?
    (and
      (lvar :local)
      (send nil :other)))
  (and
    (defined?
      (lvar :local))
    (send nil :other))
  (defined?
    (yield))
  (defined?
    (zsuper))
  (send
    (defined?
      (const
        (const nil :A) :B)) :!))
