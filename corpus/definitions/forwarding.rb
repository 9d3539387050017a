def name(...) call(...) end
def name(a, b = 1, ...) call(a, b, ...) end
def name(...) super(...) end
def name(...) = call { other(...) }
def name ...
  a.b(...)
end
def name(*) call(*); call(1, *, 2); [*] end
def name(**) call(**); call(key: 1, **); { ** } end
def name(&) call(&); call(1, &) end
def name(*, **, &) = call(*, **, &)
