(begin
  (alias
    (sym :new)
    (sym :old))
  (alias
    (sym :new)
    (sym :old))
  (alias
    (sym :+)
    (sym :-))
  (alias
    (sym :[])
    (sym :[]=))
  (alias
    (sym :if)
    (sym :unless))
  (alias
    (sym :new=)
    (sym :old?))
  (alias
    (dsym
      (str "a")
      (begin
        (int 1)))
    (sym :b))
  (alias
    (gvar :$new)
    (gvar :$old))
  (alias
    (gvar :$match)
    (back-ref :$&))
  (undef
    (sym :name))
  (undef
    (sym :a)
    (sym :b)
    (sym :C)
    (sym :+)
    (sym :end)
    (dsym
      (str "d")
      (begin
        (int 1))))
  (undef
    (sym :a)
    (sym :b)))
